local Players = game:GetService("Players")
game:GetService("Playerz") -- error[unknown-type]

local part = Instance.new("Part")
part.Anchored = "yes" -- error[type-mismatch]
part.Material = Enum.Material.Wood
local _material: Enum.Material = part:Clone().Material
local _key: Enum.KeyCode = part.Material -- error[type-mismatch]
part.Touched:Connect(function(other)
	print(other.Sise) -- error[unknown-property]
end)

print(workspace.Map.Door, script.Parent.Settings.Value)
print(Players.LocalPlayer:WaitForChild("PlayerGui").Hud, Players.LocalPlayer.leaderstats)

local view = { camera = workspace.CurrentCamera }
view.camera = Instance.new("Camera")

local function _narrow(thing: Instance, value: unknown)
	if thing:IsA("BasePart") then
		local _size: Vector3 = 2 * -thing.Size
	end
	print(thing.Size) -- error[unknown-property]
	print(thing:FindFirstChildOfClass("Humanoid").Health) -- error[possibly-nil]
	if typeof(value) == "Vector3" then
		local _flat: { X: number } = value
	end
end

distinct type WorldPosition = Vector3
local spawnPoint = Vector3.zero :: WorldPosition
print(spawnPoint.Magnitude, spawnPoint:Dot(Vector3.yAxis))
part.Position = spawnPoint -- error[nominal-mismatch]
-- fix: part.Position = spawnPoint :: Vector3
local _extra: string = onlyInTheCopy -- error[type-mismatch]
