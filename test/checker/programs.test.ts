import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import { disk, toWorkspacePath } from "../../checker/server/disk";
import { Workspace } from "../../checker/workspace/workspace";
import { silentErrors } from "../../scripts/fuzz/silent-errors";
import { disagreements } from "../support/annotated";

const programs = join(import.meta.dirname, "programs");

for (const folder of readdirSync(programs, { withFileTypes: true }).filter((entry) => entry.isDirectory())) {
  describe(folder.name, () => {
    const root = toWorkspacePath(join(programs, folder.name));
    const workspace = new Workspace(disk, [root]);
    for (const path of workspace.sourceFiles()) {
      test(path.slice(root.length + 1), () => {
        assert.deepEqual(disagreements(workspace.analyze(path, { keepFacts: true })!, workspace), []);
        assert.deepEqual(silentErrors(workspace, path), []);
      });
    }
  });
}
