-- Players can keep stalls of their own.

local Computed = require("./computed")
local Events = require("./events")
local Ids = require("./ids")
local Players = require("./players")

type UserId = Ids.UserId

type Lantern = "red" | "gold" | "unlit"
type Look = { sign: string, lantern: Computed.Exclude<Lantern, "unlit"> }
type Keeper = Computed.Pick<Players.Player, "id" | "name">

local function build(keeper: Keeper, look: Computed.Partial<Look>)
	local lantern: Lantern = look.lantern or "red"
	return { keeper = keeper.id, sign = look.sign or `{keeper.name}'s stall`, lantern = lantern :: Lantern }
end

type Stall = Computed.ReturnType<typeof(build)>

local stalls: { [UserId]: Stall } = {}

local Stalls = {}

-- Callers may look at the stall, but only this module changes it.
function Stalls.open(keeper: Keeper, look: Computed.Partial<Look>): Computed.Readonly<Stall>
	local stall = build(keeper, look)
	stalls[keeper.id] = stall
	Events.emit("stallOpened", { keeper = keeper.id, sign = stall.sign })
	return stall
end

function Stalls.close(keeper: UserId)
	local stall = stalls[keeper]
	if stall then
		stall.lantern = "unlit"
		stalls[keeper] = nil
		Events.emit("stallClosed", { keeper = keeper })
	end
end

return Stalls
