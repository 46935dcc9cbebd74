/** Code as deep as Luau allows, which is too deep for the stack of Node's main thread. */
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { builtCommand } from "../support/built-command";
import { temporaryFolder } from "../workspace/temporary-folder";
import { commandOf } from "./run";

const { run, watching } = commandOf(join(builtCommand(), "cli.js"));
const HEAD = "--!strict\ndistinct type Id = number\nlocal function same<T>(x: T): T return x end\n";
const NESTED = `${"same(".repeat(990)}1${")".repeat(990)}`;

test("a file is checked to its end, and so is a module that is only required", (t) => {
  const folder = temporaryFolder(t, {
    "deep.luau": `${HEAD}local _wrong: string = ${NESTED}`,
    "lib.luau": `${HEAD}return ${NESTED}`,
    "user.luau": '--!strict\nlocal _wrong: string = require("./lib")',
  });
  for (const name of ["deep.luau", "user.luau"]) {
    const { stdout, status } = run(folder, "check", "--format=json", name);
    assert.deepEqual([JSON.parse(stdout).diagnostics.map(({ code }) => code), status], [["type-mismatch"], 1], name);
  }
});

test("--fix fixes it, and counts each file once", (t) => {
  const folder = temporaryFolder(t, { "a.luau": `${HEAD}local _: Id = 1`, "b.luau": `${HEAD}local _: Id = ${NESTED}` });
  assert.equal(run(folder, "check", "--fix").stdout, "Checked 2 files and fixed 2: no errors.\n");
  assert.match(readFileSync(`${folder}/b.luau`, "utf8"), / :: Id/);
});

test("build lowers it", (t) => {
  const tables = `type One = Id is Id ? 1 : 0\nreturn ${"{".repeat(990)}${"}".repeat(990)}`;
  const folder = temporaryFolder(t, { "src/a.luau": HEAD + tables });
  assert.equal(run(folder, "build", "src", "--out", "out").status, 0);
  assert.match(readFileSync(`${folder}/out/a.luau`, "utf8"), /type One = number --\[\[@means .*\nreturn \{{990}/);
});

test("--watch checks it when it comes later, and goes on watching", async (t) => {
  const folder = temporaryFolder(t, { "a.luau": "return 1" });
  const printed = watching(t, folder, "check");
  await printed(/no errors/);
  writeFileSync(`${folder}/a.luau`, `${HEAD}local _wrong: string = ${NESTED}`);
  await printed(/type-mismatch/);
  writeFileSync(`${folder}/a.luau`, "return 1");
  await printed(/no errors/);
});

test("a type that doubles its depth with each function is refused once", (t) => {
  const twice = (index: number) => `local function f${index + 1}(x) return f${index}(f${index}(x)) end`;
  const functions = Array.from({ length: 50 }, (_, index) => twice(index)).join("\n");
  const folder = temporaryFolder(t, { "a.luau": `${HEAD}local function f0(x) return { x } end\n${functions}` });
  const { diagnostics } = JSON.parse(run(folder, "check", "--format=json").stdout);
  assert.deepEqual(
    diagnostics.map(({ code, message }) => [code, message]),
    [["limit-exceeded", "This type is nested more than 2500 levels deep."]],
  );
});
