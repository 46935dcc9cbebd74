--!strict
distinct type Id = number
local Stack = {}
Stack.__index = Stack
export distinct type Stack<T> = typeof(setmetatable({} :: { items: { T } }, Stack))
function Stack.new<T>(): Stack<T>
	return setmetatable({ items = {} }, Stack) :: Stack<T>
end
function Stack.push<T>(self: Stack<T>, item: T)
	table.insert(self.items, item)
end
function Stack.pop<T>(self: Stack<T>): T?
	return table.remove(self.items)
end
local ids: Stack<Id> = Stack.new()
ids:push(1 :: Id)
ids:push(1) -- error[nominal-mismatch]
local _top: Id? = ids:pop()
ids:peek() -- error[unknown-property]: Stack<Id>
Stack.push({ items = {} }, 1) -- error[nominal-mismatch]

type Impl = { __index: Impl, new: () -> Account, deposit: (self: Account, n: number) -> (), __eq: (Account, Account) -> boolean, __iter: (Account) -> (() -> (Id?, string)) }
distinct type Account = setmetatable<{ balance: number }, Impl>
local Account = {} :: Impl
Account.__index = Account
function Account.new()
	local self = setmetatable({}, Account) :: Account
	self.balance = 0
	return self
end
function Account:deposit(n)
	self.balance += n
	self.nope = 1 -- error
end
local account = Account.new()
account:deposit(1)
print(account == account, getmetatable(account))
for id, text in account do
	local _id: Id, _text: string = id, text
end

local Animal = {}
Animal.__index = Animal
type Animal: typeof(setmetatable({} :: { name: string }, Animal))
function Animal.new(name: string): Animal
	local self = setmetatable({}, Animal)
	self.name = name
	return self :: Animal
end
function Animal.speak(self: Animal): string
	return self.name
end
type Dog: Animal
local dog = Animal.new("a") :: Dog
local _said: string = dog:speak()

local Counter = {}
Counter.__index = Counter
function Counter.new()
	return setmetatable({ n = 0 }, Counter)
end
function Counter:bump()
	self.n += 1
	return self
end
distinct type Counter = typeof(Counter.new())
local counter = Counter.new() :: Counter
counter:bump()

distinct type Frozen = { read n: number }
local frozen = { n = 1 } :: Frozen
frozen.n = 2 -- error
distinct type Both = { a: number } & { b: string }
local both = { a = 1, b = "" } :: Both
print(both.a, both.b)
distinct type Overloaded = ((number) -> number) & ((string) -> string)
distinct type Buffer = buffer
type Worker: thread
distinct type Vector = vector
distinct type Big = integer
distinct type Anything = any
distinct type Opaque = unknown
distinct type Nothing = nil
local function _others(f: Overloaded, b: Buffer, w: Worker, v: Vector, a: Anything, o: Opaque, none: Nothing?)
	local _s: string = f("a")
	buffer.len(b) -- error[nominal-mismatch]
	coroutine.resume(w)
	print(v.x, 1 :: Anything, "a" :: Opaque, o :: number, 1i :: Big)
	local _a: Anything = 1 -- error[nominal-mismatch]
	local _n: number = a -- error[nominal-mismatch]
	local _o: Opaque = 1 -- error[nominal-mismatch]
	print(o.x) -- error
	if none then
		local _gone: never = none
	end
end
