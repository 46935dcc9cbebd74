import assert from "node:assert/strict";
import { test } from "node:test";
import { Workspace } from "../../checker/workspace/workspace";
import { diskOf, resolved, type Project } from "./project";

const IDS = "export distinct type UserId = number\nexport distinct type ItemId = number\nreturn nil";
const SHOP = `--!strict
local Ids = require(game.ReplicatedStorage.Shared.Ids)
return function(item: Ids.ItemId): Ids.UserId return item end`;
const SCRIPTS = { "shared/Ids.luau": IDS, "server/Shop.luau": SHOP };
const under = (folder: string) =>
  Object.fromEntries(Object.entries(SCRIPTS).map(([name, text]) => [`${folder}/${name}`, text]));

const SETTINGS = { "distinct-luau.json": { builds: [{ source: "src", out: "out" }] } };
const MANIFEST = { "out/.distinct-luau-build": { version: 1, source: "../src", files: {}, folders: [] } };
const rojo = (out: string) => ({
  "default.project.json": {
    name: "game",
    globIgnorePaths: ["out/**/*.spec.luau"],
    tree: {
      $className: "DataModel",
      ReplicatedStorage: { Shared: { $path: `${out}/shared` } },
      ServerScriptService: { $path: `${out}/server` },
    },
  },
});
const node = (name: string, className: string, ...children: object[]) => ({ name, className, children });
const ids = { name: "Ids", className: "ModuleScript", filePaths: ["out/shared/Ids.luau"] };
const SOURCEMAP = {
  "sourcemap.json": node(
    "game",
    "DataModel",
    node("ReplicatedStorage", "ReplicatedStorage", node("Shared", "Folder", ids)),
  ),
};

function errorsIn(project: Project) {
  const workspace = new Workspace(diskOf(project), ["/p"]);
  return [
    ...workspace.configurationProblems().map(({ diagnostic }) => diagnostic.message),
    ...workspace.sourceFiles().flatMap((path) => {
      const errors = workspace.analyze(path)!.diagnostics.filter(({ severity }) => severity === "error");
      return errors.map(({ code, related }) => `${path} ${code} ${related[0]?.location.path}`);
    }),
  ];
}

const PROJECTS: Record<string, Project> = {
  "a Rojo project": { ...SETTINGS, ...rojo("out"), ...under("out") },
  "a sourcemap": { ...SETTINGS, ...SOURCEMAP, ...under("out") },
  "an output that is not built yet": { ...SETTINGS, ...rojo("out") },
  "a manifest and no setting": { ...MANIFEST, ...rojo("out"), ...under("out") },
  "an output outside the project": {
    "distinct-luau.json": { builds: [{ source: "src", out: "../out" }] },
    ...rojo("../out"),
    ...under("/out"),
  },
  "an output inside its source": {
    "distinct-luau.json": { builds: [{ source: "src", out: "src/out" }] },
    ...rojo("src/out"),
    ...under("src/out"),
  },
};

for (const [name, project] of Object.entries(PROJECTS)) {
  test(`a mix-up across modules is reported once, in the source, with ${name}`, () => {
    assert.deepEqual(errorsIn({ ...project, ...under("src") }), [
      "/p/src/server/Shop.luau nominal-mismatch /p/src/shared/Ids.luau",
    ]);
  });
}

test("aliases and Rojo's ignored paths may name the output", () => {
  const aliases = { ".luaurc": { aliases: { lib: "./out/shared" } } };
  const project = { ...SETTINGS, ...rojo("out"), ...under("src"), ...aliases, "src/shared/a.spec.luau": "" };
  assert.equal(resolved(project, "tests/a.luau", '"@lib/Ids"'), "src/shared/Ids.luau");
  assert.match(resolved(project, "src/shared/b.luau", 'script.Parent["a.spec"]'), /^unknown-module/);
});

test("a published output, whose source is not here, is ordinary code", () => {
  const workspace = new Workspace(diskOf({ ...MANIFEST, "out/a.luau": "" }), ["/p"]);
  assert.deepEqual(workspace.sourceFiles(), ["/p/out/a.luau"]);
});

test("a build that lacks a folder, or would hide its source, is refused", () => {
  const problem = (build: object) => errorsIn({ "distinct-luau.json": { builds: [build] } }).join();
  assert.match(problem({ source: "src" }), /needs a 'source' and an 'out'/);
  assert.match(problem({ source: "src", out: "." }), /cannot be its 'source' or contain it/);
  assert.equal(problem({ source: ".", out: "../out" }), "");
});
