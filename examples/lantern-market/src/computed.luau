-- Types that are worked out from other types. Hover over a use of one to see its result.

-- The members of the union U that are not an X.
export type Exclude<U, X> = U is X ? never : U

-- The first result of the function type F.
export type ReturnType<F> = F is (...any) -> infer R ? R : never

-- The same fields, each of them optional.
export type function Partial(record)
	local result = types.newtable()
	for key, field in record:properties() do
		if field.read then
			result:setproperty(key, types.optional(field.read))
		end
	end
	return result
end

-- The same fields, none of them assignable.
export type function Readonly(record)
	local result = types.newtable()
	for key, field in record:properties() do
		result:setreadproperty(key, field.read)
	end
	return result
end

-- Only the fields that `keys` names.
export type function Pick(record, keys)
	local result = types.newtable()
	for _, key in if keys:is("union") then keys:components() else { keys } do
		local field = record:readproperty(key)
		if not field then
			error(`there is no field '{key:value()}'`)
		end
		result:setproperty(key, field)
	end
	return result
end

return {}
