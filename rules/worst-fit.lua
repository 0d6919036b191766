-- Worst Fit: of the bins that
-- fit, take the emptiest
local best = fits[1]
for _, bin in ipairs(fits) do
  if bin.level < best.level then
    best = bin
  end
end
return best
