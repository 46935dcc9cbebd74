import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import type { TestContext } from "node:test";
import { toWorkspacePath } from "../../checker/server/disk";

const stoppers = new WeakMap<TestContext, (() => unknown)[]>();

/** Runs `stop` when the test ends, and before its folders go. Windows cannot remove one that a process is in. */
export function beforeRemoving(t: TestContext, stop: () => unknown) {
  stoppers.set(t, [...(stoppers.get(t) ?? []), stop]);
  t.after(stop);
}

/** A real folder with the given files, which goes when the test ends. */
export function temporaryFolder(t: TestContext, files: Record<string, string | Uint8Array>) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "distinct luau é#")));
  t.after(async () => {
    await Promise.all(stoppers.get(t)?.map((stop) => stop()) ?? []);
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  });
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return toWorkspacePath(folder);
}
