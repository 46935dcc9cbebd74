import assert from "node:assert/strict";
import * as fs from "node:fs";
import { join, resolve } from "node:path";
import { test } from "node:test";
import { DiskCache } from "../../checker/server/cache/checks";
import { CacheFolder, cachePathOf } from "../../checker/server/cache/folder";
import { disk } from "../../checker/server/disk";
import { Workspace } from "../../checker/workspace/workspace";
import { temporaryFolder } from "../workspace/temporary-folder";

const PROJECT = { "p/a.luau": "return { n = 1 }", "p/b.luau": 'local a = require("./a")\nmissing(a.n)' };

/** Starts a run. The result ends it, and gives its diagnostics and how many modules it checked. */
function start(root: string, folder: CacheFolder) {
  const cache = new DiskCache(folder, [root]);
  const workspace = new Workspace(disk, [root], undefined, { cache });
  const codes = workspace
    .sourceFiles()
    .flatMap((path) => workspace.findingsOf(path)!.diagnostics.map(({ code }) => code));
  return () => (cache.save(), [codes, workspace.checkCount]);
}

const [COLD, WARM] = [2, 0].map((count) => [["unknown-global"], count]);

test("a run uses what the last one of its own build left", (t) => {
  const top = temporaryFolder(t, PROJECT);
  const run = (build: string) => start(`${top}/p`, new CacheFolder(`${top}/cache`, build))();
  assert.deepEqual([run("one"), run("one"), run("two"), run("one")], [COLD, WARM, COLD, WARM]);
  assert.deepEqual(fs.readdirSync(`${top}/p`).sort(), ["a.luau", "b.luau"]);
});

for (const [what, damage] of Object.entries<(bytes: Buffer) => Buffer>({
  empty: () => Buffer.alloc(0),
  "half written": (bytes) => bytes.subarray(0, bytes.length >> 1),
  "changed in one word": (bytes) => Buffer.from(bytes.toString("latin1").replace("-global", "-module"), "latin1"),
  "of another version": (bytes) => Buffer.from(bytes.toString("latin1").replace("cache 1", "cache 2"), "latin1"),
})) {
  test(`a cache that is ${what} is made again`, (t) => {
    const top = temporaryFolder(t, PROJECT);
    const run = () => start(`${top}/p`, new CacheFolder(`${top}/cache`, "build"))();
    run();
    const file = join(top, "cache", fs.readdirSync(`${top}/cache`)[0]!);
    fs.writeFileSync(file, damage(fs.readFileSync(file)));
    assert.deepEqual([run(), run()], [COLD, WARM]);
  });
}

test("a cache that cannot be written only costs time", (t) => {
  const top = temporaryFolder(t, { ...PROJECT, cache: "a file where the folder would be" });
  const run = () => start(`${top}/p`, new CacheFolder(`${top}/cache/inner`, "build"))();
  assert.deepEqual([run(), run()], [COLD, COLD]);
});

test("what a slow run saves last is not taken for the files as they are now", (t) => {
  const top = temporaryFolder(t, PROJECT);
  const begin = () => start(`${top}/p`, new CacheFolder(`${top}/cache`, "build"));
  const slow = begin();
  fs.writeFileSync(`${top}/p/b.luau`, "return 1");
  assert.deepEqual([begin()(), slow(), begin()()], [[[], 2], COLD, [[], 1]]);
});

test("the files that were used longest ago go first, and other files stay", (t) => {
  const top = temporaryFolder(t, { "notes.txt": "x".repeat(5000) });
  const folder = new CacheFolder(top, "build", { bytes: 2500, files: 3 });
  const age = () => {
    for (const path of fs.readdirSync(top).map((name) => join(top, name))) {
      const earlier = new Date(fs.statSync(path).mtimeMs - 60_000);
      fs.utimesSync(path, earlier, earlier);
    }
  };
  const write = (name: string, size: number) => (age(), folder.write(name, Buffer.alloc(size)));
  const present = (names: string) => [...names].filter((name) => (age(), folder.read(name))).join("");
  write("a", 1000);
  write("b", 1000);
  assert.equal(present("a"), "a");
  write("c", 1000);
  write("d", 3000);
  assert.equal(present("abcd"), "ac");
  for (const name of "ef") write(name, 1);
  assert.equal(present("acef"), "cef");
  assert.ok(fs.existsSync(`${top}/notes.txt`));
});

test("the cache is in the user's cache folder, unless another is named or it is off", () => {
  const [home, other] = [resolve("/home/u"), resolve("/other")];
  const under = (...parts: string[]) => join(...parts, "distinct-luau", "checks");
  assert.equal(cachePathOf({}, "linux", home), under(home, ".cache"));
  assert.equal(cachePathOf({}, "darwin", home), under(home, "Library", "Caches"));
  assert.equal(cachePathOf({ LOCALAPPDATA: other }, "win32", home), under(other));
  assert.equal(cachePathOf({ XDG_CACHE_HOME: other }, "linux", home), under(other));
  assert.equal(cachePathOf({ XDG_CACHE_HOME: "relative" }, "linux", ""), undefined);
  assert.equal(cachePathOf({ DISTINCT_LUAU_CACHE: other }, "linux", home), other);
  assert.equal(cachePathOf({ DISTINCT_LUAU_CACHE: "off" }, "linux", home), undefined);
});
