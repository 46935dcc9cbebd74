import assert from "node:assert/strict";
import { test } from "node:test";
import { applyEdits, insertion } from "../../../checker/features/edits";
import { inlayHintsIn } from "../../../checker/features/inlay-hints";
import { open } from "./marked";

/** Each hint stands between `«` and `»`. */
const CASES = [
  'local size«: number» = #"abc"',
  'local n, s, t, _ = 1, "a", {}, #"a"',
  "local ok: boolean = not 1",
  "type function F(t) local copy«: type» = types.copy(t) return copy end",
  'for index«: number», name«: string» in { "a" } do end',
  "local function half(n«: number»)«: number» return math.abs(n) end",
  'local function two()«: (number, string)» return 1, "a" end',
  "local function nothing(v: any) print(v) end",
  "local function f(x: number, y: number) end\nlocal y = 1\nf(«x:»1, y)",
  "local function f(isLoud: boolean) end\nf(«isLoud:»true)\nf(not 1)",
  "local C = {}\nfunction C:go(x: number, y: number) end\nC:go(«x:»1, «y:»2)",
  "local t = {}\ntable.insert(«list:»t, «index:»1, «value:»2)",
  "local function f(x: number, y: number) end\nf(«x:»1, \nlocal broken = ",
];

for (const expected of CASES) {
  test(JSON.stringify(expected), () => {
    const { analysis, text } = open(expected.replace(/«.*?»/g, ""));
    const hints = inlayHintsIn(analysis, { start: 0, end: text.length });
    assert.equal(
      applyEdits(
        text,
        hints.map(({ offset, label }) => insertion(offset, `«${label}»`)),
      ),
      expected,
    );
  });
}

test("only the hints in the range are given, each with its kind", () => {
  const { analysis, text, offset } = open("local a = #'a'\n‸local function f(n) local m = math.abs(n) return m end");
  const kinds = inlayHintsIn(analysis, { start: offset, end: text.length }).map(({ kind }) => kind);
  assert.deepEqual(kinds, ["parameter-type", "return-type", "variable-type"]);
});

function inserted(text: string, files = {}) {
  const { analysis } = open(text, files);
  const hints = inlayHintsIn(analysis, { start: 0, end: text.length });
  const edits = hints.flatMap((hint) => (hint.insertion ? insertion(hint.offset, hint.insertion) : []));
  return { count: hints.length, result: applyEdits(text, edits) };
}

const IDS = {
  "/game/src/Ids.luau": `export distinct type UserId = number
distinct type Secret = string
return { user = function() return 1 :: UserId end, secret = function() return "" :: Secret end }`,
};
const LONG = "{ firstName: string, lastName: string, yearOfBirth: number }";

for (const expected of [
  "local function two(n«: number»)«: (number, string)» return math.abs(n), 'a' end",
  "local Types = require('./Ids')\nlocal id«: Types.UserId» = Types.user()",
  `local function f(p: ${LONG}) local copy«: ${LONG}» = p end`,
  "local function f<T>(list: { T }) for _, item«: T» in list do\nlocal broken = ",
]) {
  test(`inserting ${JSON.stringify(expected)}`, () => {
    assert.equal(inserted(expected.replace(/«.*?»/g, ""), IDS).result, expected.replace(/[«»]/g, ""));
  });
}

test("a type that the file cannot name is shown, and cannot be inserted", () => {
  const text = "local Types = require('./Ids')\nlocal secret = Types.secret()";
  assert.deepEqual(inserted(text, IDS), { count: 1, result: text });
});
