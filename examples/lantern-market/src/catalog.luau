local Ids = require("./ids")

type ItemId = Ids.ItemId

export type Item = {
	id: ItemId,
	name: string,
	price: number,
}

local items: { [ItemId]: Item } = {}

local function stock(id: number, name: string, price: number): ItemId
	local item: Item = { id = id :: ItemId, name = name, price = price }
	items[item.id] = item
	return item.id
end

local Catalog = {
	lantern = stock(101, "Paper lantern", 40),
	rod = stock(102, "Bamboo fishing rod", 120),
	dumplings = stock(103, "Basket of dumplings", 15),
}

function Catalog.find(id: ItemId): Item?
	return items[id]
end

return Catalog
