import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { test } from "node:test";
import { version } from "../../package.json";
import { IS_WINDOWS } from "../support/platform";
import { temporaryFolder } from "../workspace/temporary-folder";
import { run, watching } from "./run";

const MISTAKE = '--!strict\r\ndistinct type Id = number\nlocal _s, _id: Id = "😀", 7';

test("help and the version succeed", () => {
  assert.equal(run(".", "--version").stdout, `${version}\n`);
  assert.match(run(".", "check", "--help").stdout, /^Usage:/);
});

test("the status tells clean from faulty from impossible", (t) => {
  const folder = temporaryFolder(t, { "good.luau": "return 1", "bad.luau": MISTAKE, "docs/a.md": "" });
  const good = run(folder, "check", "good.luau");
  assert.deepEqual([good.status, good.stdout], [0, "Checked 1 file: no errors.\n"]);
  const bad = run(folder, "check");
  assert.equal(bad.status, 1);
  assert.match(bad.stdout, /^bad.luau:3:27: error\[nominal-mismatch\]: .*\n {4}3 \| local _s, _id: Id = "😀", 7\n/);
  for (const path of ["docs", "gone.luau"]) {
    const { status, stdout, stderr } = run(folder, "check", "good.luau", path);
    assert.deepEqual([status, stdout], [2, ""]);
    assert.match(stderr, new RegExp(`Nothing to check in '${path}'`));
  }
});

test("JSON gives places, fixes and broken configuration", (t) => {
  const folder = temporaryFolder(t, { "src/é #.luau": `\ufeff${MISTAKE}`, ".luaurc": '{\n"languageMode": 1 }' });
  const [broken, mismatch, ...rest] = JSON.parse(run(folder, "check", "--format", "json").stdout).diagnostics;
  assert.deepEqual([broken.file, broken.line, broken.code, rest], [".luaurc", 2, "invalid-configuration", []]);
  assert.deepEqual([mismatch.file, mismatch.line, mismatch.column, mismatch.endColumn], ["src/é #.luau", 3, 27, 28]);
  assert.deepEqual(mismatch.fixes, [
    {
      title: "Add cast to Id",
      preferred: true,
      edits: [{ line: 3, column: 28, endLine: 3, endColumn: 28, text: " :: Id" }],
    },
  ]);
});

test("large output arrives whole", (t) => {
  const folder = temporaryFolder(t, {
    "a.luau": `--!strict\n${Array.from({ length: 3000 }, (_, n) => `missing${n}()`).join("\n")}`,
  });
  assert.equal(JSON.parse(run(folder, "check", "--format=json").stdout).diagnostics.length, 3000);
});

test("--only-nominal leaves out what Luau reports, in a file that Luau can read", (t) => {
  const body = 'local _id: Id = 7\nlocal _text: string = 7\nlocal _cast = "7" :: Id';
  const folder = temporaryFolder(t, {
    "keyword.luau": `--!strict\ndistinct type Id = number\n${body}`,
    "plain.luau": `--!strict\ntype Id = number --@distinct\n${body}`,
  });
  const { diagnostics } = JSON.parse(run(folder, "check", "--only-nominal", "--format=json").stdout);
  assert.deepEqual(
    diagnostics.map(({ file, line }: { file: string; line: number }) => `${file}:${line}`),
    ["keyword.luau:3", "keyword.luau:4", "keyword.luau:5", "plain.luau:3"],
  );
});

test("--watch follows edits, new files, and modules outside the folder", async (t) => {
  const folder = temporaryFolder(t, {
    "lib.luau": "return 1",
    "src/a.luau": '--!strict\nlocal _n: number = require("../lib")',
  });
  const printed = watching(t, folder, "check", "src");
  await printed(/Checked 1 file: no errors/);
  writeFileSync(`${folder}/src/b.luau`, "return 1");
  await printed(/Checked 2 files: no errors/);
  writeFileSync(`${folder}/lib.luau`, "return 'one'");
  await printed(/src\/a.luau:2:.*type-mismatch/);
});

test("a comment that silences only a lint is not unused", (t) => {
  const folder = temporaryFolder(t, { "a.luau": "local idle = 1 --@ignore unused-local\nprint(1) --@ignore" });
  assert.match(run(folder, "check").stdout, /^a.luau:2:10: warning\[unused-ignore\][^]*no errors, 1 warning/);
});

test("no format passes a control code from a name, a string or a type function to the terminal", (t) => {
  const hostile = "\x1b[2J\x9b\x7f\u202e";
  const text = `--!strict\ntype function f() print("${hostile}\\n::error::x") error("${hostile}") end
local _a: f<>, _b: number = 1, "${hostile}"`;
  // Windows allows no escape character in a name.
  const name = `${IS_WINDOWS ? hostile.slice(1) : hostile}.luau`;
  const folder = temporaryFolder(t, { [name]: text });
  for (const format of ["text", "github", "sarif", "json"]) {
    const { stdout } = run(folder, "check", "--format", format);
    assert.match(stdout, /type-function-print[^]*type-mismatch/, format);
    assert.doesNotMatch(stdout, /[^\P{Cc}\n]|\u202e|^\s*::error::/mu, format);
    if (format === "json") assert.equal(JSON.parse(stdout).diagnostics[0].file, name);
  }
});

test("missing set-up stays an error with --lints, and is a warning only with --only-nominal", (t) => {
  const folder = temporaryFolder(t, {
    ".luaurc": '{ "aliases": { "lib": "./absent" } }',
    "a.luau": 'require("@lib/b")',
  });
  assert.deepEqual(
    ["--lints", "--only-nominal"].map((option) => run(folder, "check", option).status),
    [1, 0],
  );
});
