--!strict
local function _f(x) -- error[never-parameter]
	x()
	print(math.abs(x))
end
