import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createVSIX, listFiles, PackageManager } from "@vscode/vsce";
import manifest from "../package.json";
import { selfContainedReadme } from "./extension-page";
import { writeNotices } from "./notices";
import { build, ROOT } from "./run";

/** Builds the extension and packages it as the file `path`. */
export async function packageExtension(path: string): Promise<void> {
  build();
  writeNotices();
  const copy = mkdtempSync(join(tmpdir(), "distinct-luau-package-"));
  try {
    for (const file of await listFiles({ cwd: ROOT, packageManager: PackageManager.None })) {
      cpSync(join(ROOT, file), join(copy, file));
    }
    // A marketplace page needs absolute links, which only a release has an address for.
    const hasAddress = "repository" in manifest;
    if (!hasAddress) {
      const readme = selfContainedReadme((file) => readFileSync(join(ROOT, file)));
      writeFileSync(join(copy, "README.md"), readme);
    }
    await createVSIX({
      cwd: copy,
      packagePath: path,
      dependencies: false,
      allowMissingRepository: true,
      rewriteRelativeLinks: hasAddress,
    });
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}
