--!strict
distinct type Door = Part
type Crate: Model
distinct type Position = Vector3
type Velocity: Vector3
distinct type UserId = number
distinct type Surface = Enum.Material

local function _instances(door: Door, crate: Crate, any: Instance, part: Part, model: Model, either: Door | UserId)
	door.Anchored = true
	door:Destroy()
	door.Touched:Connect(function(hit) print(hit.Name) end)
	print(door:GetChildren(), crate:GetPivot(), any :: Door, part :: Door, door :: Instance, any :: Crate)
	print(model :: Door) -- error[invalid-cast]
	part.Parent = crate
	part.Parent = door -- error[nominal-mismatch]
	-- fix: part.Parent = door :: Part
	local _door: Door = part -- error[nominal-mismatch]
	-- fix: local _door: Door = part :: Door
	door.Anchored = 1 -- error[type-mismatch]
	if door:IsA("BasePart") then
		local _still: Door = door
	end
	if crate:IsA("Actor") then
		local _still: Crate = crate
	end
	if typeof(either) == "Instance" then
		local _picked: Door = either
	else
		local _id: UserId = either
	end
	local _clone: Part = crate:Clone() -- error
	print(door == part) -- error[nominal-mismatch]
	print(crate == any)
end

local function _values(p: Position, v: Velocity, raw: Vector3, part: Part, player: Player, id: UserId, surface: Surface)
	print(p.X, p.Magnitude, p:Dot(raw), v + raw, raw + v, v * 2, -v)
	print(raw:Dot(p)) -- error[nominal-mismatch]
	print(raw + p) -- error
	part.Position = v
	part.Position = p -- error[nominal-mismatch]
	local _v: Velocity = v * 2 -- error[nominal-mismatch]
	local _id: UserId = player.UserId -- error[nominal-mismatch]
	-- fix: local _id: UserId = player.UserId :: UserId
	game:GetService("Players"):GetPlayerByUserId(id) -- error[nominal-mismatch]
	-- fix: game:GetService("Players"):GetPlayerByUserId(id :: number)
	Vector3.new(id, 0, 0) -- error[nominal-mismatch]
	CFrame.new(p) -- error[nominal-mismatch]
	-- fix: CFrame.new(p :: Vector3)
	print(surface.Name, Enum.Material.Wood :: Surface)
	print(string.format("%d", id)) -- error[nominal-mismatch]
end
type IsPart<T> = T is BasePart ? true : false
local _part: IsPart<Part>, _door: IsPart<Door>, _model: IsPart<Crate> = true, false, false
