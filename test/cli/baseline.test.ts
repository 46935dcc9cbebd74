import assert from "node:assert/strict";
import * as fs from "node:fs";
import { test } from "node:test";
import which from "which";
import { parseCommand } from "../../checker/cli/arguments";
import { run as runProgram } from "../../scripts/run";
import { temporaryFolder } from "../workspace/temporary-folder";
import { run, watching } from "./run";

const OLD = {
  "src/a.luau": "print(one)\nprint(two)\nprint(1) --@ignore\n",
  "src/b.luau": "print(three)\n",
};
const SETTINGS = { "distinct-luau.json": '{ "baseline": "old.json" }' };
const read = (folder: string, name = "old.json") => fs.readFileSync(`${folder}/${name}`, "utf8");
const recorded = (folder: string, name?: string) =>
  Object.entries<{ source: string }[]>(JSON.parse(read(folder, name)).files).flatMap(([file, entries]) =>
    entries.map(({ source }) => `${file} ${source}`),
  );
const record = (folder: string, ...args: string[]) => run(folder, "check", ...args, "--write-baseline", "old.json");

test("a baseline excuses the old, forbids the new, and counts what is gone", (t) => {
  const folder = temporaryFolder(t, OLD);
  const written = record(folder);
  assert.deepEqual(
    [written.status, written.stdout],
    [0, "Checked 2 files: no errors.\nWrote 4 problems to the baseline 'old.json'.\n"],
  );
  const same = run(`${folder}/src`, "check", "--baseline", "../old.json", "--max-warnings", "0");
  assert.deepEqual(
    [same.status, same.stdout],
    [0, "Checked 2 files: no errors.\nThe baseline holds 4 old problems.\n"],
  );

  fs.writeFileSync(`${folder}/src/a.luau`, "print(four)\n\nprint(two)\nprint(1) --@ignore\n");
  fs.rmSync(`${folder}/src/b.luau`);
  const changed = run(folder, "check", "--baseline", "old.json");
  assert.equal(changed.status, 1);
  assert.match(changed.stdout, /^src\/a.luau:1:7: [^]*: 1 error.\n.* 2 old problems, and 2 that no longer occur.\n$/);
  const { diagnostics, baseline } = JSON.parse(
    run(folder, "check", "src/a.luau", "--baseline=old.json", "--format=json").stdout,
  );
  assert.deepEqual([diagnostics.length, baseline], [1, { known: 2, stale: 1 }]);

  assert.equal(record(folder, "--baseline", "old.json").status, 1);
  assert.deepEqual(recorded(folder), ["src/a.luau print(two)", "src/a.luau print(1) --@ignore"]);
});

test("writing for part of a project keeps the rest, and the file's line ends", (t) => {
  const folder = temporaryFolder(t, OLD);
  run(folder, "check", "--write-baseline", "ci/old.json");
  fs.writeFileSync(`${folder}/ci/old.json`, read(folder, "ci/old.json").replaceAll("\n", "\r\n"));
  for (const name of Object.keys(OLD)) fs.writeFileSync(`${folder}/${name}`, "print(five)");
  run(folder, "check", "src/a.luau", "--write-baseline", "ci/old.json");
  assert.deepEqual(recorded(folder, "ci/old.json"), ["../src/a.luau print(five)", "../src/b.luau print(three)"]);
  assert.doesNotMatch(read(folder, "ci/old.json"), /(?<!\r)\n/);
});

test(
  "two branches that mend different errors merge into the right baseline",
  { skip: !which.sync("git", { nothrow: true }) },
  (t) => {
    const lines = ["a", "b", "c", "d", "e"].map((name) => `print(${name})\n`);
    const baselineOf = (kept: string[]) => {
      const folder = temporaryFolder(t, { "a.luau": kept.join("") });
      record(folder);
      return `${folder}/old.json`;
    };
    const [ours, base, theirs] = [lines.toSpliced(0, 1).reverse(), lines, lines.toSpliced(2, 1)].map(baselineOf);
    runProgram("git", ["merge-file", ours!, base!, theirs!], { stdio: "pipe" });
    assert.equal(fs.readFileSync(ours!, "utf8"), fs.readFileSync(baselineOf([lines[1]!, ...lines.slice(3)]), "utf8"));
  },
);

test("the setting applies to check and build, and may name a baseline that is about to be written", (t) => {
  const folder = temporaryFolder(t, { ...OLD, ...SETTINGS });
  const absent = run(folder, "check");
  assert.equal(absent.status, 1);
  assert.match(absent.stdout, /^distinct-luau.json:1:15: .* no file 'old.json'[^]*Checked 0 files: 1 error.\n$/);
  assert.match(absent.stderr, /Left out 2 files whose baseline cannot be used/);
  assert.equal(record(folder).status, 0);
  for (const { status, stdout } of [run(folder, "check"), run(folder, "build", "src", "--out", "out")]) {
    assert.equal(status, 0);
    assert.match(stdout, /holds 4 old problems/);
  }
});

