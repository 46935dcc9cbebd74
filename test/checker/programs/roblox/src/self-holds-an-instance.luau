--!strict
local Door = {}
Door.__index = Door

function Door.new(part: Part)
	return setmetatable({ part = part }, Door)
end

function Door:open()
	local part = self.part
	print(part) -- type: Part
	self.part.Hinge.TargetAngle = 90
	part.Creak:Play()
	self.part.Anchored = "no" -- error[type-mismatch]
	self.part:Destory() -- error[unknown-property]
end

return Door
