--!strict
distinct type Id = number
local _a: Id = 1 --@ignore
local _b: Id = 1 --@ignore nominal-mismatch
--@ignore
local _c: Id = 1
local _d: Id = 1 -- error[nominal-mismatch]
	--@ignore nominal-mismatch
local _e: Id, _f: Id = 1, 2
--@ignore nominal-mismatch
local _g: Id, _h: string = 1, 2 -- error[type-mismatch]
local _i: Id = 1 --@ignore
local _j: Id = 1 -- error[nominal-mismatch]
local _k: Id, _text = 1, "--@ignore" -- error[nominal-mismatch]
--@ignore -- warning[unused-ignore]
local _l = 1
--@ignore type-mismatch -- warning[unused-ignore]
local _m: Id = 1 -- error[nominal-mismatch]
type function Loud(t)
	print("hi")
	return t
end
local _n: Loud<number> = 1 --@ignore type-function-print
