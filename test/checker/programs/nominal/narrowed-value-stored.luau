--!strict
distinct type Side = "l" | "r"
local function _f(side: Side, other: Side)
	if side == "l" then
		local seen = { side }
		table.insert(seen, other)
	end
end
