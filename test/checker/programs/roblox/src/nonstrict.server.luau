--!nonstrict
local model = Instance.new("Model")
print(model.Head, model:WaitForChild("Torso").Size)

local function _annotated(part: Part)
	print(part.Sise) -- error[unknown-property]
end
