/** Shapes on which a feature's work could grow as a power of the size. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { applyEdits } from "../../checker/features/edits";
import { fixAll, fixesFor, quickFixesFor, quickFixesForEach } from "../../checker/features/fixes";
import { hoverAt } from "../../checker/features/hover/hover";
import { inlayHintsIn } from "../../checker/features/inlay-hints";
import { diagnosticsOf, lintsOf } from "../../checker/features/lints";
import { definitionsAt } from "../../checker/features/navigation/definition";
import { highlightsAt } from "../../checker/features/navigation/references";
import { similarNames } from "../../checker/features/quick-fixes/similar";
import { lower } from "../lowering/support";
import { open } from "./actions/project";

const STRICT = "--!strict\n";
const lines = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => `${line(index)}\n`).join("");

const LIBRARY = {
  "ids.luau": "export distinct type Id = number\nreturn nil",
  "lib.luau": 'local ids = require("./ids")\nreturn { f = function(id: ids.Id) return 1 end }',
};

test("each of many distinct types is named in its own cast", () => {
  const program = (cast: (index: number) => string) =>
    STRICT + lines(1500, (index) => `distinct type A${index} = number\nlocal _: A${index} = 1${cast(index)}`);
  const text = program(() => "");
  assert.equal(
    applyEdits(text, fixAll(open(text).analysis)),
    program((index) => ` :: A${index}`),
  );
});

test("a type is named by what is visible at each cast, though the names are indexed once", () => {
  const program = (casts: string[]) => `${STRICT}local lib = require("./lib")
do local a = require("./ids") lib.f(1${casts[0]}) end
do local b = require("./ids") lib.f(1${casts[1]}) local b = 0 lib.f(1) end
do local a = require("./ids") type Own = a.Id lib.f(1${casts[2]}) do type Own = string lib.f(1${casts[0]}) end end
`;
  const text = program(["", "", ""]);
  assert.equal(applyEdits(text, fixAll(open(text, LIBRARY).analysis)), program([" :: a.Id", " :: b.Id", " :: Own"]));
});

test("fixes that need one require each put it above themselves, and follow an edit to another file", () => {
  const text = `${STRICT}local lib = require("./lib")\nlocal _a = lib.f(1)\nlocal _other = require("./lib")\nlib.f(2)\nlib.f(3)\n`;
  const { workspace, analysis } = open(text, LIBRARY);
  const requireLines = () =>
    analysis.diagnostics.map((diagnostic) => {
      const edit = fixesFor(analysis, diagnostic, workspace)[0]?.edits[0];
      return edit && analysis.lines.positionAt(edit.start).line;
    });
  assert.deepEqual(requireLines(), [1, 3, 3]);
  workspace.setOverlay("/p/ids.luau", "return nil");
  assert.deepEqual(requireLines(), [undefined, undefined, undefined]);
});

test("many conditionals are each lowered to their own result", () => {
  const program = (result: (index: number) => string) =>
    lines(800, (index) => `type T${index} = { f${index}: nil }\ntype R${index} = ${result(index)}`);
  assert.equal(
    lower(program((index) => `nil is nil ? T${index} : never`)),
    program((index) => `T${index} --[[@means nil is nil ? T${index} : never]]`),
  );
});

test("each of many --@ignore comments silences only its own line's lint", () => {
  const ends = [" --@ignore", " --@ignore deprecated", ""];
  const { analysis } = open(lines(1500, (index) => `local v${index} = 1${ends[index % 3]}`));
  const kindOfLine = ({ start }: { start: number }) => analysis.lines.positionAt(start).line % 3;
  assert.deepEqual(
    lintsOf(analysis).map(kindOfLine),
    Array.from({ length: 1000 }, (_, index) => 1 + (index % 2)),
  );
  assert.deepEqual(diagnosticsOf(analysis).map(kindOfLine), Array(500).fill(1));
});

test("a selection's first unknown names get corrections, and each of the others does at the cursor", () => {
  const { workspace, analysis } = open(`${STRICT}local total = 1\n${lines(30, () => "print(totla)")}`);
  const titles = quickFixesForEach(workspace, analysis, analysis.diagnostics).map(({ fixes }) =>
    fixes.map(({ title }) => title),
  );
  const both = ["Change to 'total'", "Ignore unknown-global on this line"];
  assert.deepEqual(titles, [...Array(20).fill(both), ...Array(10).fill(both.slice(1))]);
  assert.deepEqual(
    quickFixesFor(workspace, analysis, analysis.diagnostics.at(-1)!).map(({ title }) => title),
    both,
  );
});

test("very long names are compared for slips", () => {
  const run = "ab".repeat(50_000);
  const [two, three, four] = [`${run}yx${run}`, `q${run}yx${run}`, `q${run}yx${run}r_`];
  assert.deepEqual(similarNames(`${run}xy${run}z`, [four, three, two]), [two]);
  assert.deepEqual(similarNames(`${run}xy${run}z`, [four, three]), [three]);
  assert.deepEqual(similarNames(`${run}xy${run}z`, [four]), []);
});

const CLASSES = `${STRICT}local C0 = {} C0.__index = C0 function C0:base() end
${lines(150, (index) => `local C${index + 1} = setmetatable({}, C${index}) C${index + 1}.__index = C${index + 1} function C${index + 1}:m${index}() end`)}C150:base()`;

test("a method is found through a long line of classes", () => {
  const found = highlightsAt(open(CLASSES).analysis, CLASSES.lastIndexOf("base"));
  assert.deepEqual(
    found.map(({ start }) => start),
    [CLASSES.indexOf("base"), CLASSES.lastIndexOf("base")],
  );
});

test("the hover of the last of them shows the nearest few", () => {
  const { code } = hoverAt(open(CLASSES).analysis, CLASSES.lastIndexOf("C150") + 1)!;
  assert.match(code, /^local C150: setmetatable<\{[^]*m148[^]*m147/);
  assert.ok(code.length < 10_000, `${code.length} characters`);
});

test("a field is one across the rows of a long table", () => {
  const text = `${STRICT}local rows = {\n${lines(2000, (index) => `{ id = 1, f${index} = true },`)}}\nprint(rows[1].id, ({ id = 2 }).id)`;
  assert.equal(highlightsAt(open(text).analysis, text.indexOf("].id") + 2).length, 2001);
});

test("a parameter that is called many times has its uses found, and no names hinted", () => {
  const text = `${STRICT}local function f(p)\n${lines(1000, (index) => `p:m(${index}, true)`)}end\nreturn f`;
  const { analysis } = open(text);
  assert.equal(highlightsAt(analysis, text.indexOf(":m") + 1).length, 1000);
  assert.deepEqual(inlayHintsIn(analysis, { start: text.indexOf("p:m"), end: text.length }), []);
});

test("a definition that can be reached in many ways is followed once", () => {
  const step = (index: number) =>
    `local t${index + 1} = if math.random() > 0.5 then { f = t${index}.f, a = 1 } else { f = t${index}.f, b = 1 }`;
  const text = `${STRICT}local function f() end\nlocal t0 = { f = f }\n${lines(40, step)}t40.f()`;
  const found = definitionsAt({ workspace: open(text).workspace, openPaths: [] }, "/p/main.luau", text.length - 3);
  assert.deepEqual(
    found.map(({ start }) => start),
    [text.indexOf("f()")],
  );
});
