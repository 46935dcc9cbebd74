--!strict
-- Each leniency of strict mode, beside the nearest mistake that is still reported.
local function _released(rows: { number }?)
	local held = rows :: { number }
	local plain = { 1 }
	local function _first()
		print(held[1]) -- type: number
		print(plain[1]) -- error[possibly-nil]
	end
	local function _release()
		held, plain = nil, nil
	end
end

type Options = { gap: number?, title: string? }
local function _options(element: { props: { caption: string } }, wrong: { props: { gap: string } })
	local _fits: { props: Options? } = element
	local _fails: { props: Options? } = wrong -- error[type-mismatch]
	local _required: { props: { caption: string? } } = element -- error[type-mismatch]
end

local function _literals(count: ({ [number]: true }) -> ())
	local picks = { [2] = true }
	count(picks)
	local changed = { [2] = true }
	changed[3] = false
	count(changed) -- error[type-mismatch]
end

local function _aliased()
	local holder = { point = { x = 1, y = 2 } }
	local _reader: { point: { x: number } } = holder
	local writer: { point: { x: number } } = holder -- error[type-mismatch]: must be exactly
	writer.point = { x = 3 }
end

local callable = setmetatable({}, {
	__call = function(_self, count: number): string
		return tostring(count)
	end,
})
local _asFunction: (number) -> string = callable
local _otherFunction: (string) -> string = callable -- error[type-mismatch]
local function _either(flag: boolean, plain: (number) -> string)
	local chosen = if flag then callable else plain
	print(chosen(1)) -- type: string
	chosen("one") -- error[type-mismatch]
end

local function length(list)
	return #list
end
length("text")
length({ 1 })
length(5) -- error[type-mismatch]

local function _found(words: { string })
	local kept = {}
	for _, word in words do
		if word == "a" then
			table.insert(kept, word)
		end
		table.insert(kept, word)
	end
	table.insert(kept, 5) -- error[type-mismatch]
end

local function _stub(): ()
	return nil :: any
end
local function _surplus(): ()
	return 1 -- error[value-count]
end

distinct type Rows = { number } | { [string]: string }
local function _members(rows: Rows)
	for _, row in rows do
		print(row) -- type: number | string
	end
end

type Growing<T> = { next: Growing<{ T }> } -- error[invalid-declaration]

local hooks = { ["on start"] = function() end }
hooks["on start"] = function(delay: number): number
	return delay
end
print(hooks["on start"](1)) -- type: number
hooks["on start"] = function(_name: string) end -- error[type-mismatch]

type Pairs = setmetatable<{}, { __iter: (any) -> (({ [string]: number }, string?) -> (string?, number), string) }>
local function _iterates(custom: Pairs, step: ({ number }, number) -> number?)
	for _, count in custom do
		print(count) -- type: number
	end
	for _ in step, "text", 0 do -- error[type-mismatch]
	end
end

local function lookUp<T>(object: { fallback: T }): T
	return object.fallback
end
print(setmetatable({}, { __index = lookUp }).missing) -- type: any

local function pick(flag: boolean)
	if flag then
		return nil
	end
	return "part", 2
end
local function attempt(flag: boolean)
	if flag then
		return true
	end
	return false, "why"
end
local part, face = pick(true)
print(part) -- type: string?
print(face) -- type: number
local _, why = attempt(true)
print(why) -- type: string?

local function _protected(read: () -> unknown)
	local data: unknown
	pcall(function()
		data = read()
	end)
	if type(data) == "string" then
		pcall(function()
			print(data) -- type: string
		end)
		return function()
			print(data) -- type: unknown
		end
	end
	return nil
end
