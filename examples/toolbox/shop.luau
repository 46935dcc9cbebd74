--!strict
local check = require("./check")
local types = require("./types")

local isOrder = check.interface({
	item = check.string,
	count = check.number,
	note = check.optional(check.string),
	gifts = check.array(check.interface({ to = check.number })),
})

type Item = { name: string } & { price: number }
type Change = types.Partial<types.Omit<Item, "name">>

local function reprice(item: Item, change: Change)
	item.price = change.price or item.price
end

local function onBuy(payload: unknown): string?
	if not isOrder(payload) then
		return nil
	end
	return `{payload.count} {payload.item:upper()}, {#payload.gifts} as gifts`
end

return { onBuy = onBuy, reprice = reprice }
