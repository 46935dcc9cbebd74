import assert from "node:assert/strict";
import { test } from "node:test";
import { castsCreating, summarizeCasts } from "../../../checker/features/navigation/nominal-casts";
import { highlightsAt, referencesAt } from "../../../checker/features/navigation/references";
import { type Files, marked, runToEnd, USE } from "./support";

const REFERENCES: Record<string, Files> = {
  "a local that prefixes a type": {
    "main.luau": 'local «‸L» = require("./lib")\ntype T = «L».T',
    "lib.luau": "return {}",
  },
  "an implicit self": "local C = {}\nfunction C:a() print(«‸self», «self») end\nfunction C:b() print(self) end",
  "a module's own global": { "a.luau": "function «‸g»() end\n«g»()", "b.luau": "function g() end" },
  "a built-in global": { "a.luau": "«‸print»(1)", "b.luau": "«print»(2)" },
  "a built-in's field": { "a.luau": "math.«‸abs»(1)", "b.luau": "math.«abs»(2)\nlocal t = { abs = 1 }" },
  "an exported type": {
    "main.luau": `${USE}type Id = Lib.«‸Id»\nlocal a: Id`,
    "lib.luau": "export type «Id» = number",
  },
  "a field, and not its namesake": "local a, b = { «x» = 1 }, { x = 2 }\nprint(a.«‸x», b.x)",
  "broken code": "local t = { «x» = 1 }\nprint(t.«‸x» +)\nlocal y = t.«x» t.",
};

for (const [name, files] of Object.entries(REFERENCES)) {
  test(`references: ${name}`, () => {
    const { project, path, offset, show, expected } = marked(files);
    assert.deepEqual(show(runToEnd(referencesAt(project, path, offset, true))), expected);
  });
}

test("references can leave out the declaration", () => {
  const { project, path, offset, show, expected } = marked("local ‸a = 1\n«a» = «a»");
  assert.deepEqual(show(runToEnd(referencesAt(project, path, offset, false))), expected);
});

test("highlights tell reads from writes", () => {
  const { analysis, offset } = marked("local t = { n = 1 }\nt.n += t.‸n");
  assert.deepEqual(highlightsAt(analysis(), offset), [
    { start: 12, end: 13, isWrite: true },
    { start: 22, end: 23, isWrite: true },
    { start: 29, end: 30, isWrite: false },
  ]);
});

test("the casts that create a nominal type are found under any name, reinterpretations first", () => {
  const { project, path, offset } = marked({
    "lib.luau": `export distinct type ‸Id = number
      export distinct type Other = number
      return { id = 1 :: Id, other = 2 :: Other }`,
    "alias.luau": `${USE}export type Key = Lib.Id\nreturn Lib`,
    "main.luau": `local A = require("./alias")
      print({ 3 } ::
        { A.Key }, A.id :: number, A.other :: A.Key,`,
    "namesake.luau": "distinct type Id = number\nreturn 4 :: Id",
  });
  const casts = runToEnd(castsCreating(project, path, offset));
  assert.deepEqual(
    casts.map(({ kind, text }) => `${kind} ${text}`),
    ["reinterpret A.other :: A.Key", "wrap 1 :: Id", "wrap { 3 } :: { A.Key }"],
  );
  assert.deepEqual([casts, casts.slice(2), []].map(summarizeCasts), [
    "3 casts, 1 reinterpretation",
    "1 cast",
    "no casts",
  ]);
});
