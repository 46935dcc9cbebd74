--!strict
distinct type Key = string
distinct type Id = number
local function double(x)
	return x * 2
end
local function _f(byKey: { [Key]: number }, id: Id)
	local _record: { [Key]: number } = { a = 1 } -- error[nominal-mismatch]
	print(byKey.a) -- error[nominal-mismatch]
	double(id) -- error[nominal-operator]
end
