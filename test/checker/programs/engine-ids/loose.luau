local Ids = require("./ids")
local Players = game:GetService("Players")

local function find(id)
	return Players:GetPlayerByUserId(id)
end

local function _use(product: Ids.Product, someone)
	find(Players.LocalPlayer.UserId)
	find(156)
	find(product) -- error[nominal-mismatch]
	find(game.PlaceId) -- error[nominal-mismatch]
	Players:GetPlayerByUserId(someone.UserId)
	Players:GetPlayerByUserId("156")
end
