--!strict
-- Validators for what clients send. Each is a guard, so a value that passes needs no cast.

export type Check<T> = (value: unknown) -> boolean --[[@means value is T]]

--@means C is Check<infer T> ? T : never
type Checked<C> = any

type function Record(checks: type): type
	local record = types.newtable()
	for key, field in checks:properties() do
		if field.read then
			record:setproperty(key, Checked(field.read))
		end
	end
	return record
end

local check = {}

function check.string(value: unknown): boolean --[[@means value is string]]
	return type(value) == "string"
end

function check.number(value: unknown): boolean --[[@means value is number]]
	return type(value) == "number"
end

function check.boolean(value: unknown): boolean --[[@means value is boolean]]
	return type(value) == "boolean"
end

function check.optional<T>(inner: Check<T>): Check<T?>
	return function(value)
		return value == nil or inner(value)
	end
end

function check.union<A, B>(first: Check<A>, second: Check<B>): Check<A | B>
	return function(value)
		return first(value) or second(value)
	end
end

-- No test can prove what a loop has shown, so the next two results are cast.

function check.array<T>(item: Check<T>): Check<{ T }>
	local function isArray(value: any): boolean
		if type(value) ~= "table" then
			return false
		end
		local count = 0
		for _, each in value do
			count += 1
			if value[count] == nil or not item(each) then
				return false
			end
		end
		return true
	end
	return isArray :: any
end

function check.interface<Checks>(checks: Checks): Check<Record<Checks>>
	local function isRecord(value: any): boolean
		if type(value) ~= "table" then
			return false
		end
		for key, field in checks :: any do
			if not field(value[key]) then
				return false
			end
		end
		return true
	end
	return isRecord :: any
end

return check
