--!strict
export distinct type UserId = number
export distinct type AssetId = number
local function kick(_user: UserId) end

local Bans = { pending = {} }
function Bans:add(id)
	table.insert(self.pending, id)
end
function Bans.flush()
	for _, id in Bans.pending do
		kick(id)
	end
end
return Bans
