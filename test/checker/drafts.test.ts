import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import type { Diagnostic } from "../../checker/inference/diagnostics/diagnostic";
import { moveDiagnostic } from "../../checker/inference/diagnostics/moving";
import { disk, toWorkspacePath } from "../../checker/server/disk";
import { Workspace } from "../../checker/workspace/workspace";
import { draftsOf } from "../../scripts/fuzz/drafts";
import { Random } from "../../scripts/fuzz/random";
import { ROOT } from "../../scripts/run";
import { open, runs, SEED } from "../robustness/project";

const PATH = "/p/main.luau";
const MAIN = `local other = require("./other")
local level, spare = 1, 2
local name: string? = other.name
assert(name)
local function size(extra)
	print(#name + extra)
	level = 2
	return level
end
local function fail(why: string)
	error(why)
end
local _wrong: string = size(1)
return { fail, spare }
`;

function edited(before: string, after: string) {
  const workspace = open({ "main.luau": MAIN, "other.luau": "return { name = nil :: string? }" });
  workspace.setOverlay(PATH, MAIN);
  workspace.analyze(PATH);
  const text = MAIN.replace(before, after);
  assert.notEqual(text, MAIN);
  workspace.setOverlay(PATH, text);
  const draft = () => workspace.draftOf(PATH)?.map(({ code, start, end }) => `${code} ${text.slice(start, end)}`);
  return { workspace, draft };
}

test("an edit inside a function is checked alone, with what is known where it stands", () => {
  const { workspace, draft } = edited("level = 2", "absent(name:upper())\n\tlevel = 3");
  const checks = workspace.checkCount;
  assert.deepEqual(draft(), ["unknown-global absent", "type-mismatch size(1)"]);
  assert.equal(workspace.checkCount, checks);
});

for (const [why, before, after] of [
  ["changes the result", "return level", "return 'one'"],
  ["changes what a parameter must be", "#name + extra", "#name + #extra"],
  ["assigns another type", "level = 2", "level = nil"],
  ["assigns another local", "level = 2", "name = nil"],
  ["stops throwing", "error(why)", "print(why)"],
  ["names another outer local", "#name +", "spare + #name +"],
  ["requires a module", "level = 2", "require('./other')\n\tlevel = 2"],
  ["has a syntax error", "level = 2", "level = "],
  ["ends the function", "error(why)", "error(why) end function second()"],
  ["adds a directive", "level = 2", "level = 2 --@ignore"],
  ["is in the signature", "why: string", "why: number"],
  ["is outside any function", "1, 2", "1, 3"],
] as const) {
  test(`an edit that ${why} has no draft`, () => assert.equal(edited(before, after).draft(), undefined));
}

test("there is no draft once another file has changed", () => {
  const { workspace, draft } = edited("level = 2", "level = 3");
  assert.deepEqual(draft(), ["type-mismatch size(1)"]);
  workspace.setOverlay("/p/other.luau", "return { name = 1 }");
  assert.equal(draft(), undefined);
});

test("after seeded edits to the examples, each draft is what the whole check finds", () => {
  const workspace = new Workspace(disk, [toWorkspacePath(join(ROOT, "examples"))]);
  const paths = workspace.sourceFiles();
  const drafts = paths.flatMap((path, index) =>
    draftsOf(workspace, path, new Random(SEED, index), runs(12)).map((drafted) => ({ path, ...drafted })),
  );
  const plain = (all: readonly Diagnostic[]) => all.map((each) => moveDiagnostic(each, "", (offset) => offset));
  for (const { path, text, draft } of drafts) {
    workspace.setOverlay(path, text);
    assert.deepEqual(plain(draft), plain(workspace.analyze(path)!.diagnostics), text);
    workspace.setOverlay(path, undefined);
  }
  assert.ok(drafts.length > paths.length * 2);
});

test("an edit to the value that a function with no parameters writes outside has no draft", () => {
  for (const [before, after] of [
    ["state.count = 0", 'state.count = "none"'],
    ["level = 2", "level = nil"],
    ["level = 2", "export local level2 = 2\nlevel = 2"],
  ] as const) {
    const text =
      "local state, level = {}, 1\nlocal function reset()\n\tstate.count = 0\n\tlevel = 2\nend\nreturn reset";
    const workspace = open({ "main.luau": text });
    workspace.analyze(PATH);
    workspace.setOverlay(PATH, text.replace(before, after));
    assert.equal(workspace.draftOf(PATH), undefined, after);
    workspace.setOverlay(PATH, text.replace("level = 2", "level = 3"));
    assert.deepEqual(workspace.draftOf(PATH), []);
  }
});
