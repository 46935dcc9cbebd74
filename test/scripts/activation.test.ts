import assert from "node:assert/strict";
import { test } from "node:test";
import picomatch from "picomatch";
import manifest from "../../package.json";

const globs = manifest.activationEvents.flatMap((event) => /^workspaceContains:(.*)/.exec(event)?.[1] ?? []);
const starts = picomatch(globs, { dot: true });

test("the extension starts in a game whose scripts are all .lua files", () => {
  for (const path of [
    "hub.project.json",
    "game/default.project.jsonc",
    "game/.luaurc",
    "src/ServerScriptService/a.lua",
  ])
    assert.ok(starts(path), path);
});

test("it does not start in a plain Lua project", () => {
  for (const path of ["init.lua", "lua/plugin/init.lua", "project.json"]) assert.ok(!starts(path), path);
});
