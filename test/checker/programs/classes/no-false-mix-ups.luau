distinct type UserId = number
distinct type AssetId = number
local user, asset = 1 :: UserId, 2 :: AssetId
local function kick(_id: UserId) end
local function buy(_id: AssetId) end

local function either(kind, id)
	if kind == "user" then
		kick(id)
	else
		buy(id)
	end
end
either("user", user)
either("asset", asset)
distinct type PlaceId = number
either("place", 3 :: PlaceId) -- error[nominal-mismatch]

local function both(id)
	kick(id)
	buy(id)
end
both(user) -- error[nominal-mismatch]

local function logged(...)
	print(...)
	kick((...))
end
logged(user, asset)
logged(5)

local function same(value)
	return value
end
kick(same(user))
buy(same(asset))

local function converted(id, isAsset)
	if isAsset then
		id = asset
		buy(id)
	else
		kick(id)
	end
end
converted(user, true)

local function onEvent(event)
	local copy = same(event)
	return copy
end
type Event = { kind: "join", id: UserId } | { kind: "buy", id: AssetId }
local function _dispatch(given: Event)
	local event = onEvent(given)
	if event.kind == "join" then
		kick(event.id)
	else
		buy(event.id)
		kick(event.id) -- error[nominal-mismatch]
	end
end

local function _resets()
	local target = user
	local function _aim()
		target = asset
	end
	target = user
	kick(target)
	kick(target) -- error[nominal-mismatch]
end

local Queue = {}
Queue.__index = Queue
function Queue.new()
	return setmetatable({ items = {} }, Queue)
end
function Queue:push(item)
	table.insert(self.items, item)
end
function Queue:pop()
	return table.remove(self.items)
end
local users, assets = Queue.new(), Queue.new()
users:push(user)
assets:push(asset)
kick(users:pop())

local function _remote(connect: ((...any) -> ()) -> ())
	connect(function(id)
		if typeof(id) == "number" then
			kick(id)
			local _text: { string } = id -- error[type-mismatch]
		end
	end)
end
