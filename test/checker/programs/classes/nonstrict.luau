-- Following unannotated code finds nothing here, since there is no nominal type.
local Door = {}
Door.__index = Door

function Door.new()
	return setmetatable({ turns = 0, key = nil }, Door)
end

function Door:lock(key: string)
	self.key = key
end

function Door:use(times)
	print(self.turns) -- type: presumed number
	print(self.key) -- type: presumed string
	print(times) -- type: any
	self:lock(5)
	self:lock()
	self.turns()
	return times
end

local door = Door.new()
print(door:use("twice")) -- type: presumed string
door:use("twice")()
door.key()
door:lock({}) -- error[type-mismatch]

local settings = { gap = 4 }
local gap = settings.gap
gap()
local written: { gap: number } = { gap = 4 }
written.gap() -- error[not-callable]
local four = 4
four() -- error[not-callable]
