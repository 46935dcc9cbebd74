import assert from "node:assert/strict";
import { test } from "node:test";
import { diskOf, graphOver, layoutOver, resolved, targetsIn } from "./project";

const FILES = {
  "a.luau": "",
  "old.lua": "",
  "lib/init.luau": "",
  "lib/part.luau": "",
  "src/b.luau": "",
  "é #.luau": "",
};

test("relative paths find scripts and init files", () => {
  assert.equal(resolved(FILES, "main.luau", '"./a"'), "a.luau");
  assert.equal(resolved(FILES, "main.luau", '"./old"'), "old.lua");
  assert.equal(resolved(FILES, "main.luau", '"./é #"'), "é #.luau");
  assert.equal(resolved(FILES, "src/main.luau", '"../lib"'), "lib/init.luau");
  assert.equal(resolved(FILES, "src/main.luau", '"..\\\\lib//./part"'), "lib/part.luau");
});

test("an init file stands for its folder", () => {
  assert.equal(resolved(FILES, "lib/init.luau", '"./a"'), "a.luau");
  assert.equal(resolved(FILES, "lib/init.luau", '"@self/part"'), "lib/part.luau");
  assert.match(resolved(FILES, "lib/init.luau", '"./part"'), /^unknown-module/);
  assert.equal(resolved(FILES, "lib/part.luau", '"./"'), "lib/init.luau");
});

test("a path that Luau refuses is an error that says why", () => {
  assert.match(resolved(FILES, "main.luau", '"a"'), /must start with/);
  assert.match(resolved(FILES, "main.luau", '"./a.luau"'), /extension/);
  assert.match(resolved(FILES, "main.luau", '"./lib/init"'), /name of its folder/);
  assert.match(resolved(FILES, "main.luau", '"./src"'), /'src' has no 'init.luau'/);
  assert.match(resolved(FILES, "main.luau", '"./gone/../a"'), /no script or folder 'gone'/);
  assert.match(resolved({ ...FILES, "a.lua": "" }, "main.luau", '"./a"'), /could mean 'a.luau' or 'a.lua'/);
  assert.match(resolved({ ...FILES, "a/b.luau": "" }, "main.luau", '"./a/b"'), /could mean/);
});

test("aliases ignore case, chain, and come from the nearest configuration", () => {
  const project = {
    ...FILES,
    "/elsewhere/x.luau": "",
    ".luaurc": { aliases: { Lib: "./lib", part: "@lib/part", far: "/elsewhere", loop: "@loop", bare: "src" } },
    "src/.luaurc": { aliases: { lib: "./b" } },
  };
  assert.equal(resolved(project, "main.luau", '"@LIB"'), "lib/init.luau");
  assert.equal(resolved(project, "src/main.luau", '"@lib"'), "src/b.luau");
  assert.equal(resolved(project, "src/init.luau", '"@lib"'), "lib/init.luau");
  assert.equal(resolved(project, "src/main.luau", '"@part"'), "lib/part.luau");
  assert.equal(resolved(project, "main.luau", '"@far/x"'), "/elsewhere/x.luau");
  assert.equal(resolved(project, "main.luau", '"@bare/b"'), "src/b.luau");
  assert.match(resolved(project, "main.luau", '"@loop"'), /leads back to itself/);
  assert.match(resolved(project, "main.luau", '"@none/x"'), /defines the alias '@none'/);
});

test("an alias may start at the home folder", () => {
  const files = diskOf({
    ".luaurc": { aliases: { std: "~/std/" } },
    "a.luau": 'require("@std/fs")',
    "/me/std/fs.luau": "",
  });
  assert.deepEqual(targetsIn(graphOver(layoutOver({ ...files, home: "/me" })), "a.luau"), ["/me/std/fs.luau"]);
});

test("a computed path is dynamic", () => {
  assert.equal(resolved(FILES, "main.luau", '"./" .. name'), "dynamic");
  assert.equal(resolved(FILES, "main.luau", '"./gone" :: any'), "dynamic");
  assert.equal(resolved(FILES, "main.luau", "path", 'local path = "./a"'), "a.luau");
});
