--!strict
distinct type Id = number
local function take(_a: string, _id: Id) end
take(
	"a",
	1 --@ignore nominal-mismatch
)
take(
	"a",
	--@ignore
	1
)
--!nocheck
local _late: Id = 1 -- error[nominal-mismatch]
local _why: Id = 1 --@ignore nominal-mismatch because the save is old
type C = number; type D = number --@distinct
local _d: D = 1 -- error[nominal-mismatch]
local _text = [[
--@distinct
]]
type F = number
local _f: F = 1
type G = number --@unique
type _H = G & string -- error[invalid-intersection]
