distinct type Id = number
distinct type Other = number
distinct type Name = string
type U: number
type V: number
type Entity<T>: number
distinct type Point = { x: number }
local function take(_id: Id, _label: string) end
local function set<T>(_e: Entity<T>, _v: T) end

local function _nominal(id: Id, other: Other, u: U, name: Name, p: Point, map: { [Id]: string }, loose, top: unknown, either: Id | Other, mixed: Id | number, maybe: Id?, e: Entity<number>): Id
	take(1, "") -- error[nominal-mismatch]
	take(other, "") -- error[nominal-mismatch]
	take(loose, loose)
	take(top, top)
	take(maybe, "")
	take(either, "") -- error[nominal-mismatch]
	take(mixed, "") -- error[nominal-mismatch]
	take(id) -- error[argument-count]
	print(id + 1) -- error[nominal-operator]
	print(name:upper()) -- error[nominal-operator]
	print(id == other) -- error[nominal-mismatch]
	print(id < 3) -- error[nominal-mismatch]
	print(u :: V) -- error[invalid-cast]
	print("s" :: Id) -- error[invalid-cast]
	print(map[1]) -- error[nominal-mismatch]
	print(p.y) -- error[unknown-property]
	print(math.abs(id)) -- error[nominal-mismatch]
	print(top + 1, top.x, top())
	set(e, "x") -- error
	local _u: U = 1 -- error[nominal-mismatch]
	local _p: Point = { x = 1 } -- error[nominal-mismatch]
	local _list: { Id } = { 1 } -- error[nominal-mismatch]
	local _field: { id: Id } = { id = other } -- error[nominal-mismatch]
	local _f: (Id) -> () = function(_: Other) end -- error[nominal-mismatch]
	local _e: Entity<string> = e -- error[nominal-mismatch]
	local copy = other
	take(copy, "") -- error[nominal-mismatch]
	local n = 5
	take(n, "") -- error[nominal-mismatch]
	local t = { id = other }
	take(t.id, "") -- error[nominal-mismatch]
	local function get()
		return other
	end
	take(get(), "") -- error[nominal-mismatch]
	for key in map do
		print(key + 1) -- error[nominal-operator]
	end
	return 1 -- error[nominal-mismatch]
end
type _Bad = U & number -- error[invalid-intersection]

local function _certain(s: string?, ns: number | string, r: { a: number })
	print(s:upper(), math.abs(ns))
	print(math.nope) -- error[unknown-property]
	print(r.b) -- error[unknown-property]
	print(nowhere) -- error[unknown-global]
	print(require("./absent")) -- error[unknown-module]
	local _n: number = s -- error[type-mismatch]
	local _t: Nope = 1 -- error[unknown-type]
	local open = { a = 1 }
	print(open.b)
	local changing = 1
	changing = "a"
	local function loose(a, b)
		return a .. b, math.abs(a)
	end
	loose()
end
