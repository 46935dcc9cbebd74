import assert from "node:assert/strict";
import { test } from "node:test";
import { foldersFrom, isWithin, normalize, relativePath, resolvePath } from "../../checker/workspace/paths";

test("normalizing lowers the drive letter and stops at the root", () => {
  assert.equal(normalize("C:/Game/./src//../Shop.luau"), "c:/Game/Shop.luau");
  assert.equal(normalize("/../a/"), "/a");
  assert.equal(normalize("//server/share/../a"), "//server/share/a");
});

test("a written path may be absolute or use backslashes", () => {
  assert.equal(resolvePath("c:/game", "src\\a.luau"), "c:/game/src/a.luau");
  assert.equal(resolvePath("c:/game", "D:\\types"), "d:/types");
  assert.equal(resolvePath("/", "a"), "/a");
});

test("the folders above a path end at its root", () => {
  assert.deepEqual(foldersFrom("/a/b"), ["/a/b", "/a", "/"]);
  assert.deepEqual(foldersFrom("c:/a"), ["c:/a", "c:/"]);
  assert.deepEqual(foldersFrom("//server/share/a"), ["//server/share/a", "//server/share/"]);
});

test("containment and relative paths go by whole names", () => {
  assert.equal(isWithin("/game2/a", "/game"), false);
  assert.equal(relativePath("/game/src", "/game/srcs/a"), "../srcs/a");
  assert.equal(relativePath("/game/src", "/game"), "..");
  assert.equal(relativePath("/", "/a"), "a");
  assert.equal(relativePath("c:/game", "d:/a"), "d:/a");
});
