/** What users have stored with a release must work in every later one. These texts are never brought up to date. */
import assert from "node:assert/strict";
import * as fs from "node:fs";
import { test } from "node:test";
import { temporaryFolder } from "../workspace/temporary-folder";
import { run } from "./run";

test("a configuration with every setting of 0.1.0 means what it did", (t) => {
  const folder = temporaryFolder(t, {
    "distinct-luau.json": `{
      "$schema": "./node_modules/distinct-luau/schemas/distinct-luau.schema.json",
      "platform": "roblox", // with a comment
      "definitions": ["vendor/globals.d.luau"],
      "ignore": ["vendor"],
      "sourcemap": "game.project.json",
      "strictInstances": true,
      "builds": [{ "source": "src", "out": "out" }],
    }`,
    "game.project.json": '{ "tree": { "$className": "DataModel", "ReplicatedStorage": { "$path": "out" } } }',
    "other.project.json": '{ "tree": { "$className": "Folder" } }',
    "vendor/globals.d.luau": "declare DEBUG: boolean",
    "vendor/old.luau": "print(ignored)",
    "out/stale.luau": "print(built)",
    "src/count.luau": "return 1",
    "src/main.luau": `--!strict
      local _count: string = require(game.ReplicatedStorage.count)
      local _debug: string = DEBUG
      local _gravity: string = workspace.Gravity
      print(game.ReplicatedStorage.absent)`,
  });
  const { diagnostics } = JSON.parse(run(folder, "check", "--format=json").stdout);
  assert.deepEqual(
    diagnostics.map(({ file, line, code }) => `${file}:${line} ${code}`),
    ["2 type-mismatch", "3 type-mismatch", "4 type-mismatch", "5 unknown-property"].map(
      (rest) => `src/main.luau:${rest}`,
    ),
  );
});

test("a build carries on from the record that 0.1.0 wrote", (t) => {
  const folder = temporaryFolder(t, {
    "out/.distinct-luau-build": `{
  "version": 1,
  "source": "../src",
  "files": {
    "ids.luau": [
      "a4a43722a9da752007c0ea3f462332945a963aa4a36df4ddcf2c26ca53555ff1"
    ],
    "shop/gone.luau": [
      "0805bfdc02e872ed322a4a4e440ae985f3a4335f4dd59f3d373dfaf2a68a4a3c"
    ],
    "shop/kept.luau": [
      "b0de5faefd596e87ad9e4f729f28b548c48c62fe8853f096ce8ef528618ab102"
    ]
  },
  "folders": [
    "empty",
    "shop"
  ]
}
`,
    "out/ids.luau": "export --[[@distinct]] type Id = number\nreturn nil\n",
    "out/shop/gone.luau": "return 1\n",
    "out/shop/kept.luau": "return 2\n",
    "out/mine.txt": "",
    "src/ids.luau": "export distinct type Id = string\nreturn nil\n",
    "src/shop/kept.luau": "return 2\n",
  });
  fs.mkdirSync(`${folder}/out/empty`);
  const { status, stdout } = run(folder, "build", "src", "--out", "out");
  assert.equal(status, 0);
  assert.match(stdout, /1 file written, 1 removed/);
  assert.match(fs.readFileSync(`${folder}/out/ids.luau`, "utf8"), /Id = string/);
  assert.deepEqual(
    ["out", "out/shop"].map((name) => fs.readdirSync(`${folder}/${name}`).sort()),
    [[".distinct-luau-build", "ids.luau", "mine.txt", "shop"], ["kept.luau"]],
  );
});