test("a baseline that cannot be used fails the check even if its error is turned off", (t) => {
  const settings = { baseline: "old.json", severity: { "invalid-configuration": "off" } };
  const folder = temporaryFolder(t, { ...OLD, "distinct-luau.json": JSON.stringify(settings) });
  for (const { status, stderr } of [run(folder, "check"), run(folder, "build", "src", "--out", "out")]) {
    assert.equal(status, 1);
    assert.match(stderr, /baseline cannot be used/);
  }
});

test("a broken baseline is one error, and only a baseline is ever written over", (t) => {
  const folder = temporaryFolder(t, OLD);
  record(folder);
  const good = read(folder);
  fs.writeFileSync(`${folder}/later.json`, good.replace('"version": 1', '"version": 2'));
  fs.writeFileSync(`${folder}/old.json`, good.replace('    "src/b', '<<<<<<< HEAD\n=======\n>>>>>>> main\n    "src/b'));
  const reasons = { "old.json": /line 10: .* merge conflict/, "gone.json": /no such file/, src: /is a folder/ };
  for (const [name, reason] of Object.entries(reasons)) {
    const { status, stdout, stderr } = run(folder, "check", "--baseline", name);
    assert.deepEqual([status, stdout], [2, ""]);
    assert.match(stderr, new RegExp(`^distinct-luau: Cannot use the baseline '${name}': .*\n$`));
    assert.match(stderr, reason);
  }
  for (const name of ["src/a.luau", "later.json"]) {
    const before = read(folder, name);
    const { status, stderr } = run(folder, "check", "--write-baseline", name);
    assert.deepEqual([status, read(folder, name)], [2, before]);
    assert.match(stderr, /something other than a baseline/);
  }
  assert.deepEqual([record(folder).status, read(folder)], [0, good]);
});

test("--fix leaves alone what is old or off, and --only-nominal does not take the rest for gone", (t) => {
  const text = (...lines: string[]) => ["--!strict", "type Id = number --@distinct", ...lines].join("\n");
  const old = ["local _old: Id = 1", "print(missing)"];
  const settings = { baseline: "old.json", severity: { "off.luau": { "nominal-mismatch": "off" } } };
  const folder = temporaryFolder(t, {
    "a.luau": text(...old),
    "off.luau": text(old[0]!),
    "distinct-luau.json": JSON.stringify(settings),
  });
  record(folder);
  fs.writeFileSync(`${folder}/a.luau`, text(...old, "local _new: Id = 2"));
  assert.match(run(folder, "check", "--fix", "--only-nominal").stdout, /no errors.\n.* holds 1 old problem.\n$/);
  assert.equal(read(folder, "a.luau"), text(...old, "local _new: Id = 2 :: Id"));
  assert.equal(read(folder, "off.luau"), text(old[0]!));
  record(folder, "--fix");
  assert.deepEqual(recorded(folder), ["a.luau print(missing)"]);
});

test("a lint in the baseline is gone only when a run with --lints says so", (t) => {
  const folder = temporaryFolder(t, { "a.luau": "local idle = 1", ".luaurc": '{ "lintErrors": true }', ...SETTINGS });
  record(folder, "--lints");
  assert.match(run(folder, "check", "--lints").stdout, /no errors.\n.* holds 1 old problem.\n$/);
  record(folder, "--baseline", "old.json");
  assert.deepEqual(recorded(folder), ["a.luau local idle = 1"]);
  fs.writeFileSync(`${folder}/a.luau`, "");
  assert.match(run(folder, "check", "--lints").stdout, /1 that no longer occurs/);
});

test("--max-warnings fails only past its limit", (t) => {
  const folder = temporaryFolder(t, { "a.luau": "print(1) --@ignore\nprint(2) --@ignore" });
  assert.equal(run(folder, "check", "--max-warnings", "2").status, 0);
  const { status, stdout, stderr } = run(folder, "check", "--max-warnings=1", "--format=json");
  assert.deepEqual([status, JSON.parse(stdout).diagnostics.length], [1, 2]);
  assert.equal(stderr, "distinct-luau: Found 2 warnings, and '--max-warnings' allows 1.\n");
});

test("a wrong use of these options is named", () => {
  for (const value of [[], ["-1"], ["1.5"], ["many"], [""]]) {
    assert.throws(() => parseCommand(["check", "--max-warnings", ...value]), /needs a whole number/);
  }
  for (const args of [["--baseline"], ["--baseline="], ["--write-baseline", "--fix"]]) {
    assert.throws(() => parseCommand(["check", ...args]), /needs the name of a file/);
  }
  assert.throws(() => parseCommand(["check", "--write-baseline", "a", "--watch"]), /cannot go with '--watch'/);
});

test("--watch follows the baseline, whatever its name", async (t) => {
  const folder = temporaryFolder(t, OLD);
  run(folder, "check", "src/a.luau", "--write-baseline", "old.txt");
  const printed = watching(t, folder, "check", "--baseline", "old.txt");
  await printed(/1 error.\n.* 3 old problems/);
  run(folder, "check", "--write-baseline", "old.txt");
  await printed(/no errors.\n.* 4 old problems/);
});
