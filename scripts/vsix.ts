import { createVSIX } from "@vscode/vsce";
import manifest from "../package.json";
import { writeNotices } from "./notices";
import { build, ROOT } from "./run";

/** Builds the extension and packages it as the file `path`. */
export async function packageExtension(path: string): Promise<void> {
  build();
  writeNotices();
  await createVSIX({
    cwd: ROOT,
    packagePath: path,
    dependencies: false,
    allowMissingRepository: true,
    // A marketplace page needs absolute links, which only a release has an address for.
    rewriteRelativeLinks: "repository" in manifest,
  });
}
