local grown = {}
grown.count = 1
grown.count = "many" -- error[type-mismatch]

local function sealed()
	return { name = "a" }
end
sealed().age = 3 -- error[unknown-property]

local Service = {}
function Service.first(): number
	return Service.second()
end
function Service.second(): number
	return Service.third() -- error[unknown-property]
end

local scores = {}
table.insert(scores, 1)
table.insert(scores, "two") -- error[type-mismatch]

local rows = {}
rows.ada = { kind = "tool" }
local byId = {}
byId[1] = { tool = true }
byId[2] = { turret = true }

local tagged = { kind = "circle" }
local _circle: { kind: "circle" } = tagged
local _square: { kind: "square" } = tagged -- error[type-mismatch]

local function _variance(narrow: { size: number }, map: { [string]: number })
	local _wide: { size: number | string } = narrow -- error[type-mismatch]: exactly
	local _view: { read size: number | string } = narrow
	local _more: { size: number, name: string? } = narrow -- error[type-mismatch]: name
	local _holes: { [string]: number? } = map
	map.gone = nil
	map[1] = 1 -- error[type-mismatch]
end

local _anything: { any } = { a = 1 }
local _numbers: { number } = { a = 1 } -- error[type-mismatch]

local frozen = table.freeze({ limit = 3 })
frozen.limit = 4 -- error[property-access]
table.clone(frozen).limit = 4

local function _record(config: { size: number, name: string })
	for _, value in pairs(config) do
		print(value.anything)
	end
end

local defaults = { volume = 1 }
local function _choose(useThem: boolean): number
	local chosen = (if useThem then defaults else nil) or {}
	return chosen.volume
end

local hits = {}
table.sort(hits, function(a, b)
	return a.distance < b.distance
end)
print(hits[1].target)

local function _retag(pet: { kind: "cat" } | { kind: "dog" })
	pet.kind = "dog" -- error[type-mismatch]
end

local function _reopen(view: { read [string]: number })
	local _writable: { size: number } = view -- error[type-mismatch]: read-only
end

local function step(_list: { string }, index: number): number?
	return index + 1
end
for _ in step, {}, "first" do -- error[type-mismatch]
end

local _square: mul<number> = 4

local function _brackets(text: string): string
	local seen = {}
	for character in text:gmatch(".") do
		if character == "(" then
			table.insert(seen, character)
		elseif character == ")" then
			table.insert(seen, character)
		else
			table.insert(seen, character)
		end
	end
	table.insert(seen, 1) -- error[type-mismatch]
	return table.concat(seen)
end
