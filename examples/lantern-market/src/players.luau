local Ids = require("./ids")

type UserId = Ids.UserId
type ItemId = Ids.ItemId

export type Player = {
	id: UserId,
	name: string,
	coins: number,
	bag: { [ItemId]: number },
}

local STARTING_COINS = 150

local online: { [UserId]: Player } = {}

local Players = {}

-- The platform hands us a bare number. This is the one place where it becomes a UserId.
function Players.join(accountNumber: number, name: string): Player
	local player: Player = { id = accountNumber :: UserId, name = name, coins = STARTING_COINS, bag = {} }
	online[player.id] = player
	return player
end

function Players.find(id: UserId): Player?
	return online[id]
end

function Players.give(player: Player, item: ItemId)
	player.bag[item] = (player.bag[item] or 0) + 1
end

-- Saves are spread over eight stores. Arithmetic on an id takes a cast, so it never happens by accident.
function Players.saveKey(id: UserId): string
	local store = (id :: number) % 8
	return `players-{store}/{id}`
end

return Players
