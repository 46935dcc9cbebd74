local part = Instance.new("Part")
part:GetPropertyChangedSignal("Parent")
part:GetPropertyChangedSignal("Colour") -- error[unknown-property]: 'Part' has no property 'Colour'. Did you mean 'Color'?
part:GetPropertyChangedSignal("Touched") -- error[unknown-property]
part:IsPropertyModified("Destroy") -- error[unknown-property]
part:GetPropertyChangedSignal(part.Name)
game.ReplicatedStorage.Cart:GetPropertyChangedSignal("Front") -- error[unknown-property]

local function _watch(thing: Instance, either: Part | Sound)
	thing:GetPropertyChangedSignal("Text")
	thing:GetPropertyChangedSignal("Txet") -- error[unknown-property]
	either:GetPropertyChangedSignal("Volume")
	either:GetPropertyChangedSignal("Text") -- error[unknown-property]
end

game.TweenService:Create(part, TweenInfo.new(), {
	Transparency = 1,
	Volume = 0, -- warning[unknown-property]: 'Part' has no property 'Volume'.
	Positon = Vector3.one, -- error[unknown-property]: Did you mean 'Position'?
})
