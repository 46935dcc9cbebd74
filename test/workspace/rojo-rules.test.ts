import assert from "node:assert/strict";
import { test } from "node:test";
import { layoutOf, resolved } from "./project";
import { empty, outlineOf, outlineWith, place, reported } from "./reported";

test("of several init files a module's wins, and none is a child", () => {
  const files = empty("src/a/init.client.luau", "src/a/init.lua", "src/b/init.client.lua", "src/b/init.server.lua");
  assert.deepEqual(outlineWith({}, { ...files, ...empty("src/c/init.csv", "src/c/d.luau") }), [
    "a ModuleScript",
    "b Script",
    "c LocalizationTable",
    "c/d ModuleScript",
  ]);
});

test("a nested project with no name has that of its file or folder", () => {
  const files = {
    "src/Gears.project.json": { tree: { $path: "../lib/x.luau" } },
    "src/Cogs/default.project.jsonc": { tree: { $path: "../../lib/x.luau" } },
    "src/other.project.json": { name: "Named", tree: { $className: "Model" } },
    "lib/x.luau": "",
  };
  assert.deepEqual(outlineWith({}, files), ["Cogs ModuleScript", "Gears ModuleScript", "Named Model"]);
});

test("a broken nested project is one error, and not one for each require", () => {
  const found = reported({
    "default.project.json": { tree: { $path: "src" } },
    "src/Gears/default.project.json": "{",
    "src/a.luau": "return require(script.Parent.Gears.Cog)",
  });
  assert.equal(found.length, 1);
  assert.match(found[0]!, /^src\/Gears\/default.project.json:1 error/);
});

test("the last ignore pattern that matches decides, and a star crosses folders", () => {
  const files = empty("src/a.draft.luau", "src/in/keep.draft.luau", "src/old/x.luau", "src/old/y.luau", "!odd/z.luau");
  const globIgnorePaths = ["*.draft.luau", "!**/keep.*", "src/old/**", "!src/old/y.luau"];
  assert.deepEqual(outlineWith({ globIgnorePaths }, files), [
    "in Folder",
    "in/keep.draft ModuleScript",
    "old Folder",
    "old/y ModuleScript",
  ]);
  assert.deepEqual(outlineWith({ globIgnorePaths: ["\\!odd/z.luau"], tree: { $path: "!odd" } }, files), []);
});

test("an ignore pattern reaches a path outside the project's folder", () => {
  const project = { globIgnorePaths: ["**/*.spec.luau"], tree: { $path: "../src" } };
  const layout = layoutOf({ "one/default.project.json": project, ...empty("src/a.luau", "src/a.spec.luau") });
  assert.deepEqual(outlineOf(layout.treeOf("/p/src/a.luau")!.root), ["a ModuleScript"]);
});

test("sync rules come before the usual ones, and stop at a nested project", () => {
  const syncRules = [
    { pattern: "*.shared.luau", exclude: "**/raw.*", use: "moduleScript", suffix: ".shared.luau" },
    { pattern: "*.run", use: "legacyClientScript" },
    { pattern: "*.story.luau", use: "ignore" },
    { pattern: "*.new", use: "somethingNewer" },
  ];
  const files = {
    ...empty("src/a.shared.luau", "src/b.run", "src/c.story.luau", "src/d.new", "src/raw.shared.luau"),
    "src/inner/default.project.json": { tree: { $path: "lib" } },
    "src/inner/lib/e.shared.luau": "",
  };
  assert.deepEqual(outlineWith({ syncRules }, files), [
    "a ModuleScript",
    "b LocalScript",
    "inner Folder",
    "inner/e.shared ModuleScript",
    "raw.shared ModuleScript",
  ]);
});

test("a sync rule makes a module of any file, but data is never read as code", () => {
  const syncRules = [
    { pattern: "*.mod", use: "moduleScript" },
    { pattern: "*.cfg", use: "json" },
  ];
  const project = { "default.project.json": { syncRules, tree: { $path: "src" } }, ...empty("src/b.mod", "src/c.cfg") };
  assert.equal(resolved(project, "src/a.luau", "script.Parent.b"), "src/b.mod");
  assert.equal(resolved(project, "src/a.luau", "script.Parent.c"), "dynamic");
});

