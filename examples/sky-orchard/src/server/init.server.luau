-- Two things to try in `harvest`:
--   Baskets.add(1, player.UserId)        the arguments swapped
--   Trees.fruitOn(target :: Model)       a model that nobody has checked

local Players = game:GetService("Players")
local ReplicatedStorage = game:GetService("ReplicatedStorage")

local Baskets = require(script.Baskets)
local Remotes = require(ReplicatedStorage.Shared.Remotes)
local Trees = require(ReplicatedStorage.Shared.Trees)
local Types = require(ReplicatedStorage.Shared.Types)

local REGROW_SECONDS = 30

local function grow(tree: Types.Tree, fruit: number)
	tree:SetAttribute("Fruit", Trees.fruitOn(tree) + fruit)
end

local function harvest(player: Player, target: unknown)
	local tree = Trees.from(target)
	if not tree or not Trees.isInReach(tree, player) or Trees.fruitOn(tree) < 1 then
		return
	end
	local total = Baskets.add(player.UserId, 1)
	if total then
		grow(tree, -1)
		task.delay(REGROW_SECONDS, grow, tree, 1)
		Remotes.basketChanged:FireClient(player, total)
	end
end

Remotes.harvest.OnServerEvent:Connect(harvest)

Players.PlayerAdded:Connect(function(player)
	local total = Baskets.load(player.UserId)
	if total then
		Remotes.basketChanged:FireClient(player, total)
	else
		player:Kick("Your basket could not be loaded. Please rejoin.")
	end
end)

Players.PlayerRemoving:Connect(function(player)
	Baskets.save(player.UserId)
end)
