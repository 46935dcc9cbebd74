--!strict
type Test<A, B> = A is B ? 1 : 0
type Exclude<U, X> = U is X ? never : U
type Extract<U, X> = U is X ? U : never
distinct type Id = number
distinct type Side = "l" | "r"
type USide: "l" | "r"
distinct type Event<A...> = string
type Ev = { kind: "a", a: number } | { kind: "b", b: string }
local _a: Extract<Ev, { kind: "a" }> = { kind = "b", b = "" } -- error[type-mismatch]
local _b: Test<Side, "l"> = 0
local _c: Test<USide, "l"> = 1 -- error
local _d: Test<{ read x: number }, { x: number }> = 1
local _e: Test<{ a: number } & { b: string }, { a: number, b: string }> = 1
local _f: Test<typeof(setmetatable({ a = 1 }, {})), { a: number }> = 1
local _g: Test<() -> (), (...any) -> ...any> = 1
local _h: Test<{ any }, { string }> = 1
local _i: Test<nil, string?> = 1
local _j: Test<{ x: number }, { number }> = 0
local _k: Test<string, {}> = 0
local _l: Test<Exclude<string, string>, string> = 0
local _m: Exclude<keyof<{ a: 1, b: 2 }>, "a"> = "a" -- error[type-mismatch]
local _n: -1 | 1 = -1
type NonNil<T> = T is (infer E)? ? E : never
local _nonNil: NonNil<string> = ""
type Nested<T> = T is { infer E } ? (E is string ? "s" : "o") : "none"
local _nested: Nested<{ string | number }> = "s"
type Deep<T> = T is { infer E } ? { Deep<E> } : T?
local _deep: Deep<{ { number } }> = { { 1 } }
type Json<T> = T is string ? T : { next: Json<T>? }
local _json: Json<number> = { next = { next = nil } }
type Head<T> = T is Event<infer A, ...any> ? A : never
local _head: Head<Event<Id, string>> = 1 :: Id
type Ret<F> = F is (...any) -> infer R ? R : never
local _generic: Ret<<T>(T) -> number> = 1
type Second<F> = F is (...any) -> (any, infer R) ? R : never
local _second: Second<() -> (number, string)> = ""
type InB<T> = T is () -> string ? 1 : 0
local _inB: InB<() -> string> = 1
type InB2<T> = T is () -> string? ? 1 : 0
local _inB2: InB2<() -> nil> = 1
type Strings<T> = T is string ? { T } : typeof(1)
local _strings: Strings<boolean> = 1
local _cast = (1 :: number is number ? Id : string)
local _idOut: Id = _cast
local function kind<T>(_x: T): T is 1 ? "one" : "other"
	return nil :: any
end
local _one: "one" = kind(1)
local function call<F>(f: F): Ret<F>
	return (f :: any)()
end
local _called: string = call(function() return 1 end) -- error[type-mismatch]
local _explicit: "other" = kind<<number>>(1)
type Store<T> = { get: (self: Store<T>) -> Exclude<T, nil> }
local function _store(store: Store<Id?>)
	local _id: Id = store:get()
end
local function _waiting<T>(x: T, y: T is string ? number : boolean)
	local _bound: number | boolean = y
	local _one: number = y -- error
	local _in: T is string ? number : boolean = y
	print(x)
end
local function _ternary<T>(x: T): T is string ? number : string
	return if type(x) == "string" then 1 else "a"
end
local function _tagged<T>(x: T): T is { kind: "a" } ? number : string
	if x.kind == "a" then
		return 1
	end
	return ""
end
type function Keys(t)
	local keys = {}
	for name in t:getprops() do
		table.insert(keys, types.singleton(name))
	end
	return types.unionof(table.unpack(keys))
end
type function Indexed(t)
	for _, value in t.getindexer() do
		return value
	end
end
type function Caught(t)
	local fine = pcall(error, "x")
	return if fine then types.never else t
end
type function Escape(t)
	return os.time() -- error[unknown-global]
end
type function Twice(t)
	print("a")
	return t
end
type function UsesConditional(t)
	return Exclude(t, types.string)
end
type function Pack(...)
	return types.unionof(...)
end
type function Sub(a, b)
	return types.singleton(a:issubtypeof(b))
end
local _keys: Keys<{ a: number, b: number }> = "b"
local _indexed: Indexed<{ Id }> = 1 :: Id
local _absent: Indexed<{}> = 1 -- error[type-function-error]
local _caught: Caught<number> = 1
local _first: Twice<number> = 1 -- warning[type-function-print]
local _again: Twice<number> = 1 -- warning[type-function-print]
type Unused = Twice<string> -- warning[type-function-print]
local _viaAlias: Unused = ""
local _uses: UsesConditional<string | number> = "" -- error[type-mismatch]
local _pack: Pack<number, string, Id> = 1 :: Id
local _sub: Sub<Id, number> = false
local _mul: add<Id, number> = 1 -- error
