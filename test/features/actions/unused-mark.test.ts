import assert from "node:assert/strict";
import { test } from "node:test";
import { fixAll } from "../../../checker/features/fixes";
import { fixed, open } from "./project";

const MENDED = [
  ["type A = number --@distnct why", "Change to @distinct", "type A = number --@distinct why"],
  ["--@unique\ntype function F(t) return t end", "Change to @distinct", "--@distinct\ntype function F(t) return t end"],
  ["--@sealed\ntype A = number", "Add @distinct", "--@distinct @sealed\ntype A = number"],
  ["--@unique\n\ntype A = number", "Move @unique to 'A'", "\n--@unique\ntype A = number"],
  ["type A = number\n--@unique\n", "Move @unique to 'A'", "--@unique\ntype A = number\n"],
  ['type A =\n\t"a" --@unique\n\t| "b"', "Move @unique to 'A'", '--@unique\ntype A =\n\t"a"\n\t| "b"'],
  ["type A = number -- why --@distinct", "Move @distinct to 'A'", "--@distinct\ntype A = number -- why"],
  ["print(1) --@distinct", "Remove the unused mark", "print(1)"],
  ["print(1) --@distinct why", "Remove the unused mark", "print(1) -- why"],
  ["type A = number --@distinct @unique why", "Remove the unused mark", "type A = number --@distinct why"],
] as const;

test("an unused mark is corrected, moved or removed, which leaves nothing to report", () => {
  for (const [text, title, expected] of MENDED) {
    assert.equal(fixed(text)[title], expected);
    assert.deepEqual(open(expected).analysis.diagnostics, [], expected);
  }
});

test("a mark is not moved to a declaration that cannot take it, or from other code", () => {
  for (const text of ["--@unique\n\ndistinct type A = number", "print(1) --@unique\ntype A = number"]) {
    assert.deepEqual(Object.keys(fixed(text)), ["Remove the unused mark", "Ignore unused-mark on this line"]);
  }
});

test("no mark is changed in bulk, and the warning can be ignored", () => {
  assert.deepEqual(fixAll(open("type A = number --@distnct").analysis), []);
  const ignored = fixed("-- @sean wrote this\nprint(1)")["Ignore unused-mark on this line"]!;
  assert.deepEqual(open(ignored).analysis.diagnostics, []);
});
