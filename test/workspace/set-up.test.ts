import assert from "node:assert/strict";
import { test } from "node:test";
import { Reporter } from "../../checker/cli/report";
import { hoverAt } from "../../checker/features/hover/hover";
import { onlyNominal } from "../../checker/features/only-nominal";
import { Workspace } from "../../checker/workspace/workspace";
import { diskOf, type Project } from "./project";
import { empty, place, reported, reportedIn } from "./reported";

const WALLY = '[dependencies]\nSignal = "a/signal@1.0.0"\nTrove = "a/trove@1.0.0"';
const gameWith = (packages: unknown) => ({
  "default.project.json": place({ ReplicatedStorage: { Packages: { $path: packages }, Code: { $path: "src" } } }),
});
const requiring = (...paths: string[]): Project =>
  Object.fromEntries(
    paths.map((path, index) => [`src/m${index}.luau`, `--!strict\nlocal M = require(${path})\nlocal _: M.T = M.new()`]),
  );
const SIGNAL = "game.ReplicatedStorage.Packages.Signal";
const TROVE = "game.ReplicatedStorage.Packages.Trove";
const MODULE = "export type T = number\nreturn { new = function() return 1 end }";
const NOT_INSTALLED = "The Wally packages are not installed. Run 'wally install'.";

test("missing packages are one warning where the requires would be silent", () => {
  for (const packages of ["Packages", { optional: "Packages" }]) {
    assert.deepEqual(reported({ ...gameWith(packages), "wally.toml": WALLY, ...requiring(SIGNAL, TROVE) }), [
      `wally.toml:1 warning: ${NOT_INSTALLED} Until then, 2 requires give 'any'.`,
    ]);
  }
});

test("missing packages are one error where a require would be one", () => {
  const project = { ...gameWith("Packages"), "wally.toml": WALLY, ".luaurc": { aliases: { pkg: "Packages" } } };
  assert.deepEqual(reported({ ...project, ...requiring(SIGNAL, '"@pkg/Trove"', '"../Packages/Trove"') }), [
    `wally.toml:1 error: ${NOT_INSTALLED} Until then, 3 requires give 'any'.`,
  ]);
});

test("a require that was let pass does not make an error of its gap", () => {
  const severityWith = (code: string, luaurc = {}) =>
    reported({ "wally.toml": WALLY, ".luaurc": luaurc, "a.luau": code }).map((row) => row.split(/[ :]/)[2]);
  const call = 'local _ = require("./Packages/Signal")';
  assert.deepEqual(severityWith(call), ["error"]);
  assert.deepEqual(severityWith(`${call} :: any`), ["warning"]);
  assert.deepEqual(severityWith(`--!nocheck\n${call}`), ["warning"]);
  assert.deepEqual(severityWith(call, { typeErrors: false }), ["warning"]);
  assert.deepEqual(severityWith(`${call} --@ignore unknown-module`), []);
});

test("a library's dependencies are missed even where no tree holds them", () => {
  const project = { "default.project.json": { tree: { $path: "src" } }, "wally.toml": WALLY };
  assert.match(reported({ ...project, ...requiring("script.Parent.Parent.Signal") }).join(), /^wally.toml:1 warning/);
  assert.deepEqual(reported({ ...project, ...requiring("script.Parent.Parent.Other") }), []);
});

test("a package that was added since the last install is named, and a misspelt one is still an error of its own", () => {
  const installed = { "Packages/Signal.lua": MODULE, "Packages/_Index/x/init.lua": "" };
  const project = { ...gameWith("Packages"), "wally.toml": WALLY, ...installed };
  assert.deepEqual(reported({ ...project, ...requiring(SIGNAL, TROVE, TROVE, `${SIGNAL}s`) }), [
    "wally.toml:1 error: The Wally package 'Trove' is not installed. Run 'wally install'. Until then, 2 requires give 'any'.",
    "src/m3.luau:2 error: Cannot find the module: 'ReplicatedStorage.Packages' has no child 'Signals'.",
  ]);
});

