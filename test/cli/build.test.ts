import assert from "node:assert/strict";
import * as fs from "node:fs";
import { test } from "node:test";
import { HAS_LINKS, IS_WINDOWS } from "../support/platform";
import { temporaryFolder } from "../workspace/temporary-folder";
import { commandAfter, run, watching } from "./run";

const MANIFEST = ".distinct-luau-build";
const SOURCE = "distinct type Id = number\r\nreturn '😀' -- id\n";
const LOWERED = "--[[@distinct]] type Id = number\r\nreturn '😀' -- id\n";

const build = (folder: string) => run(folder, "build", "src", "--out", "out");
const read = (folder: string, name: string) => fs.readFileSync(`${folder}/${name}`, "utf8");
const tree = (folder: string) =>
  fs
    .readdirSync(`${folder}/out`, { recursive: true, encoding: "utf8" })
    .filter((name) => name !== MANIFEST)
    .sort();

test("other files, modes and empty folders are kept, and a second build touches nothing", (t) => {
  const savedAs = (text: string) => ({
    "deep/a.lua": Buffer.from(text),
    "tool.luau": Buffer.from(text),
    ".hidden/notes.txt": Buffer.from(SOURCE),
    "model.rbxm": Buffer.from([0, 255, 13, 10]),
    "_Index/other.lua": Buffer.from("goto done ::done::"),
  });
  const sources = Object.entries(savedAs(SOURCE)).map(([name, bytes]) => [`src/${name}`, bytes]);
  const folder = temporaryFolder(t, Object.fromEntries(sources));
  fs.chmodSync(`${folder}/src/tool.luau`, 0o775);
  fs.mkdirSync(`${folder}/src/empty`);
  if (HAS_LINKS) fs.symlinkSync("..", `${folder}/src/deep/loop`);
  assert.equal(build(folder).status, 0);
  for (const [name, bytes] of Object.entries(savedAs(LOWERED))) {
    assert.deepEqual(fs.readFileSync(`${folder}/out/${name}`), bytes, name);
  }
  if (!IS_WINDOWS) assert.equal(fs.statSync(`${folder}/out/tool.luau`).mode & 0o777, 0o775);
  assert.deepEqual(fs.readdirSync(`${folder}/out/empty`), []);
  assert.deepEqual(fs.readdirSync(`${folder}/out/deep`), ["a.lua"]);
  const times = () => [MANIFEST, ...tree(folder)].map((name) => fs.statSync(`${folder}/out/${name}`).ctimeMs);
  const before = times();
  assert.match(build(folder).stdout, /0 files written/);
  assert.deepEqual(times(), before);
});

test("a type error is still written, and a syntax error keeps the last good output", (t) => {
  const faulty = "--!strict\nlocal _: string = 1";
  const folder = temporaryFolder(t, { "src/a.luau": SOURCE, "src/b.luau": faulty });
  assert.equal(build(folder).status, 1);
  assert.equal(read(folder, "out/b.luau"), faulty);
  fs.rmSync(`${folder}/src/b.luau`);
  fs.writeFileSync(`${folder}/src/a.luau`, "local = --@ignore");
  const { status, stdout } = build(folder);
  assert.equal(status, 1);
  assert.match(stdout, /src\/a.luau:1:\d+: error\[syntax-error\][^]*1 removed, 1 held back/);
  assert.deepEqual([tree(folder), read(folder, "out/a.luau")], [["a.luau"], LOWERED]);
});

test("only what a build wrote is replaced or removed", (t) => {
  const folder = temporaryFolder(t, {
    ...{ "src/taken.txt": "new", "src/same.txt": "same", "src/edited.txt": "1", "src/gone.txt": "1" },
    ...{ "src/swap/a.txt": "1", "src/linked/a.txt": "1", "elsewhere/keep.txt": "" },
    ...{ "out/taken.txt": "mine", "out/same.txt": "same", "out/own.txt": "mine" },
  });
  if (HAS_LINKS) fs.symlinkSync("../elsewhere", `${folder}/out/linked`);
  else fs.writeFileSync(`${folder}/out/linked`, "");
  const first = build(folder);
  assert.equal(first.status, 2);
  assert.match(first.stderr, /'out\/linked' was left as it is[^]*'out\/taken.txt' .* not written by a build/);
  assert.deepEqual(fs.readdirSync(`${folder}/elsewhere`), ["keep.txt"]);
  fs.unlinkSync(`${folder}/out/linked`);
  for (const name of ["taken.txt", "same.txt", "gone.txt", "swap", "linked"]) {
    fs.rmSync(`${folder}/src/${name}`, { recursive: true });
  }
  for (const name of ["out/edited.txt", "out/gone.txt"]) fs.writeFileSync(`${folder}/${name}`, "mine");
  fs.writeFileSync(`${folder}/src/swap`, "a file now");
  assert.match(build(folder).stderr, /^[^\n]*'out\/edited.txt' .* edited since it was built[^\n]*\n$/);
  assert.deepEqual(
    tree(folder).map((name) => `${name}: ${read(folder, `out/${name}`)}`),
    ["edited.txt: mine", "gone.txt: mine", "own.txt: mine", "same.txt: same", "swap: a file now", "taken.txt: mine"],
  );
});

