import assert from "node:assert/strict";
import { describe, test } from "node:test";
import type { TreeNode } from "../../checker/workspace/instances/tree";
import { layoutOf, type Project, resolved } from "./project";

const MAIN = "src/server/main.server.luau";
const FILES = { "src/shared/Ids.luau": "", "src/shared/Shop/init.lua": "", "src/shared/Shop/prices.json": "{}" };
const ROJO = {
  name: "Game",
  tree: {
    $className: "DataModel",
    ReplicatedStorage: { Shared: { $path: "src/shared" } },
    Workspace: { Ids: { $path: "src/shared/Ids.luau" } },
    ServerScriptService: { Server: { $path: "src/server" } },
  },
};
const node = (name: string, className: string, file?: string, ...children: object[]) => ({
  name,
  className,
  filePaths: file ? [file] : undefined,
  children,
});
const service = (name: string, child: object) => node(name, name, undefined, child);
const IDS = node("Ids", "ModuleScript", "src\\shared\\Ids.luau");
const PRICES = node("prices", "ModuleScript", "src/shared/Shop/prices.json");
const SOURCEMAP = node(
  "Game",
  "DataModel",
  "default.project.json",
  service(
    "ReplicatedStorage",
    node("Shared", "Folder", "", IDS, node("Shop", "ModuleScript", "src/shared/Shop/init.lua", PRICES)),
  ),
  service("Workspace", IDS),
  service("ServerScriptService", node("Server", "Folder", "", node("main", "Script", MAIN))),
);
const LOCALS = 'local Storage = game:GetService("ReplicatedStorage")\nlocal Shared = Storage.Shared';

for (const [file, tree] of Object.entries({ "sourcemap.json": SOURCEMAP, "default.project.json": ROJO })) {
  describe(`with a ${file}`, () => {
    const project = { ...FILES, [file]: tree };
    const fromMain = (argument: string, more: Project = {}) =>
      resolved({ ...project, ...more }, MAIN, argument, LOCALS);

    test("every form of step is followed", () => {
      for (const argument of [
        "Shared.Ids",
        'Shared["Ids"]',
        'Storage:WaitForChild("Shared", 5):FindFirstChild("Ids") :: ModuleScript',
        "(Shared :: any).Shop.Parent.Ids",
        "workspace.Ids",
        "script.Parent.Parent.Parent.Workspace.Ids",
        'script:FindFirstAncestor("Game").ReplicatedStorage.Shared.Ids',
        '"@game/ReplicatedStorage/Shared/Ids"',
        '"../../Workspace/Ids"',
      ]) {
        assert.equal(fromMain(argument), "src/shared/Ids.luau", argument);
      }
      assert.equal(fromMain("Shared.Shop.prices"), "src/shared/Shop/prices.json");
    });

    test("a missing child is an error only where Studio cannot hold it", () => {
      assert.match(fromMain("Shared.Gone"), /^unknown-module.*'ReplicatedStorage.Shared' has no child 'Gone'/);
      assert.match(fromMain("Shared.Shop.Gone.Deeper"), /has no child 'Gone'/);
      assert.match(fromMain("Shared"), /is a Folder/);
      for (const argument of [
        "Storage.Gone",
        'Shared:FindFirstChild("Gone")',
        "(Shared :: any).Gone",
        "game.Lighting.X",
      ]) {
        assert.equal(fromMain(argument), "dynamic", argument);
      }
      assert.match(fromMain("Storage.Gone", { "distinct-luau.json": { strictInstances: true } }), /^unknown-module/);
    });

    test("what only a run would tell is dynamic", () => {
      assert.equal(fromMain("Shared.Ids :: any"), "dynamic");
      assert.equal(fromMain("Shared[name]"), "dynamic");
      assert.equal(fromMain('Shared:FindFirstChild("Ids", true)'), "dynamic");
      assert.equal(resolved(project, MAIN, "Shared.Ids", `${LOCALS}\nShared = other`), "dynamic");
      assert.equal(resolved(project, MAIN, "workspace.Ids", "local workspace = make()"), "dynamic");
    });
  });
}

test("a sourcemap that names a file that has gone gives an error", () => {
  assert.match(resolved({ "sourcemap.json": SOURCEMAP }, MAIN, "workspace.Ids"), /there is no file/);
});

test("with no tree, paths from the script follow the folders", () => {
  assert.equal(resolved(FILES, "src/shared/a.luau", "script.Parent.Shop"), "src/shared/Shop/init.lua");
  assert.equal(resolved(FILES, "src/shared/init.luau", "script.Ids"), "src/shared/Ids.luau");
  assert.equal(resolved(FILES, "src/shared/a.luau", "script.Parent.Gone"), "dynamic");
});

test("a package's own project file takes its place in the game's tree", () => {
  const project = {
    "default.project.json": {
      tree: { $className: "DataModel", ReplicatedStorage: { Packages: { $path: "Packages" } } },
    },
    "Packages/_Index/a_shop@1/shop/default.project.json": { name: "shop", tree: { $path: "lib" } },
    "Packages/_Index/a_shop@1/shop/lib/init.luau": "",
    "Packages/_Index/a_shop@1/Ids.lua": "",
  };
  const init = "Packages/_Index/a_shop@1/shop/lib/init.luau";
  assert.equal(resolved(project, "Packages/Shop.lua", 'script.Parent._Index["a_shop@1"]["shop"]'), init);
  assert.equal(resolved(project, init, "script.Parent.Ids"), "Packages/_Index/a_shop@1/Ids.lua");
});

test("packages that are not installed yet are dynamic", () => {
  const tree = { $className: "DataModel", ReplicatedStorage: { Packages: { $path: { optional: "Packages" } } } };
  assert.equal(
    resolved({ "default.project.json": { tree } }, "a.luau", "game.ReplicatedStorage.Packages.X"),
    "dynamic",
  );
});

test("Rojo's files become instances of the right class", () => {
  const layout = layoutOf({
    "game.project.json": {
      name: "Lib",
      globIgnorePaths: ["**/*.spec.luau"],
      tree: { $path: "src", Loop: { $path: "game.project.json" } },
    },
    "src/a.client.luau": "",
    "src/a.spec.luau": "",
    "src/b/init.server.lua": "",
    "src/c/init.meta.json": { className: "Tool" },
    "src/d.model.json": { className: "Model", children: [{ Name: "Hit", ClassName: "RemoteEvent" }] },
    "src/e.txt": "",
    "src/f/init.meta.jsonc": { ignoreUnknownInstances: true },
    "src/notes.md": "",
  });
  const outline = (at: TreeNode): string[] => [
    `${at.name} ${at.className}${at.isClosed ? " closed" : ""}`,
    ...[...at.children.values()].flatMap(outline),
  ];
  assert.deepEqual(outline(layout.treeOf("/p/src/a.client.luau")!.root), [
    "Lib Folder closed",
    "a LocalScript closed",
    "b Script closed",
    "c Tool",
    "d Model",
    "Hit RemoteEvent",
    "e StringValue",
    "f Folder",
    "Loop Instance",
  ]);
});
