import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { layoutOf, type Project, resolved } from "./project";
import { empty, outlineOf, place, reported } from "./reported";

const placeOf = (name: string, up = "") =>
  place({
    ReplicatedStorage: { Common: { $path: `${up}common` }, Own: { $path: `${up}${name}/own` } },
    ServerScriptService: { $path: `${up}${name}/server` },
  });
const FILES = empty("common/Ids.luau", "arena/own/Rules.luau", "arena/own/Ring.luau", "lobby/own/Rules.luau");

for (const [name, projects] of Object.entries({
  "side by side": { "arena.project.json": placeOf("arena"), "lobby.project.jsonc": placeOf("lobby") },
  "in folders of their own": {
    "places/a/default.project.json": placeOf("arena", "../../"),
    "places/b/default.project.json": placeOf("lobby", "../../"),
  },
})) {
  describe(`with two places ${name}`, () => {
    const from = (file: string, path: string) =>
      resolved({ ...FILES, ...projects }, file, `game.ReplicatedStorage.${path}`);

    test("a script belongs to the place that maps it", () => {
      assert.equal(from("arena/server/a.luau", "Own.Rules"), "arena/own/Rules.luau");
      assert.equal(from("lobby/server/a.luau", "Own.Rules"), "lobby/own/Rules.luau");
      assert.match(from("lobby/server/a.luau", "Own.Ring"), /has no child 'Ring'/);
    });

    test("a shared script may require what either has, but not what neither has", () => {
      const project = { ...FILES, ...projects, "lobby/own/Queue.luau": "" };
      assert.equal(from("common/a.luau", "Own.Ring"), "arena/own/Ring.luau");
      assert.equal(resolved(project, "common/a.luau", "game.ReplicatedStorage.Own.Queue"), "lobby/own/Queue.luau");
      assert.match(from("common/a.luau", "Own.Gone"), /has no child 'Gone'/);
    });
  });
}

test("a library finds its dependencies through its development project", () => {
  const project = {
    "default.project.json": { name: "Kit", tree: { $path: "src" } },
    "dev.project.json": place({ ReplicatedStorage: { Packages: { $path: "Packages", Kit: { $path: "src" } } } }),
    "Packages/Signal.lua": "",
  };
  assert.equal(resolved(project, "src/init.luau", "script.Parent.Signal"), "Packages/Signal.lua");
  assert.match(resolved(project, "src/init.luau", "script.Parent.Sginal"), /has no child 'Sginal'/);
});

test("a script that no project maps still sees the tree, in requires and in types", () => {
  const found = reported({
    "default.project.json": place({ ReplicatedStorage: { Ids: { $path: "Ids.luau" }, Hit: { $className: "Part" } } }),
    "Ids.luau": "return 1",
    "tools/a.luau":
      "--!strict\nlocal S = game.ReplicatedStorage\nlocal _: string = require(S.Ids)\nlocal _: Sky = S.Hit",
  });
  assert.equal(found.length, 2);
  assert.match(found[0]!, /^tools\/a.luau:3 error: 'number'/);
  assert.match(found[1]!, /^tools\/a.luau:4 error: 'Part'/);
});

test("a fault in a further project is a warning, and in the main one an error", () => {
  const good = { tree: { $path: "src" } };
  const severities = (main: object, further: object) =>
    reported({ "default.project.json": main, "old.project.json": further, "src/a.luau": "" }).map((row) =>
      row.split(":", 2).join(":"),
    );
  assert.deepEqual(severities(good, {}), ["old.project.json:1 warning"]);
  assert.deepEqual(severities({}, good), ["default.project.json:1 error"]);
});

describe("a stale sourcemap", () => {
  const node = (name: string, className: string, file?: string, ...children: object[]) => ({
    name,
    className,
    filePaths: file ? [file] : [],
    children,
  });
  const common = node(
    "Common",
    "Folder",
    "",
    node("Ids", "ModuleScript", "common/Ids.lua"),
    node("Kept", "ModuleScript", "common/Kept.luau"),
    node("Deleted", "ModuleScript", "common/Deleted.luau"),
    node("Stale", "RemoteEvent"),
  );
  const storage = node(
    "ReplicatedStorage",
    "ReplicatedStorage",
    "",
    common,
    node("FromStudio", "RemoteEvent"),
    node("Extra", "ModuleScript", "extra/Extra.luau"),
    node("Gone", "Model", "gone.rbxm"),
    node("OldName", "Folder", "", node("Moved", "ModuleScript", "common/Moved.luau")),
  );
  const files = {
    "sourcemap.json": node("Game", "DataModel", "default.project.json", storage),
    ...empty("common/Ids.luau", "common/Kept.luau", "common/Moved.luau", "common/New.luau", "extra/Extra.luau"),
  };

  test("gives way to the project and the disk, and adds what only it knows", () => {
    const project = { ...files, "default.project.json": place({ ReplicatedStorage: { Common: { $path: "common" } } }) };
    assert.deepEqual(
      outlineOf(layoutOf(project).treeOf("/p/common/New.luau")!.root.children.get("ReplicatedStorage")!),
      [
        "Common Folder",
        ...["Ids", "Kept", "Moved", "New"].map((name) => `Common/${name} ModuleScript`),
        "FromStudio RemoteEvent",
        "Extra ModuleScript",
      ],
    );
  });

  test("does not excuse a require of where a module used to be", () => {
    const project = { ...files, "default.project.json": place({ ReplicatedStorage: { Common: { $path: "common" } } }) };
    assert.equal(resolved(project, "common/Kept.luau", "game.ReplicatedStorage.OldName.Moved"), "dynamic");
    assert.match(resolved(project, "common/Kept.luau", "script.Parent.Deleted"), /has no child 'Deleted'/);
  });

  test("with no project, gains the scripts that its folders have gained", () => {
    const from = (name: string) => resolved(files, "common/Kept.luau", `script.Parent.${name}`);
    assert.equal(from("New"), "common/New.luau");
    assert.equal(from("Ids"), "common/Ids.luau");
    assert.match(from("Nwe"), /has no child 'Nwe'/);
  });
});

