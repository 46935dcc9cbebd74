--!strict
local coins = require("./coins")
local purse = coins.mint(1)
print(purse + purse) -- type: Coins
print(purse * 2) -- type: Coins
print(purse + 1) -- error[nominal-operator]
local _free: coins.Coins = 100 -- error[nominal-mismatch]
