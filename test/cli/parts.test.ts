import assert from "node:assert/strict";
import * as fs from "node:fs";
import { test } from "node:test";
import { parseCommand } from "../../checker/cli/arguments";
import { replaceFile } from "../../checker/cli/replace-file";
import { type Reported, Reporter, type Selection } from "../../checker/cli/report";
import { rootsFor } from "../../checker/cli/roots";
import { painter, wantsColor } from "../../checker/cli/terminal";
import { formatDiagnostic, formatSummary } from "../../checker/cli/text-format";
import { Workspace } from "../../checker/workspace/workspace";
import { memoryFiles } from "../support/memory-files";
import { HAS_LINKS } from "../support/platform";
import { temporaryFolder } from "../workspace/temporary-folder";

const plain = painter(false);
const place = (line: number, column: number, endColumn: number) => ({
  file: "a.luau",
  line,
  column,
  endLine: line,
  endColumn,
});
const MISMATCH: Reported = {
  ...place(2, 10, 12),
  severity: "error",
  code: "nominal-mismatch",
  message: "Wrong.",
  related: [{ ...place(1, 6, 8), message: "Declared here." }],
  fixes: [{ title: "Add cast to Id", preferred: true, edits: [] }],
};

test("arguments are read, and a wrong one is named", () => {
  assert.deepEqual(parseCommand(["check"]), {
    kind: "check",
    paths: ["."],
    format: "text",
    fix: false,
    onlyNominal: false,
    lints: false,
    watch: false,
  });
  assert.deepEqual(parseCommand(["check", "a", "--format=json", "--fix", "--only-nominal", "--", "-b"]), {
    kind: "check",
    paths: ["a", "-b"],
    format: "json",
    fix: true,
    onlyNominal: true,
    lints: false,
    watch: false,
  });
  assert.deepEqual(parseCommand(["lsp", "--stdio", "--clientProcessId=1"]), { kind: "lsp" });
  assert.throws(() => parseCommand([]), /Give a command/);
  assert.throws(() => parseCommand(["chek"]), /no command 'chek'/);
  assert.throws(() => parseCommand(["check", "--stdio"]), /no option '--stdio'/);
  assert.throws(() => parseCommand(["check", "--format"]), /must be one of 'text', 'json'/);
  assert.throws(() => parseCommand(["check", "--fix", "--watch"]), /cannot go with/);
  assert.deepEqual(parseCommand(["build", "a", "--out=b", "--watch"]), {
    kind: "build",
    source: "a",
    out: "b",
    watch: true,
  });
  assert.throws(() => parseCommand(["build", "a"]), /needs '--out FOLDER'/);
  assert.throws(() => parseCommand(["build", "a", "--out", "--watch"]), /needs '--out FOLDER'/);
  assert.throws(() => parseCommand(["build", "a", "b", "--out", "c"]), /one source folder/);
  assert.throws(() => parseCommand(["check", "--fix=no"]), /takes no value/);
});

test("the marks sit under the span, after tabs and wide characters", () => {
  const lines = ["type Id = number", '\tf("😀", 42)'];
  assert.deepEqual(formatDiagnostic(MISMATCH, (_, line) => lines[line - 1], plain).split("\n"), [
    "a.luau:2:10: error[nominal-mismatch]: Wrong.",
    '    2 |     f("😀", 42)',
    "      |             ^^",
    "  note: a.luau:1:6: Declared here.",
    "    1 | type Id = number",
    "      |      --",
    "  fix: Add cast to Id",
    "",
    "",
  ]);
  assert.equal(
    formatSummary([MISMATCH], { files: 2, fixedFiles: 0 }, plain),
    "Checked 2 files: 1 error; 1 can be fixed with --fix.\n",
  );
});

test("users' text cannot act on the terminal or flood it", () => {
  const hostile = "\x1b[2J\x9b\u202e\udce9\r";
  const diagnostic = { ...MISMATCH, file: hostile, message: `${hostile}\n::error::x` };
  const text = formatDiagnostic(diagnostic, () => hostile.repeat(10_000), plain);
  assert.doesNotMatch(text.replaceAll("\n", ""), /[\p{Cc}\p{Cs}\u202e]/u);
  assert.doesNotMatch(text, /^\s*::/m);
  assert.ok(text.length < 1000);
});

