--!strict
type Move = { kind: "step" } | { kind: "turn" } | { kind: "wait" }

local function _missesOne(move: Move): number
	if move.kind == "step" then
		return 1
	elseif move.kind == "wait" then
		return 0
	end
end -- error[missing-return]: no branch handles "turn"

local function _byType(value: string | number): number
	if type(value) == "string" then
		return #value
	elseif type(value) == "number" then
		return value
	end
end

local function _fromAMap(ages: { [string]: number }): number
	local age = ages.first
	if age then
		return age
	end
end -- error[missing-return]

local function _stale(box: { held: string? }, value: string?)
	local isHeld = box.held ~= nil
	if isHeld then
		print(box.held) -- type: string
	end
	box.held = nil
	if isHeld then
		print(#box.held) -- error
	end
	local isGiven = value ~= nil
	value = box.held
	if isGiven then
		print(#value) -- error
	end
end

local function _combined(first: unknown, second: string?)
	local isText = type(first) == "string"
	local areBoth = isText and second ~= nil
	if not areBoth then
		return
	end
	print(first) -- type: string
	print(second) -- type: string
end

local function _payload(sent: unknown, take: ({ item: string }) -> ())
	if type(sent) == "table" then
		print(sent.item) -- type: unknown
		take(sent) -- error[type-mismatch]
		if type(sent.item) == "string" then
			take(sent)
			sent.seen = true
		end
	end
end
