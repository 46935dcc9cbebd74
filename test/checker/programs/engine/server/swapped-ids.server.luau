local Badges = game:GetService("BadgeService")
local Market = game:GetService("MarketplaceService")
local Players = game:GetService("Players")
local Teleports = game:GetService("TeleportService")
local player = Players.LocalPlayer

Badges:AwardBadgeAsync(player.UserId, 31)
Badges:AwardBadgeAsync(31, player.UserId) -- warning[swapped-id]: This is the engine's 'UserId', but 'BadgeId' is asked for here.
Teleports:Teleport(game.PlaceId, player)
Teleports:Teleport(game.GameId, player) -- warning[swapped-id]: 'UniverseId', but 'PlaceId'
player:IsInGroupAsync(game:GetService("Players"):GetUserIdFromNameAsync("builder")) -- warning[swapped-id]
Players:BanAsync({ UserIds = { game.PlaceId }, Duration = 1, DisplayReason = "", PrivateReason = "" }) -- warning[swapped-id]
print(Content.fromAssetId(player.UserId)) -- warning[swapped-id]

-- By way of locals.
local first = player.UserId
local second: number = (first)
Market:PromptGamePassPurchase(player, second) -- warning[swapped-id]
local _, _, place = Teleports:GetPlayerPlaceInstanceAsync(first)
Players:GetPlayerByUserId(place) -- warning[swapped-id]
for _, group in ipairs(game.GroupService:GetGroupsAsync(first)) do
	player:IsInGroupAsync(group.Id)
	player:IsFriendsWithAsync(group.Id) -- warning[swapped-id]: 'GroupId', but 'UserId'
end

-- From events and callbacks.
Market.PromptGamePassPurchaseFinished:Connect(function(buyer, pass)
	Market:UserOwnsGamePassAsync(buyer.UserId, pass)
	Market:PromptProductPurchase(buyer, pass) -- warning[swapped-id]: 'GamePassId', but 'ProductId'
end)
Market.ProcessReceipt = function(receipt)
	Players:GetPlayerByUserId(receipt.PlayerId)
	Players:GetPlayerByUserId(receipt.ProductId) -- warning[swapped-id]
	return Enum.ProductPurchaseDecision.PurchaseGranted
end

local function _award(someone, row)
	Badges:AwardBadgeAsync(31, someone.UserId) -- warning[swapped-id]
	Market:PromptGamePassPurchase(someone, row.ProductId)
end

-- These are not the engine's ids any more, or may have any role.
local changed = player.UserId
changed = 31
local own = { UserId = 31 }
Badges:AwardBadgeAsync(first, changed)
Badges:AwardBadgeAsync(first, first % 3)
Badges:AwardBadgeAsync(first, first :: number)
Badges:AwardBadgeAsync(first, own.UserId)
print(player:IsInGroupAsync(game.CreatorId), Market:GetProductInfoAsync(game.PlaceId))
