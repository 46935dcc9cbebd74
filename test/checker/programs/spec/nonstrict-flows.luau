distinct type Id = number
distinct type Other = number
distinct type Point = { x: number }
distinct type Ref<T> = number
distinct type function Callback = (number) -> boolean
type U: number
type V: number
type function Fails(_t)
	error("no")
end
local function take(_id: Id) end
local function each(_f: (Id) -> ()) end
local function same<T>(x: T): T
	return x
end
local M = {}
M.__index = M
function M.id(): Other
	return 1 :: Other
end
function M:use(_id: Id) end
function globalTake(_id: Id) end
local function _f(other: Other, u: U, v: V, ids: { Id }, others: { Other }, rec: { id: Id }, p: Point, maybe: Other?, loose, n: number?)
	M:use(other) -- error[nominal-mismatch]
	take(M.id()) -- error[nominal-mismatch]
	globalTake(other) -- error[nominal-mismatch]
	take(same(other)) -- error[nominal-mismatch]
	take(maybe) -- error[nominal-mismatch]
	take(n) -- error[nominal-mismatch]
	take(nil) -- error[nominal-mismatch]
	take(#ids) -- error[nominal-mismatch]
	table.insert(ids, other) -- error[nominal-mismatch]
	ids[1] = 1 -- error[nominal-mismatch]
	rec.id = other -- error[nominal-mismatch]
	ids = others -- error[nominal-mismatch]
	for _, o in ipairs(others) do
		take(o) -- error[nominal-mismatch]
	end
	each(function(id)
		print(id)
	end)
	print(u == v) -- error[nominal-mismatch]
	print(other + loose) -- error[nominal-operator]
	print(other == loose)
	print(maybe + 1) -- error[nominal-operator]
	print({} :: Point) -- error[invalid-cast]
	p.x = "a" -- error[type-mismatch]
	local _cb: Callback = function() return true end -- error[nominal-mismatch]
	local _fails: Fails<number> = 1 -- error[type-function-error]
	local declared: Id = 1 :: Id
	declared = 2 -- error[nominal-mismatch]
	local changing = other
	changing = 1 :: Id
	take(changing)
	local list = {}
	list[1] = 1
	list[2] = other
	take(1) -- error[nominal-mismatch]
	-- fix: take(1 :: Id)
end
distinct type Loop = Loop -- error[invalid-declaration]