describe("a player's containers", () => {
  const project = {
    "default.project.json": place({
      ServerScriptService: { $path: "server" },
      StarterGui: { $path: "gui" },
      StarterPack: { $path: "pack" },
      StarterPlayer: {
        StarterPlayerScripts: { Client: { $path: "client" } },
        StarterCharacterScripts: { $path: "body" },
      },
    }),
    ...empty("gui/Hud.luau", "pack/Sword.luau", "client/Input.luau", "body/Gait.luau"),
  };
  const from = (path: string, file = "server/a.luau") =>
    resolved(project, file, path, 'local me = game:GetService("Players").LocalPlayer\nlocal who: Player, it = f()');

  test("hold what the starter containers do", () => {
    assert.equal(from('me:WaitForChild("PlayerScripts").Client.Input'), "client/Input.luau");
    assert.equal(from("game.Players.LocalPlayer.PlayerGui.Hud"), "gui/Hud.luau");
    assert.equal(from("who.Backpack.Sword"), "pack/Sword.luau");
    assert.equal(from("it.player.StarterGear.Sword"), "pack/Sword.luau");
    assert.equal(from("me.Character.Gait"), "body/Gait.luau");
    assert.equal(from("script.Parent.Parent.Parent.PlayerGui.Hud", "client/a.luau"), "gui/Hud.luau");
    assert.equal(from('script:FindFirstAncestor("PlayerGui").Hud', "gui/a.luau"), "gui/Hud.luau");
  });

  test("lack a module only where the value is surely a player's", () => {
    assert.match(from("me.PlayerScripts.Client.Inptu"), /has no child 'Inptu'/);
    assert.match(from("who.PlayerScripts.Client.Inptu"), /has no child 'Inptu'/);
    assert.equal(from("it.PlayerScripts.Client.Inptu"), "dynamic");
    assert.equal(from("me.PlayerScripts.PlayerModule"), "dynamic");
  });
});

describe("with no project file", () => {
  test("folders named after services are the game", () => {
    const files = empty(
      "game/ReplicatedStorage/Hud/init.local.luau",
      "game/ReplicatedStorage/Hud/Layout.luau",
      "game/StarterPlayerScripts/Input.client.luau",
      "game/Workspace/Door.legacy.lua",
      "game/notes/a.luau",
    );
    assert.deepEqual(outlineOf(layoutOf(files).treeOf("/p/game/notes/a.luau")!.root), [
      "ReplicatedStorage ReplicatedStorage",
      "ReplicatedStorage/Hud LocalScript",
      "ReplicatedStorage/Hud/Layout ModuleScript",
      "Workspace Workspace",
      "Workspace/Door Script",
      "StarterPlayer StarterPlayer",
      "StarterPlayer/StarterPlayerScripts StarterPlayerScripts",
      "StarterPlayer/StarterPlayerScripts/Input Script",
    ]);
    const from = (path: string) => resolved(files, "game/Workspace/a.luau", `game.ReplicatedStorage.${path}`);
    assert.equal(from("Hud.Layout"), "game/ReplicatedStorage/Hud/Layout.luau");
    assert.equal(from("Hud.OnlyInStudio"), "dynamic");
  });

  test("an init file of any run context stands for its folder", () => {
    const files = empty("Hud/Layout.luau", "Theme.luau");
    assert.equal(resolved(files, "Hud/init.local.luau", '"@self/Layout"'), "Hud/Layout.luau");
    assert.equal(resolved(files, "Hud/init.legacy.luau", '"./Theme"'), "Theme.luau");
  });

  test("the names of other scripts tell that a module is Roblox's", () => {
    const isKnown = (others: Project) => reported({ "shared/a.luau": "task.wait()", ...others }).length === 0;
    assert.equal(isKnown(empty("server/Main.server.luau")), true);
    assert.equal(isKnown(empty("old/ServerStorage/Main.luau")), true);
    assert.equal(isKnown(empty("workspace/Main.luau")), false);
    assert.equal(isKnown({ "game/default.project.json": place({}), "game/Main.server.luau": "" }), false);
    assert.equal(isKnown({ "Main.server.luau": "", "engine.d.luau": "declare game: { Time: number }" }), false);
  });
});
