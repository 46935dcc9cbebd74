import assert from "node:assert/strict";
import { test } from "node:test";
import { Workspace } from "../../checker/workspace/workspace";
import { diskOf } from "./project";

const IDS = "export distinct type UserId = number\nreturn {}";
const MAIN = `--!strict
local player = game.Players.LocalPlayer
local _plain: number = player.UserId`;

function open(engineTypes: unknown, ids = IDS, more = {}) {
  const settings = { platform: "roblox", engineTypes };
  const files = { "distinct-luau.json": settings, "ids.luau": ids, "main.luau": MAIN, "notes.txt": "", ...more };
  return new Workspace(diskOf(files), ["/p"]);
}

const problemsOf = (workspace: Workspace) =>
  workspace.configurationProblems().map(({ path, diagnostic }) => `${path} ${diagnostic.code}: ${diagnostic.message}`);
const codesOf = (workspace: Workspace) => workspace.analyze("/p/main.luau")!.diagnostics.map(({ code }) => code);

for (const [binding, ids, message] of [
  ["gone.luau", IDS, "There is no file 'gone.luau'."],
  ["notes.txt", IDS, "'notes.txt' is not a Luau file."],
  ["ids.luau#UserID", IDS, "'ids.luau' declares no type 'UserID'. Did you mean 'UserId'?"],
  ["ids.luau", "return {}", "'ids.luau' declares no type 'UserId'. To name another, write 'FILE#Type'."],
  ["ids.luau", "distinct type UserId = number", "'UserId' in 'ids.luau' is not exported."],
  ["ids.luau", "export type UserId = number", "'UserId' in 'ids.luau' is a plain alias."],
  ["ids.luau", "export distinct type UserId = string", "'UserId' in 'ids.luau' is not over 'number'"],
  ["ids.luau", "export distinct type UserId = UserId", "'UserId' in 'ids.luau' is not over 'number'"],
  ["ids.luau", "export distinct type UserId<T> = number", "'UserId' in 'ids.luau' is generic."],
  ["ids.luau", "local A = require('./a')\nexport type UserId = A.UserId", "'UserId' in 'ids.luau' is built on a type"],
]) {
  test(`a broken binding is one error: ${message}`, () => {
    const wants = `${MAIN}\ndistinct type Own = number\nlocal _own: Own = player.UserId`;
    const workspace = open({ UserId: binding }, ids, { "main.luau": wants });
    const problems = problemsOf(workspace);
    assert.equal(problems.length, 1);
    assert.ok(problems[0].startsWith(`/p/distinct-luau.json invalid-configuration: ${message}`), problems[0]);
    const { start, end } = workspace.configurationProblems()[0].diagnostic;
    assert.equal(workspace.textOf("/p/distinct-luau.json")!.slice(start, end), JSON.stringify(binding));
    assert.deepEqual(codesOf(workspace), []);
  });
}

test("the setting must map roles to strings", () => {
  assert.match(
    problemsOf(open({ PlayerId: "ids.luau" }))[0],
    /'PlayerId' is not one of the engine's ids, which are UserId/,
  );
  assert.match(problemsOf(open({ UserId: 1 }))[0], /'UserId' must be a string/);
  assert.match(problemsOf(open(["ids.luau"]))[0], /'engineTypes' must be a table/);
});

test("one broken binding leaves the others in force", () => {
  const workspace = open({ BadgeId: "ids.luau", UserId: "ids.luau" });
  assert.equal(problemsOf(workspace).length, 1);
  assert.deepEqual(codesOf(workspace), ["nominal-mismatch"]);
});

test("an edit of the declaration reaches a module that does not require it", () => {
  const workspace = open({ UserId: "ids.luau" });
  assert.deepEqual(codesOf(workspace), ["nominal-mismatch"]);
  workspace.setOverlay("/p/ids.luau", `\n\n${IDS}`);
  const [{ location }] = workspace.analyze("/p/main.luau")!.diagnostics[0].related;
  assert.deepEqual([location.path, location.start], ["/p/ids.luau", IDS.indexOf("UserId") + 2]);
  workspace.setOverlay("/p/ids.luau", "export type UserId: number\nreturn {}");
  assert.deepEqual([codesOf(workspace), problemsOf(workspace)], [[], []]);
  workspace.setOverlay("/p/ids.luau", "return {}");
  assert.equal(problemsOf(workspace).length, 1);
  workspace.setOverlay("/p/ids.luau", undefined);
  assert.deepEqual([codesOf(workspace), problemsOf(workspace)], [["nominal-mismatch"], []]);
});

test("an edit below the declaration checks no other module again", () => {
  const workspace = open({ UserId: "ids.luau" });
  const before = workspace.analyze("/p/main.luau");
  workspace.setOverlay("/p/ids.luau", IDS.replace("{}", "{ limit = 3 }"));
  assert.equal(workspace.analyze("/p/main.luau"), before);
});
