/** What the machine that runs the tests can do. */
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

function canLink() {
  const folder = fs.mkdtempSync(join(tmpdir(), "distinct-luau-"));
  try {
    fs.symlinkSync("target", join(folder, "link"));
    return fs.lstatSync(join(folder, "link")).isSymbolicLink();
  } catch {
    return false;
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

export const IS_WINDOWS = process.platform === "win32";

/** Windows allows symbolic links only in Developer Mode, and Wine only pretends to make them. */
export const HAS_LINKS = !IS_WINDOWS || canLink();

/** The folder of a built command, which `npm test` and `npm run test:windows` have the tests use in place of the source. */
export const BUILT = process.env.DISTINCT_LUAU_BUILT ? resolve(process.env.DISTINCT_LUAU_BUILT) : undefined;
