-- Harmonic: items over 1/2 never
-- share a bin with smaller ones
local big = size > 1/2
for _, bin in ipairs(fits) do
  if (bin.first > 1/2) == big then
    return bin
  end
end
