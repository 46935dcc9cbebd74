/** Files as people save them. */
import assert from "node:assert/strict";
import * as fs from "node:fs";
import { test } from "node:test";
import { fixFiles } from "../../checker/cli/fix";
import { Reporter } from "../../checker/cli/report";
import { disk } from "../../checker/server/disk";
import { Workspace } from "../../checker/workspace/workspace";
import { memoryFiles } from "../support/memory-files";
import { HAS_LINKS } from "../support/platform";
import { temporaryFolder } from "../workspace/temporary-folder";
import { run } from "./run";

const CLEAN = `-- caf\u00e9
--!strict
distinct type Id = number
local function get(_name: string, _id: Id)
 return [[
\u00e9]]
end
get("\u00e9\u00e9", 7) --@ignore unknown-global
get("", missing) --@ignore
return get("", 8)
`;
const FIXED = CLEAN.replace("7)", "7 :: Id)").replace("8)", "8 :: Id)");

const utf16 = (text: string) => Buffer.from(text, "utf16le");
const WAYS: Record<string, (text: string) => Uint8Array | string> = {
  clean: (text) => text,
  "byte-order mark": (text) => `\ufeff${text}`,
  crlf: (text) => text.replaceAll("\n", "\r\n"),
  "mixed line ends": (text) => text.replace(/\n(.*\n)/g, "\r\n$1"),
  "utf-16le": (text) => utf16(`\ufeff${text}`),
  "utf-16be": (text) => utf16(`\ufeff${text}`).swap16(),
  "utf-16 with no mark": utf16,
  "windows-1252": (text) => Buffer.from(text, "latin1"),
  shebang: (text) => text.replace("--", "#!"),
  tabs: (text) => text.replace(/ (?=[=7]|return)/g, "\t"),
  "no final newline": (text) => text.trimEnd(),
  emoji: (text) => text.replace("\u00e9\u00e9", "😀"),
  "caf\u00e9 #1/cafe\u0301": (text) => text,
};
const savedAs = (text: string) =>
  Object.fromEntries(Object.entries(WAYS).map(([way, save]) => [`${way}.luau`, Buffer.from(save(text))]));

test("each way of saving gives the same diagnostics in the same places", (t) => {
  const { diagnostics } = JSON.parse(run(temporaryFolder(t, savedAs(CLEAN)), "check", "--format=json").stdout);
  for (const way of Object.keys(WAYS)) {
    const found = diagnostics.filter(({ file }) => file === `${way}.luau`);
    assert.deepEqual(
      found.map(({ line, column, endColumn, code }) => `${line}:${column}-${endColumn} ${code}`),
      ["8:11-12 nominal-mismatch", "8:14-38 unused-ignore", "10:16-17 nominal-mismatch"],
      way,
    );
  }
});

test("--fix inserts the casts and keeps every other byte", (t) => {
  const folder = temporaryFolder(t, savedAs(CLEAN));
  assert.match(run(folder, "check", "--fix").stdout, /Checked 13 files and fixed 13: no errors/);
  for (const [name, bytes] of Object.entries(savedAs(FIXED))) {
    assert.deepEqual(fs.readFileSync(`${folder}/${name}`), bytes, name);
  }
});

test("build lowers the declaration and keeps every other byte", (t) => {
  const folder = temporaryFolder(t, savedAs(FIXED));
  assert.equal(run(folder, "build", ".", "--out", "out").status, 0);
  for (const [name, bytes] of Object.entries(savedAs(FIXED.replace("distinct", "--[[@distinct]]")))) {
    assert.deepEqual(fs.readFileSync(`${folder}/out/${name}`), bytes, name);
  }
});

test("--fix leaves alone a file that changed while it was checked", (t) => {
  const folder = temporaryFolder(t, { "a.luau": CLEAN });
  const path = `${folder}/a.luau`;
  const workspace = new Workspace(disk, [folder]);
  workspace.analyze(path);
  fs.writeFileSync(path, "return 'newer'");
  assert.match(fixFiles(workspace, [path]).failures.get(path)!, /changed while/);
  assert.deepEqual([fs.readFileSync(path, "utf8"), workspace.textOf(path)], ["return 'newer'", "return 'newer'"]);
});

test("--fix takes the longest name that a file can have, and one file under two names", { skip: !HAS_LINKS }, (t) => {
  const name = `${"x".repeat(250)}.luau`;
  const folder = temporaryFolder(t, { [name]: CLEAN });
  fs.symlinkSync(name, `${folder}/link.luau`);
  const { status, stderr } = run(folder, "check", "--fix", name, "link.luau");
  assert.deepEqual([status, stderr, fs.readFileSync(`${folder}/${name}`, "utf8")], [0, "", FIXED]);
});

test("a name that is not UTF-8 is reported, not passed over", { skip: process.platform !== "linux" }, (t) => {
  const folder = temporaryFolder(t, { "src/real \ufffd.luau": "return 1" });
  const legacy = (name: string) => Buffer.concat([Buffer.from(`${folder}/src/`), Buffer.from(name, "latin1")]);
  fs.writeFileSync(legacy("caf\u00e9.luau"), "return 1");
  fs.mkdirSync(legacy("th\u00e9"));
  const checked = run(folder, "check");
  assert.match(
    checked.stdout,
    /th\ufffd:1:1: .* not valid UTF-8[^]*caf\ufffd.luau:1:1: .* not valid UTF-8[^]* 2 errors/,
  );
  const built = run(folder, "build", "src", "--out", "out");
  assert.match(built.stderr, /'src\/caf\ufffd.luau' was not built: its name is not valid UTF-8/);
  assert.deepEqual([checked.status, built.status], [1, 2]);
});

test("a file that vanishes after it was listed is an unknown module, and nothing else", () => {
  const files = memoryFiles({ "/p/a.luau": 'return require("./b")', "/p/b.luau": "return 1" });
  const workspace = new Workspace(files, ["/p"]);
  const paths = workspace.sourceFiles();
  files.remove("/p/b.luau");
  const found = paths.flatMap((path) => new Reporter(workspace, "/p").ofFile(path));
  assert.deepEqual(
    found.map(({ file, code }) => `${file} ${code}`),
    ["a.luau unknown-module"],
  );
});

test("a project on a Windows drive may spell the letter and the separators either way", () => {
  const files = memoryFiles({
    "c:/game/.luaurc": JSON.stringify({ aliases: { lib: "C:\\game\\lib" } }),
    "c:/game/lib/ids.luau": "export distinct type Id = number\nreturn 1 :: Id",
    "c:/game/src/a.luau":
      'local Ids = require("../lib/ids")\nlocal _same: Ids.Id = require("@lib/ids")\nlocal _: Ids.Id = 1',
  });
  const found = new Reporter(new Workspace(files, ["c:/game"]), "c:/game").ofFile("c:/game/src/a.luau");
  assert.deepEqual(
    found.map(({ file, line, related }) => [file, line, related[0]!.file]),
    [["src/a.luau", 3, "lib/ids.luau"]],
  );
});
