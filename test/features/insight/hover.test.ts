import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { describe as describeOrigins } from "../../../checker/features/documentation/describe";
import { expandTypeAt } from "../../../checker/features/hover/expand";
import { hoverAt } from "../../../checker/features/hover/hover";
import { renderHover } from "../../../checker/features/hover/render";
import { reductionDecorations } from "../../../checker/features/reductions";
import { type Files, open, ROBLOX } from "./marked";

function shows(marked: string, code: string | undefined, files?: Files) {
  test(JSON.stringify(marked.slice(-70)), () => {
    const { analysis, offset } = open(marked, files);
    assert.equal(hoverAt(analysis, offset)?.code, code);
  });
}

function says(marked: string, expected: string | RegExp | undefined, files?: Files) {
  test(JSON.stringify(marked.slice(-70)), async () => {
    const { workspace, analysis, offset } = open(marked, files);
    const found = await describeOrigins(workspace, analysis, hoverAt(analysis, offset)!.origins);
    if (expected instanceof RegExp) assert.match(found!.markdown, expected);
    else assert.equal(found?.markdown, expected);
  });
}

const IDS = {
  "/game/src/Ids.luau": `--- Who plays.
export distinct type UserId = number
local Ids = {}
--- Makes an id.
function Ids.user(n: number): UserId return n :: UserId end
return Ids`,
};

describe("declarations", () => {
  shows("local co‸unt = 1", "local count: number");
  shows("local function f(v: string?) if v then print(‸v) end end", "v: string");
  shows("local function ad‸d<T>(a: T, b: number): T return a end", "function add<T>(a: T, b: number): T");
  shows("local function f(n) return math.abs(‸n) end", "n: number");
  shows("local C = {}\nfunction C:ru‸n(n: number) end", "function C:run(n: number): ()");
  shows("local C = { n = 1 }\nfunction C:run() print(self.‸n) end", "self.n: number");
  shows("type P = { read x: number }\nlocal function f(p: P) return p.‸x end", "read P.x: number");
  shows("type ‸Pair<T> = { T }", "type Pair<T> = { T }");
  shows("local a = 1\nlocal b = ‸a +\nif", "local a: number");
  shows("local function f(v: any) v:ru‸n() end", "v.run: any");
  shows("print(script.‸Parent)", "main.Parent: Folder", ROBLOX);
  shows(
    "local ‸t = setmetatable({ firstField = 1, secondField = 2, thirdField = 3 }, { __mode = 'k' })",
    "local t: setmetatable<{\n\tfirstField: number,\n\tsecondField: number,\n\tthirdField: number,\n}, { __mode: string }>",
  );
  shows("local a = 1 -- ‸a", undefined);
  shows("print(miss‸ing)", undefined);
  shows("local Ids = require('./I‸ds')", '-- "Ids.luau"\nexports: { user: (n: number) -> UserId }', IDS);
});

describe("nominal types", () => {
  shows("local Ids = require('./Ids')\nlocal ‸id = Ids.user(1)", "local id: UserId", IDS);
  shows("distinct type Secret = { code: number }\nlocal s: ‸Secret", "distinct type Secret");
  shows("type ‸Name: string", "unique type Name");
  shows(
    "local Ids = require('./Ids')\ndistinct type UserId = string\nlocal ‸x: Ids.UserId | UserId",
    "local x: Ids.UserId | main.UserId",
    IDS,
  );
  test("expanding gives each type that the hover names, and those behind them", () => {
    const { analysis, offset } = open(
      "type Name: string\ndistinct type Box<T> = { value: T, name: Name }\nlocal ‸b: { Box<number> }",
    );
    assert.equal(
      expandTypeAt(analysis, offset),
      "distinct type Box<number> = { value: number, name: Name }\n\ntype Name: string",
    );
  });
});

describe("documentation", () => {
  says("-- A remark.\n--- One.\n--- Two.\nlocal ‸a = 1", "One.\nTwo.");
  says("--!strict\n-- Plain.\nlocal a = 1\nprint(‸a)", "Plain.");
  says("--[[\n\tBlock.\n]]\n@native\nlocal function ‸f() end", "Block.");
  says("--[[ A -- b. --]]\nlocal ‸a = 1", "A -- b.");
  says("-- Far.\n\nlocal ‸a = 1", undefined);
  says("local b = 1 -- Of b.\nlocal ‸a = 1", undefined);
  says("--- Of f.\nlocal function f(‸a) end", undefined);
  says("--- Id.\n--@distinct\ntype ‸Id = number", "Id.");
  says("--- @distinct @sealed Checked.\ntype ‸Id = number", "Checked.");
  says("type P = {\n  x: number, -- Across.\n}\nlocal p: P = { ‸x = 1 }", "Across.");
  const MOONWAVE =
    "--[=[\n\tAdds.\n\n\t@within M\n\t@param a number -- The first.\n\t@return number -- The sum.\n]=]\n";
  says(`${MOONWAVE}local function ‸f(a) end`, "Adds.\n\n- *@param* `a` — The first.\n- *@return* number — The sum.");
  says(`${MOONWAVE}local function f(a) return ‸a end`, "The first.");
  says("local Ids = require('./Ids')\nlocal make = Ids.user\n‸make(1)", "Makes an id.", IDS);
  says("local Ids = require('./Ids')\nlocal x: Ids.‸UserId", "Who plays.", IDS);
  says("table.‸clear({})", /^Removes every entry/);
  says("print(‸table)", /^Operations on tables/);
  says("‸assert(true)", /^Raises an error/);
  says('print(Instance.new("Part").‸Size)', /dimensions of a part/, ROBLOX);
  says("print(‸game)", /root of the instance tree/, ROBLOX);
});

describe("reductions", () => {
  const EXCLUDE = "type Exclude<T, U> = T is U ? never : T\n";
  const marks = (text: string) =>
    reductionDecorations(open(text).analysis).map(({ start, end, label }) => `${text.slice(start, end)} => ${label}`);

  test("the hover shows the result and each member's branch", () => {
    const { analysis, offset } = open(`${EXCLUDE}local x: ‸Exclude<"a" | "b", "a">`);
    const found = hoverAt(analysis, offset)!;
    assert.deepEqual(found.reduction, {
      result: '"b"',
      branches: [
        { member: '"a"', matches: true, result: "never" },
        { member: '"b"', matches: false, result: '"b"' },
      ],
    });
    assert.match(renderHover(found, undefined), /"a" --> true branch: never\n"b" --> false branch: "b"/);
  });

  test("a use is marked unless it waits, fails or repeats itself", () => {
    const text = `${EXCLUDE}type function Bad(t) error("no") end
distinct type function Wrap(t) return t end
type A = Exclude<string | number, string>
type B = keyof<{ a: number }>
type C<T> = Exclude<T, nil>
type D = Bad<number>
type E = Wrap<number>`;
    assert.deepEqual(marks(text), ["Exclude<string | number, string> => number", 'keyof<{ a: number }> => "a"']);
  });

  test("a long result is cut short", () => {
    const [mark] = reductionDecorations(open(`type K = keyof<{ ${"a".repeat(200)}: number }>`).analysis);
    assert.equal(mark!.label, `"${"a".repeat(46)}…`);
    const [inner] = reductionDecorations(open(`type F = (keyof<{ ${"a".repeat(200)}: number }>) -> nil`).analysis);
    assert.equal(inner!.label, `"${"a".repeat(22)}…`);
  });
});
