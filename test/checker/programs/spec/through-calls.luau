--!strict
distinct type Id = number
distinct type Other = number
type Coins: number
type Gems: number
distinct type Ok<T> = { ok: true, value: T }
distinct type Err<E> = { ok: false, error: E }
distinct type Result<T, E> = Ok<T> | Err<E>
type Entity<T>: number
local function take(_id: Id) end
local function ok<T>(value: T): Ok<T>
	return { ok = true, value = value } :: Ok<T>
end
local function map<T, S>(list: { T }, f: (T) -> S): { S }
	return { f(list[1]) }
end
local function choose<T>(a: T, _b: T): T
	return a
end
local function add<T>(_e: Entity<T>, ...: T) end
local function pair<A, B>(_a: Entity<A>, _b: Entity<B>): (A, B)
	return nil :: any, nil :: any
end
type World = { set: <T>(self: World, e: Entity<T>, value: T) -> () }
type Tagged: Entity<string>
local function get<T>(_e: Entity<T>): T
	return nil :: any
end

local function _f(id: Id, other: Other, coins: Coins, gems: Gems, r: Result<number, never>, e: Entity<number>, s: Entity<string>, world: World, tagged: Tagged, either: Entity<number> | Entity<string>)
	local _open: Ok<number> | Err<string> = ok(1)
	local _wide: Ok<number | string> = ok(1)
	local _closed: Result<number, string> = ok(1) -- error[nominal-mismatch]
	print(ok(1) :: Result<number, string>)
	print(ok("a") :: Result<number, string>) -- error[invalid-cast]
	local _ids: { Id } = map({ 1 }, function(n) return n :: Id end)
	map({ id }, function(x) return x + 1 end) -- error[nominal-operator]
	take(choose(id, other)) -- error[nominal-mismatch]
	local _sum: number = choose(coins, gems)
	take(select(1, other)) -- error[nominal-mismatch]
	take((table.unpack({ other }))) -- error[nominal-mismatch]
	pcall(take, other) -- error[nominal-mismatch]
	local _, got = pcall(function() return other end)
	take(got) -- error[nominal-mismatch]
	take(table.freeze({ id = other }).id) -- error[nominal-mismatch]
	take(table.create(1, other)[1]) -- error[nominal-mismatch]
	table.sort({ id }, function(a, b) return a < b end)
	add(e, 1, "a") -- error[type-mismatch]
	local _n: number, _s: string = pair(e, s)
	world:set(e, "a") -- error[type-mismatch]
	world:set(tagged, 1) -- error[type-mismatch]
	world:set(either, 1) -- error
	local _t: string = get(tagged)
	local later
	later = other
	take(later) -- error[nominal-mismatch]
	local changing = id
	changing = other
	take(changing) -- error[nominal-mismatch]
	local record = { id = id }
	record.id = other -- error[nominal-mismatch]
	local purse = { coins = coins }
	purse.coins = 1 -- error[nominal-mismatch]
	local _typeof: typeof(id) = 1 -- error[nominal-mismatch]
	const fixed = other
	take(fixed) -- error[nominal-mismatch]
	print(math.clamp(coins, 0, 1), tonumber(coins), rawequal(id, other))
	error(id)
end
local function compares(a, b)
	return a < b
end
local function _g(id: Id)
	compares(id, id)
end
