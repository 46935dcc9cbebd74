--!strict
distinct type Id = number
type U: number
local function takeS(_: string) end
local function takeN(_: number) end
local function takeId(_: Id) end
local function _branches(x, flag: boolean) -- error[never-parameter]
	if flag then takeS(x) else takeN(x) end
end
local function _fieldAndNumber(x) -- error[never-parameter]
	print(x.a)
	takeN(x)
end
local function _concatAndString(x)
	takeS(x)
	return x .. "!"
end
local function _second(_a, b) -- error[never-parameter]: 'b'
	takeS(b)
	takeN(b)
end
local _lambda = function(x) -- error[never-parameter]
	takeS(x)
	takeN(x)
end
local function _reassigned(x)
	takeS(x)
	x = 1
	takeN(x)
end
local function _idAndConcat(x) -- errors
	takeId(x)
	return x .. ""
end
local function field(r)
	takeId(r.id)
end
field({ id = 1 }) -- error[nominal-mismatch]
local function label(x)
	return "#" .. x
end
label(1 :: U)
local function _explicit<T>(x: T) end
_explicit<<number>>("a") -- error[type-mismatch]
_explicit<<number, string>>(1) -- error
local function _loops(s: string?)
	if s then
		repeat
			takeS(s) -- error
			s = nil
		until math.random() > 0.5
	end
end
local function _field(t: { s: string? })
	if t.s then
		for _ = 1, 2 do
			takeS(t.s) -- error
			t.s = nil
		end
	end
end
type Outcome<T, E> = { ok: true, value: T } | { ok: false, reason: E }
local function _sure(o: Outcome<never, string>): string
	if o.ok then
		return o
	end
	return o.reason
end
local function _packs(f: () -> (string, never))
	local a, b, c = f()
	local _a: never, _b: never, _c: never = a, b, c
end
