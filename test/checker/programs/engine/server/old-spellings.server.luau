--!strict
local part = Instance.new("Part")
local link = part.Touched:connect(function(other)
	local _name: number = other.Name -- error[type-mismatch]
end)
link:disconnect()
local _other: Sound = part.Touched:wait() -- error[type-mismatch]: 'BasePart' is not 'Sound'
part.Touched:conect(print) -- error[unknown-property]

local gyro = Instance.new("BodyGyro")
gyro.cframe = part.CFrame
gyro.maxTorque = part.CFrame -- error[type-mismatch]
part.brickColor = BrickColor.New("Bright red")
local _id: string = game.Players.LocalPlayer.userId -- error[type-mismatch]: 'number' is not 'string'
local _pitch: number = part.CFrame:toEulerAnglesYXZ()
workspace.CurrentCamera.CameraSubject = Instance.new("Model")

-- A signal of one's own needs no old spellings to pass as the engine's.
local own = {} :: { Connect: any, ConnectParallel: any, Once: any, Wait: any }
local _signal: RBXScriptSignal = own
