--!strict
local function fail(): never
	error("x")
end
local function pair(): (never, string)
	error("x")
end
local function three(_a: number, _b: string, _c: boolean) end

local function _unknown(u: unknown, t: { [string]: number })
	print(u == 1, u ~= nil, not u, u and 1, u or 1, u :: number, type(u), tostring(u))
	u() -- error
	print(-u) -- error
	print(#u) -- error
	print(u .. "") -- error
	print(u < 1) -- error
	print(u[1]) -- error
	print(t[u]) -- error
	u.x = 1 -- error
	u:m() -- error
	for _ in u do end -- error
	for _ = 1, u do end -- error
	math.abs(u) -- error[type-mismatch]
	if u then
		print(u.x) -- error
	end
	if u == "a" then
		local _s: string = u
	end
	if typeof(u) == "boolean" or typeof(u) == "string" then
		local _x: boolean | string = u
	end
end

local function _never(n: never, u: number | never, lit: "a" & "b")
	print(n + 1, n.x, n(), #n, n .. "", n[1], n < 1)
	local _u: number, _l: never = u, lit
	local _in: never = 1 -- error[type-mismatch]
end
local function _first()
	three(fail())
end
local function _second()
	three(1, pair())
end
local function _third(): (number, string, boolean)
	return fail()
end
local function _fourth(n: never): (number, string)
	three(n)
	local _a, _b, _c = pair()
	return n
end
local function _noReturn(x: number): number
	if x > 0 then
		return 1
	end
	fail()
end

local function torn(x) -- error[never-parameter]
	print(math.abs(x), string.upper(x))
end
torn(1)
torn("a")
torn({})
local function counted(x)
	return "n" .. x, x + 1
end
counted(1)
counted("a") -- error
local function _advice(x) -- error[never-parameter]: nnotat
	print(math.floor(x), x .. "")
end
distinct type A = number
distinct type B = number
type U: number
local function takeA(_: A) end
local function takeB(_: B) end
local function takeU(_: U) end
local function _ids(x) -- error[never-parameter]
	takeA(x)
	takeB(x)
end
local function sub(x)
	takeU(x)
	return math.abs(x)
end
sub(1 :: U)
sub(1) -- error[nominal-mismatch]
local function guarded(x)
	if type(x) == "string" then
		print(string.upper(x))
	else
		print(math.abs(x))
	end
end
guarded(1)
local function joined(x)
	return x .. ""
end
joined(true) -- error

local function _once()
	local a = missing.field + 1 -- error[unknown-global]
	takeA(a)
	local r = math.abs("x") -- error[type-mismatch]
	local _r: string = r -- error[type-mismatch]
	local bad = (1 :: A) + 1 -- error[nominal-operator]
	takeB(bad)
end
