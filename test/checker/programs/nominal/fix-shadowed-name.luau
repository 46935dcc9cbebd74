--!strict
distinct type Id = number
local function take(_id: Id) end
local function _shadowed()
	type Id = string
	take(1) -- error
	-- no-fix
end
