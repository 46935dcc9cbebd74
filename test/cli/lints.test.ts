import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { temporaryFolder } from "../workspace/temporary-folder";
import { run } from "./run";

const PROGRAM = "for i = 3, 1 do\n\tprint(i, table.getn({}))\nend\n";

test("lints are printed only when asked for, as hints that do not fail the check", (t) => {
  const folder = temporaryFolder(t, { "a.luau": PROGRAM });
  assert.equal(run(folder, "check").stdout, "Checked 1 file: no errors.\n");
  const { status, stdout } = run(folder, "check", "--lints", "--fix");
  assert.equal(status, 0);
  assert.match(
    stdout,
    /^a.luau:1:9: hint\[for-range\][^]*possible fix: Count down[^]*hint\[deprecated\][^]*no errors, 2 hints/,
  );
  assert.equal(readFileSync(`${folder}/a.luau`, "utf8"), PROGRAM);
});

test("lintErrors makes them errors, folder by folder", (t) => {
  const folder = temporaryFolder(t, {
    ".luaurc": '{ "lintErrors": true, "lint": { "DeprecatedApi": false } }',
    "a.luau": PROGRAM,
    "inner/.luaurc": '{ "lintErrors": false }',
    "inner/b.luau": PROGRAM,
  });
  assert.equal(run(folder, "check").status, 0);
  const { status, stdout } = run(folder, "check", "--lints", "--format", "json");
  assert.equal(status, 1);
  assert.deepEqual(
    JSON.parse(stdout).diagnostics.map((each: Record<string, string>) => `${each.file} ${each.severity} ${each.code}`),
    ["a.luau error for-range", "inner/b.luau hint for-range"],
  );
});
