/** Prepares the suite that runs inside the extension host, for the server and the desktop alike. */
import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { build, ROOT } from "../run";
import { copyExample } from "./example";

export interface Suite {
  /** A temporary folder that holds the workspace and the results. The caller removes it. */
  readonly folder: string;
  readonly workspace: string;
  /** The module whose `run` VS Code calls. */
  readonly module: string;
  /** Where `run` writes its results: beside the workspace. */
  readonly results: string;
}

export function prepareSuite(): Suite {
  build();
  // Inside the extension's folder, which is how VS Code knows whose `vscode` API to give it.
  const module = join(ROOT, "dist", "test", "suite.js");
  const entryPoints = [join(ROOT, "test", "vscode", "suite", "index.ts")];
  buildSync({ entryPoints, outfile: module, bundle: true, platform: "node", external: ["vscode"] });

  const folder = mkdtempSync(join(tmpdir(), "distinct-luau-suite-"));
  return { folder, workspace: copyExample(folder), module, results: join(folder, "results.json") };
}
