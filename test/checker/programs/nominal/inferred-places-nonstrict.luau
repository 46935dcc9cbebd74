--!nonstrict
distinct type Seat = number
distinct type Ticket = number

local function _arrays(seat: Seat, ticket: Ticket, name: string, hall: { rows: { number } })
	local sales = { { place = seat } }
	table.insert(sales, { place = ticket }) -- error[nominal-mismatch]
	local counts = { 1, 2 }
	table.insert(counts, seat) -- error[nominal-mismatch]

	local held = {}
	held.first = seat
	held[name] = seat
	local _: Ticket = held[name] -- error[nominal-mismatch]

	local rows = hall.rows
	print(rows.length) -- error[unknown-property]
end
