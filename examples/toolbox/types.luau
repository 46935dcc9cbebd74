--!strict
-- Types to copy into a project. This file is plain Luau: other tools read `any` where a mark gives the real type.

--- The fields of a table, or of all the tables in an intersection.
type function fieldsOf(subject: type): { [type]: { read: type?, write: type? } }
	if not subject:is("intersection") then
		return subject:properties()
	end
	local fields = {}
	for _, part in subject:components() do
		for key, field in fieldsOf(part) do
			fields[key] = field
		end
	end
	return fields
end

--- Copies a table type. `change` gives each field's or item's new type, or nil to leave it out.
type function mapped(subject: type, change: (key: type, value: type) -> type?, isReadOnly: boolean, into: type?): type
	local result = into or types.newtable()
	for key, field in fieldsOf(subject) do
		local value = if field.read then change(key, field.read) else nil
		if value then
			result:setreadproperty(key, value)
			result:setwriteproperty(key, if field.write and not isReadOnly then value else nil)
		end
	end
	for _, part in if subject:is("intersection") then subject:components() else { subject } do
		local items = part:readindexer()
		local value = if items then change(items.index, items.result) else nil
		if items and value then
			result:setindexer(items.index, value)
		end
	end
	return result
end

type function isAmong(key: type, keys: type): boolean
	return table.find(if keys:is("union") then keys:components() else { keys }, key) ~= nil
end

--- Every field may be left out.
export type function Partial(subject: type): type
	return mapped(subject, function(_, value)
		return types.optional(value)
	end, false, nil)
end

--- No field may be left out.
export type function Required(subject: type): type
	return mapped(subject, function(_, value)
		if not value:is("union") then
			return value
		end
		local members = {}
		for _, member in value:components() do
			if not member:is("nil") then
				table.insert(members, member)
			end
		end
		return if #members == 1 then members[1] else types.unionof(table.unpack(members))
	end, false, nil)
end

--- No field can be assigned.
export type function Readonly(subject: type): type
	return mapped(subject, function(_, value)
		return value
	end, true, nil)
end

--- No field can be assigned, at any depth.
export type function DeepReadonly(subject: type): type
	-- A type that holds itself is met again while it is being copied.
	local originals: { type }, copies: { type } = {}, {}
	local function freeze(value: type): type
		if value:is("union") then
			local members = {}
			for _, member in value:components() do
				table.insert(members, freeze(member))
			end
			return types.unionof(table.unpack(members))
		elseif not value:is("table") and not (value:is("intersection") and value:components()[1]:is("table")) then
			return value
		end
		local known = table.find(originals, value)
		if known then
			return copies[known]
		end
		local copy = types.newtable()
		table.insert(originals, value)
		table.insert(copies, copy)
		return mapped(value, function(_, inner)
			return freeze(inner)
		end, true, copy)
	end
	return freeze(subject)
end

--- Only the named fields.
export type function Pick(subject: type, keys: type): type
	return mapped(subject, function(key, value)
		return if isAmong(key, keys) then value else nil
	end, false, nil)
end

--- All but the named fields.
export type function Omit(subject: type, keys: type): type
	return mapped(subject, function(key, value)
		return if isAmong(key, keys) then nil else value
	end, false, nil)
end

--- The members of a union that are not an `X`.
--@means U is X ? never : U
export type Exclude<U, X> = any

--- The members of a union that are an `X`.
--@means U is X ? U : never
export type Extract<U, X> = any

--- The first result of a function.
--@means F is ((...any) -> infer R) ? R : never
export type ReturnType<F> = any

--- A function that takes what `F` takes. A list of types cannot stand alone, so this is its wrapper.
--@means F is ((infer A...) -> ...any) ? (A...) -> () : never
export type Parameters<F> = any

return nil
