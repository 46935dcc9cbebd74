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
