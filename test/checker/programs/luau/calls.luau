local function each<T>(items: { T }, visit: (T) -> ())
	visit(items[1])
end
each({ 1 }, function(item)
	print(item:upper()) -- error[unknown-property]
end)
each({ 1 }, function(_item, _index) end) -- error[argument-count]: _index

local function forward<A...>(callback: (A...) -> number, ...: A...): number
	return callback(...)
end
local function double(n: number): number
	return n * 2
end
forward(forward, double, 3)
forward(forward, double, "3") -- error[type-mismatch]

local function nothing() end
local _none = nothing() -- error[value-count]
table.freeze(nothing()) -- error[argument-count]
local _unknown: () -> unknown = nothing
local _phantom: <T>() -> () = nothing -- error[type-mismatch]

local function _results(): any
	return 1, 2
end
local function _tooMany(): number
	return 1, 2 -- error[value-count]
end
local function _unfinished(flag: boolean): number
	if flag then
		return 1
	end
end -- error[missing-return]

local function _resume<R...>(handle: (boolean, R...) -> R..., worker: thread): R...
	return handle(coroutine.resume(worker))
end

local ok, outcome = pcall(double, 1)
if ok then
	print(outcome.message) -- error[unknown-property]
else
	print(outcome.message)
end

print(string.format("%d of %s", 1, "two"))
print(string.format("%d", "one")) -- error[type-mismatch]
print(("%d and %d"):format(1)) -- error[argument-count]
local _word: string?, _place: number? = string.match("a", "(%a)()")
local _second: string = select(2, 1, "two")

for _ in nothing do -- error[value-count]
end
for _ in 3 do -- error[not-iterable]
end
print(-(1i)) -- error[invalid-operator]

type Short<T> = (T) -> ()
type Long<T, U> = (U, T) -> ()
local function take<T, U>(_items: { T }, _visit: Short<T> | Long<T, U>, _extra: U?) end
local function _pass<T, U>(items: { T }, visit: Short<T> | Long<T, U>, extra: U?)
	take(items, visit, extra)
end

function select(_only: boolean) end
select(true)

local function store<T>(_key: { sample: T }, _value: T) end
local function _tags(tag: { sample: nil }, count: { sample: number })
	store(tag)
	store(count) -- error[argument-count]
end

local connection = { Disconnect = function() end }
connection:Disconnect()
connection:Disconnect(1) -- error[argument-count]

for item in coroutine.wrap(function()
	coroutine.yield(1)
end) do
	print(item)
end

print(string.gsub("ab", "(%a)(%a)", function(first, second)
	return second:upper() .. first
end))
print(string.gsub("ab", "%a", 1)) -- error[type-mismatch]

local callable = setmetatable({}, { __call = function(self, _a: number, _b: number) end })
callable(1) -- error[argument-count]: 'callable' takes 2 arguments, but 1 is given.

local _, _, _captured: string? = string.find("a", "(a)", 1, false)
local _, _, _none = string.find("a", "(a)", 1, true) -- error[value-count]
