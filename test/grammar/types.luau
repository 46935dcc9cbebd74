-- SYNTAX TEST "source.luau" "Where types start and end"

local a: Shop.Item?, b: Map<Key, { Value }> = c, d
--       ^^^^ entity.name.namespace.luau
--            ^^^^ entity.name.type.luau
--                ^ keyword.operator.type.optional.luau
--                   ^ variable.other.readwrite.luau
--                                 ^^^^^ entity.name.type.luau
--                                            ^ variable.other.readwrite.luau
local a: Item
after()
-- <----- entity.name.function.call.luau
type Shape =
  -- a comment that ends in a word
  | "dot"
--   ^^^ string.quoted.double.luau
  | Circle
--  ^^^^^^ entity.name.type.luau
  & Filled
--  ^^^^^^ entity.name.type.luau
after()
-- <----- entity.name.function.call.luau
type Later = -- why
  Item
--^^^^ entity.name.type.luau
type Row = {
  read id: Id,
--^^^^ storage.modifier.access.luau
--     ^^ variable.other.property.luau
--         ^^ entity.name.type.luau
  write: (self: Row, ...Cell) -> (),
--^^^^^ variable.other.property.luau
--        ^^^^ variable.parameter.luau
--                      ^^^^ entity.name.type.luau
  [Key]: typeof(make(seed)),
-- ^^^ entity.name.type.luau
--       ^^^^^^ keyword.operator.expression.typeof.luau
--              ^^^^ entity.name.function.call.luau
--                   ^^^^ variable.other.readwrite.luau
}
type Map<A, B = A> = <T>(T)
  -> (A) -> B...
--    ^ entity.name.type.luau
--          ^ entity.name.type.luau
--           ^^^ keyword.operator.type.pack.luau
local function get(): Item
  (cache :: Cache).hits += 1
-- ^^^^^ variable.other.readwrite.luau
--       ^^ keyword.operator.type.cast.luau
--          ^^^^^ entity.name.type.luau
--                 ^^^^ variable.other.property.luau
end
a = b :: number + c :: Count .. d
--       ^^^^^^ support.type.primitive.luau
--                ^ variable.other.readwrite.luau
--                     ^^^^^ entity.name.type.luau
--                              ^ variable.other.readwrite.luau
a = if b :: Flag then c else d
--               ^^^^ keyword.control.luau
--                    ^ variable.other.readwrite.luau
a = function(): ...Item run() end
--                 ^^^^ entity.name.type.luau
--                      ^^^ entity.name.function.call.luau
local function pass<T...>(...: T...): T...
  run()
--^^^ entity.name.function.call.luau
end
local a: Item-- a comment that touches the type
after()
-- <----- entity.name.function.call.luau
a = b :: number-c
--              ^ variable.other.readwrite.luau
declare old: @deprecated (Item) -> ()
--           ^^^^^^^^^^^ storage.modifier.attribute.luau
--                        ^^^^ entity.name.type.luau
