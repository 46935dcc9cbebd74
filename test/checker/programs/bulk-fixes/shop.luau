--!strict
export type UserId = number --@distinct
export type AssetId = number --@distinct
export type ItemId = number

local Shop = {}
Shop.featured = { item = 1, seller = 2 } :: { item: ItemId, seller: number }

function Shop.firstItem(): ItemId
	return 1
end

function Shop.toUser(id: number): UserId
	return id :: UserId
end

function Shop.log(id: number)
	print(id)
end

return Shop
