local Types = require(script.Parent.Types)

type Tree = Types.Tree

local REACH = 16

-- The orchard is built in Studio, so it is not in the Rojo project.
local orchard = workspace:WaitForChild("Orchard")

local Trees = {}

-- Gives the tree that a value is, or is a part of. The value may come from a client, and so be anything.
function Trees.from(value: unknown): Tree?
	if typeof(value) ~= "Instance" then
		return nil
	end
	if value:IsA("Model") and value.Parent == orchard then
		return value :: Tree
	end
	return Trees.from(value.Parent)
end

function Trees.isInReach(tree: Tree, player: Player): boolean
	local character = player.Character
	return character ~= nil and (character:GetPivot().Position - tree:GetPivot().Position).Magnitude <= REACH
end

function Trees.fruitOn(tree: Tree): number
	return tree:GetAttribute("Fruit") or 0
end

return Trees
