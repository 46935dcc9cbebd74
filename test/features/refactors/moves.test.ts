import assert from "node:assert/strict";
import { test } from "node:test";
import { applyEdits } from "../../../checker/features/edits";
import { pathAfter } from "../../../checker/features/refactors/moves/move";
import { updateRequires } from "../../../checker/features/refactors/moves/update-requires";
import { Workspace } from "../../../checker/workspace/workspace";
import { diskOf, type Project } from "../../workspace/project";
import { ROJO } from "../actions/project";
import { runToEnd } from "../navigation/support";

const MODULE = "return {}";
const GAME = { "default.project.json": ROJO["default.project.json"] };
const STORAGE = 'local RS = game:GetService("ReplicatedStorage")\n';
const short = (path: string) => path.replace("/p/", "");

function updatesOf(project: Project, moved: Record<string, string>) {
  const workspace = new Workspace(diskOf(project), ["/p"]);
  const moves = Object.entries(moved).map(([from, to]) => ({ from: `/p/${from}`, to: `/p/${to}` }));
  const { files, stranded } = runToEnd(updateRequires({ workspace, openPaths: [] }, moves));
  const texts = Object.fromEntries(files.map(({ path, text, edits }) => [short(path), applyEdits(text, edits)]));
  return { workspace, moves, texts, stranded: stranded.map(({ path }) => short(path)) };
}

/** The new text of each file that is edited. Every require must then lead to the module that it led to. */
function edited(project: Project, moved: Record<string, string>) {
  const { workspace, moves, texts, stranded } = updatesOf(project, moved);
  assert.deepEqual(stranded, []);
  const entries = Object.entries({ ...project, ...texts }).map(([name, text]) => [
    pathAfter(moves, `/p/${name}`),
    text,
  ]);
  const after = new Workspace(diskOf(Object.fromEntries(entries)), ["/p"]);
  for (const path of workspace.sourceFiles()) {
    const wanted = [...workspace.requiresOf(path)!.targets.values()].map((target) => pathAfter(moves, target));
    assert.deepEqual([...after.requiresOf(pathAfter(moves, path))!.targets.values()], wanted, path);
  }
  return texts;
}

