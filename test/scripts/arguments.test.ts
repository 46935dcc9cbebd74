import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { ROOT } from "../../scripts/run";

for (const [command, complaint] of [
  ["test.ts toString", "There is no group 'toString'. The groups are unit,"],
  ["test.ts grammar untis", "There is no group 'untis'."],
  ["fuzz/main.ts --jobs 0", "'--jobs' takes a whole number of at least 1, not '0'."],
]) {
  test(`scripts/${command} is refused before any work`, () => {
    const args = ["--import", "tsx", ...`scripts/${command}`.split(" ")];
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: ROOT, encoding: "utf8" });
    assert.deepEqual([status, stdout], [1, ""]);
    assert.ok(stderr.includes(complaint), stderr);
  });
}
