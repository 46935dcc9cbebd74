--!strict
type Wrapped<G>: G is string ? Wrapped<number> : number
local function _open<G>(value: Wrapped<G>)
	print(value)
end

type Again<G> = string is string ? (G is number ? Again<G> : never) : never
local _again: Again<number> = 1 -- error[limit-exceeded]
