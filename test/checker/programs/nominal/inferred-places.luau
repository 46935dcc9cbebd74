--!strict
distinct type Seat = number
distinct type Ticket = number
type Phase = "open" | "closed"

local function _declaredLiterals(first: Phase)
	local hall = { phase = first }
	hall.phase = "clsoed" -- error[type-mismatch]
	local history = {}
	table.insert(history, first)
	table.insert(history, "opne") -- error[type-mismatch]
end

local function _testedLiterals(word: string)
	local kept = {}
	if word == "a" then
		kept[1] = word
	end
	kept[2] = word
end

local hooks = {}
function hooks.onSale(buyer, _seat: Seat)
	print(buyer)
end
hooks.onSale = function(_buyer, _ticket: Ticket) end -- error[nominal-mismatch]
