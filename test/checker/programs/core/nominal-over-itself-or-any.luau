--!strict
local unknownModule = require((nil :: any).path)
distinct type Loop = Loop | typeof(unknownModule)
local value = (nil :: any) :: Loop
print(value ~= nil) -- type: boolean
if value == value or type(value) == "string" then
	print(value)
end
