--!strict
type Payload = { item: string, count: number, note: string? }

local function isPayload(value: unknown): value is Payload
	return type(value) == "table"
		and type(value.item) == "string"
		and type(value.count) == "number"
		and (value.note == nil or type(value.note) == "string")
end

local function _stepwise(value: unknown): value is { item: string }
	if type(value) ~= "table" then
		return false
	end
	if type(value.item) ~= "string" then
		return false
	end
	return true
end

local function _forgetsAField(value: unknown): value is Payload
	return type(value) == "table" and type(value.item) == "string" -- error[invalid-guard]
end

local function _refusesTooMuch(value: unknown): value is string
	if type(value) ~= "string" then
		return false
	end
	if #value == 0 then
		return false -- error[invalid-guard]: implies
	end
	return true
end

local function _trusted(value: unknown, verdict: any): value is string
	return verdict
end

local function _assertsNothing(value: unknown): asserts value is string
	print(value)
end -- error[invalid-guard]

local function assertText(value: unknown): asserts value is string
	if type(value) ~= "string" then
		error("not text")
	end
end

type Check<T> = (value: unknown) -> value is T
local function optional<T>(check: Check<T>): Check<T?>
	return function(value)
		return value == nil or check(value)
	end
end
local _lies: Check<number> = function(value)
	return value ~= nil -- error[invalid-guard]
end
local _notAGuard: Check<number> = tonumber -- error[type-mismatch]

local function isNumber(value)
	return typeof(value) == "number"
end
local function isLong(value: string | number)
	return type(value) == "string" and #value > 8
end
local function isKind(value: string): value is "step" | "turn"
	return value == "step" or value == "turn"
end
local function _isMaybe(value: unknown): value is string?
	print(value)
	return value == nil or type(value) == "string"
end

distinct type UserId = number
distinct type AssetId = number
local function isUserId(value: unknown): value is UserId
	return type(value) == "number" and value > 0
end

return function(sent: unknown, event: { data: unknown }, loose: any, either: string | number, text: string, asset: AssetId)
	if isPayload(sent) then
		print(sent) -- type: Payload
	end
	if isPayload(event.data) == true then
		print(event.data.count) -- type: number
	end
	if optional(isNumber)(sent) then
		print(sent) -- type: number?
	end
	if isNumber(loose) then
		print(loose) -- type: any
	end
	if isPayload(loose) then
		print(loose) -- type: Payload
	end
	if isLong(either) then
		print(either) -- type: string
	else
		print(either) -- type: string | number
	end
	if isNumber(either) == false then
		print(either) -- type: string
	end
	if isKind(text) then
		print(text) -- type: "step" | "turn"
	end
	if isUserId(asset) then
		local _user: UserId = asset -- error[nominal-mismatch]
	end
	assertText(event.data)
	print(event.data) -- type: string
end
