--!strict
distinct type A = number
distinct type B = number
distinct type S = string
distinct type AB = "a" | "b"
type U: number
type V: number
type W: U
type X: U
type Either: U | V
type Tag: "a" | "b"
distinct type OverU = U
type OverA: A

local function _between(a: A, s: S, u: U, v: V, w: W, e: Either, uv: U | V, maybe: U?, overU: OverU, overA: OverA)
	print(a :: B, w :: U, u :: W, u :: Either, e :: U, (u :: number) :: V)
	print(a :: S) -- error[invalid-cast]
	print(s :: number) -- error[invalid-cast]
	print(u :: V) -- error[invalid-cast]
	print(w :: X) -- error[invalid-cast]
	print(w :: V) -- error[invalid-cast]
	print(u :: A) -- error[invalid-cast]
	print(maybe :: V) -- error[invalid-cast]
	print(maybe :: V?) -- error[invalid-cast]
	print(v :: U?) -- error[invalid-cast]
	print(maybe :: U, uv :: U, u :: U | V, overA :: A, a :: OverA, overU :: U)
	print(overA :: B) -- error[invalid-cast]
	local _up: U | V = e
	local _number: number = e
	local _down: Either = u -- error[nominal-mismatch]
	local _a: A = overA
	local _through: number = overA -- error[nominal-mismatch]
	local _u: U = overU -- error[nominal-mismatch]
end

local function _sources(a: any, u: unknown, n: never, s: string, ns: number | string, b: boolean)
	print(a :: A, u :: A, n :: A, u :: U, s :: AB, s :: Tag, "a" :: AB, ns :: A, ns :: S)
	print("c" :: AB) -- error[invalid-cast]
	print("c" :: Tag) -- error[invalid-cast]
	print(b :: A) -- error[invalid-cast]
	print(nil :: A) -- error[invalid-cast]
	print(nil :: A?)
	local _top: unknown, _any: any, _in: A, _unique: U = 1 :: A, 1 :: U, a, a
	local _narrow: A = u -- error[nominal-mismatch]
end

local function _depth(ns: { number }, as: { A }, f: (number) -> number, map: { [number]: { id: number } })
	print(ns :: { A }, as :: { number }, as :: { B }, f :: (A) -> B, map :: { [A]: { id: B } }, { 1, 2 } :: { A })
	print(ns :: { S }) -- error[invalid-cast]
	local _in: { A } = ns -- error[nominal-mismatch]
	local _out: { number } = as -- error[nominal-mismatch]
	local _f: (A) -> number = f -- error[nominal-mismatch]
	local _g: (U) -> number = f
	local _h: (number) -> U = f -- error[nominal-mismatch]
	local _shape: { id: A, n: number } = { id = 1 :: A, n = "x" } -- error[type-mismatch]
	local _missing: { id: A, n: number } = { id = 1 :: A } -- error[type-mismatch]
	local _union: A | string = true -- error[nominal-mismatch]
end

distinct type Options = { size: number, label: string?, mode: "a" | "b" }
distinct type List = { number }
distinct type Map = { [string]: A }
print({ size = 1, mode = "a" } :: Options, {} :: List, {} :: Map, { x = 1 } :: Map)
print({ size = 1, mode = "c" } :: Options) -- error[invalid-cast]
print({ size = "1", mode = "a" } :: Options) -- error[invalid-cast]
print({} :: Options) -- error[invalid-cast]
print({ "x" } :: List) -- error[invalid-cast]

local Class = {}
Class.__index = Class
distinct type Class = typeof(setmetatable({} :: { n: number }, Class))
type Sub: typeof(setmetatable({} :: { n: number }, Class))
print(setmetatable({}, Class) :: Class, setmetatable({}, Class) :: Sub)
print({ n = 1 } :: Class) -- error[invalid-cast]
print(setmetatable({ n = "x" }, Class) :: Class) -- error[invalid-cast]
