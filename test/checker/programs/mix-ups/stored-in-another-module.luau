--!strict
local Bans = require("./stored-by-a-service")
Bans:add(1 :: Bans.UserId)
Bans:add(2 :: Bans.AssetId) -- error[nominal-mismatch]
