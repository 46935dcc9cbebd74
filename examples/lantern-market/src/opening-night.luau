-- A player opens a stall. Three things to try at the end of this file:
--   stall.sign = "Free tea"                           the stall is read-only here
--   Stalls.open(keeper, { lantern = "unlit" })        an open stall has its lantern lit
--   Events.emit("stallClosed", { keeper = 2077 })     this event carries a UserId

local Events = require("./events")
local Players = require("./players")
local Stalls = require("./stalls")

Events.on("stallOpened", function(opened)
	print(`Now open: {opened.sign}`)
end)

local keeper = Players.join(2077, "TeaMaker")
local stall = Stalls.open(keeper, { lantern = "gold" })

Stalls.close(stall.keeper)
