import assert from "node:assert/strict";
import { symlinkSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { disk } from "../../checker/server/disk";
import { problemsAround } from "../../checker/workspace/configuration-problems";
import { diskOf, layoutOf, layoutOver } from "./project";
import { HAS_LINKS } from "../support/platform";
import { temporaryFolder } from "./temporary-folder";

test("links are followed, but no file is found twice and no loop is entered", { skip: !HAS_LINKS }, (t) => {
  const project = JSON.stringify({ tree: { $path: "src" } });
  const folder = temporaryFolder(t, {
    "p/src/a.luau": "",
    "p/default.project.json": project,
    "lib/b.luau": "",
    "c.luau": "",
  });
  const links = {
    again: "src",
    "same.luau": "src/a.luau",
    "src/loop": ".",
    "src/up": "../..",
    "src/lib": "../../lib",
    "me.luau": "me.luau",
    "gone.luau": "nowhere",
  };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, `${folder}/p/${name}`);
  const layout = layoutOver(disk, [`${folder}/p`]);
  assert.deepEqual(layout.scriptsUnder(`${folder}/p`).scripts, [
    `${folder}/p/src/a.luau`,
    `${folder}/p/src/lib/b.luau`,
  ]);
  assert.deepEqual([...layout.treeOf(`${folder}/p/src/a.luau`)!.root.children.keys()], ["a", "lib"]);
});

test("a change to a file also reaches its names through links", { skip: !HAS_LINKS }, (t) => {
  const folder = temporaryFolder(t, { "lib/a.luau": "old" });
  symlinkSync("lib", `${folder}/link`);
  const { view } = layoutOver(disk, [folder]);
  view.list(folder);
  view.read(`${folder}/link/a.luau`);
  writeFileSync(`${folder}/lib/a.luau`, "new");
  view.changed(`${folder}/lib/a.luau`);
  assert.deepEqual(view.read(`${folder}/link/a.luau`), { kind: "text", text: "new" });
});

test("a folder that cannot be read is reported, and the others are searched", () => {
  const files = diskOf({ "a.luau": "", "locked/b.luau": "" });
  const list = (folder: string) => (folder === "/p/locked" ? assert.fail("permission denied") : files.list(folder));
  const layout = layoutOver({ ...files, list });
  const [problem] = problemsAround(layout, ["/p"]);
  assert.deepEqual([problem!.path, problem!.diagnostic.code], ["/p/locked", "unreadable-file"]);
  assert.deepEqual(layout.scriptsUnder("/p").scripts, ["/p/a.luau"]);
});

test("saving a file, or a change where nothing has looked, leaves the layout standing", () => {
  const layout = layoutOf({ "a.luau": "", ".git/index": "" });
  layout.scriptsUnder("/p");
  assert.equal(layout.view.changed("/p/a.luau").isStructural, false);
  assert.equal(layout.view.changed("/p/.git/index.lock").isStructural, false);
  assert.equal(layout.view.changed("/p/new/b.luau").isStructural, true);
});
