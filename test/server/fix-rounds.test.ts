import assert from "node:assert/strict";
import { test } from "node:test";
import { applyEdits } from "../../checker/features/edits";
import { fixInRounds } from "../../checker/server/fix-rounds";
import { Workspace } from "../../checker/workspace/workspace";
import { memoryFiles } from "../support/memory-files";
import { LONE_MISTAKE } from "./project";

const [CLOSED, OPEN, ENDLESS] = ["/p/closed.luau", "/p/open.luau", "/p/endless.luau"];

test("a file whose fixes never end is given up alone, and the workspace is left as it was", () => {
  const workspace = new Workspace(memoryFiles({ [CLOSED]: LONE_MISTAKE, [ENDLESS]: LONE_MISTAKE }), ["/p"]);
  workspace.setOverlay(OPEN, LONE_MISTAKE);
  const mistaken = workspace.analyze(ENDLESS)!;
  const paths = [ENDLESS, CLOSED, OPEN];
  const analyze = (path: string) => (path === ENDLESS ? { ...mistaken } : workspace.analyze(path));
  const { files, failures } = fixInRounds(workspace, paths, analyze);
  assert.deepEqual(
    files.map(({ path, text, edits }) => [path, applyEdits(text, edits)]),
    [CLOSED, OPEN].map((path) => [path, LONE_MISTAKE.replace("1", "1 :: Id")]),
  );
  assert.deepEqual([...failures].map(String), [`${ENDLESS},Error: its fixes do not come to an end`]);
  assert.deepEqual(
    paths.map((path) => workspace.overlayOf(path)),
    [undefined, undefined, LONE_MISTAKE],
  );
});

test("a chain of modules is fixed from its far end, so that a fix sends no module to be checked again", () => {
  const paths = Array.from({ length: 200 }, (_, index) => `/p/m${index}.luau`);
  const textOf = (index: number, cast: string) =>
    `--!strict\n${index < 199 ? `local m = require("./m${index + 1}")\nexport type Id = m.Id` : "export distinct type Id = number"}\nlocal _: Id = 1${cast}\nreturn nil`;
  const workspace = new Workspace(
    memoryFiles(Object.fromEntries(paths.map((path, index) => [path, textOf(index, "")]))),
    ["/p"],
  );
  const asked: string[] = [];
  const { files } = fixInRounds(workspace, paths, (path) => {
    asked.push(path);
    return workspace.analyze(path);
  });
  assert.deepEqual(
    files.map(({ text, edits }) => applyEdits(text, edits)),
    paths.map((_, index) => textOf(index, " :: Id")),
  );
  assert.deepEqual(asked.slice(0, 200), paths.toReversed());
  assert.equal(workspace.checkCount, 400);
});
