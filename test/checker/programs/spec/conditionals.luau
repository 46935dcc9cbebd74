--!strict
type Test<A, B> = A is B ? "y" : "n"
type Exclude<U, X> = U is X ? never : U
distinct type Id = number
type Coins: number
distinct type Ref<T> = number
type Box<T> = { value: T }

local _a: Test<{ a: number, b: string }, { a: number }> = "y"
local _b: Test<{ a: "x" }, { a: string }> = "y"
local _c: Test<{ a: number }, { a: number, b: string? }> = "y"
local _d: Test<{ Id }, { number }> = "n"
local _e: Test<{ Coins }, { number }> = "y"
local _f: Test<(number) -> (), (Coins) -> ()> = "y"
local _g: Test<never, unknown> = "n"
local _h: Test<any, Id> = "y"
local _i: Test<Id, any> = "y"
local _j: Test<unknown, string> = "n"
local _k: Test<1, number> = "y"
local _l: Test<number, 1> = "n"
local _m: Test<1, 2> = "y" -- error[type-mismatch]
local _n: Test<Ref<"a">, Ref<string>> = "y"
local _o: (Id | string) is Id ? 1 : 2 = 2
local _p: Test<boolean, boolean> = "n" -- error[type-mismatch]

type Wrap<T> = T is unknown ? { T } : never
local _split: Wrap<number | string> = { 1, "a" } -- error
local _member: Wrap<number | string> = { "a" }
type Whole<T> = { T } is { string } ? "y" : "n"
local _whole: Whole<string?> = "y" -- error[type-mismatch]

type Arg<T> = T is Ref<infer A> ? A : never
type IsRef<T> = T is Ref ? true : false
type IsBox<T> = T is Box ? true : false
type Key<T> = T is { [infer K]: infer V } ? { key: K, value: V } : never
type Param<F> = F is (infer P, ...any) -> ...any ? P : never
type Result<F> = F is (...any) -> infer R ? R : never
type Field<T> = T is { value: infer V } ? V : nil
type Leak<T> = T is { infer E } ? E : E -- error[unknown-type]
local _arg: Arg<Ref<Id>> = 1 -- error[nominal-mismatch]
local _isRef: IsRef<Ref<string>> = true
local _notRef: IsRef<number> = false
local _isBox: IsBox<{ value: Id }> = true
local _key: Key<{ [Id]: string }> = { key = 1 :: Id, value = "" }
local _param: Param<(Id, string) -> ()> = 1 -- error[nominal-mismatch]
local _result: Result<typeof(string.rep)> = 1 -- error[type-mismatch]
local _fields: Field<Box<number> | Box<string> | boolean> = nil
local _fieldsWrong: Field<Box<number> | Box<string>> = true -- error[type-mismatch]
local _anyInfer: Field<any> = true

type Fn<T> = () -> T is string ? number : boolean
local _fn: Fn<string> = function() return 1 end
type Unions<T> = T is string | number ? "a" | "b" : "c" | "d"
local _unions: Unions<number> = "b"
type Lead<T> = T is string? | number ? 1 : 0
local _lead: Lead<nil> = 1
type Paren<T> = T is string ? (number) -> () : (boolean)
local _paren: Paren<number> = true
type Default<T, R = T is string ? 1 : 0> = R
local _default: Default<string> = 1

local one: 1 = 1
local _wider: number = one + 1
local plain = 1
local _narrow: 1 = plain -- error[type-mismatch]
local _fraction: 0.5 | 0x10 = 16
local _list: { 1 | 2 } = { 1, 2, 3 } -- error[type-mismatch]

local function pick<T>(_x: T): T is "n" ? number : T is true ? boolean : string
	return nil :: any
end
local _picked: number, _bool: boolean, _rest: string = pick("n"), pick(true), pick("s")
local function present<T>(x: T): Exclude<T, nil>
	return x :: any
end
local function _calls(s: string?, id: Id?, a: any)
	local _s: string, _id: Id, _a: number = present(s), present(id), present(a)
end
local function notText<T>(_x: Exclude<T, string>) end
notText(1)
local function forward<T>(x: T): Exclude<T, nil>
	return present(x)
end
local _forward: string = forward(1) -- error[type-mismatch]

local function _body<T>(x: T): T is string ? number : T is number ? boolean : nil
	if type(x) == "string" then
		return true -- error[type-mismatch]
	end
	if math.random() > 0.5 then
		return 1 -- error[type-mismatch]
	end
	if type(x) == "number" then
		return true
	end
	return nil
end
local function _unwrap<T>(x: T): Exclude<T, nil>
	if x == nil then
		error("nil")
	end
	return x
end
local function _elements<T>(x: T): T is { infer E } ? E : T
	if type(x) == "table" then
		return (x :: any)[1]
	end
	return x
end

type Even<T> = T is { infer E } ? Odd<E> : true
type Odd<T> = T is { infer E } ? Even<E> : false
local _even: Even<{ { number } }> = true
type Loop<T> = T is unknown ? Loop<T> : never
local _loop: Loop<number> = 1 -- error[limit-exceeded]
distinct type Chosen<T> = T is string ? number : boolean
local _chosen = 1 :: Chosen<string>
local _unchosen = 1 :: Chosen<number> -- error[invalid-cast]
