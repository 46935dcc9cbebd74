type Array<T> = { T }
type Json = string | number | Array<Json>
local _nested: Json = { "a", { 1 } }
local _invalid: Json = { true } -- error[type-mismatch]

type First = Second
type Second = First -- error[invalid-declaration]

type Growing<T> = { next: Growing<{ T }> } -- error[invalid-declaration]
type Pinned<T> = { next: Pinned<number> }
type Forest<T> = { Tree<{ T }> } -- error[invalid-declaration]
type Tree<T> = { children: Forest<T> }

type List<T> = { first: T, map: <U>(self: List<T>, change: (T) -> U) -> List<U> }
local function _map(list: List<number>)
	local _texts: List<string> = list:map(tostring)
	local _wrong: List<boolean> = list:map(tostring) -- error[type-mismatch]
end

type Pair<A, B = A> = { A | B }
local _pair: Pair<number> = { 1 }
local _short: Pair = {} -- error[invalid-type-arguments]
type Handler<A..., R...> = (A...) -> R...
type Late<A...> = Handler<A..., string> -- error[invalid-type-arguments]

type function Text()
	return types.string
end
local _bare: Text = "a" -- error[invalid-type-arguments]: Text<>
local _applied: Text<> = "a"
