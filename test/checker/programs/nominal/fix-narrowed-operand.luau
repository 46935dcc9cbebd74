--!strict
distinct type Mixed = number | string
local function _f(mixed: Mixed)
	if type(mixed) == "number" then
		print(mixed + 1) -- error[nominal-operator]: to 'number'
		-- fix: print((mixed :: number) + 1)
	end
end
