--!strict
local part = Instance.new("Part")
part.Material = "Neon" -- error[type-mismatch]
part.Name = 7 -- error[type-mismatch]
print(math.floor("1")) -- error[type-mismatch]
