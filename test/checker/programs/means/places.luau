--!strict
type Exclude<U, X> = any --@means U is X ? never : U

--- The items of a nested array.
--@means T is { infer E } ? Flat<E> : T
type Flat<T> = any

--@distinct @means 1 | 2 | 3
type Die = number

type Row = {
	small: number, --@means 1 | 2
	maybe: number --[[@means 7]]?,
	items: { any --[[@means Exclude<string | boolean, boolean>]] },
}

-- After a function type, a mark stands for all of it.
type Handler = (...any) -> () --@means (number) -> ()

local function pair(level: number --[[@means 0 | 1]], ...: any --[[@means string]]): ...any --[[@means (number, string)]]
	return level, "on"
end

local _a: Exclude<"sun" | "rain", "rain"> = "sun"
local _b: Exclude<"sun" | "rain", "rain"> = "rain" -- error[type-mismatch]
local _c: Flat<{ { string } }> = 1 -- error[type-mismatch]
local _d: Die = 1 -- error[nominal-mismatch]
local _e: Row = { small = 2, maybe = nil, items = { "a" } }
local _f: Row = { small = 3, items = {} } -- error[type-mismatch]
local _g: Row = { small = 1, maybe = 8, items = {} } -- error[type-mismatch]
local _h: Row = { small = 1, items = { true } } -- error[type-mismatch]
local _i: Handler = function(_text: string) end -- error[type-mismatch]
local _j: number, _k: string = pair(1, "a")
local _l: string = pair(1) -- error[type-mismatch]
pair(2) -- error[type-mismatch]
pair(0, 1) -- error[type-mismatch]
local _m: string = (nil :: any) :: any --[[@means number]] -- error[type-mismatch]
local _n: any --[[@means typeof(_j)]] = "a" -- error[type-mismatch]
local _o: any --[[@means Missing]] = 1 -- error[unknown-type]
local _p = 1 --@means number -- warning[unused-mark]
type Slip = any --@mean number -- warning[unused-mark]
type Broken = any --@means { number -- error[syntax-error]
type Wordy = any --@means number of coins -- error[syntax-error]: Expected the end of the type
local _q: Slip, _r: Wordy = "a", "a" -- error[type-mismatch]

--@means string -- warning[unused-mark]
type Twice = any --@means number
