-- What happens at the market. The name of an event decides the type of its payload.

local Ids = require("./ids")

type Payloads = {
	stallOpened: { keeper: Ids.UserId, sign: string },
	stallClosed: { keeper: Ids.UserId },
}

local listeners: { [string]: { (any) -> () } } = { stallOpened = {}, stallClosed = {} }

type function Payload(payloads, name)
	return payloads:readproperty(name) or error(`there is no event '{name:value()}'`)
end

local Events = {}

function Events.on<Name>(name: Name, listener: (Payload<Payloads, Name>) -> ())
	table.insert(listeners[tostring(name)], listener)
end

function Events.emit<Name>(name: Name, payload: Payload<Payloads, Name>)
	for _, listener in listeners[tostring(name)] do
		listener(payload)
	end
end

return Events
