local Catalog = require("./catalog")
local Ids = require("./ids")
local Players = require("./players")

type UserId = Ids.UserId
type ItemId = Ids.ItemId
type ReceiptId = Ids.ReceiptId

export type Outcome = { kind: "sold", receipt: ReceiptId } | { kind: "refused", reason: string }

type Sale = { buyer: UserId, item: ItemId, paid: number }

local sales: { [ReceiptId]: Sale } = {}

local Shop = {}

function Shop.buy(buyer: UserId, itemId: ItemId): Outcome
	local player = Players.find(buyer)
	local item = Catalog.find(itemId)
	if not player then
		return { kind = "refused", reason = "the buyer has left" }
	end
	if not item then
		return { kind = "refused", reason = "nobody sells that" }
	end
	if player.coins < item.price then
		return { kind = "refused", reason = `{item.name} costs {item.price} coins` }
	end

	player.coins -= item.price
	Players.give(player, item.id)

	local receipt = Ids.nextReceipt()
	sales[receipt] = { buyer = buyer, item = item.id, paid = item.price }
	return { kind = "sold", receipt = receipt }
end

function Shop.refund(receipt: ReceiptId): boolean
	local sale = sales[receipt]
	if not sale then
		return false
	end
	local player = Players.find(sale.buyer)
	if not player then
		return false
	end

	player.coins += sale.paid
	player.bag[sale.item] -= 1
	sales[receipt] = nil
	return true
end

return Shop
