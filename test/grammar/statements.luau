-- SYNTAX TEST "source.luau" "Statements and expressions"

local function pick<T, R...>(first: T, ...: R...): (T, R...) end
--             ^^^^ entity.name.function.luau
--                  ^ entity.name.type.luau
--                           ^^^^^ variable.parameter.luau
--                                     ^^^ variable.parameter.varargs.luau
--                                                           ^^^ keyword.control.luau
function Shop.stock:sell(item) return self.items[item] end
--            ^^^^^ variable.other.object.luau
--                  ^^^^ entity.name.function.luau
--                       ^^^^ variable.parameter.luau
--                                    ^^^^ variable.language.self.luau
--                                         ^^^^^ variable.other.property.luau
export const limit: number = 3
-- <------ storage.modifier.export.luau
--     ^^^^^ storage.modifier.const.luau
--           ^^^^^ variable.other.constant.luau
--                  ^^^^^^ support.type.primitive.luau
const function run() end
-- <----- storage.modifier.const.luau
export function run() end
-- <------ storage.modifier.export.luau
@native @[deprecated { use = "run" }] local function old() end
-- <------- storage.modifier.attribute.luau
--        ^^^^^^^^^^ storage.modifier.attribute.luau
--                     ^^^ variable.other.property.luau
--                                                   ^^^ entity.name.function.luau - meta.attribute.luau
for key: Key, value in pairs(items) do continue end
--       ^^^ entity.name.type.luau
--            ^^^^^ variable.other.readwrite.luau
--                  ^^ keyword.control.luau
--                     ^^^^^ support.function.luau
--                                     ^^^^^^^^ keyword.control.luau
total //= math.floor(#items)
--    ^^^ keyword.operator.assignment.luau
--        ^^^^ support.class.luau
--             ^^^^^ entity.name.function.member.luau
--                   ^ keyword.operator.length.luau
shop:sell "hat"
--   ^^^^ entity.name.function.member.luau
a = { key = value, other == 1, [index] = nil }
--    ^^^ variable.other.property.luau
--          ^^^^^ variable.other.readwrite.luau
--                 ^^^^^ variable.other.readwrite.luau
--                              ^^^^^ variable.other.readwrite.luau
--                                       ^^^ constant.language.nil.luau
a = make<<List<Item>>>(item) < limit
--  ^^^^ entity.name.function.call.luau
--             ^^^^ entity.name.type.luau
--                     ^^^^ variable.other.readwrite.luau
--                           ^ keyword.operator.comparison.luau
type function Keys(subject) return subject end
-- <---- storage.type.luau
--                 ^^^^^^^ variable.parameter.luau
--                                 ^^^^^^^ variable.other.readwrite.luau
declare function wait(seconds: number?): number
-- <------- storage.modifier.declare.luau
--                    ^^^^^^^ variable.parameter.luau
declare game: DataModel
-- <------- storage.modifier.declare.luau
--            ^^^^^^^^^ entity.name.type.luau
declare extern type Part extends Instance with
--      ^^^^^^^^^^^ storage.type.luau
--                               ^^^^^^^^ entity.other.inherited-class.luau
--                                        ^^^^ keyword.control.luau
  read size: Size
--^^^^ storage.modifier.access.luau
--     ^^^^ variable.other.property.luau
--           ^^^^ entity.name.type.luau
  function grow(self, by: number): Part
--         ^^^^ entity.name.function.luau
--                                 ^^^^ entity.name.type.luau
  [string]: Part
-- ^^^^^^ support.type.primitive.luau
--          ^^^^ entity.name.type.luau
end after()
-- <--- keyword.control.luau
--  ^^^^^ entity.name.function.call.luau - meta.declaration.extern.luau
Catalog.rod: ItemId
--           ^^^^^^ entity.name.type.luau
stall: close()
--     ^^^^^ entity.name.function.member.luau
