--!strict
type Entity<T>: number
distinct type Ref<T> = number
distinct type Cell<T> = { value: T }
distinct type View<T> = { read value: T }
distinct type Sink<T> = (T) -> ()
distinct type Event<A...> = string
distinct type Id = number
type Coins: number

local function set<T>(_e: Entity<T>, _value: T) end
local function put<T>(_value: T, _e: Ref<T>) end
local function get<T>(_e: Ref<T>): T
	return nil :: any
end
local function both<T>(_a: Ref<T>, _b: Ref<T>) end
local function update<T>(_e: Ref<T>?, _f: (T) -> T) end
local function many<T>(_es: { Ref<T> }, _value: T) end
local function fire<A...>(_e: Event<A...>, ...: A...) end
local function on<A...>(_e: Event<A...>, _f: (A...) -> ()) end
local function make<T>(): Ref<T>
	return 1 :: Ref<T>
end
local function same<T>(x: T): T
	return x
end

local function _fixed(n: Ref<number>, s: Ref<string>, e: Entity<"a" | "b">, p: Entity<{ x: number }>, o: Entity<number?>, i: Entity<Id>, a: Entity<any>, event: Event<Id, string>)
	set(e, "a")
	set(e, "c") -- error[type-mismatch]
	set(p, { x = 1 })
	set(p, { y = 1 }) -- error[type-mismatch]
	set(p, nil) -- error[type-mismatch]
	set(o, nil)
	set(i, 1) -- error[nominal-mismatch]
	set(a, 1)
	put("x", n) -- error[type-mismatch]
	both(n, s) -- error[nominal-mismatch]
	update(n, function(v) return v + 1 end)
	update(n, function(_) return "x" end) -- error
	many({ n }, "x") -- error[type-mismatch]
	fire(event, 1 :: Id, "x")
	fire(event, 1, "x") -- error[nominal-mismatch]
	fire(event, 1 :: Id) -- error
	fire(event, 1 :: Id, "x", 3) -- error
	on(event, function(id, text)
		local _id: Id, _text: string = id, text
		print(id + 1) -- error[nominal-operator]
	end)
	on(event, function(_id: number) end) -- error[nominal-mismatch]
	get(1) -- error[nominal-mismatch]
	local _made: Ref<string> = make()
	local _explicit: Ref<string> = make<<number>>() -- error[nominal-mismatch]
	get<<string>>(n) -- error[nominal-mismatch]
	local _coins: Coins = same(1 :: Coins)
	local _id: number = same(1 :: Id) -- error[nominal-mismatch]
end

local function _variance(r: Ref<"a">, c: Cell<"a">, v: View<"a">, s: Sink<"a">, wide: Sink<string>, anyCell: Cell<any>, e: Event<"a">, u: Ref<unknown>, coins: Ref<Coins>, id: Ref<Id>)
	local _r: Ref<string> = r
	local _v: View<string> = v
	local _c: Cell<string> = c -- error[nominal-mismatch]
	local _s: Sink<string> = s -- error[nominal-mismatch]
	local _t: Sink<"a"> = wide -- error[nominal-mismatch]
	local _in: Cell<number>, _out: Cell<any> = anyCell, c
	local _e: Event<string> = e
	local _longer: Event<"a", number> = e -- error[nominal-mismatch]
	local _coins: Ref<number> = coins
	print(c :: Cell<string>, s :: Sink<string>, r :: Ref<unknown>, anyCell :: Cell<number>)
	print(wide :: Sink<"a">) -- error[invalid-cast]
	print(u :: Ref<string>) -- error[invalid-cast]
	print(id :: Ref<number>) -- error[invalid-cast]
	print(e :: Event<number>) -- error[invalid-cast]
end

local function _rigid<T, S>(t: Ref<T>, value: S)
	local _s: Ref<S> = t -- error[nominal-mismatch]
	put(value, t) -- error
	put(get(t), t)
end

distinct type Wrap<T> = T
type Sub<T>: T
local function _wrap<T>(x: T, w: Wrap<T>, s: Sub<T>, n: Wrap<number>, m: Sub<number>): Wrap<T>
	local _a: T, _b: T = w :: T, s
	local _c: T = w -- error[nominal-mismatch]
	print(n + 1) -- error[nominal-operator]
	print(m + 1)
	return x :: Wrap<T>
end
