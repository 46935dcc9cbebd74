--!strict
distinct type Box<T> = { value: T }
local function _f(box: Box<number | string>)
	if type(box.value) == "string" then
		box.value = 1
		local _stale: string = box.value -- error
	end
end
