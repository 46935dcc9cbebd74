--!strict
distinct type Event<A...> = string
distinct type function Callback = (number) -> boolean
local function _f(cb: Callback)
	local _e: Event<number, string> = "e" -- error
	-- fix: local _e: Event<number, string> = "e" :: Event<number, string>
	local _f: (number) -> boolean = cb -- error
	-- fix: local _f: (number) -> boolean = cb :: (number) -> boolean
end
