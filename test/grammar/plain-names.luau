-- SYNTAX TEST "source.luau" "Contextual keywords used as names"

local distinct, infer, is, const, type = 1, 2
--    ^^^^^^^^ variable.other.readwrite.luau
--              ^^^^^ variable.other.readwrite.luau
--                     ^^ variable.other.readwrite.luau
--                         ^^^^^ variable.other.readwrite.luau
--                                ^^^^ variable.other.readwrite.luau
type Name = string
is("a call", function(a: string?) end)
-- <-- entity.name.function.call.luau
type Maybe = string?
is { "a call" }
-- <-- entity.name.function.call.luau
distinct = distinct + infer
-- <-------- variable.other.readwrite.luau
--                    ^^^^^ variable.other.readwrite.luau
type distinct = number
--   ^^^^^^^^ entity.name.type.alias.luau
type is = { is: distinct, infer: is? }
--   ^^ entity.name.type.alias.luau
--          ^^ variable.other.property.luau
--              ^^^^^^^^ entity.name.type.luau
--                        ^^^^^ variable.other.property.luau
--                               ^^ entity.name.type.luau
local list: { infer } = is
--            ^^^^^ entity.name.type.luau
--                      ^^ variable.other.readwrite.luau
if a and is (b) or a > is (b) then is "x" end
--       ^^ entity.name.function.call.luau
--                     ^^ entity.name.function.call.luau
--                                 ^^ entity.name.function.call.luau
continue = continue
-- <-------- variable.other.readwrite.luau
--         ^^^^^^^^ variable.other.readwrite.luau
continue()
-- <-------- entity.name.function.call.luau
export.type = type(export)
-- <------ variable.other.readwrite.luau
--     ^^^^ variable.other.property.luau
--            ^^^^ support.function.luau
declare = { const = 1, type = const }
-- <------- variable.other.readwrite.luau
--          ^^^^^ variable.other.property.luau
--                     ^^^^ variable.other.property.luau
--                            ^^^^^ variable.other.readwrite.luau
