local function identity(value)
	return value
end
local _number: number = identity(1)
local _wrong: string = identity(1) -- error[type-mismatch]

local function area(shape)
	return math.abs(shape.width) * 2
end
area({ width = 1, height = 2 })
area({ width = "wide" }) -- error[type-mismatch]
area({}) -- error[type-mismatch]: width

local function checked(item)
	print(item.id)
	return item
end
local _label: string = checked({ id = 1, label = "a" }).label

local function scale(value)
	return value * 2
end
local _scaled: number = scale(2)
local _vector: vector = scale(vector.one)
scale("two") -- error[type-function-error]

local function greet(name)
	return "hi " .. (name or "you")
end
greet()
greet("Ada")

local function either(value)
	if type(value) == "string" then
		return #value
	end
	return value + 1
end
either("a")
either(1)

local function _impossible(text): string -- error[never-parameter]
	text:noSuchMethod()
	return text
end

local function factorial(n: number)
	if n <= 1 then
		return 1
	end
	return n * factorial(n - 1)
end
local _factorial: string = factorial(3) -- error[type-mismatch]

local function _mixed(flag: boolean)
	if flag then
		return true
	end
	return "no" -- error[type-mismatch]: earlier
end

local function _maybe(flag: boolean)
	if flag then
		return 1
	end
	return nil
end

local later
if math.random() > 0.5 then
	function later() end
end
local function _useLater()
	later()
end

local function isEmpty(source)
	return next(source) == nil
end
local function _emptiness(list: { string })
	isEmpty(list)
end

local function log(options)
	print(options.prefix)
end
log({})

local function _pick(flag: boolean, kinds: { a: "a", b: "b" })
	if flag then
		return kinds.a
	end
	return kinds.b
end

local samples = {}
table.sort(samples, function(a, b)
	return a < b
end)
local _samples: { number } = samples

local function bounce(object)
	object.again(object)
end
local bouncer = { again = bounce }
bounce(bouncer)

local handler = function() end
handler = function(event)
	print(event)
end
handler("ready")

local handlers = {}
handlers[1] = function(event)
	print(event.x)
end
handlers[2] = function(event)
	print(event.y)
end

local replaced
replaced = function(point)
	return point.x
end
replaced = function(point)
	return point.y
end
replaced({ y = 1 })
replaced({ x = 1 }) -- error[type-mismatch]: Field 'y' is missing
