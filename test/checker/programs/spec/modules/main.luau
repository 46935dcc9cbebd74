--!strict
local A = require("./a")
local B = require("./b")
local Relay = require("./relay")
distinct type Id = number

local _same: Relay.Id = A.id()
local _other: B.Id = A.id() -- error[nominal-mismatch]
-- offer: local _other: B.Id = A.id() :: B.Id
local _own: Id = A.id() -- error[nominal-mismatch]
A.take(1) -- error[nominal-mismatch]
-- fix: A.take(1 :: A.Id)
A.hide(1) -- error[nominal-mismatch]
-- no-fix
A.ref(1) -- error[nominal-mismatch]
-- fix: A.ref(1 :: A.Ref<A.Id>)
A.brand(1 :: A.Brand<number>)
A.brand(1) -- error[nominal-mismatch]
-- fix: A.brand(1 :: A.Brand<number>)
local _slug: A.Slug = "" -- error[nominal-mismatch]
local _hidden: A.Hidden = 1 -- error[unknown-type]
local _excluded: A.Exclude<A.Id | B.Id, A.Id> = A.id() -- error[nominal-mismatch]
