import assert from "node:assert/strict";
import { test } from "node:test";
import { referencesAt } from "../../checker/features/navigation/references";
import { Workspace } from "../../checker/workspace/workspace";
import { fileOf, gameOf, SHARED_FIELD, SHARED_FILE, USES_IN_A_MODULE } from "../../scripts/bench/game";
import { runToEnd } from "../features/navigation/support";
import { diskOf } from "../workspace/project";

test("the benchmark's game has no mistake, its last module reaches all, and each uses the shared field", () => {
  const workspace = new Workspace(diskOf(gameOf(5)), ["/p"]);
  workspace.analyze(`/p/${fileOf(4)}`);
  assert.equal(workspace.checkCount, 6);
  const messages = workspace
    .sourceFiles()
    .flatMap((path) => workspace.analyze(path)!.diagnostics.map(({ message }) => message));
  assert.deepEqual(messages, []);
  const shared = `/p/${SHARED_FILE}`;
  const search = referencesAt(
    { workspace, openPaths: [] },
    shared,
    workspace.linesOf(shared)!.offsetAt(SHARED_FIELD),
    false,
  );
  assert.equal(runToEnd(search).length, 5 * USES_IN_A_MODULE);
});
