--!strict
type Trailing = number --@distinct
type Next = number
--@unique
type Above = number
--@distinct -- warning[unused-mark]

type Gap = number
type Long = { --@distinct
	n: number,
}
type Last = {
	n: number,
} --@distinct
type After = number
--[[@unique]] type Inline = string
export --[[@distinct]] type Exported = string
--@distinct
export type Generic<T> = number
type Prose = number -- no @distinct is meant here
type Longer = number --@distinctive
--@distinct
type function Above2(t)
	return t
end
type function Trailing2(t) --@distinct
	return t
end
--[[@distinct]] type function Inline2(t)
	return t
end

local _a: Trailing = 1 -- error[nominal-mismatch]
local _b: Next = 1
local _c: Above = 1 -- error[nominal-mismatch]
local _d: number = 1 :: Above
local _e: Gap = 1
local _f: Long = { n = 1 } -- error[nominal-mismatch]
local _g: Last = { n = 1 } -- error[nominal-mismatch]
local _h: After = 1
local _i: Inline = "" -- error[nominal-mismatch]
local _j: Exported = "" -- error[nominal-mismatch]
local _k: Generic<string> = 1 :: Generic<number> -- error[nominal-mismatch]
local _l: Prose, _m: Longer = 1, 1
local _n: Above2<number> = 1 -- error[nominal-mismatch]
local _o: Trailing2<number> = 1 -- error[nominal-mismatch]
local _p: Inline2<number> = 1 -- error[nominal-mismatch]
