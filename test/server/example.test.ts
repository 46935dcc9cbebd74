import assert from "node:assert/strict";
import { test } from "node:test";
import { disk, toWorkspacePath } from "../../checker/server/disk";
import { Workspace } from "../../checker/workspace/workspace";
import { EXAMPLE, EXAMPLE_FILE } from "../../scripts/vscode/example";

const root = toWorkspacePath(EXAMPLE);
const main = `${root}/${EXAMPLE_FILE}`;

test("the example game checks clean", () => {
  const workspace = new Workspace(disk, [root]);
  const paths = workspace.sourceFiles();
  assert.ok(paths.includes(main));
  const messages = paths.flatMap((path) => workspace.analyze(path)!.diagnostics.map(({ message }) => path + message));
  assert.deepEqual([...messages, ...workspace.configurationProblems()], []);
});

test("each mistake that the example suggests is caught", () => {
  const workspace = new Workspace(disk, [root]);
  const text = workspace.textOf(main)!;
  const codes = [...text.matchAll(/^--\s+(Shop\.buy\(.*?\))/gm)].map(([, mistake]) => {
    workspace.setOverlay(main, text + mistake);
    return workspace.analyze(main)!.diagnostics[0]?.code;
  });
  assert.deepEqual(codes, ["nominal-mismatch", "nominal-mismatch"]);
});
