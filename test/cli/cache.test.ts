import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { builtCommand } from "../support/built-command";
import { temporaryFolder } from "../workspace/temporary-folder";

const BUILT = builtCommand();
const PROJECT = {
  "p/ids.luau": "export type Id = number --@distinct\nreturn { find = function(id: Id) end }",
  "p/main.luau": '--!strict\nlocal ids = require("./ids")\nids.find(7)\n',
};

function check(top: string, cache: string, ...args: string[]) {
  const env = { ...process.env, DISTINCT_LUAU_CACHE: cache };
  const options = { cwd: `${top}/p`, env, encoding: "utf8" } as const;
  const { status, stdout } = spawnSync(
    process.execPath,
    [join(BUILT, "cli.js"), "check", "--format=json", ...args],
    options,
  );
  return { status, stdout };
}

test("the cache changes no output, whole or damaged, and a cached diagnostic can be fixed", (t) => {
  const top = temporaryFolder(t, PROJECT);
  const cache = `${top}/cache`;
  const cold = check(top, cache, "--no-cache");
  assert.match(cold.stdout, /Add cast to ids\.Id/);
  assert.deepEqual([check(top, "off"), fs.existsSync(cache)], [cold, false]);

  assert.deepEqual(check(top, cache), cold);
  // The checks, and the compiled code. A file that is written again is a new file.
  const files = fs.readdirSync(cache).map((name) => join(cache, name));
  const identities = () => files.map((file) => fs.statSync(file).ino);
  const written = identities();
  assert.deepEqual([files.length, check(top, cache), identities()], [2, cold, written]);

  for (const file of files) fs.writeFileSync(file, fs.readFileSync(file).fill(7, 100, 200));
  assert.deepEqual(check(top, cache), cold);
  assert.equal(check(top, cache, "--fix").status, 0);
  assert.match(fs.readFileSync(`${top}/p/main.luau`, "utf8"), /find\(7 :: ids\.Id\)/);
  assert.deepEqual(fs.readdirSync(`${top}/p`).sort(), ["ids.luau", "main.luau"]);
});
