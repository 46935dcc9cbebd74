import assert from "node:assert/strict";
import * as fs from "node:fs";
import { test } from "node:test";
import { ObservedDisk } from "../../checker/cli/watch/observed-disk";
import { until } from "../../scripts/until";
import { temporaryFolder } from "../workspace/temporary-folder";
import { commandAfter, watching } from "./run";

const holds = (path: string, text: string) =>
  until(
    () => fs.existsSync(path) && fs.readFileSync(path, "utf8") === text,
    () => `${path} to hold '${text}'`,
  );

test("build --watch follows a folder that is deleted and made again", async (t) => {
  const folder = temporaryFolder(t, { "src/made/a.luau": "return 0" });
  await watching(t, folder, "build", "src", "--out", "out")(/Watching/);
  for (let round = 1; round <= 8; round++) {
    fs.rmSync(`${folder}/src/made`, { recursive: true });
    fs.mkdirSync(`${folder}/src/made`);
    for (const text of [`return ${round}`, `return -${round}`]) {
      fs.writeFileSync(`${folder}/src/made/a.luau`, text);
      await holds(`${folder}/out/made/a.luau`, text);
    }
  }
});

test("both watches follow a source that is moved away and back, at once or later", async (t) => {
  const folder = temporaryFolder(t, { "src/deep/a.luau": "return 0" });
  const watches = [watching(t, folder, "build", "src", "--out", "out"), watching(t, folder, "check", "src")];
  for (const printed of watches) await printed(/Watching/);
  for (const when of ["atOnce", "later"]) {
    fs.renameSync(`${folder}/src`, `${folder}/away`);
    if (when === "later") for (const printed of watches) await printed(/no such (file or )?folder/);
    fs.renameSync(`${folder}/away`, `${folder}/src`);
    for (const name of [when, `${when}Again`]) {
      fs.writeFileSync(`${folder}/src/deep/a.luau`, `return ${name}`);
      for (const printed of watches) await printed(new RegExp(`unknown-global.*'${name}'[^]*Watching`));
      await holds(`${folder}/out/deep/a.luau`, `return ${name}`);
    }
  }
});

test("a watch works where the system sends no events", async (t) => {
  const folder = temporaryFolder(t, { "src/a.luau": 'return require("../lib/b")' });
  const silence = new URL("./no-events.mjs", import.meta.url).href;
  const printed = commandAfter(silence).watching(t, folder, "check", "src");
  await printed(/unknown-module[^]*Watching/);
  fs.mkdirSync(`${folder}/lib`);
  fs.writeFileSync(`${folder}/lib/b.luau`, "return 1");
  await printed(/no errors/);
});

test("only what was asked about is a change, and a folder that was missed for a moment is one", (t) => {
  const folder = temporaryFolder(t, { "src/a.luau": "1", "src/notes.txt": "1" });
  const files = new ObservedDisk(`${folder}/src/out`);
  const changes = () => [...files.takeChanges()].map((path) => path.slice(folder.length + 1));
  files.list(`${folder}/src`);
  files.read(`${folder}/src/a.luau`);
  fs.writeFileSync(`${folder}/src/notes.txt`, "2");
  fs.mkdirSync(`${folder}/src/out`);
  assert.deepEqual(changes(), []);
  fs.writeFileSync(`${folder}/src/a.luau`, "2");
  fs.writeFileSync(`${folder}/src/b.luau`, "2");
  assert.deepEqual(changes(), ["src/b.luau", "src/a.luau"]);
  fs.renameSync(`${folder}/src`, `${folder}/away`);
  files.list(`${folder}/src`);
  fs.renameSync(`${folder}/away`, `${folder}/src`);
  assert.deepEqual([changes(), changes()], [["src"], []]);
});
