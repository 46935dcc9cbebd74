local function _inputs(input: InputObject, part: Part, player: Player)
	print(input.KeyCode == Enum.KeyCode.E, part.Parent == player, part.Position == vector.zero)
	print(input.KeyCode == Enum.UserInputType.Touch) -- warning[impossible-comparison]: always false
	print(part.Material ~= "Neon") -- warning[impossible-comparison]: always true: 'Enum.Material' and '"Neon"'
	print(player.Character == player) -- warning[impossible-comparison]
	print(player.UserId == "156") -- warning[impossible-comparison]
	print(typeof(part) == "Instance", typeof(part.Size) == "Vector3", typeof(part.Touched) == "RBXScriptSignal")
	print(typeof(part) == "Part") -- warning[impossible-comparison]: It gives 'Instance' for every class.
	print(typeof(part.CFrame) == "Cframe") -- warning[impossible-comparison]: Did you mean 'CFrame'?
end
return nil
