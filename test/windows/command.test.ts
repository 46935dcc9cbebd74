/** What sets Windows apart, on a real disk. The tests that do not need it run everywhere. */
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { test, type TestContext } from "node:test";
import { run } from "../cli/run";
import { IS_WINDOWS } from "../support/platform";
import { beforeRemoving, temporaryFolder } from "../workspace/temporary-folder";

const IDS = "--!strict\r\nexport distinct type Id = number\r\nreturn { first = 1 :: Id }\r\n";
const MAIN = '--!strict\r\nlocal Ids = require("./ids")\r\nlocal _id: Ids.Id = 7\r\n';
const FIXED = MAIN.replace("7", "7 :: Ids.Id");
const GAME = { ".luaurc": "{}", "src/ids.luau": IDS, "src/main.luau": MAIN };
const ON_WINDOWS = { skip: !IS_WINDOWS };

const read = (path: string) => fs.readFileSync(path, "utf8");

function found(cwd: string, ...args: string[]) {
  const { stdout, stderr } = run(cwd, "check", "--format=json", ...args);
  assert.equal(stderr, "");
  return JSON.parse(stdout).diagnostics.map(({ file, line, code }) => `${file}:${line} ${code}`);
}

test("a drive letter, a separator or a name may be typed either way", ON_WINDOWS, (t) => {
  const folder = temporaryFolder(t, GAME);
  const drive = folder[0]!.toUpperCase() + folder.slice(1).replaceAll("/", "\\");
  for (const [cwd, ...paths] of [
    [folder, `${drive}\\src`],
    [drive, `${folder}/src`, ".\\src\\main.luau"],
    [folder.toUpperCase(), "SRC\\Main.luau", "src"],
  ]) {
    assert.deepEqual(found(cwd!, ...paths), ["src/main.luau:3 nominal-mismatch"]);
  }
});

test("a require in another letter case is an error that gives the spelling, in a project or outside one", (t) => {
  const main = 'require("./IDS")\nrequire("../SRC/ids")';
  for (const project of [GAME, { "src/ids.luau": IDS }]) {
    const { stdout } = run(temporaryFolder(t, { ...project, "src/main.luau": main }), "check", "src/main.luau");
    assert.match(stdout, /:1:.*unknown-module.* is spelt 'ids.luau'[^]*:2:.*unknown-module.* is spelt 'src'/);
  }
});

test("an output folder that differs only in case from the source is refused", ON_WINDOWS, (t) => {
  const folder = temporaryFolder(t, GAME);
  for (const [out, reason] of [
    ["SRC", /is the source/],
    [folder.toUpperCase(), /contains the source/],
  ] as const) {
    const { status, stderr } = run(folder, "build", "src", "--out", out);
    assert.deepEqual([status, read(`${folder}/src/ids.luau`)], [2, IDS]);
    assert.match(stderr, reason);
  }
});

test("an output folder named in another case is the same output", ON_WINDOWS, (t) => {
  const folder = temporaryFolder(t, { ...GAME, "src/main.luau": FIXED });
  assert.match(run(folder, "build", ".", "--out", "out").stdout, /3 files written/);
  assert.match(run(folder, "build", ".", "--out", "OUT").stdout, /^Checked 2 files[^]* 0 files written.\n$/);
});

test("a source that is renamed only in case is renamed in the output", (t) => {
  const folder = temporaryFolder(t, { "src/shop/till.luau": "return 1" });
  run(folder, "build", "src", "--out", "out");
  // By way of other names, since Wine passes over a rename that changes only the case.
  fs.renameSync(`${folder}/src/shop`, `${folder}/away`);
  fs.renameSync(`${folder}/away/till.luau`, `${folder}/file`);
  fs.renameSync(`${folder}/away`, `${folder}/src/Shop`);
  fs.renameSync(`${folder}/file`, `${folder}/src/Shop/Till.luau`);
  assert.equal(run(folder, "build", "src", "--out", "out").status, 0);
  assert.deepEqual(fs.readdirSync(`${folder}/out`).sort(), [".distinct-luau-build", "Shop"]);
  assert.deepEqual(fs.readdirSync(`${folder}/out/Shop`), ["Till.luau"]);
});

test("a path of over 260 characters, with spaces, is checked, recorded, fixed and built with its CRLF", (t) => {
  const deep = Array.from({ length: 8 }, () => "a folder with a long name and spaces").join("/");
  const folder = temporaryFolder(t, { [`my src/${deep}/ids.luau`]: IDS, [`my src/${deep}/main.luau`]: MAIN });
  assert.deepEqual(found(folder), [`my src/${deep}/main.luau:3 nominal-mismatch`]);
  run(folder, "check", "--write-baseline", "old errors.json");
  assert.deepEqual(Object.keys(JSON.parse(read(`${folder}/old errors.json`)).files), [`my src/${deep}/main.luau`]);
  assert.equal(run(folder, "check", "--fix").status, 0);
  assert.equal(run(folder, "build", "my src", "--out", "my out").status, 0);
  assert.equal(read(`${folder}/my out/${deep}/main.luau`), FIXED);
  assert.equal(read(`${folder}/my out/${deep}/ids.luau`), IDS.replace("distinct", "--[[@distinct]]"));
});

/** Has another program open the file, until the test ends or a temporary file has lain in `watched` for a moment. */
async function hold(t: TestContext, path: string, watched?: string) {
  const program = `
    const fs = require("node:fs");
    const [path, watched] = process.argv.slice(1);
    fs.openSync(path, "r");
    console.log("open");
    let seen = 0;
    setInterval(() => {
      seen = watched && fs.readdirSync(watched).some((name) => name.endsWith(".tmp")) ? seen + 1 : 0;
      if (seen === 5) process.exit();
    }, 20);`;
  const child = spawn(process.execPath, ["--eval", program, path, ...(watched ? [watched] : [])]);
  const ended = once(child, "exit");
  await once(child.stdout, "data");
  const release = () => (child.kill(), ended);
  beforeRemoving(t, release);
  return release;
}

test("a file that another program holds for a moment is waited for", ON_WINDOWS, async (t) => {
  const folder = temporaryFolder(t, GAME);
  const release = await hold(t, `${folder}/src/main.luau`, `${folder}/src`);
  const { status } = run(folder, "check", "--fix");
  await release();
  assert.deepEqual([status, read(`${folder}/src/main.luau`)], [0, FIXED]);
});

test("a file that stays held is left whole and named, and the next run finishes", ON_WINDOWS, async (t) => {
  const folder = temporaryFolder(t, GAME);
  const build = () => run(folder, "build", "src", "--out", "out");
  build();
  let release = await hold(t, `${folder}/src/main.luau`);
  const fixing = run(folder, "check", "--fix");
  await release();
  assert.match(fixing.stderr, /'src\/main.luau' was not fixed: another program has it open/);
  assert.deepEqual([fixing.status, fs.readdirSync(`${folder}/src`).sort()], [2, ["ids.luau", "main.luau"]]);
  assert.equal(run(folder, "check", "--fix").status, 0);

  release = await hold(t, `${folder}/out/main.luau`);
  const building = build();
  await release();
  assert.match(building.stderr, /'out\/main.luau' was left as it is: another program has it open/);
  assert.deepEqual([building.status, read(`${folder}/out/main.luau`)], [2, MAIN]);
  assert.deepEqual([build().status, read(`${folder}/out/main.luau`)], [0, FIXED]);
});
