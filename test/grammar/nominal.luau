-- SYNTAX TEST "source.luau" "Distinct and unique types, and comment forms"

export distinct type UserId<T> = number
-- <------ storage.modifier.export.luau
--     ^^^^^^^^ storage.modifier.distinct.luau
--              ^^^^ storage.type.luau
--                   ^^^^^^ entity.name.type.alias.nominal.luau
--                          ^ entity.name.type.luau
--                               ^^^^^^ support.type.primitive.luau
distinct type function Filter = (Item) -> boolean
--            ^^^^^^^^ storage.type.luau
--                     ^^^^^^ entity.name.type.alias.nominal.luau
--                               ^^^^ entity.name.type.luau
distinct type function Checked(subject) end
-- <-------- storage.modifier.distinct.luau
--                     ^^^^^^^ entity.name.function.luau
--                             ^^^^^^^ variable.parameter.luau
type Entity<T = Map<A, () -> B>>: Handle
--   ^^^^^^ entity.name.type.alias.nominal.luau
--                                ^^^^^^ entity.name.type.luau
after()
-- <----- entity.name.function.call.luau
type OrderId = number --@distinct
--                      ^^^^^^^^^ storage.modifier.nominal.luau
type Tight = Row--@distinct
after()
-- <----- entity.name.function.call.luau
type Seat = --@unique
--            ^^^^^^^ storage.modifier.nominal.luau
  Row
--^^^ entity.name.type.luau
export --[[@unique]] type Coins = number
-- <------ storage.modifier.export.luau
--         ^^^^^^^ storage.modifier.nominal.luau
--                        ^^^^^ entity.name.type.alias.nominal.luau
type Spaced = number -- @Distinct the @unique seat
--                      ^^^^^^^^^ storage.modifier.nominal.luau
--                                ^^^^^^^^^^^^^^^^ comment.line.double-dash.luau - storage.modifier.nominal.luau
run() --- @distinct @sealed The address.
--        ^^^^^^^^^ storage.modifier.nominal.luau
--                  ^^^^^^^ storage.modifier.nominal.luau
--                          ^^^ - storage.modifier.nominal.luau
run() --[=[ @unique @quantity ]] ]=] after()
--          ^^^^^^^ storage.modifier.nominal.luau
--                  ^^^^^^^^^ storage.modifier.nominal.luau
--                                   ^^^^^ entity.name.function.call.luau
type Item<T> = any --@means T is { infer E } ? E : never -- why
--                   ^^^^^^ storage.modifier.nominal.luau
--                            ^^ keyword.operator.expression.is.luau
--                                 ^^^^^ keyword.operator.expression.infer.luau
--                                           ^ keyword.operator.type.conditional.luau
--                                                 ^^^^^ support.type.primitive.luau
--                                                          ^^^ - entity.name.type.luau
local function isPart(value): boolean --[[@means value is Part]] after() end
--                                                     ^^ keyword.operator.expression.is.luau
--                                                        ^^^^ entity.name.type.luau
--                                                               ^^^^^ entity.name.function.call.luau
local open: any --[[@means { Row ]] = after()
--                                    ^^^^^ entity.name.function.call.luau
run() -- see @distinct
--           ^^^^^^^^^ - storage.modifier.nominal.luau
run() --@ignore type-mismatch
--      ^^^^^^^ keyword.control.directive.luau
--              ^^^^^^^^^^^^^ constant.other.directive.luau
run() --@distinctly
--      ^^^^^^^^^^^ comment.line.double-dash.luau - storage.modifier.nominal.luau
run("--@ignore") -- distinct type A = B
--     ^^^^^^^ string.quoted.double.luau - keyword.control.directive.luau
--                  ^^^^^^^^ comment.line.double-dash.luau - storage.modifier.distinct.luau
