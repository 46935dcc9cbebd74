--!strict
distinct type Ref<T> = number
local function _f(a: Ref<string>, b: Ref<number>)
	print(a == b) -- error[nominal-mismatch]
	print(a < b) -- error[nominal-mismatch]
end
type Entity<T>: number
local function _g(a: Entity<string>, b: Entity<number>)
	print(a == b) -- error[nominal-mismatch]
end