const CASES: Record<string, [Project, Record<string, string>, Record<string, string>]> = {
  "strings to a renamed file, in their own quotes": [
    {
      "a.luau": MODULE,
      "b.luau": "require('./a')",
      "c/d.luau": 'local p = "../a"\nrequire(p) require(p)',
      "e.luau": 'require("./b")',
    },
    { "a.luau": "z.luau" },
    { "b.luau": "require('./z')", "c/d.luau": 'local p = "../z"\nrequire(p) require(p)' },
  ],
  "the moved file's own strings, on a cycle too": [
    { "a.luau": 'require("./b") require("./lib/c")', "b.luau": 'require("./a")', "lib/c.luau": MODULE },
    { "a.luau": "lib/a.luau" },
    { "a.luau": 'require("../b") require("./c")', "b.luau": 'require("./lib/a")' },
  ],
  "a folder, whose files still find each other": [
    { "x/a.luau": 'require("./b") require("../c")', "x/b.luau": MODULE, "c.luau": 'require("./x/b")' },
    { x: "new/y" },
    { "x/a.luau": 'require("./b") require("../../c")', "c.luau": 'require("./new/y/b")' },
  ],
  "a file that becomes its folder's init": [
    {
      "x/a.luau": 'require("../b") require("./c")',
      "b.luau": MODULE,
      "x/c.luau": MODULE,
      "d.luau": 'require("./x/a")',
    },
    { "x/a.luau": "x/init.luau" },
    { "x/a.luau": 'require("./b") require("@self/c")', "d.luau": 'require("./x")' },
  ],
  "several files at once": [
    { "a.luau": 'require("./b")', "b.luau": MODULE, "c.luau": 'require("./a")' },
    { "a.luau": "x/a.luau", "b.luau": "x/b.luau" },
    { "c.luau": 'require("./x/a")' },
  ],
  "a path through an alias": [
    { ".luaurc": { aliases: { lib: "lib" } }, "lib/a.luau": MODULE, "b.luau": 'require("@lib/a")' },
    { "lib/a.luau": "lib/deep/a.luau" },
    { "b.luau": 'require("@lib/deep/a")' },
  ],
  "the alias itself, and not its uses": [
    {
      ".luaurc": '{ "aliases": { "lib": "./lib/", "one": "lib/a" } } // ours',
      "lib/a.luau": MODULE,
      "b.luau": 'require("@lib/a") require("@one")',
    },
    { lib: "src/lib" },
    { ".luaurc": '{ "aliases": { "lib": "./src/lib/", "one": "src/lib/a" } } // ours' },
  ],
  "each way to name a child": [
    {
      ...GAME,
      "shared/A.luau": MODULE,
      "shared/B.luau": "require(script.Parent.A) require((script.Parent :: any).A)",
      "server/C.luau": `${STORAGE}require(RS:WaitForChild("Shared"):WaitForChild("A", 5))`,
    },
    { "shared/A.luau": "shared/new one.luau" },
    {
      "shared/B.luau": 'require(script.Parent["new one"]) require((script.Parent :: any)["new one"])',
      "server/C.luau": `${STORAGE}require(RS:WaitForChild("Shared"):WaitForChild("new one", 5))`,
    },
  ],
  "a name that a property would hide": [
    { ...GAME, "shared/A.luau": MODULE, "shared/B.luau": "require(script.Parent.A)" },
    { "shared/A.luau": "shared/Name.luau" },
    { "shared/B.luau": 'require(script.Parent:FindFirstChild("Name"))' },
  ],
  "the local that holds a renamed folder, once": [
    {
      ...GAME,
      "shared/Util/A.luau": MODULE,
      "shared/Util/B.luau": "require(script.Parent.A)",
      "server/C.luau": `${STORAGE}local Util = RS.Shared.Util\nrequire(Util.A) require(Util.B)`,
    },
    { "shared/Util": "shared/Tools" },
    { "server/C.luau": `${STORAGE}local Util = RS.Shared.Tools\nrequire(Util.A) require(Util.B)` },
  ],
  "the moved script's own paths, down and up": [
    {
      ...GAME,
      "shared/A.luau": "local Root = script.Parent\nrequire(Root.C)",
      "shared/C.luau": MODULE,
      "shared/x/B.luau": "require(script.Parent.Parent.C)",
    },
    { "shared/A.luau": "shared/x/A.luau", "shared/x/B.luau": "shared/B.luau" },
    {
      "shared/A.luau": "local Root = script.Parent.Parent\nrequire(Root.C)",
      "shared/x/B.luau": "require(script.Parent.C)",
    },
  ],
  "to another service, by the file's local for it or else by its name": [
    {
      ...GAME,
      "shared/Keep.luau": MODULE,
      "server/A.luau": MODULE,
      "server/B.luau": `${STORAGE}require(script.Parent.A)`,
      "server/C.luau": "require(script.Parent.A)",
      "server/D.luau": 'require("./A")',
    },
    { "server/A.luau": "shared/A.luau" },
    {
      "server/B.luau": `${STORAGE}require(RS.Shared.A)`,
      "server/C.luau": 'require(game:GetService("ReplicatedStorage").Shared.A)',
      "server/D.luau": 'require("@game/ReplicatedStorage/Shared/A")',
    },
  ],
  "an init that leaves its children behind": [
    {
      ...GAME,
      "shared/A/init.luau": "require(script.B)",
      "shared/A/B.luau": MODULE,
      "shared/C.luau": "require(script.Parent.A) require(script.Parent.A.B)",
    },
    { "shared/A/init.luau": "shared/Main.luau" },
    {
      "shared/A/init.luau": "require(script.Parent.A.B)",
      "shared/C.luau": "require(script.Parent.Main) require(script.Parent.A.B)",
    },
  ],
  "a folder that the project file names, which keeps its instance": [
    { ...GAME, "shared/A.luau": MODULE, "server/C.luau": `${STORAGE}require(RS.Shared.A)` },
    { shared: "src/common" },
    { "default.project.json": JSON.stringify(GAME["default.project.json"]).replace('"shared"', '"src/common"') },
  ],
  "a package with a project file of its own": [
    {
      ...GAME,
      "shared/pkg/default.project.json": { name: "Signal", tree: { $path: "src" } },
      "shared/pkg/src/init.luau": "require(script.Part)",
      "shared/pkg/src/Part.luau": MODULE,
      "shared/B.luau": "require(script.Parent.Signal)",
    },
    { "shared/pkg": "shared/vendor/signal" },
    { "shared/B.luau": "require(script.Parent.vendor.Signal)" },
  ],
  "a JSON module": [
    { ...GAME, "shared/data.json": "{}", "shared/B.luau": "require(script.Parent.data)" },
    { "shared/data.json": "shared/prices.json" },
    { "shared/B.luau": "require(script.Parent.prices)" },
  ],
  "a TOML module": [
    { ...GAME, "shared/data.toml": "a = 1", "shared/B.luau": "require(script.Parent.data)" },
    { "shared/data.toml": "shared/prices.toml" },
    { "shared/B.luau": "require(script.Parent.prices)" },
  ],
  "a path through a player's copy, which stays one": [
    {
      ...GAME,
      "client/Hud.luau": MODULE,
      "shared/B.luau": 'local me = game:GetService("Players").LocalPlayer\nrequire(me.PlayerScripts.Client.Hud)',
    },
    { "client/Hud.luau": "client/ui/Hud.luau" },
    { "shared/B.luau": 'local me = game:GetService("Players").LocalPlayer\nrequire(me.PlayerScripts.Client.ui.Hud)' },
  ],
  "into a starter container, by the player's copy except on the server": [
    {
      ...GAME,
      "shared/A.luau": MODULE,
      "shared/B.luau": "require(script.Parent.A)",
      "client/C.luau": `${STORAGE}require(RS.Shared.A)`,
      "server/D.luau": `${STORAGE}require(RS.Shared.A)`,
    },
    { "shared/A.luau": "client/A.luau" },
    {
      "shared/B.luau": 'require(game:GetService("Players").LocalPlayer:WaitForChild("PlayerScripts").Client.A)',
      "client/C.luau": `${STORAGE}require(script.Parent.A)`,
      "server/D.luau": `${STORAGE}require(game:GetService("StarterPlayer").StarterPlayerScripts.Client.A)`,
    },
  ],
  "instances with no tree": [
    { "x/A.luau": MODULE, "B.luau": "local X = script.Parent.x\nrequire(X.A)" },
    { x: "y/z" },
    { "B.luau": "local X = script.Parent.y.z\nrequire(X.A)" },
  ],
  "broken code, and a require that led nowhere already": [
    { "a.luau": MODULE, "b.luau": 'local a = require("./a")\nrequire("./gone")\nif a. then require(' },
    { "b.luau": "x/b.luau" },
    { "b.luau": 'local a = require("../a")\nrequire("./gone")\nif a. then require(' },
  ],
  "nothing for a file that no module is": [
    { "a.luau": 'require("./b")', "b.luau": MODULE, "n.json": "" },
    { "n.json": "m.json" },
    {},
  ],
};

