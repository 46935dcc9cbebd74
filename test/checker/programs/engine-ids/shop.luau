--!strict
local Ids = require("./ids")
local Other = require("./other/greet")
local Market = game:GetService("MarketplaceService")
local Players = game:GetService("Players")
local player = Players.LocalPlayer

local user: Ids.UserId = player.UserId
local _plain: number = player.UserId -- error[nominal-mismatch]: 'UserId' is not 'number'
local _found: Ids.UserId = Players:GetUserIdFromNameAsync("builder")
local _place: Ids.PlaceId = game.PlaceId
local _source: Ids.UserId = player:GetJoinData().SourcePlaceId -- error[nominal-mismatch]
local _unbound: string = player:GetJoinData().SourceGameId
local _creator: number, _universe: number = game.CreatorId, game.GameId
local _shape: { read UserId: Ids.UserId } = player
local _indexed: index<Player, "UserId"> = user
print(Ids.own(player) == user)

Market.ProcessReceipt = function(receipt)
	local _buyer: Ids.UserId = receipt.PlayerId
	local _product: Ids.Product = receipt.ProductId
	return Enum.ProductPurchaseDecision.PurchaseGranted
end
Market.PromptProductPurchaseFinished:Connect(function(_buyer: Ids.UserId, _product: Ids.Product) end)
Market.PromptProductPurchaseFinished:Connect(function(_product: Ids.Product) end) -- error[nominal-mismatch]

local function _given(product: Ids.Product, asset: Ids.AssetId, admin: Ids.AdminId, users: { Ids.UserId }, plain: { number })
	print(Players:GetPlayerByUserId(user), Players:GetPlayerByUserId(156), Players:GetPlayerByUserId(admin))
	Players:GetPlayerByUserId(product) -- error[nominal-mismatch]: 'Product' is not 'UserId'
	Players:GetNameFromUserIdAsync(game.PlaceId) -- error[nominal-mismatch]
	Market:PromptProductPurchase(player, asset) -- error[nominal-mismatch]
	print(Market:GetProductInfoAsync(product), Market:GetProductInfoAsync(asset), Content.fromAssetId(asset))
	Market:GetProductInfoAsync(user) -- error[nominal-mismatch]
	Content.fromAssetId(product) -- error[nominal-mismatch]

	Players:UnbanAsync({ UserIds = users })
	Players:UnbanAsync({ UserIds = plain })
	Players:UnbanAsync({ UserIds = { product } }) -- error[nominal-mismatch]
	game.UserService:GetUserInfosByUserIdsAsync({ user, 156 })

	player.CharacterAppearanceId = user
	player.CharacterAppearanceId = 156
	player.CharacterAppearanceId = asset -- error[nominal-mismatch]
end

-- Between a role that is bound and one that is not.
Players:GetPlayerByUserId(game.GameId) -- warning[swapped-id]
game.BadgeService:IsLegal(Instance.new("HumanoidDescription").Shirt) -- warning[swapped-id]
game.BadgeService:IsLegal(player.UserId) -- error[nominal-mismatch]

-- A project with no bindings has the same classes.
Other.greet(player)
