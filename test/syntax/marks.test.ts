import assert from "node:assert/strict";
import { test } from "node:test";
import { typeDeclarationsIn } from "../../checker/syntax/nodes";
import { parse } from "../../checker/syntax/parse";

/** Each declaration's marks, and then each unused mark's fault. */
function read(text: string) {
  const source = parse(text);
  const declarations = typeDeclarationsIn(source).map(
    ({ nominal, sealed, quantity }) =>
      [nominal?.flavor, sealed?.name, quantity?.name].filter(Boolean).join("+") || "plain",
  );
  return [...declarations, ...source.unusedMarks.map(({ fault }) => `!${fault}`)].join(" ");
}

const CASES = {
  spellings: [
    ["type A = B -- @distinct", "distinct"],
    ["type A = B ----  @UNIQUE: the seat", "unique"],
    ["type A = B --@distinct--why", "distinct"],
    ["--[=[\n\t@unique\n\t@within Seats\n]=]\ntype A = B", "unique"],
    ["--- @distinct @sealed, @quantity The coins.\ntype A = B", "distinct+sealed+quantity"],
    ["--@sealed @unique\ntype A = B", "unique+sealed"],
    ["type A: B --@quantity", "unique+quantity"],
    ["export --[[@sealed]] distinct type A = B", "distinct+sealed"],
  ],
  places: [
    ["--@distinct\n--- Doc.\n--[[ More\n\n]]\ntype A = B\ntype C = D", "distinct plain"],
    ["--@distinct\r\n--- Doc.\r\nexport type A = B", "distinct"],
    ["\uFEFF--@distinct\ntype A = B", "distinct"],
    ["type A = {\n} --@distinct\ntype C = D", "distinct plain"],
    ["type A = B; --[[@distinct]] -- why\ntype C = D", "distinct plain"],
    ["type A = B --[[@distinct]]\ntype C = D", "distinct plain"],
    ["type A = B --[[@distinct]] type C = D", "plain distinct"],
    ["--[[@distinct]] export type A = B", "distinct"],
    ["--[[@distinct]]\n\ntype A = B", "distinct"],
    ["type function F()\nend --@distinct", "distinct"],
  ],
  "marks that mark nothing": [
    ["--@distinct\n-- Doc.\n\ntype A = B", "plain !misplaced"],
    ["local a = 1 --@distinct\ntype A = B", "plain !misplaced"],
    ["type A = {\n\tx: B, --@unique\n}", "plain !misplaced"],
    ["type A = B\n--@unique", "plain !misplaced"],
    ["type A = B --@uniqeu", "plain !misspelt"],
    ["type A = B --@distinct @seald", "distinct !misspelt"],
    ["type A = B --@distnct @sealed", "plain !misspelt"],
    ["type A = B --@sealed", "plain !needs-nominal"],
    ["--@unique\ntype function F() end", "plain !needs-alias"],
    ["distinct type A = B --@distinct", "distinct !repeated"],
    ["--@unique\ntype A = B --@distinct", "distinct !contradicts"],
    ["type A = B -- why --@distinct", "plain !buried"],
    ["--[=[\n\tA seat.\n\t@distinct\n]=]\ntype A = B", "plain !buried"],
  ],
  "what is no mark": [
    ["--- See @unique.\n--- @since 1\n--- @shared\n---@meta\n--- @ignore\ntype A = B", "plain"],
    ["-- @unique/ids has more\n-- @distinct-luau\n--@distinctive\ntype A = B", "plain"],
    ["-- type Old = B --@distinct\ntype A = B", "plain"],
    ["--[[\n--@distinct\ntype Old = B\n]]\ntype A = B", "plain"],
    ["local a = [[\n--@distinct\n]]\ntype A = B", "plain"],
  ],
  "half-typed code": [
    ["--@distinct\ntype A =", "distinct"],
    ["--@distinct\ntyp", ""],
  ],
};

for (const [title, cases] of Object.entries(CASES)) {
  test(title, () => {
    for (const [text, expected] of cases) assert.equal(read(text!), expected, text);
  });
}
