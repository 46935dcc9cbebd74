import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { test } from "node:test";
import ts from "typescript";
import { componentsFrom } from "../../checker/workspace/requires/components";

/** The groups of files that import each other. An import of a type counts. */
function circlesIn(texts: Record<string, string>) {
  const importsOf = (file: string) =>
    ts
      .preProcessFile(texts[file]!)
      .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
      .map(({ fileName }) => posix.join(posix.dirname(file), fileName))
      .flatMap((stem) => [`${stem}.ts`, posix.join(stem, "index.ts")].filter((next) => next in texts));
  return componentsFrom(Object.keys(texts), importsOf)
    .filter((files) => files.length > 1)
    .map((files) => files.toSorted());
}

test("a circle is found through types, folders and re-exports", () => {
  const texts = {
    "a.ts": 'import type { B } from "./b";',
    "b/index.ts": 'export { c } from "./c";',
    "b/c.ts": 'import { a } from "../a";',
    "d.ts": 'import { a } from "./a";',
  };
  assert.deepEqual(circlesIn(texts), [["a.ts", "b/c.ts", "b/index.ts"]]);
});

test("the server's files have no import circle", () => {
  const folder = join(__dirname, "../../checker/server");
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".ts"));
  const texts = files.map((file) => [file.replaceAll("\\", "/"), readFileSync(join(folder, file), "utf8")]);
  assert.ok(files.includes("session.ts"));
  assert.deepEqual(circlesIn(Object.fromEntries(texts)), []);
});
