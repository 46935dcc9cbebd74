import assert from "node:assert/strict";
import { test } from "node:test";
import { Reporter } from "../../checker/cli/report";
import { compare, entryOf } from "../../checker/features/baseline";
import { DIAGNOSTIC_CODES } from "../../checker/inference/diagnostics/diagnostic";
import { readBaseline, writeBaseline } from "../../checker/workspace/configuration/baseline";
import { LEVELS } from "../../checker/workspace/configuration/severities";
import { readSafely } from "../../checker/workspace/configuration/store";
import { Workspace } from "../../checker/workspace/workspace";
import schema from "../../schemas/distinct-luau.schema.json";
import { memoryFiles } from "../support/memory-files";
import { diskOf } from "../workspace/project";

const analyze = (text: string | Uint8Array) =>
  new Workspace(memoryFiles({ "/p/a.luau": text, "/p/.luaurc": '{ "languageMode": "strict" }' }), ["/p"]).analyze(
    "/p/a.luau",
  )!;

/** Through the file's text, as a real baseline goes. */
function entriesOf(text: string | Uint8Array) {
  const analysis = analyze(text);
  assert.notEqual(analysis.diagnostics.length, 0);
  const entries = analysis.diagnostics.map((diagnostic) => entryOf(analysis, diagnostic));
  return readSafely(writeBaseline(new Map([["a.luau", entries]])), readBaseline).value!.get("a.luau")!;
}

/** How many are old, the lines of those that are new, and how many entries are stale. */
function outcome(before: string | Uint8Array, after = before, entries = entriesOf(before)) {
  const analysis = analyze(after);
  const { known, fresh, stale } = compare(analysis, analysis.diagnostics, entries);
  return [known.length, fresh.map(({ start }) => analysis.lines.positionAt(start).line + 1), stale.length];
}

const WRONG = 'local _n: number = "a"';

test("an error stays old when its line is moved, formatted or commented", () => {
  for (const after of [
    `print(1)\n\n${WRONG}`,
    `do\r\n\t${WRONG}\r\nend`,
    "local _n:number='a'",
    `${WRONG} -- to be mended`,
  ]) {
    assert.deepEqual(outcome(WRONG, after), [1, [], 0], after);
  }
});

test("an accent is the same in either Unicode form", () => {
  const [composed, decomposed] = ["NFC", "NFD"].map((form) => 'local _n: number = "caf\u00e9"'.normalize(form));
  assert.deepEqual(outcome(composed!, decomposed!), [1, [], 0]);
});

test("the same mistake in other code is new, and so is a copy", () => {
  assert.deepEqual(outcome(WRONG, 'local _m: number = "a"'), [0, [1], 1]);
  assert.deepEqual(outcome('local _n: number = "--a"', 'local _n: number = "--b"'), [0, [1], 1]);
  const copied = analyze(`${WRONG}\n${WRONG}`);
  const { known, fresh } = compare(copied, copied.diagnostics, entriesOf(WRONG));
  assert.deepEqual([known.length, fresh.length], [1, 1]);
  assert.equal(fresh[0]!.related.at(-1)!.location.start, known[0]!.start);
});

test("an old error does not excuse a mix-up that arrives on its line", () => {
  const passing = (type: string) =>
    `distinct type UserId = number\ndistinct type AssetId = number\nlocal id = 1 :: ${type}\nlocal _user: UserId = id`;
  assert.deepEqual(outcome(passing("number"), passing("AssetId")), [0, [4], 1]);
});

test("an error stays old when its message is reworded, or a table type in it grows", () => {
  const reworded = entriesOf(WRONG).map((entry) => ({ ...entry, message: `It's wrong: ${entry.message}` }));
  assert.deepEqual(outcome(WRONG, WRONG, reworded), [1, [], 0]);
  const [before, after] = ["x = 1", "x = 1, y = 2"].map((fields) => `local t = { ${fields} }\nlocal _n: number = t`);
  assert.notEqual(entriesOf(before!)[0]!.message, entriesOf(after!)[0]!.message);
  assert.deepEqual(outcome(before!, after!), [1, [], 0]);
});

