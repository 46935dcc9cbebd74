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
  "fields that a third file links": {
    "a.luau": "return { «‸x» = 1 }",
    "b.luau": "return function(p: { «x»: number }) end",
    "c.luau": 'require("./b")(require("./a"))',
    "d.luau": "return function(p: { x: number }) end",
  },
  "uses on untyped values, but not on a written any": {
    "door.luau": "local Door = {}\nfunction Door:«‸open»() end\nreturn Door",
    "main.luau": "--!nonstrict\nreturn function(a, b: any) a:«open»() b:open(); (a :: any):open() end",
  },
  "no untyped use for a field that cannot be renamed": "--!nonstrict\nreturn math.«‸abs», function(v) return v.abs end",
  "a returned function, under each name that it is given": {
    "lib.luau": "local function «‸f»() end\nreturn «f»",
    "a.luau": 'local «g» = require("./lib")\n«g»()\nlocal function other(g) g() end',
    "b.luau": '«require("./lib")»()',
    "all.luau": 'return { «run» = require("./lib"), other = print }',
    "c.luau": 'local All = require("./all")\nlocal «go» = All.«run»\n«go»(All.other)',
    "link.luau": 'return «require("./lib")»',
    "d.luau": 'local «h» = require("./link") :: any\n«h»()',
  },
  "a returned function with no name": {
    "lib.luau": "return «fun‸ction»() end",
    "a.luau": 'local «g» = require("./lib")\n«g»()',
  },
  "a returned function, from a caller": {
    "lib.luau": "local function «f»() end\nreturn «f»",
    "a.luau": 'local «g» = require("./lib")\n«‸g»()',
    "b.luau": 'local «h» = require("./lib")\n«h»(1,',
  },
  "a returned function on a cycle": {
    "lib.luau": 'local function «‸f»() return require("./a") end\nreturn «f»',
    "a.luau": 'return function() local «g» = require("./lib") «g»() end',
  },
  "a returned table, as far as the locals that hold it": {
    "lib.luau": "local «‸M» = {}\nreturn «M»",
    "a.luau": 'local «Lib» = require("./lib")\nlocal copy = «Lib»\nprint(copy)',
  },
  "a function that is not the one returned": {
    "lib.luau": "local function «‸f»() end\nreturn function() return «f» end",
    "a.luau": 'local g = require("./lib")\ng()',
  },
  "broken code": "local t = { «x» = 1 }\nprint(t.«‸x» +)\nlocal y = t.«x» t.",
};

for (const [name, files] of Object.entries(REFERENCES)) {
  test(`references: ${name}`, () => {
    const { project, path, offset, show, expected } = marked(files);
    assert.deepEqual(show(runToEnd(referencesAt(project, path, offset, true))), expected);
  });
}

/** A search checks a module again, so its users hold other types than those that the search sees in it. */
const PLACELESS: Record<string, Files> = {
  "a parameter": {
    "lib.luau": "return { f = function(a, b) print(a.«x», b.x) end }",
    "main.luau": `${USE}Lib.f({ «‸x» = 1 }, { x = 2 })`,
  },
  "a field of a parameter": {
    "lib.luau": "return { f = function(a) print(a.from.«x», a.to.x, a.x) end }",
    "main.luau": `${USE}Lib.f({ from = { «‸x» = 1 }, to = { x = 2 }, x = 3 })`,
  },
  "an element of a parameter": {
    "lib.luau": "return { f = function(rows) for _, row in rows do print(row.«x») end end }",
    "main.luau": `${USE}Lib.f({ { «‸x» = 1 } })\nlocal _ = { x = 2 }`,
  },
  "a table that a built-in made": {
    "lib.luau": "local a, b = table.pack(1), table.pack(2)\nprint(a.«n», b.n)\nreturn { a = a, b = b }",
    "main.luau": `${USE}print(Lib.a.«‸n», Lib.b.n)`,
  },
  "a parameter that is returned": {
    "lib.luau": "return { f = function(a) print(a.«x») return a end, g = function(a) print(a.x) return a end }",
    "main.luau": `${USE}Lib.f({ «‸x» = 1 })\nLib.g({ x = 1 })`,
  },
  "a parameter of a function that is returned": {
    "lib.luau": "return { f = function() return { run = function(a) print(a.«x») end } end }",
    "main.luau": `${USE}Lib.f().run({ «‸x» = 1 })`,
  },
};

for (const [name, files] of Object.entries(PLACELESS)) {
  test(`references: a field that is read from ${name}, in a module that has been checked before`, () => {
    const { project, path, offset, show, expected } = marked(files);
    project.workspace.analyze(path);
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

test("the guards that create a nominal type are found, and the values of type any that become one", () => {
  const { project, path, offset } = marked({
    "lib.luau": `export distinct type ‸Id = number
      local function isId(value: unknown): value is Id return type(value) == "number" end
      return { isId = isId, kick = function(_: Id) end }`,
    "main.luau": `${USE}return function(sent: any, known: Lib.Id) Lib.kick(sent) Lib.kick(known) end`,
  });
  const places = runToEnd(castsCreating(project, path, offset));
  assert.deepEqual(
    places.map(({ kind, text }) => `${kind} ${text}`),
    ["guard value is Id", "unchecked sent"],
  );
  assert.equal(summarizeCasts(places), "no casts, 1 guard, 1 from any");
});
