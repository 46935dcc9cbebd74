import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createVSIX, listFiles, PackageManager } from "@vscode/vsce";
import manifest from "../package.json";
import { writeNotices } from "./notices";
import { build, ROOT } from "./run";

/** An extension's page in VS Code loads no picture by a relative link, even from the extension's own folder. */
function embedPictures(readme: string): void {
  const text = readFileSync(readme, "utf8").replace(
    /(?<=\]\()[\w./-]+\.png(?=\))/g,
    (path) => `data:image/png;base64,${readFileSync(join(ROOT, path), "base64")}`,
  );
  writeFileSync(readme, text);
}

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
    if (!hasAddress) embedPictures(join(copy, "README.md"));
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