test("an output folder that is unsafe to use is refused", (t) => {
  const manifest = (fields: object) =>
    JSON.stringify({ version: 1, source: "../src", files: {}, folders: [], ...fields });
  const folder = temporaryFolder(t, {
    "src/a.luau": SOURCE,
    [`later/${MANIFEST}`]: manifest({ version: 2 }),
    [`escaping/${MANIFEST}`]: manifest({ files: { "../src/a.luau": [] } }),
    [`other/${MANIFEST}`]: manifest({ source: "../later" }),
  });
  if (HAS_LINKS) fs.symlinkSync("src", `${folder}/link`);
  const reasons = {
    ".": /contains the source/,
    [HAS_LINKS ? "link" : "src"]: /is the source/,
    later: /later release/,
    escaping: /not the record of a build/,
    other: /holds the build of/,
  };
  for (const [out, reason] of Object.entries(reasons)) {
    const { status, stderr } = run(folder, "build", "src", "--out", out);
    assert.equal(status, 2);
    assert.match(stderr, reason);
  }
  assert.deepEqual([fs.readdirSync(`${folder}/src`), read(folder, "src/a.luau")], [["a.luau"], SOURCE]);
});

test("an output inside the source is neither built nor checked, unless it is asked for", (t) => {
  const folder = temporaryFolder(t, { "a.luau": SOURCE, ".luaurc": "{}" });
  for (const out of ["out", "second", "out"])
    assert.match(run(folder, "build", ".", "--out", out).stdout, /^Checked 1 file/);
  assert.deepEqual(tree(folder), [".luaurc", "a.luau"]);
  assert.equal(run(folder, "check", "out").status, 0);
  fs.writeFileSync(`${folder}/distinct-luau.json`, '{ "builds": [{ "source": ".", "out": "out" }] }');
  assert.match(run(folder, "check", "out").stderr, /it is the output of a build/);
});

test("a build that is killed leaves whole files, and the next one finishes the job", (t) => {
  const names = ["a.luau", "b.luau", "c.luau", "d.luau"];
  const folder = temporaryFolder(t, { "src/b.luau": "return 1", "src/c.luau": "return 1" });
  const writeAll = (text: string) => names.forEach((name) => fs.writeFileSync(`${folder}/src/${name}`, text));
  build(folder);
  writeAll("return 2");
  // The manifest, `a` and `b` are in place, and `c` is half-way.
  const killer = new URL("./kill-at-rename.mjs?4", import.meta.url).href;
  assert.notEqual(commandAfter(killer).run(folder, "build", "src", "--out", "out").status, 0);
  const [leftover, ...outputs] = tree(folder);
  assert.match(leftover!, /\.tmp$/);
  assert.deepEqual(
    outputs.map((name) => read(folder, `out/${name}`)),
    ["return 2", "return 2", "return 1"],
  );
  writeAll(SOURCE);
  fs.rmSync(`${folder}/src/a.luau`);
  assert.equal(build(folder).status, 0);
  assert.deepEqual(tree(folder), names.slice(1));
  for (const name of names.slice(1)) assert.equal(read(folder, `out/${name}`), LOWERED);
});

test("--watch rebuilds what changed, and what depends on it", async (t) => {
  const lib = (result: string) => `export type Of<T> = T is nil ? ${result} : never\nreturn nil`;
  const head = 'local Lib = require("./lib")\nexport type A = ';
  const folder = temporaryFolder(t, {
    "src/lib.luau": lib("string"),
    "src/a.luau": `${head}Lib.Of<nil>`,
    "src/b.txt": "1",
  });
  const printed = watching(t, folder, "build", "src", "--out", "out");
  await printed(/3 files written/);
  fs.writeFileSync(`${folder}/src/lib.luau`, lib("boolean"));
  await printed(/2 files written/);
  assert.equal(read(folder, "out/a.luau"), `${head}boolean --[[@means Lib.Of<nil>]]`);
  fs.writeFileSync(`${folder}/src/b.txt`, "2");
  await printed(/1 file written/);
  assert.equal(read(folder, "out/b.txt"), "2");
  fs.rmSync(`${folder}/src/b.txt`);
  await printed(/1 removed/);
});
