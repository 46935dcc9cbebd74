--!strict
export distinct type UserId = number
export type Product: number
export type AssetId = number --@unique
distinct type Id<Sort> = number
export type PlaceId = Id<"place">
export type AdminId: UserId

-- The module that declares an id sees it on the engine too.
local function own(player: Player): UserId
	return player.UserId
end
return { own = own }
