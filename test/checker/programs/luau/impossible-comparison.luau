--!nonstrict
type Door = { state: "open" | "shut", width: number }
local function weigh(): number
	return 1
end

local function _stated(door: Door, side: "left" | "right", label: string, flag: boolean?, name: string?, anything)
	print(door.state == "open", side ~= "left", label == side, flag == name, side == nil, anything == 1)
	print(door.state == "opne") -- warning[impossible-comparison]: always false: '"open" | "shut"' and '"opne"' have no value in common. Did you mean 'open'?
	print("up" ~= side) -- warning[impossible-comparison]: always true
	print(door.state == side) -- warning[impossible-comparison]
	print(door.width == "3") -- warning[impossible-comparison]
	print(flag == "true") -- warning[impossible-comparison]
	print(tonumber(label) == "1") -- warning[impossible-comparison]
	print(weigh() == true) -- warning[impossible-comparison]
	print(not label == "") -- warning[impossible-comparison]: 'not' is applied first
	print(not flag == true, not label == anything)
	print(anything == {}) -- warning[impossible-comparison]: a new table
	print(type(anything) == "strnig") -- warning[impossible-comparison]: 'type' never gives 'strnig'. Did you mean 'string'?
	print(typeof(anything) == "Number") -- warning[impossible-comparison]: Did you mean 'number'?
	print(type(anything) == "buffer", typeof(anything) == "Table2D")
	local copy = door.state
	print(copy == "ajar") -- warning[impossible-comparison]

	if door.state == "open" then
		-- The call may shut it.
		anything()
		print(door.state == "shut")
	end
	if side == "left" then
		print(side == "right") -- warning[impossible-comparison]
	end
end

-- These types come only from the values seen so far.
local MODE = "easy"
local count = 0
local options = { level = 1 }
count = 1
print(MODE == "hard", MODE == 2, count == "many", options.level == "top")
