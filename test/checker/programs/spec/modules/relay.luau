--!strict
local A = require("./a")
export type Id = A.Id
return { take = A.take }
