local b, w = others[1], others[2]
if w and alpha[w] > 0 and slack[b] > 0 then
  print("Case 2:", b, "has slack to spare")
  return w
end
return b