test("link modules without their packages are one error", () => {
  const links = Object.fromEntries(
    ["Signal", "Trove"].map((name) => [`Packages/${name}.lua`, `return require(script.Parent._Index.${name})`]),
  );
  assert.deepEqual(reported({ ...gameWith("Packages"), "wally.toml": WALLY, ...links, "src/a.luau": "" }), [
    `wally.toml:1 error: ${NOT_INSTALLED} Until then, 2 requires give 'any'.`,
  ]);
});

test("pesde's and npm's packages have their own commands", () => {
  const messageWith = (folder: string, manifest: string) =>
    reported({ ...gameWith(folder), [manifest]: "", ...requiring(SIGNAL) }).join();
  assert.match(messageWith("roblox_packages", "pesde.toml"), /^pesde.toml:1 warning: .* Run 'pesde install'/);
  assert.match(messageWith("node_modules/@rbxts", "package.json"), /^package.json:1 warning: .* Run 'npm install'/);
});

test("empty submodules are one error, whatever their projects would name them", () => {
  const files = diskOf({
    ...gameWith("vendor"),
    ".gitmodules": ["Signal", "trove-luau", "full"]
      .map((name) => `[submodule "x"]\r\n\tpath = vendor/${name}\r\n`)
      .join(""),
    ...empty("vendor/Signal/x", "vendor/trove-luau/x", "vendor/full/a.luau"),
    ...requiring(SIGNAL, `${SIGNAL}.Types`, TROVE, "game.ReplicatedStorage.Packages.full.b"),
  });
  for (const name of ["Signal", "trove-luau"]) files.remove(`/p/vendor/${name}/x`);
  assert.deepEqual(reportedIn(new Workspace(files, ["/p"])), [
    ".gitmodules:1 error: The git submodules 'vendor/Signal' and 'vendor/trove-luau' are empty. " +
      "Run 'git submodule update --init --recursive'. Until then, 3 requires give 'any'.",
    "src/m3.luau:2 error: Cannot find the module: 'ReplicatedStorage.Packages.full' has no child 'b'.",
  ]);
});

test("an alias that leads nowhere is one error at the alias, once a require uses it", () => {
  const project = { ".luaurc": '{ "aliases": {\n"lib": "./lbi",\n"far": "@lib/far",\n"ok": "./src" } }' };
  assert.deepEqual(reported({ ...project, "src/a.luau": "" }), []);
  assert.deepEqual(reported({ ...project, ...requiring('"@lib/a"', '"@far/b"', '"@ok/gone"') }), [
    ".luaurc:2 error: The alias '@lib' leads to './lbi', which does not exist. " +
      "Run the step that creates it, or correct the path. Until then, 2 requires give 'any'.",
    "src/m2.luau:2 error: Cannot find the module '@ok/gone': there is no script or folder 'gone'.",
  ]);
});

test("paths into one absent folder are one warning, and an optional one needs a require", () => {
  const tree =
    '{ "tree": { "$path": "src",\n"A": { "$path": "out/a" },\n"B": { "$path": "out/b" },\n"C": { "$path": { "optional": "c" } } } }';
  assert.deepEqual(
    reported({ "default.project.json": tree, "src/a.luau": "--!strict\nlocal _: Part = script.Parent.A" }),
    [
      "default.project.json:2 warning: This '$path' leads to 'out/a', and there is no 'out'. " +
        "Run the step that creates it, or correct the path.",
    ],
  );
  assert.match(reported({ "default.project.json": tree, ...requiring("script.Parent.C.x") })[1]!, /:4 warning: .*'c'/);
});

