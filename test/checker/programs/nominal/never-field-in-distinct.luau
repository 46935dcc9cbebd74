--!strict
distinct type Ok<T> = { ok: true, value: T }
distinct type Err<E> = { ok: false, error: E }
distinct type Result<T, E> = Ok<T> | Err<E>
local function _f(r: Result<number, never>, open: Ok<number> | Err<never>)
	if not r.ok then
		local _gone: never = r
	end
	if not open.ok then
		local _gone: never = open
	end
end
