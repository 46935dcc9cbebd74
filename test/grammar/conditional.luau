-- SYNTAX TEST "source.luau" "Conditional types"

type Item<T> = T is { infer E } ? E : never
--               ^^ keyword.operator.expression.is.luau
--                    ^^^^^ keyword.operator.expression.infer.luau
--                              ^ keyword.operator.type.conditional.luau
--                                ^ entity.name.type.luau
--                                  ^ keyword.operator.type.conditional.luau
--                                    ^^^^^ support.type.primitive.luau
type Tight<A> = A is string??number?:never
--                         ^ keyword.operator.type.optional.luau
--                          ^ keyword.operator.type.conditional.luau
--                                 ^ keyword.operator.type.optional.luau
--                                  ^ keyword.operator.type.conditional.luau
type Result<F> = F is (...any) -> infer R ? R : never
--                 ^^ keyword.operator.expression.is.luau
--                                ^^^^^ keyword.operator.expression.infer.luau
type Nested = A is B ? C is D ? 1 : X : Y | Z
--              ^^ keyword.operator.expression.is.luau
--                       ^^ keyword.operator.expression.is.luau
--                              ^ constant.numeric.decimal.luau
--                                  ^ entity.name.type.luau
--                                      ^ entity.name.type.luau
--                                          ^ entity.name.type.luau
after()
-- <----- entity.name.function.call.luau
type Tall<T> = T is {
--               ^^ keyword.operator.expression.is.luau
  item: infer E,
--      ^^^^^ keyword.operator.expression.infer.luau
}
  ? E
--^ keyword.operator.type.conditional.luau
--  ^ entity.name.type.luau
  : Other
--^ keyword.operator.type.conditional.luau
--  ^^^^^ entity.name.type.luau
local a: { field: A is B ? X : Y, next: Z } = b
--                         ^ entity.name.type.luau
--                                ^^^^ variable.other.property.luau
--                                            ^ variable.other.readwrite.luau
local function flip<T>(value: T): T is string ? Count : Text
  run(value)
--^^^ entity.name.function.call.luau
end
