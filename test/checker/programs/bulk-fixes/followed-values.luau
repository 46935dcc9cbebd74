--!strict
local Shop = require("./shop")
type UserId = Shop.UserId
type AssetId = Shop.AssetId
type Row = { owner: UserId } --@distinct
type Handler = (UserId) -> () --@distinct

local function kick(_user: UserId) end
local function kickAll(_users: { UserId }) end
local function store(_row: Row) end
local function listen(_handler: Handler) end
local function give(_user: UserId, _count: number) end

return function(user: UserId, asset: AssetId, plain: number, numbers: { number }, items: { Shop.ItemId })
	kick(asset :: number) -- error
	-- offer: kick((asset :: number) :: UserId)
	kick(user :: number) -- error
	-- fix: kick((user :: number) :: UserId)
	local rounded = math.floor((asset :: number) / 2)
	kick(rounded) -- error
	-- offer: kick(rounded :: UserId)
	local half = math.floor(plain / 2)
	kick(half) -- error
	-- fix: kick(half :: UserId)

	-- Another module's annotations and bodies count.
	kick(Shop.featured.item) -- error
	-- offer: kick(Shop.featured.item :: UserId)
	kick(Shop.featured.seller) -- error
	-- fix: kick(Shop.featured.seller :: UserId)
	kick(Shop.firstItem()) -- error
	-- offer: kick(Shop.firstItem() :: UserId)
	Shop.toUser(asset) -- error
	-- offer: Shop.toUser(asset :: number)
	Shop.log(asset) -- error
	-- fix: Shop.log(asset :: number)
	for _, item in items do
		kick(item) -- error
		-- offer: kick(item :: UserId)
	end

	give(7, user) -- errors
	-- offer: give(7 :: UserId, user)
	give(7, 1) -- error
	-- fix: give(7 :: UserId, 1)
	print(user == items[1]) -- error
	-- offer: print(user == (items[1] :: UserId))

	store({ owner = asset }) -- error
	-- offer: store({ owner = asset } :: Row)
	store({ owner = items[1] }) -- error
	-- offer: store({ owner = items[1] } :: Row)
	store({ owner = user }) -- error
	-- fix: store({ owner = user } :: Row)
	listen(function(_: AssetId) end) -- error
	-- offer: listen((function(_: AssetId) end) :: Handler)

	local admins = { 11, 12 }
	kickAll(admins) -- error
	-- fix: kickAll(admins :: { UserId })
	local mixed = { 11 }
	table.insert(mixed, asset :: number)
	kickAll(mixed) -- error
	-- offer: kickAll(mixed :: { UserId })
	kickAll(numbers) -- error
	-- offer: kickAll(numbers :: { UserId })
end
