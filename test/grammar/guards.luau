-- SYNTAX TEST "source.luau" "Guards"

local function isPart(value: unknown): value is Part | Model
--                                     ^^^^^ variable.parameter.luau
--                                           ^^ keyword.operator.expression.is.luau
--                                              ^^^^ entity.name.type.luau
--                                                     ^^^^^ entity.name.type.luau
  after()
--^^^^^ entity.name.function.call.luau
end
local function need(Value): asserts Value is string? after() end
--                          ^^^^^^^ keyword.operator.expression.is.luau
--                                  ^^^^^ variable.parameter.luau
--                                           ^^^^^^ support.type.primitive.luau
--                                                   ^^^^^ entity.name.function.call.luau
type Check<T> = (value: unknown) -> implies value is T
--                                  ^^^^^^^ keyword.operator.expression.is.luau
--                                                   ^ entity.name.type.luau
after()
-- <----- entity.name.function.call.luau
type Plain = (value: unknown) -> () --@means asserts value is Row
--                                           ^^^^^^^ keyword.operator.expression.is.luau
--                                                   ^^^^^ variable.parameter.luau
--                                                            ^^^ entity.name.type.luau
type Chosen<t> = () -> t is nil ? Row : t
--                     ^ entity.name.type.luau
--                              ^ keyword.operator.type.conditional.luau
local function named(): asserts after() end
--                      ^^^^^^^ entity.name.type.luau
