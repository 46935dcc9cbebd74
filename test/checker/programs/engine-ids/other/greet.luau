--!strict
local function greet(player: Player)
	local _id: number = player.UserId
end
return { greet = greet }
