import assert from "node:assert/strict";
import { test } from "node:test";
import { Workspace } from "../../checker/workspace/workspace";
import { diskOf, layoutOf, resolved } from "./project";
import { empty, place, reported, reportedIn } from "./reported";

const FILE = ".vscode/settings.json";

test("luau-lsp's platform applies, however it is written, unless ours is set", () => {
  const platform = (settings: object | string, more = {}) =>
    layoutOf({ [FILE]: settings, ...more }).platformOf("/p/a.luau");
  const wally = { "wally.toml": "" };
  assert.equal(platform('{ // a comment\n "luau-lsp.platform.type": "roblox", }'), "roblox");
  assert.equal(platform({ "luau-lsp": { platform: { type: "standard" } } }, wally), "luau");
  assert.equal(platform({ "luau-lsp.types.roblox": false }, wally), "luau");
  assert.equal(platform({ "luau-lsp.platform.type": "other" }, wally), "roblox");
  assert.equal(
    platform({ "luau-lsp.platform.type": "roblox" }, { "distinct-luau.json": { platform: "luau" } }),
    "luau",
  );
});

test("its settings choose the project, or turn the tree off", () => {
  const placeOf = (path: string) => place({ Workspace: { Rules: { $path: path }, Code: { $path: "src" } } });
  const project = {
    "default.project.json": placeOf("a.luau"),
    "b.project.json": placeOf("b.luau"),
    ...empty("a.luau", "b.luau"),
  };
  const rules = (settings: object) => resolved({ ...project, [FILE]: settings }, "src/main.luau", "workspace.Rules");
  assert.equal(rules({}), "a.luau");
  assert.equal(rules({ "luau-lsp.sourcemap.rojoProjectFile": "b.project.json" }), "b.luau");
  assert.equal(rules({ "luau-lsp.sourcemap.enabled": false }), "dynamic");
});

test("an ignored name matches at any depth, and an ignored path from the top", () => {
  const files = empty("a/b.spec.luau", "a/b.luau", "a/vendor/c.luau", "out/d.luau", "a/out/e.luau");
  const layout = layoutOf({ ...files, [FILE]: { "luau-lsp.ignoreGlobs": ["*.spec.luau", "vendor", "out/**"] } });
  assert.deepEqual(layout.scriptsUnder("/p").scripts, ["/p/a/b.luau", "/p/a/out/e.luau"]);
});

test("a definition file that luau-lsp is told to ignore still declares its names", () => {
  const project = { "types/a.d.luau": "declare bell: string", "a.luau": "print(bell)" };
  assert.deepEqual(reported({ ...project, [FILE]: { "luau-lsp.ignoreGlobs": ["*.d.luau"] } }), []);
  assert.match(reported({ ...project, "distinct-luau.json": { ignore: ["**/*.d.luau"] } }).join(), /Unknown global/);
});

test("a definition file that is named by its URL is a warning, and the others load", () => {
  const settings =
    '{ "luau-lsp.types.definitionFiles": {\n"a": "https://example.com/town.d.luau",\n"b": ".types/b.luau" } }';
  const project = { [FILE]: settings, ".types/b.luau": "declare bell: string", "a.luau": "print(bell)" };
  const found = reported(project);
  assert.equal(found.length, 1);
  assert.match(found[0]!, /^.vscode\/settings.json:2 warning: .* URL of 'town.d.luau'/);
  assert.deepEqual(reported({ ...project, "distinct-luau.json": { definitions: [".types/b.luau"] } }), []);
});

test("the file is followed as it changes, is no fault when broken, and gives way to what an editor sends", () => {
  const files = diskOf({ [FILE]: "{ ]", "a.luau": "task.wait()" });
  const workspace = new Workspace(files, ["/p"]);
  assert.deepEqual(reportedIn(workspace), ["a.luau:1 error: Unknown global 'task'."]);
  files.write(`/p/${FILE}`, '{ "luau-lsp.platform.type": "roblox" }');
  workspace.fileChanged(`/p/${FILE}`);
  assert.deepEqual(reportedIn(workspace), []);
  workspace.setDefaults([{ folder: "/p", definitions: [], sourcemaps: [], ignore: [], platform: "luau" }]);
  assert.equal(reportedIn(workspace).length, 1);
});
