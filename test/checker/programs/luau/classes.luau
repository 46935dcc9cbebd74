local Animal = {}
Animal.__index = Animal

function Animal.new(name: string)
	local self = setmetatable({}, Animal)
	self.name = name
	self.timer = nil
	return self
end

function Animal:greet(times: number): string
	if self.timer then
		coroutine.close(self.timer)
	end
	return self.name:rep(times)
end

local Dog = setmetatable({}, Animal)
Dog.__index = Dog

function Dog.new(name: string)
	local self = Animal.new(name)
	setmetatable(self, Dog)
	self.tricks = 0
	return self
end

local dog = Dog.new("Rex")
local _tricks: number = dog.tricks
dog:greet(2)
dog:greet("twice") -- error[type-mismatch]
dog.greet(2) -- error[argument-count]: Did you mean to call it with ':'
dog:fly() -- error[unknown-property]
print(dog == Animal.new("Tom"))

local Stone = {}
Stone.__index = Stone
function Stone.weigh() end
print(dog == setmetatable({}, Stone)) -- error[invalid-operator]

local Money = {}
type Money = typeof(setmetatable({} :: { cents: number }, Money))
function Money.__add(left: Money, right: Money): Money
	return setmetatable({ cents = left.cents + right.cents }, Money)
end
function Money.__len(_self: Money): string
	return "long"
end
local function _spend(price: Money)
	local _twice: Money = price + price
	print(price + 1) -- error[invalid-operator]
	print(#price) -- error[invalid-operator]
end

local Rank = {}
function Rank.__lt(_left, _right)
	return true
end
function Rank.__sub(_left, _right): number
	return 1
end
local rank = setmetatable({}, Rank)
print(rank < rank)
print(rank < {}) -- error[invalid-operator]
rank -= 1
print(rank) -- type: number

local Counter = {} :: { next: (self: any) -> number }
function Counter:next()
	print(self)
end -- error[missing-return]
