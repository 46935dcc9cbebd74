import assert from "node:assert/strict";
import { test } from "node:test";
import { diagnosticsOf, lintsOf, tagsOf } from "../../../checker/features/lints";
import type { Project } from "../../workspace/project";
import { open, ROJO } from "./project";

/** These examples are written tightly, so the lint about that is left out. */
const lints = (text: string, project?: Project) =>
  lintsOf(open(text, project).analysis)
    .filter(({ code }) => code !== "same-line-statement")
    .map(({ code, start, end }) => `${code} ${text.slice(start, end)}`);

test("locals, functions and requires that nothing reads", () => {
  const project = { "m.luau": "export type T = number\nreturn {}" };
  const text = `local a, _b, c = 1, 2, 3
local M, Types = require("./m"), require("./m")
local function f(parameter: Types.T) end
function g() end
function h() end
local written
written = c
for index in {} do h() end
export local shown = 1`;
  assert.deepEqual(lints(text, project), [
    "unused-local a",
    "unused-require M",
    "unused-function f",
    "unused-function g",
    "unused-local written",
  ]);
});

test("a name in broken code counts as a use", () => {
  assert.deepEqual(lints("local a, b = 1, 2\nprint(1 a)"), ["unused-local b"]);
  assert.deepEqual(lints("local \nlocal function"), []);
});

test("code after a statement that never finishes", () => {
  assert.deepEqual(lints("do return end print(1) print(2) type T = number"), ["unreachable-code print(1) print(2)"]);
  assert.deepEqual(lints("while true do if _G.a then break else error('') end print(1) end print(2)"), [
    "unreachable-code print(1)",
  ]);
  assert.deepEqual(lints("if _G.a then return end print(1)"), []);
  assert.deepEqual(lints("error('no') return 1"), []);
  assert.deepEqual(lints("local error = print\nerror('no') print(1)"), []);
});

test("deprecated functions are marked where they are used", () => {
  const project = { "m.luau": "local M = {}\n@deprecated\nfunction M:old() end\nfunction M:new() end\nreturn M" };
  assert.deepEqual(lints(project["m.luau"]), []);
  assert.deepEqual(lints('local M = require("./m")\nM:old() M:new() print(table.getn({}))', project), [
    "deprecated old",
    "deprecated getn",
  ]);
  assert.deepEqual(lints("@deprecated local function f() end\nf()"), ["deprecated f"]);
  assert.deepEqual(lints("@deprecated local function _f() _f() end"), []);
  assert.deepEqual(lints("getfenv(1) getfenv(print)"), ["deprecated getfenv"]);
  assert.deepEqual(lints("--!nolint DeprecatedGlobal\nwait(1) script:remove()", ROJO), ["deprecated remove"]);
  assert.deepEqual(lints("wait(1) task.wait(1) script:remove()", ROJO), ["deprecated wait", "deprecated remove"]);
});

test("deprecated properties of Roblox's classes are marked", () => {
  const text = 'local part = Instance.new("Part")\npart.Velocity = part.AssemblyLinearVelocity';
  assert.deepEqual(lints(text, ROJO), ["deprecated Velocity"]);
});

test("duplicate keys in tables and table types", () => {
  assert.deepEqual(lints('return { a = 1, ["a"] = 2, "x", [1] = 3, ["1"] = 4, [2] = 5 }'), [
    'duplicate-key "a"',
    "duplicate-key 1",
  ]);
  assert.deepEqual(lints("type T = { read a: number, write a: string, b: number, b: number }"), ["duplicate-key b"]);
});

test("nolint, .luaurc and ignore comments turn lints off", () => {
  const text = "local a\nlocal function f() end";
  assert.deepEqual(lints(`--!nolint\n${text}`), []);
  assert.deepEqual(lints(`--!nolint LocalUnused\n${text}`), ["unused-function f"]);
  assert.deepEqual(lints(text, { ".luaurc": { lint: { FunctionUnused: false } } }), ["unused-local a"]);
  assert.deepEqual(lints(text, { ".luaurc": { lint: { "*": false, FunctionUnused: true } } }), ["unused-function f"]);
  const { analysis } = open(`--@ignore unused-local\n${text} --@ignore deprecated`);
  assert.deepEqual(
    lintsOf(analysis).map(({ code, severity }) => [code, severity]),
    [["unused-function", "hint"]],
  );
  assert.deepEqual(
    diagnosticsOf(analysis).map(({ start }) => analysis.lines.positionAt(start).line),
    [2],
  );
});

test("an edit to .luaurc's lints takes effect without an edit to the file", () => {
  const { workspace, analysis } = open("local a", { ".luaurc": {} });
  assert.equal(lintsOf(analysis).length, 1);
  workspace.setOverlay("/p/.luaurc", '{ "lint": { "*": false } }');
  assert.deepEqual(lintsOf(workspace.analyze("/p/main.luau")!), []);
});

test("lints carry the tags by which an editor draws them", () => {
  assert.deepEqual(
    [tagsOf("unused-local"), tagsOf("deprecated"), tagsOf("type-mismatch")],
    [["unnecessary"], ["deprecated"], []],
  );
});
