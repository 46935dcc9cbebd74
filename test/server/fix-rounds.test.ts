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
