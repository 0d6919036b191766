local best = others[1]
for _, c in ipairs(others) do
  if slack[c] < slack[best] then best = c end
end
return best
