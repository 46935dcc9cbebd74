/** Runs the suite in suite/ inside the extension host of a real VS Code, and reports each of its cases. */
import assert from "node:assert/strict";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { test } from "node:test";
import { ROOT } from "../../scripts/run";
import { PATIENCE_MS, until } from "../../scripts/until";
import { prepareSuite } from "../../scripts/vscode/suite";
import { openWindow } from "../../scripts/vscode/window";
import type { Report } from "./suite/index";

test("the extension-host suite", async (t) => {
  const suite = prepareSuite();
  const payload = { extensionDevelopmentPath: ROOT, extensionTestsPath: suite.module };
  const window = await openWindow({ folder: suite.workspace, payload });
  t.after(async () => {
    await window.close();
    rmSync(suite.folder, { recursive: true, force: true });
  });

  const read = (): Report | undefined =>
    existsSync(suite.results) ? JSON.parse(readFileSync(suite.results, "utf8")) : undefined;
  const { names } = await until(read, () => `the suite to start. The server said:\n${window.server.log()}`);
  assert.ok(names.length > 0);
  for (const [index, name] of names.entries()) {
    await t.test(name, async () => {
      const { failure } = await until(
        () => read()!.outcomes[index],
        () => "the case to end",
        // Longer than a wait inside the case, whose own failure says more.
        2 * PATIENCE_MS,
      );
      if (failure) assert.fail(failure);
    });
  }
});
