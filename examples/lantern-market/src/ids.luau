-- At run time every one of these is a plain number or string. Only the checker tells them apart.

-- A distinct type is a wall: nothing goes in or comes out without a cast.
export distinct type UserId = number
export distinct type ItemId = number

-- A unique type is a subtype: a ReceiptId can be used as a string, but a string is no ReceiptId.
export type ReceiptId: string

local lastReceipt = 0

local Ids = {}

function Ids.nextReceipt(): ReceiptId
	lastReceipt += 1
	return `receipt-{lastReceipt}` :: ReceiptId
end

return Ids