test("a file's name or text cannot pass for a CI runner's command", () => {
  const firstLine = (file: string) => formatDiagnostic({ ...MISMATCH, file }, () => undefined, plain).split("\n")[0];
  assert.equal(firstLine("::error::x.luau"), "./::error::x.luau:2:10: error[nominal-mismatch]: Wrong.");
  assert.equal(firstLine(" ::error::x.luau"), "./ ::error::x.luau:2:10: error[nominal-mismatch]: Wrong.");
  assert.equal(firstLine("a::b.luau"), "a::b.luau:2:10: error[nominal-mismatch]: Wrong.");
  const text = formatDiagnostic({ ...MISMATCH, file: "##vso[task.x].luau" }, () => "-- abcd ##[error]x", plain);
  assert.match(text, /^#\ufffdvso\[task\.x\]\.luau:[^]*abcd #\ufffd\[error\]x/);
  assert.doesNotMatch(text, /##/);
});

test("colour is for terminals, and NO_COLOR turns it off", () => {
  assert.deepEqual([wantsColor(true, {}), wantsColor(false, {})], [true, false]);
  assert.equal(wantsColor(false, { FORCE_COLOR: "1" }), true);
  assert.equal(wantsColor(true, { NO_COLOR: "1", FORCE_COLOR: "1" }), false);
  assert.deepEqual([painter(true)("bold", "x"), plain("bold", "x")], ["\x1b[1mx\x1b[0m", "x"]);
});

test("part of a project is checked as part of that project", () => {
  const files = memoryFiles({
    "/game/wally.toml": "",
    "/game/src/a.luau": "",
    "/lib/.luaurc": "",
    "/lib/src/b.luau": "",
    "/loose/c.luau": "",
  });
  assert.deepEqual(rootsFor(files, "/game/src", ["/game/src/a.luau", "/game/src"]), ["/game"]);
  assert.deepEqual(rootsFor(files, "/lib", ["/lib/src", "/loose"]), ["/lib", "/loose"]);
  assert.deepEqual(rootsFor(files, "/loose", ["/loose/c.luau"]), []);
  for (const marker of ["lobby.project.json", ".vscode/settings.json", "ServerScriptService/b.luau"]) {
    const places = memoryFiles({ [`/g/${marker}`]: "", "/g/src/a.luau": "" });
    assert.deepEqual(rootsFor(places, "/g", ["/g/src/a.luau"]), ["/g"], marker);
  }
});

test("replacing a file keeps its mode and links, and spares one that has changed", { skip: !HAS_LINKS }, (t) => {
  const folder = temporaryFolder(t, { "a.luau": "old" });
  const [file, link] = [`${folder}/a.luau`, `${folder}/link.luau`];
  fs.chmodSync(file, 0o750);
  fs.symlinkSync("a.luau", link);
  const { mode } = fs.statSync(file);
  assert.equal(replaceFile(link, Buffer.from("older"), Buffer.from("new")), false);
  assert.equal(fs.readFileSync(file, "utf8"), "old");
  assert.equal(replaceFile(link, Buffer.from("old"), Buffer.from("new")), true);
  assert.deepEqual(
    [fs.readFileSync(file, "utf8"), fs.statSync(file).mode, fs.readlinkSync(link)],
    ["new", mode, "a.luau"],
  );
  assert.deepEqual(fs.readdirSync(folder).sort(), ["a.luau", "link.luau"]);
});

test("a fault while one file is reported on is one error there, and the others are still reported", () => {
  const workspace = new Workspace(memoryFiles({ "/p/a.luau": "", "/p/b.luau": "missing()" }), ["/p"]);
  const select: Selection = (_, analysis) => (analysis.path === "/p/a.luau" ? assert.fail("planted") : analysis);
  const found = workspace.sourceFiles().flatMap((path) => new Reporter(workspace, "/p", select).ofFile(path));
  assert.deepEqual(
    found.map(({ file, code }) => `${file} ${code}`),
    ["a.luau internal-error", "b.luau unknown-global"],
  );
});
