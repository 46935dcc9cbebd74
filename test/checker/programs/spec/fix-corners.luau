--!strict
distinct type Id = number
distinct type Other = number
distinct type Name = string
distinct type Mixed = number | string
distinct type Deep = Id
distinct type Ref<T> = number
distinct type Point = { x: number }
distinct type Line = { from: Point, id: Id }
distinct type Event<A...> = string
distinct type function Callback = (number) -> boolean
distinct type Side = "left" | "right"
type Plain = { x: number }
type U: number
local function take(_id: Id) end
local function both(_a: Id, _b: Id) end
local function plain(_p: Plain) end
local function set<T>(_r: Ref<T>, _v: T) end
local function one(): number
	return 1
end
local function _f(id: Id, other: Other, name: Name, n: number, mixed: Mixed, deep: Deep, p: Point, top: unknown, ns: { number }, ids: { Id }, cb: Callback, s: string, rec: { id: Id, name: Name }, un: Id | number, names: Name?, byId: { [Id]: number })
	print(deep + 1) -- error
	-- fix: print((deep :: number) + 1)
	take(un) -- error
	-- fix: take(un :: Id)
	print(un + 1) -- error
	-- fix: print((un :: number) + 1)
	print(id + 1 + id) -- errors
	print(id * 2 + 1) -- error
	-- fix: print((id :: number) * 2 + 1)
	print(id + "x") -- error
	-- no-fix
	print(id + {}) -- error
	-- no-fix
	print(name + 1) -- error
	-- no-fix
	take(id + 1) -- error
	rec.id = 1 -- error
	-- fix: rec.id = 1 :: Id
	rec.name:upper() -- error
	-- fix: (rec.name :: string):upper()
	print((name):upper()) -- error
	-- fix: print(((name) :: string):upper())
	print(("%d"):format(id)) -- error
	-- fix: print(("%d"):format(id :: number))
	byId[n] += 1 -- error
	-- fix: byId[n :: Id] += 1
	table.insert(ids, 1) -- error
	-- fix: table.insert(ids, 1 :: Id)
	table.insert(ids, one()) -- error
	-- fix: table.insert(ids, one() :: Id)
	local _side: Side = s -- error
	-- fix: local _side: Side = s :: Side
	local _two: Id | Other = 1 -- error
	local _line: Line = { from = { x = 1 }, id = 1 } -- error
	-- fix: local _line: Line = { from = { x = 1 }, id = 1 } :: Line
	local _u: U = id -- error
	-- offer: local _u: U = id :: U
	take(n and 1) -- error
	-- fix: take((n and 1) :: Id)
	take(if n > 1 then n else 2) -- error
	-- fix: take((if n > 1 then n else 2) :: Id)
	take(if n > 1 then id else 2) -- error
	print(n < id) -- error
	-- fix: print((n :: Id) < id)
	print(n + 1 == id) -- error
	-- fix: print(((n + 1) :: Id) == id)
	print(math.max(id, 1)) -- error
	-- fix: print(math.max(id :: number, 1))
	print(ns[id]) -- error
	-- fix: print(ns[id :: number])
	local _text: string = names -- error
	-- offer: local _text: string = names :: string
	local _repeat = function() end
	name:upper() -- error
	-- fix: (name :: string):upper()
	local _typed = n :: number
	name:upper() -- error
	-- fix: (name :: string):upper()
	repeat until n
	name:upper() -- error
	-- fix: ;(name :: string):upper()
	local _table = {}
	name:upper() -- error
	-- fix: (name :: string):upper()
	n += n
	name:upper() -- error
	-- fix: ;(name :: string):upper()
	both(1, 2) -- errors
	set(1, "x") -- error
end
local function _generic<T>(): Ref<T>
	return 1 -- error
	-- fix: return 1 :: Ref<T>
end
local function _hidden<Id>(_x: Id)
	take(1) -- error
	-- no-fix
end
local _lambda: () -> Id = function()
	return 1 -- error
	-- fix: return 1 :: Id
end
