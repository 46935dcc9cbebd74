import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

const { indentationRules, onEnterRules, wordPattern } = JSON.parse(
  readFileSync("syntaxes/language-configuration.json", "utf8"),
);

function check(pattern, matching, others) {
  assert.deepEqual(
    [...matching, ...others].filter((line) => new RegExp(pattern).test(line)),
    matching,
  );
}

test("a line that opens a block indents the next", () => {
  check(
    indentationRules.increaseIndentPattern,
    [
      "if a then -- why",
      'if x == "--" then',
      "while a ~= '\\'--' do",
      "else",
      "for _, a in b do",
      "repeat",
      "local a = {",
      "run(function(a)",
      "local function get<T>(a: T): T?",
      "declare extern type Part with",
    ],
    [
      "if a then b() end",
      "run(function() end)",
      "-- what to do",
      "a = 1 -- then",
      "declare function f()",
      "undo",
      'print("do -- it")',
    ],
  );
});

test("a line that closes a block is outdented", () => {
  check(indentationRules.decreaseIndentPattern, ["  end)", "elseif a then", "until a", "}"], ["ending = 1", "a = {}"]);
});

test("Enter continues a doc comment, but not an empty one or a ruler", () => {
  const rule = onEnterRules.find(({ action }) => action.appendText === "--- ");
  check(rule.beforeText, ["  --- Sells it."], ["--- ", "-------", "-- note"]);
});

test("a word is a name or a whole number", () => {
  assert.deepEqual("shop.item_2:sell(1.5)".match(new RegExp(wordPattern, "g")), ["shop", "item_2", "sell", "1.5"]);
});
