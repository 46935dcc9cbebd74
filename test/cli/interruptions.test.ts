import assert from "node:assert/strict";
import * as fs from "node:fs";
import { test } from "node:test";
import { IS_WINDOWS } from "../support/platform";
import { temporaryFolder } from "../workspace/temporary-folder";
import { commandAfter, run } from "./run";

const MISTAKE = "--!strict\ndistinct type Id = number\nlocal _id: Id = 7";
const FILES = { "a.luau": MISTAKE, "b.luau": MISTAKE };

const fixUntil = (signal: string, folder: string) =>
  commandAfter(new URL(`./kill-at-rename.mjs?1#${signal}`, import.meta.url).href).run(folder, "check", "--fix");

test("Ctrl+C during --fix ends it once its files are whole", { skip: IS_WINDOWS }, (t) => {
  for (const sent of ["SIGINT", "SIGTERM", "SIGHUP"]) {
    const folder = temporaryFolder(t, FILES);
    const { signal, stdout } = fixUntil(sent, folder);
    assert.deepEqual([signal, stdout, fs.readdirSync(folder).sort()], [sent, "", Object.keys(FILES)]);
    for (const name of Object.keys(FILES))
      assert.equal(fs.readFileSync(`${folder}/${name}`, "utf8"), `${MISTAKE} :: Id`);
  }
});

test("the next --fix removes what a killed one left, even with nothing to fix, and nothing else", (t) => {
  const spared = [`.distinct-luau.${process.pid}.1.tmp`, ".distinct-luau.notes.tmp"];
  const folder = temporaryFolder(t, FILES);
  fixUntil("SIGKILL", folder);
  assert.equal(fs.readdirSync(folder).filter((name) => name.endsWith(".tmp")).length, 1);
  assert.equal(fs.readFileSync(`${folder}/a.luau`, "utf8"), MISTAKE);
  for (const name of [...spared, ...Object.keys(FILES)]) fs.writeFileSync(`${folder}/${name}`, "");
  assert.equal(run(folder, "check", "--fix").status, 0);
  assert.deepEqual(fs.readdirSync(folder).sort(), [...spared, ...Object.keys(FILES)]);
});
