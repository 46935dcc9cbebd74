--!strict
distinct type Id = number
distinct type Other = number
distinct type Name = string
distinct type Side = "l" | "r"
distinct type Ref<T> = number
distinct type Cell<T> = { value: T }
distinct type Shape = { kind: "c", r: number } | { kind: "s", side: number }
distinct type Grid = { { Id } }
distinct type Lookup = { [Side]: Id }
type U: number
type V: number
type Tab: { n: number }
type Tab2: { n: number }
type UList: { number }
type UE<T>: number
type Level: 1 | 2 | 3
distinct type Die = 1 | 2 | 3
local function take(_id: Id) end
local function _f(id: Id, side: Side, shape: Shape, cell: Cell<number | string>, t: Tab, t2: Tab2, us: { U }, rec: { u: U }, grid: Grid, lookup: Lookup, a: UE<string>, b: UE<number>, die: Die, n: number, uv: U | V, u: U, name: Name, refs: { Ref<string> }, mref: Ref<string>?)
	print(t == t2) -- error[nominal-mismatch]
	print(t :: Tab2) -- error[invalid-cast]
	print(t == { n = 1 })
	print(us :: { V })
	print(rec :: { u: V })
	print(mref :: Ref<number>) -- error[invalid-cast]
	print(mref :: Ref<number>?) -- error[invalid-cast]
	print(2 :: Level, 2 :: Die, n :: Die, die == 1)
	print(4 :: Die) -- error[invalid-cast]
	print(die == 4) -- error[nominal-mismatch]
	print(die + 1) -- error[nominal-operator]
	print(uv == u, uv < 1)
	take(grid[1][1])
	take(lookup[side])
	take(lookup.l) -- error
	print(side:upper()) -- error[nominal-operator]
	print(id.x) -- error
	print(#id) -- error
	id() -- error
	for _ in id do end -- error
	print({ kind = "c", r = 1 } :: Shape, shape :: { kind: "c", r: number })
	print({ kind = "c", side = 1 } :: Shape) -- error[invalid-cast]
	if type(cell.value) == "number" then
		local _wide: Cell<number | string> = cell
		local _list: { Cell<number | string> } = { cell }
		local copy = cell
		local _copy: Cell<number | string> = copy
		local _closure = function(): Cell<number | string> return cell end
		print(cell :: Cell<number | string>, cell == cell)
	end
	if shape.kind == "c" then
		local holder = { shape = shape }
		local _holder: { shape: Shape } = holder
		shape = { kind = "s", side = 1 } :: Shape
		print(shape.r) -- error
	end
	local sides = { [side] = true }
	print(sides["l"]) -- error
	if u == 1 then
		local _u: U = u
	end
	if n == u then
		local _forged: U = n -- error[nominal-mismatch]
	end
end
local function _equalUnknown(x: unknown, id: Id, e: Id | Name, s: string | Name)
	if x == id then
		print(x)
	end
	if e ~= id then
		local _name: Name = e -- error
	end
	if s == "a" then
		local _s: string | Name = s
	end
end
local function _varargs(...: Id)
	local all = { ... }
	take(all[1])
	take(table.pack(...)[1])
	print(math.max(...)) -- error[nominal-mismatch]
end
local overloaded: ((Id) -> string) & ((Other) -> number) = nil :: any
local _s: string, _n: number = overloaded(1 :: Id), overloaded(1 :: Other)
overloaded(1) -- error[nominal-mismatch]
export local shared: Id = 1 -- error[nominal-mismatch]
export const fixed: Id = 1 :: Id
export function give(): Id
	return 1 -- error[nominal-mismatch]
end