test("without legacy scripts, a client's script is a Script", () => {
  assert.deepEqual(outlineWith({ emitLegacyScripts: false }, empty("src/a.client.luau")), ["a Script"]);
  assert.deepEqual(outlineWith({}, empty("src/a.client.luau")), ["a LocalScript"]);
});

test("a path matches in any letter case, as it does on Windows", () => {
  assert.deepEqual(outlineWith({ tree: { $path: "SRC/Lib" } }, empty("src/lib/a.luau")), ["a ModuleScript"]);
});

test("Argon's files become instances", () => {
  const files = {
    ...empty(
      "src/a/.src.server.lua",
      "src/a/b.luau",
      "src/notes.md",
      "src/skip.luau",
      "src/t/init.toml",
      "src/x_.luau",
    ),
    "src/c/.data.json": { className: "Tool" },
    "src/x_.data.json": { originalName: "x?" },
  };
  assert.deepEqual(outlineWith({ ignoreGlobs: ["**/skip.luau"] }, files), [
    "a Script",
    "a/b ModuleScript",
    "c Tool",
    "notes StringValue",
    "t ModuleScript",
    "x? ModuleScript",
  ]);
  const data = { "src/items.data.json": "{}" };
  assert.deepEqual(outlineWith({}, data), ["items.data ModuleScript"]);
  assert.deepEqual(outlineWith({}, { ...data, "argon.toml": "" }), []);
});

test("Argon's sync rules may name the file that stands for a folder", () => {
  const syncRules = [{ type: "ServerScript", pattern: "*.sv.luau", child_pattern: "main.sv.luau", suffix: ".sv.luau" }];
  assert.deepEqual(outlineWith({ syncRules }, empty("src/a/main.sv.luau", "src/b.sv.luau")), ["a Script", "b Script"]);
});

test("a folder that keeps unknown children may lack a module, and another may not", () => {
  const from = (more: object) =>
    resolved({ "default.project.json": { tree: { $path: "src", ...more } } }, "src/a.luau", "script.Parent.Gone");
  assert.equal(from({ $keepUnknowns: true }), "dynamic");
  assert.match(from({ $keepUnknowns: false }), /has no child 'Gone'/);
});

test("until roblox-ts has run, its sources stand for its output", () => {
  const project = {
    "default.project.json": place({ ReplicatedStorage: { Core: { $path: "out/core" } } }),
    "tsconfig.json": { compilerOptions: { rootDir: "src", outDir: "out" } },
    ...empty("src/core/Ids.lua", "src/core/Ids.d.ts", "src/core/Perks/index.ts"),
  };
  const from = (name: string) => resolved(project, "src/core/a.lua", `game.ReplicatedStorage.Core.${name}`);
  assert.equal(from("Ids"), "src/core/Ids.lua");
  assert.equal(from("Perks"), "dynamic");
  assert.match(from("Gone"), /has no child 'Gone'/);
});

test("a string is followed through the tree first, and then on disk", () => {
  const storage = { Clock: { $path: "src/Clock.luau" }, Tuning: { $path: "live/Tuning.luau" } };
  const project = {
    "default.project.json": place({ ReplicatedStorage: storage }),
    ...empty("live/Tuning.luau", "src/Tuning.luau", "src/Bundled.luau"),
  };
  assert.equal(resolved(project, "src/Clock.luau", '"./Tuning"'), "live/Tuning.luau");
  assert.equal(resolved(project, "src/Clock.luau", '"./Bundled"'), "src/Bundled.luau");
  assert.match(resolved(project, "src/Clock.luau", '"./Gone"'), /^unknown-module/);
});

test("a script in a screen may share its name with a frame, and one in a folder does not", () => {
  const linesWith = (className: string) =>
    reported({
      "default.project.json": place({ StarterGui: { Hud: { $className: className, $path: "src" } } }),
      "src/Shop.luau":
        'script.Parent.Shop.Visible = true\nscript.Parent:WaitForChild("Shop").Visible = true\nscript.Visible = true',
    }).map((row) => row.split(/[: ]/)[1]);
  assert.deepEqual(linesWith("ScreenGui"), ["3"]);
  assert.deepEqual(linesWith("Folder"), ["1", "2", "3"]);
});
