--!strict
distinct type Id = number
distinct type Other = number
distinct type Name = string
distinct type Side = "left" | "right"
distinct type Flag = boolean
distinct type Deep = Id
type Coins: number
type Gems: number
type Gold: Coins
type Slug: string
distinct type Walled = Coins
type Under: Id

local function _arithmetic(id: Id, name: Name, deep: Deep, coins: Coins, gems: Gems, slug: Slug, walled: Walled, under: Under, loose: any)
	print(-id) -- error[nominal-operator]
	print(id // 2) -- error[nominal-operator]
	print(2 ^ id) -- error[nominal-operator]
	print(id .. "") -- error[nominal-operator]
	print(name .. name) -- error[nominal-operator]
	print((id + 1) * 2 - 3) -- error[nominal-operator]
	print(loose + id) -- error[nominal-operator]
	print(name:len()) -- error[nominal-operator]
	print(string.len(name)) -- error[nominal-mismatch]
	print(#name, `{name} {id}`, tostring(id))
	print(deep + 1) -- error[nominal-operator]
	print(walled + 1) -- error[nominal-operator]
	print(under + 1) -- error[nominal-operator]
	print(coins + gems, slug .. coins, slug:upper(), #slug, math.max(coins, gems))
	local _plain: Coins = coins + coins -- error[nominal-mismatch]
	local _negated: Coins = -coins -- error[nominal-mismatch]
	local _upper: Slug = slug:upper() -- error[nominal-mismatch]
	id += 1 -- error[nominal-operator]
	name ..= "x" -- error[nominal-operator]
	coins += 1 -- error[nominal-mismatch]
	local total = 0
	total += gems
	total += deep -- error[nominal-operator]
end

local function _loops(id: Id, coins: Coins, list: { string })
	for _ = 1, id do end -- error
	for _ = coins, coins do end
	print(list[coins])
	print(list[id]) -- error[nominal-mismatch]
end

local function _compare(id: Id, other: Other, maybe: Id?, either: Id | Other, side: Side, flag: Flag, name: Name, u: unknown, a: any)
	print(id == id, id < id, id >= id, name <= name, id == nil, nil ~= id, id == maybe, either == id, id == u, a == id)
	print(id == other) -- error[nominal-mismatch]
	print(id < other) -- error[nominal-mismatch]
	print(maybe == other) -- error[nominal-mismatch]
	print(id == 1) -- error[nominal-mismatch]
	print(0 < id) -- error[nominal-mismatch]
	print(name == "") -- error[nominal-mismatch]
	print(side == "left", "right" ~= side)
	print(side == "up") -- error[nominal-mismatch]
	print(side < "left") -- error[nominal-mismatch]
	print(maybe < id) -- error
	print(either < either) -- error
	print(flag == true)
	print(id < a)
end

local function _compareUnique(coins: Coins, gems: Gems, gold: Gold, maybe: Gems?, id: Id, under: Under, slug: Slug)
	print(coins == 1, coins < 2, gold == coins, coins > gold, slug == "a", slug < "b", under == id)
	print(coins == gems) -- error[nominal-mismatch]
	print(gold <= gems) -- error[nominal-mismatch]
	print(coins ~= maybe) -- error[nominal-mismatch]
	print(coins == id) -- error[nominal-mismatch]
	print(coins < "a") -- error
end

local function _unions(mixed: Id | number, both: Coins | Gems, maybe: Id?)
	print(mixed + 1) -- error[nominal-operator]
	print(both + 1)
	print(maybe + 1) -- error
	local _kept: Id = maybe or (0 :: Id)
	local _lost: Id = maybe or 0 -- error[nominal-mismatch]
end

local function double(x)
	return x * 2
end
local function shout(x)
	return x .. "!"
end
local function _throughInference(id: Id, coins: Coins, name: Name, slug: Slug)
	double(id) -- error
	shout(name) -- error
	local _n: number = double(coins)
	local _s: string = shout(slug)
end
