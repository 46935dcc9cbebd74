-- SYNTAX TEST "source.luau" "Half-typed code spoils nothing after it"

local a:
local b = c
--    ^ variable.other.readwrite.luau
--        ^ variable.other.readwrite.luau
local function f(a:) run() end
--                   ^^^ entity.name.function.call.luau - meta.parameters.luau
type Open = { field: Item
local b = c
--        ^ variable.other.readwrite.luau - meta.type.table.luau
local function g(a,
return c
--     ^ variable.other.readwrite.luau - meta.parameters.luau
local a: List<Item
if c then end
-- ^ variable.other.readwrite.luau
