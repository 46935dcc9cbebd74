--!strict
distinct type Itself = Itself -- error[invalid-declaration]
type Own: Own -- error[invalid-declaration]
distinct type Maybe = Maybe? -- error[invalid-declaration]
distinct type Member = number | Member -- error[invalid-declaration]
distinct type Grows<T> = Grows<{ T }> -- error[invalid-declaration]
distinct type Tree = { Tree }
distinct type Step = () -> Step?
type Chain: { next: Chain? }
distinct type Lost = Nowhere -- error[unknown-type]
local _lost: Lost = 1 :: Lost
local _early: Later = 1 -- error[nominal-mismatch]
distinct type Later = number
distinct type Later = string -- error

distinct type Pair<A, B = A> = { first: A, second: B }
distinct type Signal<T... = ...any> = (T...) -> ()
distinct type Spread<...T> = (T...) -> ()
type Topic<H = string, ...R = ...number>: string
local _pair: Pair<number, number> = { first = 1, second = 2 } :: Pair<number>
local _none: Pair = nil :: any -- error
local _many: Later<number> = nil :: any -- error
local function _use(signal: Signal<number, string>, spread: Spread<boolean>, _topic: Topic, tree: Tree, step: Step)
	signal(1, "a")
	signal("a", "a") -- error[type-mismatch]
	spread(true)
	local _tree: Tree = tree[1][2]
	local _step: Step? = step()
end

local outer = 1 :: Later
do
	distinct type Scoped = number
	local _a: Scoped = outer -- error[nominal-mismatch]
end

type U: { n: number }
type Alias = U
type _One = U & { m: number } -- error[invalid-intersection]
type _Two = { m: number } & Alias -- error[invalid-intersection]
type _Three = U & U -- error[invalid-intersection]
local _silenced: U & { m: number } = 1 -- error[invalid-intersection]
type _Nested = { u: U } & { m: number }

distinct type D = { n: number, tag: "a" | "b" }
distinct type N = number
local function _meet(lacks: D & { m: number }, optional: D & { m: number? }, top: N & unknown, rep: N & number, tagged: D & { tag: "a" }, d: D, n: N)
	local _lacks: never = lacks
	local _optional: never = optional -- error
	local _top: N, _rep: N = top, rep
	local _in: N & number = n
	local _adds: D & { n: number } = d
	local _tag: "a" = tagged.tag
	local _walled: number = rep -- error[nominal-mismatch]
	print(rep + 1) -- error[nominal-operator]
end

local distinct, is, infer = 1, 2, 3
distinct = is + infer
type distinct = number
type is = distinct
type infer = is
local _words: infer, _list: { infer } = distinct, { is }
