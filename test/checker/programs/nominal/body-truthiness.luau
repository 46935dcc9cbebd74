--!strict
local function _early<T>(x: T): T is nil ? string : number
	if not x then
		return "" 
	end
	return "" -- error[type-mismatch]
end
