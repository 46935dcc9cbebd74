--!strict
distinct type Id = number
distinct type Key = string
type Slug: string
distinct type List = { number }
distinct type Map = { [Key]: number }
type Names: { string }

local function _keys(byId: { [Id]: string }, byKey: { [Key]: number }, bySlug: { [Slug]: number }, byText: { [string]: number }, id: Id, key: Key, slug: Slug)
	print(byId[id], byKey[key], bySlug[slug], byText[slug])
	print(byId[1]) -- error[nominal-mismatch]
	byId[1] = "x" -- error[nominal-mismatch]
	print(byKey["a"]) -- error
	print(byKey.a) -- error
	bySlug.a = 1 -- error
	print(byText[key]) -- error[nominal-mismatch]
	table.insert(byId, "x") -- error
	for k in byId do
		local _k: Id = k
	end
	for k in pairs(byKey) do
		local _k: string = k -- error[nominal-mismatch]
	end
	local _array: { [Id]: string } = { "a" } -- error
	local _record: { [Key]: number } = { a = 1 } -- error
	local _keyed: { [Id]: string } = { [1] = "a" } -- error[nominal-mismatch]
	local inferred = {}
	inferred[id] = true
	print(inferred[2]) -- error[nominal-mismatch]
	local ids = { id }
	table.insert(ids, 3) -- error[nominal-mismatch]
	print(table.find(ids, 3)) -- error[nominal-mismatch]
	print(table.concat({ slug }, ","))
end

local function sum(_list: { number }) end
local function first<T>(list: { T }): T
	return list[1]
end
local function _library(list: List, map: Map, names: Names)
	table.sort(list, function(a, b) return a < b end)
	table.insert(list, 1, 2)
	table.insert(list, "x") -- error[type-mismatch]
	table.clear(map)
	local _n: number? = table.remove(list)
	print(table.concat(list), table.unpack(list), table.find(list, 1), table.isfrozen(map), table.maxn(list))
	table.move(list, 1, 2, 3, list)
	local _clone: List = table.clone(list)
	local _frozen: List = table.freeze(list)
	local _key: Key? = next(map)
	for k, v in next, map do
		local _k: Key, _v: number = k, v
	end
	sum(list) -- error[nominal-mismatch]
	first(list) -- error[nominal-mismatch]
	local _name: string = first(names)
end

type Rep = { n: number, get: (self: Rep) -> number }
distinct type Object = Rep
local function _receiver(object: Object)
	local _n: number = object:get()
end

local Vec = {}
Vec.__index = Vec
distinct type Vec = typeof(setmetatable({} :: { x: number }, Vec))
function Vec.__add(a: Vec, _b: Vec): Vec
	return a
end
function Vec.__mul(a: Vec, _k: number): Vec
	return a
end
function Vec.__unm(a: Vec): Vec
	return a
end
function Vec.__lt(_a: Vec, _b: Vec): boolean
	return true
end
function Vec.__len(_a: Vec): number
	return 1
end
function Vec.__call(_a: Vec, k: number): number
	return k
end
function Vec.__concat(_a: Vec, s: string): string
	return s
end
function Vec:size()
	return self.x
end
local function _metamethods(v: Vec, id: Id)
	local _v: Vec = -(v + v) * 2
	v += v
	print(v < v, #v, v(1), v .. "s", v:size())
	print(v + 1) -- error
	print(v * id) -- error
	print(v - v) -- error
	print(v("x")) -- error[type-mismatch]
end

distinct type function Callback = (number) -> boolean
distinct type function Mapper<T> = (T) -> T
type Handler: (string) -> ()
local function _functions(callback: Callback, mapper: Mapper<string>, handler: Handler)
	local _b: boolean = callback(1)
	local _s: string = mapper("a")
	callback() -- error[argument-count]
	local _plain: (number) -> boolean = callback -- error[nominal-mismatch]
	local _sub: (string) -> () = handler
	print(pcall(handler, "a"))
	local _typed = function(n) return n > 1 end :: Callback
	local _wrong = (function(_: string) return true end) :: Callback -- error[invalid-cast]
end
