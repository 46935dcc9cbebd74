import assert from "node:assert/strict";
import { test } from "node:test";
import { requireEdit, serviceEdit } from "../../../checker/features/imports/require-edit";
import { Workspace } from "../../../checker/workspace/workspace";
import { memoryFiles } from "../../support/memory-files";

const rojo = (tree: object) => JSON.stringify({ name: "game", tree: { $className: "DataModel", ...tree } });
const modules = (...paths: string[]) => Object.fromEntries(paths.map((path) => [`${path}.luau`, "return {}"]));

/** Of the modules in `files`, those that the file may require. */
function reachable(files: Record<string, string>, from: string, text = "", roots = ["/p"]) {
  const workspace = new Workspace(memoryFiles({ ...files, [from]: text }), roots);
  const analysis = workspace.analyze(from)!;
  return Object.keys(files)
    .filter((path) => path.endsWith(".luau") && requireEdit(workspace, analysis, path))
    .map((path) => /(\w+)\.luau$/.exec(path)![1]);
}

const GAME = {
  "/p/default.project.json": rojo({
    ReplicatedStorage: { $path: "common" },
    ServerScriptService: { $path: "back" },
    StarterPlayer: { StarterPlayerScripts: { $path: "front" } },
    StarterPack: { $path: "tools" },
  }),
  ...modules(
    "/p/common/Shared",
    "/p/common/Client/Hud",
    "/p/back/Bank",
    "/p/front/Camera",
    "/p/tools/Axe/Stats",
    "/p/lune/Task",
  ),
};

test("each side of a game reaches its own modules and the shared ones", () => {
  assert.deepEqual(reachable(GAME, "/p/back/main.server.luau"), ["Shared", "Bank"]);
  assert.deepEqual(reachable(GAME, "/p/back/Other.luau", "print("), ["Shared", "Bank"]);
  assert.deepEqual(reachable(GAME, "/p/front/main.client.luau"), ["Shared", "Hud", "Camera", "Stats"]);
  assert.deepEqual(reachable(GAME, "/p/common/Other.luau"), ["Shared", "Hud"]);
  assert.deepEqual(reachable(GAME, "/p/common/run.server.luau"), ["Shared", "Bank"]);
  assert.deepEqual(reachable(GAME, "/p/tools/Axe/swing.server.luau"), ["Shared", "Bank", "Stats"]);
});

test("with no tree, folders tell the sides apart, and only in Roblox", () => {
  const files = modules("/p/server/Bank", "/p/client/Camera", "/p/shared/Shared");
  const roblox = { ...files, "/p/distinct-luau.json": '{ "platform": "roblox" }' };
  assert.deepEqual(reachable(roblox, "/p/client/main.luau"), ["Camera", "Shared"]);
  assert.deepEqual(reachable(files, "/p/client/main.luau"), ["Bank", "Camera", "Shared"]);
});

test("another project is out of reach, unless an alias or a require already leads there", () => {
  const files = { ...modules("/p/a/Own", "/p/b/First", "/p/b/Second"), "/p/a/wally.toml": "", "/p/b/wally.toml": "" };
  assert.deepEqual(reachable(files, "/p/a/main.luau"), ["Own"]);
  assert.deepEqual(reachable(modules("/p/a/Own", "/p/b/First"), "/p/a/main.luau", "", ["/p/a", "/p/b"]), ["Own"]);
  assert.deepEqual(reachable(files, "/p/a/main.luau", 'require("../b/First")'), ["Own", "First", "Second"]);
  const aliased = { ...files, "/p/a/.luaurc": '{ "aliases": { "b": "../b" } }' };
  assert.deepEqual(reachable(aliased, "/p/a/main.luau"), ["Own", "First", "Second"]);
});

test("a new line is `const` where the file's own are", () => {
  const added = (text: string) => {
    const workspace = new Workspace(memoryFiles({ ...GAME, "/p/back/main.luau": text }), ["/p"]);
    const analysis = workspace.analyze("/p/back/main.luau")!;
    const edits = [requireEdit(workspace, analysis, "/p/common/Shared.luau")!.edit, serviceEdit(analysis, "Teams")];
    return edits.flatMap((edit) => edit.text.match(/const|local/g));
  };
  assert.deepEqual(added('const Players = game:GetService("Players")\nlocal a, b\nlocal c = '), [
    "const",
    "const",
    "const",
  ]);
  assert.deepEqual(added('local Players = game:GetService("Players")\nconst A = 1\nconst B = 2'), [
    "local",
    "local",
    "local",
  ]);
});
