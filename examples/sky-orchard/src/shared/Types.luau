-- Ordinary aliases to Roblox. The comments make them nominal to the checker.

-- distinct-luau.json binds this to the engine's id, so `player.UserId` is one with no cast.
--@distinct
export type UserId = number

-- A model that is known to stand in the orchard. It passes as a Model, but only Trees.from makes one.
--@unique
export type Tree = Model

return {}
