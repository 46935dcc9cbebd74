local DataStoreService = game:GetService("DataStoreService")
local ReplicatedStorage = game:GetService("ReplicatedStorage")

local Types = require(ReplicatedStorage.Shared.Types)

type UserId = Types.UserId

local store = DataStoreService:GetDataStore("Baskets")
local baskets: { [UserId]: number } = {}

local Baskets = {}

-- Gives nil if the store cannot be read. That player gets no basket, so that the saved one is not overwritten.
function Baskets.load(user: UserId): number?
	local succeeded, saved = pcall(function()
		return store:GetAsync(`user-{user}`)
	end)
	if not succeeded then
		warn(`Could not load the basket of {user}: {saved}`)
		return nil
	end
	baskets[user] = if typeof(saved) == "number" then saved else 0
	return baskets[user]
end

function Baskets.add(user: UserId, fruit: number): number?
	if not baskets[user] then
		return nil
	end
	baskets[user] += fruit
	return baskets[user]
end

function Baskets.save(user: UserId)
	local fruit = baskets[user]
	if fruit then
		baskets[user] = nil
		store:SetAsync(`user-{user}`, fruit)
	end
end

return Baskets
