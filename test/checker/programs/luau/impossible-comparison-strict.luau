--!strict
local function _compare(side: "left" | "right", width: number)
	print(side == "Left") -- warning[impossible-comparison]: Did you mean 'left'?
	print(width == "3") -- error[invalid-operator]
	local heading = "north"
	heading = "south"
	print(heading == "north")
end
