local Lighting = game:GetService("Lighting")
local Players = game:GetService("Players")
local TweenService = game:GetService("TweenService")
local UserInputService = game:GetService("UserInputService")

-- A child cannot be called.
Lighting:GetSunDirecton() -- error[unknown-property]: 'Lighting' has no method 'GetSunDirecton'. Did you mean 'GetSunDirection'?
Instance.new("Part"):Play() -- error[unknown-property]: 'Part' has no method 'Play'.
UserInputService:IsTouchEnabled() -- error[unknown-property]
-- no-fix
for _, child in workspace:GetChildren() do
	child:Play()
	child:Detsroy() -- error[unknown-property]: Did you mean 'Destroy'?
end

-- Nor assigned to.
local brick = Instance.new("Part")
brick.Ancored = true -- error[unknown-property]: 'Part' has no property 'Ancored'. Did you mean 'Anchored'?
brick.Transparancy += 0.1 -- error[unknown-property]
brick.Parent.Anchored = true
brick.Parent.Lives = 3 -- error[unknown-property]

-- These services have no children, whether or not the tree lists them.
print(UserInputService.Gadget) -- error[unknown-property]: 'UserInputService' has no member 'Gadget'.
print(game.HttpService.HttpEnabeld) -- error[unknown-property]: Did you mean 'HttpEnabled'?
print(TweenService["Craete"]) -- error[unknown-property]
print(UserInputService.touchEnabled) -- warning[unknown-property]: Did you mean 'TouchEnabled'?
print(game.PathfindingService.Costs, game.PathfindingService.Detours, game.GuiService.ScreenshotHud)

-- These may be children, but are nearly members.
print(Lighting.ClockTiem) -- warning[unknown-property]: so this looks for a child. Did you mean 'ClockTime'?
print(workspace.CurrentCamrea.CFrame) -- warning[unknown-property]: 'CurrentCamera'
print(Players.LocalPlayers) -- warning[unknown-property]: 'LocalPlayer'
print(brick.Postion) -- warning[unknown-property]: 'Position'
print(Players.LocalPlayer.CharcterAdedd) -- warning[unknown-property]: 'CharacterAdded'

-- These are the game's own.
print(workspace.Game, workspace.Children, Players.Builderman, brick.Color2, brick.Sizes, Lighting.Sky)
print(brick.Close, brick.Change)
print(brick.Chnaged) -- warning[unknown-property]: 'Changed'
Instance.new("Attachment", brick).Name = "Shade"
print(brick.Shade)
print(brick.Shade2, brick.Shave) -- warning[unknown-property]: 'Shape'

-- An annotation rules a child out, unless there is reason to expect it.
local function _measure(part: Part, character: Model, hat: Accessory, player: Player)
	print(part.Postion) -- error[unknown-property]
	print(character.Humanoid, character.LeftHand, character["Right Arm"], hat.Handle, player.leaderstats)
	print(character:FindFirstChild("Wings") and character.Wings)
	print(character.Tail) -- error[unknown-property]
	print(part.Handle) -- error[unknown-property]
	character:Humanoid() -- error[unknown-property]
end

-- Any code may replace the field of a table that nobody declared.
local kit = { light = Instance.new("PointLight") }
local light = kit.light
kit.light:Flicker()
kit.light:Destory() -- warning[unknown-property]
light.Rnage = 8 -- warning[unknown-property]: Did you mean 'Range'?

local function _elsewhere(character: Model)
	print(character.Shade)
	print(character.Wings) -- error[unknown-property]
end
