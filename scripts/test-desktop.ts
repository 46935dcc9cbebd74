/** `npm run test:desktop`: runs the extension-host suite in a desktop VS Code, which it downloads. */
import { rmSync } from "node:fs";
import { join } from "node:path";
import { runTests } from "@vscode/test-electron";
import { main, ROOT } from "./run";
import { CACHE, VSCODE_VERSION } from "./vscode/download";
import { prepareSuite } from "./vscode/suite";

main(async () => {
  const suite = prepareSuite();
  try {
    await runTests({
      version: VSCODE_VERSION,
      cachePath: join(CACHE, "desktop"),
      extensionDevelopmentPath: ROOT,
      extensionTestsPath: suite.module,
      launchArgs: [
        suite.workspace,
        `--extensions-dir=${join(suite.folder, "extensions")}`,
        `--user-data-dir=${join(suite.folder, "user")}`,
      ],
    });
  } finally {
    rmSync(suite.folder, { recursive: true, force: true });
  }
});