test("Lune without its types is one error, which its set-up clears", () => {
  const files = diskOf(requiring('"@lune/fs"', '"@lune/fs"'));
  const workspace = new Workspace({ ...files, home: "/me" }, ["/p"]);
  const write = (path: string, text: string) => (files.write(path, text), workspace.fileChanged(path));
  const message =
    "error: Lune's type definitions are not installed. Run 'lune setup'. Until then, 2 requires give 'any'.";
  assert.deepEqual(reportedIn(workspace), [`src/m0.luau:2 ${message}`]);

  const luaurc = '{ "aliases": { "lune": "~/.lune/.typedefs/0.10.4/" } }';
  write("/p/.luaurc", luaurc);
  assert.deepEqual(reportedIn(workspace), [`.luaurc:1 ${message}`]);

  files.write("/me/.lune/.typedefs/0.10.4/fs.luau", MODULE);
  write("/p/.luaurc", `${luaurc}\n`);
  assert.deepEqual(reportedIn(workspace), []);
  write("/p/src/m0.luau", 'require("@lune/sf")');
  assert.match(reportedIn(workspace).join(), /^src\/m0.luau:1 error: Cannot find the module '@lune\/sf'/);
});

test("the report follows edits and an install, and covers only the files that are asked for", () => {
  const files = diskOf({ "wally.toml": '[dependencies]\nSignal = "a/b@1"', ...empty("a.luau", "b.luau") });
  const workspace = new Workspace(files, ["/p"]);
  assert.deepEqual(reportedIn(workspace), []);
  workspace.setOverlay("/p/a.luau", 'local _: string = require("./Packages/Signal")');
  assert.match(reportedIn(workspace).join(), /^wally.toml:1 error/);
  assert.deepEqual(reportedIn(workspace, ["/p/b.luau"]), []);
  files.write("/p/Packages/Signal.lua", "return {}");
  workspace.fileChanged("/p/Packages");
  assert.match(reportedIn(workspace).join(), /^a.luau:1 error: .* is not 'string'/);
});

test("the hover of what is unknown for want of a file says why", () => {
  const hoverOn = (value: string) => {
    const text = `local found = ${value}`;
    const files = { ...gameWith("Packages"), "wally.toml": WALLY, "src/a.luau": text, "src/Cart.rbxm": "" };
    const analysis = new Workspace(diskOf(files), ["/p"]).analyze("/p/src/a.luau", { keepFacts: true })!;
    return hoverAt(analysis, text.indexOf("found"))!.reason!;
  };
  assert.match(hoverOn(`require(${SIGNAL})`), /not installed. Run `wally install`/);
  assert.match(hoverOn("script.Parent.Cart"), /`Cart.rbxm` is too large to read, or is not a model/);
  assert.match(hoverOn("require(script.Parent.Cart.Wheels)"), /`Cart.rbxm` is too large to read/);
});

test("beside another checker, missing set-up is a warning", () => {
  const workspace = new Workspace(diskOf({ "wally.toml": WALLY, ...requiring('"../Packages/Signal"') }), ["/p"]);
  const severities = (reporter: Reporter) => reporter.ofConfiguration(["/p"]).map(({ severity }) => severity);
  assert.deepEqual(severities(new Reporter(workspace, "/p")), ["error"]);
  assert.deepEqual(severities(new Reporter(workspace, "/p", onlyNominal)), ["warning"]);
});

test("an edit to a manifest is followed when roots were asked about in turn, before any check", () => {
  const files = diskOf({
    "a.luau": "",
    "/q/wally.toml": '[dependencies]\nSignal = "a/signal@1.0.0"',
    "/q/Packages/Signal.lua": MODULE,
    "/q/Packages/_Index/x/init.lua": "",
    "/q/b.luau": 'return require("./Packages/Trove")',
  });
  const workspace = new Workspace(files, ["/p", "/q"]);
  const problemsIn = (root: string) => workspace.configurationProblems([root]).map(({ path }) => path);
  assert.deepEqual([problemsIn("/p"), problemsIn("/q")], [[], []]);
  files.write("/q/wally.toml", WALLY);
  workspace.fileChanged("/q/wally.toml");
  assert.deepEqual(problemsIn("/q"), ["/q/wally.toml"]);
});
