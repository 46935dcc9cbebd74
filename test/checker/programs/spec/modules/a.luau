--!strict
export distinct type Id = number
export type Slug = string --@unique
distinct type Hidden = number
export type Ref<T>: number
export type Exclude<U, X> = U is X ? never : U
export distinct type function Brand(t)
	return t
end
local A = {}
function A.id(): Id
	return 1 :: Id
end
function A.take(_id: Id) end
function A.hide(_hidden: Hidden) end
function A.ref(_ref: Ref<Id>) end
function A.brand(_b: Brand<number>) end
return A
