import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before } from "node:test";
import { run } from "../../scripts/run";
import { BUILT } from "./platform";

/** Bundles the command for one test file, since only a bundle can start a worker. Gives the folder that it goes in. */
export function builtCommand() {
  if (BUILT) return BUILT;
  const folder = mkdtempSync(join(tmpdir(), "distinct-luau-"));
  before(() => run(process.execPath, ["esbuild.mjs", "cli", `--out=${folder}`]));
  after(() => rmSync(folder, { recursive: true }));
  return folder;
}
