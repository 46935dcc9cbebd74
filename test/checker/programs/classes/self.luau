--!strict
local Basket = {}
Basket.__index = Basket

function Basket.new(capacity: number, label)
	local self = setmetatable({}, Basket)
	self.count = 0
	self.capacity = capacity
	self.label = label
	self.items = {}
	self.worker = nil
	self.tag = false
	return self
end

function Basket:getCount() -- type: (self: Basket) -> number
	return self.count
end

function Basket:room()
	return self.capacity - self.count -- type: number
end

function Basket:report()
	print(self) -- type: Basket
	print(self.worker) -- type: thread
	print(coroutine.status(self.worker))
	print(self.tag) -- type: presumed string
	print(self.items[1]) -- type: presumed string
	print(self.addedBySubclass.anything)
	self:add(5) -- error[type-mismatch]
	self:add() -- error[argument-count]
	self:onChange(1, 2)
	local _text: string = self:room() -- error[type-mismatch]
end

function Basket:onChange() end

function Basket:add(name: string)
	table.insert(self.items, name)
	self.worker = coroutine.running()
	self.tag = name
end

function Basket:clear()
	self.worker = nil
	self.count = nil
end

function Basket:getLabel()
	return self.label
end

local basket = Basket.new(3, "apples") -- type: Basket
print(basket.worker) -- type: thread
print(basket:getLabel()) -- type: string
print(basket.cuont) -- error[unknown-property]
Basket.getCount() -- error[argument-count]

local Hamper = setmetatable({}, Basket)
Hamper.__index = Hamper

function Hamper.new()
	local self = setmetatable(Basket.new(9, "picnic"), Hamper)
	self.handles = 2
	return self
end

function Hamper:describe()
	print(self) -- type: Hamper
	print(self.handles + self.count) -- type: number
	print(self:getCount()) -- type: number
end

type Stack = { push: (self: Stack, item: string) -> () }
local Stack = {} :: Stack
local function _newStack(): Stack
	return (setmetatable({ _items = {} }, { __index = Stack }) :: any) :: Stack
end
function Stack:push(item)
	table.insert(self._items, item)
	print(self._itmes) -- error[unknown-property]
end

local Badge = {}
Badge.__index = Badge
type Badge = { title: string }
function Badge.new(): Badge
	return setmetatable({ name = "gold" }, Badge) -- error[type-mismatch]: 'setmetatable<{ name: string }
end
