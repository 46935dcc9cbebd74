local Players = game:GetService("Players")
local ReplicatedStorage = game:GetService("ReplicatedStorage")

local Shared = ReplicatedStorage:WaitForChild("Shared")
local Remotes = require(Shared:WaitForChild("Remotes"))
local Trees = require(Shared:WaitForChild("Trees"))

local player = Players.LocalPlayer
local mouse = player:GetMouse()

-- The HUD is built in Studio.
local label = player:WaitForChild("PlayerGui"):WaitForChild("Hud"):WaitForChild("Basket") :: TextLabel

Remotes.basketChanged.OnClientEvent:Connect(function(total: number)
	label.Text = `{total} fruit`
end)

mouse.Button1Down:Connect(function()
	local tree = Trees.from(mouse.Target)
	if tree and Trees.isInReach(tree, player) then
		Remotes.harvest:FireServer(tree)
	end
end)