test("a huge line and a legacy encoding are recorded, briefly, and found again", () => {
  const huge = `print(${Array.from({ length: 300 }, (_, n) => `missing${n}, "😀"`).join(", ")})`;
  assert.deepEqual(outcome(huge), [300, [], 0]);
  assert.ok(entriesOf(huge).every(({ source }) => source.length <= 200));
  assert.deepEqual(outcome(Buffer.from('local _n: number = "caf\u00e9"', "latin1")), [1, [], 0]);
});

test("each fault in a baseline is named, and none of such a file is used", () => {
  const good = writeBaseline(new Map([["a.luau", entriesOf(WRONG)]]));
  const faults: [string, RegExp][] = [
    ["", /not a baseline/],
    ['{ "diagnostics": [] }', /not a baseline/],
    [good.slice(0, -12), /not valid JSON/],
    [good.replace('"version": 1', '"version": 2'), /later release/],
    [good.replace('"version": 1,', ""), /needs .* "version": 1/],
    [good.replace('"source"', '"sauce"'), /needs a 'code', a 'source' and a 'message'/],
    [good.replace(/\[[^]*\]/, "3"), /'a.luau' must be a list/],
    [good.replace('  "files"', '=======\r\n  "files"'), /merge conflict/],
  ];
  for (const [text, reason] of faults) {
    const { value, problem } = readSafely(text, readBaseline);
    assert.equal(value, undefined);
    assert.match(problem!.message, reason);
  }
});

function reported(severity: unknown, files: Record<string, string>) {
  const workspace = new Workspace(diskOf({ "distinct-luau.json": { severity }, ...files }), ["/p"]);
  const reporter = new Reporter(workspace, "/p");
  return [...reporter.ofConfiguration(["/p"]), ...workspace.sourceFiles().flatMap((path) => reporter.ofFile(path))];
}

test("a path outranks the project, and a later path an earlier one", () => {
  const severity = {
    old: { "unknown-global": "off" },
    "**/*.spec.luau": { "unknown-global": "error" },
    "unknown-global": "warning",
  };
  const names = ["a.luau", "old/b.luau", "old/c.spec.luau", "older.luau"];
  assert.deepEqual(
    reported(severity, Object.fromEntries(names.map((name) => [name, "print(missing)"]))).map(
      ({ file, severity }) => `${file} ${severity}`,
    ),
    ["a.luau warning", "old/c.spec.luau error", "older.luau warning"],
  );
});

test("a warning or a lint can be made an error, and can still be silenced on its line", () => {
  const text =
    "local idle = 1\nlocal spare = 1 --@ignore unused-local\nprint(1) --@ignore\nlocal function unused() end";
  assert.deepEqual(
    reported({ "unused-local": "error", "unused-ignore": "error" }, { "a.luau": text }).map(
      ({ line, severity, code }) => `${line} ${severity} ${code}`,
    ),
    ["1 error unused-local", "3 error unused-ignore"],
  );
});

test("each fault in the severities is one error that names it", () => {
  const faults: [unknown, RegExp][] = [
    ["off", /'severity' must be a table/],
    [{ "type-mismach": "off" }, /'type-mismach' is not the code of a diagnostic/],
    [{ "src/old": "off" }, /A path takes a table of codes/],
    [{ "type-mismatch": "warn" }, /severity of 'type-mismatch' must be one of 'error', 'warning', 'off'/],
    [{ "type-mismatch": { "src/old": "off" } }, /'src\/old' is not the code/],
    [{ "!src": {} }, /cannot be empty or start with '!'/],
  ];
  for (const [severity, reason] of faults) {
    const [problem, ...rest] = reported(severity, { "a.luau": "" });
    assert.deepEqual([problem!.code, rest], ["invalid-configuration", []]);
    assert.match(problem!.message, reason);
  }
});

test("the schema offers the levels, and only codes that exist", () => {
  assert.deepEqual(schema.definitions.level.enum, LEVELS);
  const known = new Set<string>(DIAGNOSTIC_CODES);
  assert.deepEqual(
    Object.keys(schema.definitions.codes.properties).filter((code) => !known.has(code)),
    [],
  );
});
