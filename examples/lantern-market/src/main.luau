-- An evening at the lantern market. Two things to try at the end of this file:
--   Shop.buy(1042, Catalog.rod)           a bare number: press Ctrl+. on it to add the cast
--   Shop.buy(Catalog.rod, visitor.id)     the ids swapped: plain Luau would not notice

local Catalog = require("./catalog")
local Ids = require("./ids")
local Players = require("./players")
local Shop = require("./shop")

type UserId = Ids.UserId
type ItemId = Ids.ItemId

local function visitStall(buyer: UserId, item: ItemId)
	local outcome = Shop.buy(buyer, item)
	if outcome.kind == "sold" then
		print("Thank you! Keep " .. outcome.receipt)
	else
		print("Sorry, " .. outcome.reason)
	end
end

local visitor = Players.join(1042, "LanternFan")

visitStall(visitor.id, Catalog.lantern)
visitStall(visitor.id, 103 :: ItemId)
