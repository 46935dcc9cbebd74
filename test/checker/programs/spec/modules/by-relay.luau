--!strict
local Relay = require("./relay")
Relay.take(1) -- error[nominal-mismatch]
-- fix: Relay.take(1 :: Relay.Id)
