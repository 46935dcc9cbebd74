local part = Instance.new("Part")
part.Material = "Neon"
part.Shape = 1
part.Material = if part.Anchored then "Wood" else "Slate"
part.Material = part.Name
part.Material = "Neno" -- error[type-mismatch]: 'Enum.Material' has no item 'Neno'. Did you mean 'Neon'?
part.Material = "GetEnumItems" -- error[type-mismatch]
part.Material = Enum.KeyCode.A -- error[type-mismatch]
part.Material = {} -- error[type-mismatch]
game.StarterGui:SetCoreGuiEnabled("Backpack", false)
game.StarterGui:SetCoreGuiEnabled("Bakpack", false) -- error[type-mismatch]: Did you mean 'Backpack'?
print(PhysicalProperties.new("Wood"), CFrame.new(part.Name, 0, 0))
print(CFrame.new("left", 0, 0)) -- error[type-mismatch]

part.Name = 7
part.Transparency = "0.5"
part.Transparency = "half" -- error[type-mismatch]
part.Name = true -- error[type-mismatch]
part.Anchored = 1 -- error[type-mismatch]
print(string.rep(0, "3"), math.floor(part.Name), string.format("%d", part.Name), workspace:FindFirstChild(1))
print(math.floor("one")) -- error[type-mismatch]

local year, month = string.match(part.Name, "(%d+)-(%d+)")
print(os.time({ year = year, month = month, day = "1" }))
print(os.time({ year = year, month = month, day = "first" })) -- error[type-mismatch]

-- Nothing converts a value on its way to the user's own code, or into a table.
local function paint(_material: Enum.Material, _label: string) end
paint("Neon", "a") -- error[type-mismatch]
paint(Enum.Material.Neon, 1) -- error[type-mismatch]
local names: { string } = {}
table.insert(names, 1) -- error[type-mismatch]

distinct type Coins = number
type Level: number
part.Name = 1 :: Level
part.Name = 1 :: Coins -- error[nominal-mismatch]

assert(part.Anchored, part.Mass)
local filter = RaycastParams.new()
filter.FilterDescendantsInstances = { part, workspace:GetChildren() }
filter.FilterDescendantsInstances = { part.Name } -- error[type-mismatch]
local phrases = Instance.new("LocalizationTable")
phrases:SetEntries({ { Key = "hello", Values = { en = "Hello" } } })
phrases:SetEntries({ { Key = true } }) -- error[type-mismatch]
