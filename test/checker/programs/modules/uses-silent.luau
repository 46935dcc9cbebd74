local silent = require("./silent") -- error[unknown-module]: returns nothing
local _size: silent.Size = "large" -- error[type-mismatch]
local _absent = require("./absent") :: any
local _wrapped = tostring(require("./absent")) :: any -- error[unknown-module]