for (const [name, [project, moves, expected]] of Object.entries(CASES)) {
  test(`a move updates ${name}`, () => assert.deepEqual(edited(project, moves), expected));
}

test("a sourcemap need not have been written again", () => {
  const script = (name: string, file: string) => ({ name, className: "ModuleScript", filePaths: [file] });
  const children = [script("A", "src/A.luau"), script("B", "src/B.luau")];
  const project = {
    "sourcemap.json": { name: "Library", className: "Folder", children },
    "src/A.luau": "require(script.Parent.B)",
    "src/B.luau": "require(script.Parent.A)",
  };
  assert.deepEqual(updatesOf(project, { "src/A.luau": "src/x/C.luau" }).texts, {
    "src/A.luau": "require(script.Parent.Parent.B)",
    "src/B.luau": "require(script.Parent.x.C)",
  });
});

test("a require that no path can mend is left as it is, and named", () => {
  const project = {
    ...GAME,
    "shared/A.luau": MODULE,
    "shared/B.luau": "require(script.Parent.A)",
    "c.luau": 'require("./d")',
    "d.luau": MODULE,
  };
  const { texts, stranded } = updatesOf(project, { "shared/A.luau": "attic/A.luau", "d.luau": "d.txt" });
  assert.deepEqual([texts, stranded], [{}, ["c.luau", "shared/B.luau"]]);
});

test("an installed package is not edited", () => {
  const project = { "a.luau": MODULE, "_Index/b.luau": 'require("../a")', "c.luau": 'require("./_Index/b")' };
  assert.deepEqual(updatesOf(project, { "a.luau": "z.luau" }).texts, {});
});
