-- SYNTAX TEST "source.luau" "Comments, strings and numbers"

--!optimize 2
--^^^^^^^^^ keyword.control.directive.luau
--          ^ constant.other.directive.luau
--- @param count How many
--  ^^^^^^ storage.type.documentation.luau
--         ^^^^^ variable.parameter.luau
--                   ^^^^ comment.line.documentation.luau
a = 1 --[[ note ]] b = 2
--         ^^^^ comment.block.luau
--                 ^ variable.other.readwrite.luau
--[==[ ]] local
--        ^^^^^ comment.block.documentation.luau
]==] after()
--   ^^^^^ entity.name.function.call.luau
a = [=[ ]] \n -- text
--         ^^ string.quoted.other.long.luau - constant.character.escape.luau
--               ^^^^ string.quoted.other.long.luau
]=] after()
--  ^^^^^ entity.name.function.call.luau
a = "\n\x41\u{1F600}\065\"" .. 'it'
--   ^^^^^^^^^^^^^^^^^^^^^ constant.character.escape.luau
--                          ^^ keyword.operator.concatenation.luau
--                              ^^ string.quoted.single.luau
a = "\xZ \300"
--   ^^ invalid.illegal.escape.luau
--       ^^^^ invalid.illegal.escape.luau
a = "one\z
  two\
--^^^ string.quoted.double.luau
three" .. b
-- <----- string.quoted.double.luau
--        ^ variable.other.readwrite.luau
a = "never closed
after()
-- <----- entity.name.function.call.luau
a = `x \{ {f({ 1 }, `{y}`)} z` .. b
--     ^^ constant.character.escape.luau
--         ^ entity.name.function.call.luau
--                    ^ variable.other.readwrite.luau
--                          ^ string.template.luau - meta.template.expression.luau
--                                ^ variable.other.readwrite.luau - string.template.luau
a = { 0xFF_00, 0b1010, 1_000.5e-3, .5, 42i, 0x10i, a1 }
--    ^^^^^^^ constant.numeric.hex.luau
--             ^^^^^^ constant.numeric.binary.luau
--                     ^^^^^^^^^^ constant.numeric.decimal.luau
--                                 ^^ constant.numeric.decimal.luau
--                                     ^^^ constant.numeric.integer.luau
--                                          ^^^^^ constant.numeric.hex.luau
--                                                 ^^ variable.other.readwrite.luau
