--!strict
distinct type Id = number
distinct type Other = number
distinct type Name = string
distinct type Point = { x: number }
distinct type Side = "left" | "right"
distinct type Deep = Id
distinct type Ref<T> = number
type U: number
type V: number
type W: U
type Alias = Id
local function take(_id: Id) end
local function two(_id: Id, _n: number?) end
local function opt(_id: Id?) end
local function named(_name: Name) end
local function point(_p: Point) end
local function ids(...: Id) end
local function one(): number
	return 1
end
local function pair(): (number, number)
	return 1, 2
end
local function get<T>(_r: Ref<T>) end

local function _f(id: Id, other: Other, name: Name, n: number, m: number?, maybe: Id?, ns: number | string, u: U, deep: Deep, top: unknown, list: { number }, map: { [Id]: string }, s: string, ...: number)
	take(if n > 1 then 1 else 2) -- errors
	take(#list) -- error
	-- fix: take((#list) :: Id)
	take(m or 1) -- error
	-- fix: take((m or 1) :: Id)
	take((n)) -- error
	-- fix: take((n) :: Id)
	take((n + 1)) -- error
	-- fix: take((n + 1) :: Id)
	take(list[1]) -- error
	-- fix: take(list[1] :: Id)
	take(one()) -- error
	-- fix: take(one() :: Id)
	two(pair()) -- error
	-- no-fix
	ids(...) -- error
	-- no-fix
	two(..., 1) -- error
	-- fix: two(... :: Id, 1)
	two((pair())) -- error
	-- fix: two((pair()) :: Id)
	opt(m) -- error
	-- fix: opt(m :: Id?)
	opt(n) -- error
	-- fix: opt(n :: Id)
	take(m) -- error
	-- offer: take(m :: Id)
	take(ns) -- error
	-- offer: take(ns :: Id)
	take(maybe) -- error
	-- offer: take(maybe :: Id)
	opt(other) -- error
	-- offer: opt(other :: Id)
	take(nil) -- error
	-- no-fix
	take(u) -- error
	-- no-fix
	named(`a{n}`) -- error
	-- fix: named(`a{n}` :: Name)
	named(s .. "x") -- error
	-- fix: named((s .. "x") :: Name)
	named "x" -- error
	-- fix: named ("x" :: Name)
	point { x = 1 } -- error
	-- fix: point ({ x = 1 } :: Point)
	point({ y = 1 }) -- error
	-- no-fix
	print(map[1]) -- error
	-- fix: print(map[1 :: Id])
	print(-id) -- error
	-- fix: print(-(id :: number))
	print(id + other) -- error
	-- offer: print((id :: number) + (other :: number))
	print(name .. "a" .. name) -- errors
	print(id < 5) -- error
	-- fix: print(id < (5 :: Id))
	print(5 == id) -- error
	-- fix: print((5 :: Id) == id)
	print(id == other) -- error
	-- offer: print(id == (other :: Id))
	print((1 :: Id) + 1) -- error
	-- fix: print(((1 :: Id) :: number) + 1)
	n += id -- error
	-- fix: n += id :: number
	id += 1 -- error
	-- offer: id = ((id :: number) + 1) :: Id
	local _v: V = u -- error
	-- no-fix
	local _w: W = u -- error
	-- fix: local _w: W = u :: W
	local _side: Side = "left" -- error
	-- fix: local _side: Side = "left" :: Side
	local _bad: Side = "up" -- error
	-- no-fix
	local _out: number = id -- error
	-- fix: local _out: number = id :: number
	local _opt: number? = maybe -- error
	-- fix: local _opt: number? = maybe :: number?
	local _union: Id | string = 1 -- error
	-- fix: local _union: Id | string = 1 :: Id
	local _x: Id, _y: number = pair() -- error
	-- no-fix
	local _z: Id = pair() -- error
	-- fix: local _z: Id = pair() :: Id
	local _spread: { Id } = { pair() } -- error
	-- no-fix
	local _keys: { [Id]: string } = { [1] = "a" } -- error
	-- fix: local _keys: { [Id]: string } = { [1 :: Id] = "a" }
	local _ref: Ref<Id> = 1 -- error
	-- fix: local _ref: Ref<Id> = 1 :: Ref<Id>
	local _args: Ref<string> = 1 :: Ref<number> -- error
	-- no-fix
	for _ = 1, other do end -- error
	-- fix: for _ = 1, other :: number do end
	local _before = s
	name:upper() -- error
	-- fix: ;(name :: string):upper()
	local _number = 1
	name:upper() -- error
	-- fix: (name :: string):upper()
	print(s);
	name:upper() -- error
	-- fix: (name :: string):upper()
	do
		name:upper() -- error
		-- fix: (name :: string):upper()
	end
	name:upper() -- error
	-- fix: (name :: string):upper()
end

local function _returns(): (Id, number)
	return pair() -- error
	-- no-fix
end
local function _single(): Id
	return one() -- error
	-- fix: return one() :: Id
end
