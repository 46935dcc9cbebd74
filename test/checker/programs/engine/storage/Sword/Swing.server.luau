-- The tool may be handed out whole, or the script alone.
local tool = script.Parent
local _character: Model = tool.Parent
local _part: BasePart = tool
local _grip: string = tool.Grip -- error[type-mismatch]: 'CFrame' is not 'string'
print(game.Players:GetPlayerFromCharacter(tool.Parent), tool.Parent == workspace)
