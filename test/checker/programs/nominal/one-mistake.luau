--!strict
distinct type Name = string
distinct type Loop = Loop -- error[invalid-declaration]
local function _f(name: Name, loop: Loop)
	print(name:nope()) -- error
	print(loop + 1)
end
local function _g(name: Name)
	print(name .. "a" .. name) -- error
	-- fix: print((name :: string) .. "a" .. (name :: string))
end
