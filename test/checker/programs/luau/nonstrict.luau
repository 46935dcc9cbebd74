--!nonstrict
type Options = { size: number }

local _declaredAhead: Options = nil

local function _configure(options: Options)
	options.cache = {}
	print(options.colour) -- error[unknown-property]
	options.size = "large" -- error[type-mismatch]
end

local state = { mode = 1 }
state.mode = "idle"
print(state.unheardOf, math.flor) -- error[unknown-property]: flor
print("1" + 1)
shared = 1

local function _untypedHabits(key, name: string, sizes: { number })
	local function step(part)
		if part then
			return step
		end
		return "digest"
	end
	print(step(1)())

	local function decode(text)
		if text then
			return { field = 1 }
		end
		return "none"
	end
	print(decode(key)[key])

	local suite = { "first", "second", first = print }
	suite[name]()

	local codes = table.create(4)
	print(codes.n, sizes.n) -- error[unknown-property]: '{ number }' has no field 'n'

	local tokens = {}
	table.insert(tokens, "text")
	table.insert(tokens, 1, { 1, true })
	table.insert(tokens, "first", 1) -- error[type-mismatch]
	table.insert(sizes, "large") -- error[type-mismatch]

	local either = if key then 1 else "one"
	either() -- error[not-callable]
end
