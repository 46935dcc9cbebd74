distinct type UserId = number
distinct type AssetId = number
local function kick(_user: UserId) end
local function buy(_asset: AssetId) end
local user, hat = 1 :: UserId, 2 :: AssetId

local current
local function choose(id)
	current = id
end
local function chosen()
	return current
end
choose(user)
choose(5)
choose(hat) -- error[nominal-mismatch]
kick(chosen())

local queue, banned = {}, {}
local function enqueue(id)
	table.insert(queue, id)
end
local function ban(id, reason)
	banned[id] = reason
end
local function _flush()
	local first = table.remove(queue, 1)
	kick(first)
	for id in pairs(banned) do
		kick(id)
	end
end
enqueue(user)
enqueue(hat) -- error[nominal-mismatch]
ban(user, hat)
ban(hat, "spam") -- error[nominal-mismatch]

local Stall = {}
Stall.__index = Stall
function Stall.new()
	return setmetatable({}, Stall)
end
function Stall:setOwner(id)
	self.owner = id
end
function Stall:setTarget(id)
	self.target = id
end
function Stall:setNote(note)
	self.note = note
end
function Stall:close(isUser)
	kick(self.owner)
	kick(self.note :: any)
	if isUser then
		kick(self.target)
	else
		buy(self.target)
	end
end
local stall = Stall.new()
stall:setOwner(user)
stall:setOwner(hat) -- error[nominal-mismatch]
stall:setTarget(hat)
stall:setTarget(user)
stall:setNote(hat)

-- Each object of a container holds a type of its own.
local Box = {}
Box.__index = Box
function Box:set(value)
	self.value = value
end
function Box:get()
	return self.value
end
local left, right = setmetatable({}, Box), setmetatable({}, Box)
left:set(user)
right:set(hat)
kick(left:get())
buy(right:get())

local lastUser, lastOther
local function remember(isUser, id)
	if isUser then
		lastUser = id
	else
		lastOther = id
	end
end
remember(false, hat)
kick(lastUser)
print(lastOther)
