import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { Config, formatCode, LuaVersion, OutputVerification } from "@johnnymorganz/stylua";
import { applyEdits } from "../../checker/features/edits";
import { hoverAt } from "../../checker/features/hover/hover";
import { onlyNominal } from "../../checker/features/only-nominal";
import { semanticTokensOf } from "../../checker/features/outline/semantic-tokens";
import { convertForm } from "../../checker/features/refactors/convert-form";
import { parse } from "../../checker/syntax/parse";
import { lower, parseElsewhere } from "../lowering/support";
import { open } from "./actions/project";

const converted = (text: string, form: "keyword" | "comment") =>
  applyEdits(text, convertForm("/p/main.luau", open(text).analysis, form)!);
const reported = (text: string) => open(text).analysis.diagnostics.map(({ code, message }) => `${code}: ${message}`);

function formatted(text: string, width: number) {
  const config = Config.new();
  config.syntax = LuaVersion.Luau;
  config.column_width = width;
  return formatCode(text, config, undefined, OutputVerification.None);
}

const PAIRS = [
  ["type A<T> = T is nil ? 1 : 0", "--@means T is nil ? 1 : 0\ntype A<T> = any"],
  ["distinct type Die = 1 | 2", "--@distinct\n--@means 1 | 2\ntype Die = number"],
  ["type A<T> = T is nil -- why\n\t? T\n\t: never", "type A<T> = any --[[@means T is nil -- why\n\t? T\n\t: never]]"],
  [
    'type A = { n: 1 | "a", f: (2) -> () }',
    'type A = { n: number | "a" --[[@means 1 | "a"]], f: (number --[[@means 2]]) -> () }',
  ],
  ["local function _f(v): v is nil end", "local function _f(v): boolean --[[@means v is nil]] end"],
  ["type C<T> = (v: any) -> implies v is T", "type C<T> = (v: any) -> boolean --[[@means implies v is T]]"],
  ["type A = { f: (v: any) -> asserts v is 1 }", "type A = { f: (v: any) -> () --[[@means asserts v is 1]] }"],
  ["local _f: () -> 1?", "local _f: () -> number? --[[@means () -> 1?]]"],
  [
    "local function _f(...: 1): ...2 end",
    "local function _f(...: number --[[@means 1]]): ...number --[[@means ...2]] end",
  ],
  ['local _a: "]]" | 1', 'local _a: "]]" | number --[=[@means "]]" | 1]=]'],
] as const;

test("types that Luau lacks convert to marks and back", () => {
  for (const [keyword, comment] of PAIRS) {
    assert.equal(converted(keyword, "comment"), comment);
    assert.equal(converted(comment, "keyword"), keyword);
    parseElsewhere(comment);
  }
  assert.equal(converted("type A = number --[[@means 1 | 2]]? -- why", "keyword"), "type A = (1 | 2)? -- why");
  assert.equal(converted("type A = any --@means 1 -- why", "keyword"), "type A = 1 -- why");
  assert.equal(converted("type A = any --@means string", "keyword"), "type A = any --@means string");
  assert.equal(convertForm("/p/main.luau", open("type A = 1\nlocal b = (").analysis, "comment"), undefined);
});

const filesIn = (folder: string) =>
  readdirSync(join(import.meta.dirname, "../checker/programs", folder), { withFileTypes: true }).map((entry) => [
    `${folder}/${entry.name}`,
    readFileSync(join(import.meta.dirname, "../checker/programs", folder, entry.name), "utf8"),
  ]);
const SLOTS = `--!strict
type Row = { small: 1 | 2, other: string, last: 3 }
local function pick(first: 1, second: string, third: 2?): 4
	return 5
end
local _cast: string = (nil :: any) :: 6
local _row: Row = { small = 0, other = "", last = 0 }
local _list: { 7 } = { 0 }
local _plain: 8 = 0
local _callback: (9, string) -> () = function(_: string) end
pick(0, "", 0)
`;
const PROGRAMS = [["slots", SLOTS], ...filesIn("conditional"), ...filesIn("guards")];

for (const [name, text] of PROGRAMS.filter(([, text]) => text!.includes("-- error") || text === SLOTS).filter(
  ([, text]) => parse(text!).problems.length === 0,
)) {
  test(`${name} has the same diagnostics as marks, and after StyLua`, () => {
    const before = reported(text!);
    assert.ok(before.length > 0);
    for (const plain of [converted(text!, "comment"), lower(text!)]) {
      assert.deepEqual(reported(plain), before, plain);
      for (const width of [30, 80, 200])
        assert.deepEqual(reported(formatted(plain, width)), before, formatted(plain, width));
    }
  });
}

test("lowering puts a type on one line, with the marks inside it worked in", () => {
  assert.equal(
    lower("type A<T> = T is { any --[[@means 1 | 2]] } -- why\n? [[a\nb]] : nil"),
    'type A<T> = any --[[@means T is { (1 | 2) } ? "a\\010b" : nil]] -- why\n\n',
  );
});

test("a file that has only marks is built as it is", () => {
  const text =
    "type Item<T> = any --@means T is { infer E } ? E : T\ntype function F(t) return Item(t) end\ntype A = Item<{ nil }>";
  assert.equal(lower(text), text);
});

test("names in a mark, and in the type that it replaces, have hovers and colours", () => {
  const text = "distinct type Id = number\n--@means T is Id ? 1 : 0\ntype A<T> = Id\nlocal _: any --[[@means A<Id>]]";
  const { analysis } = open(text);
  const ids = [...text.matchAll(/Id/g)].map(({ index }) => index);
  for (const offset of ids) assert.match(hoverAt(analysis, offset + 1)!.code, /distinct type Id/);
  assert.equal(hoverAt(analysis, text.indexOf("means")), undefined);
  assert.deepEqual(
    semanticTokensOf(analysis).flatMap(({ start, modifiers }) => (modifiers.includes("nominal") ? start : [])),
    ids,
  );
});

test("beside another checker, only the errors that marks cause are shown", () => {
  const project = { "lib.luau": "export type Small = number --@means 1 | 2\nreturn {}" };
  const text = `--!strict
local Lib = require("./lib")
local _a: Lib.Small = 3
local _b: string = 4
local _c: any --[[@means string]] = 5
local _d: Lib.Small = "six"`;
  const { workspace } = open(text, project);
  const shown = () =>
    onlyNominal(workspace, workspace.analyze("/p/main.luau")!).diagnostics.map(({ start, end }) =>
      text.slice(start, end),
    );
  assert.deepEqual(shown(), ["3", "5"]);
  workspace.setOverlay("/p/lib.luau", "export type Small = string\nreturn {}");
  assert.deepEqual(shown(), ["5"]);
});

test("a half-typed mark spoils nothing outside its comment", () => {
  const type = "F is ((infer A, typeof(function() local x end)) -> { [string]: 1 }) ? M.T<A> : `a{1}`";
  for (let end = 0; end <= type.length; end++) {
    const text = `local a: any --[[@means ${type.slice(0, end)} ]] = 1\nlocal b = a`;
    const { body, problems, hasOwnSyntax } = parse(text);
    assert.deepEqual(
      [body.statements.map(({ kind }) => kind), hasOwnSyntax],
      [["LocalStatement", "LocalStatement"], false],
    );
    for (const { start, end } of problems) assert.ok(start >= text.indexOf("@") && end <= text.indexOf("]] ="), text);
  }
});
