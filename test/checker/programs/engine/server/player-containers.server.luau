--!strict
local function _equip(player: Player)
	local _gui: PlayerGui = player.PlayerGui.Hud.Parent
	local _label: Sound = player.PlayerGui.Hud.Score -- error[type-mismatch]: 'TextLabel' is not 'Sound'
	local _tool: Sound = player.Backpack.Torch -- error[type-mismatch]: 'Tool' is not 'Sound'
	local _kept: Sound = player.StarterGear -- error[type-mismatch]: 'StarterGear' is not 'Sound'
	local _client: Sound = player.PlayerScripts.Client -- error[type-mismatch]: 'Folder' is not 'Sound'
	local _hud: Sound = player:WaitForChild("PlayerGui").Hud -- error[type-mismatch]: 'ScreenGui' is not 'Sound'
	print(player.PlayerGui.MadeInStudio, player.Backpack.Bought)
	print(player:FindFirstChild("Backpack").Name) -- error[possibly-nil]
	print(player.Backpak) -- error[unknown-property]
end
print(game.Players.LocalPlayer:FindFirstChild("Backpack").Name)
