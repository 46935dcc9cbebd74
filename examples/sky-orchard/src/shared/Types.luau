-- Ordinary aliases to Roblox. The comments make them nominal to the checker.

export type UserId = number --@distinct

-- A model that is known to stand in the orchard. It passes as a Model, but only Trees.from makes one.
export type Tree = Model --@unique

return {}
