/** Writes the files of an output folder, each in one step. */
import * as fs from "node:fs";
import { MANIFEST_FILE } from "../../workspace/file-names";
import { childOf } from "../../workspace/paths";
import { removeLeftovers as removeTemporaryFiles, renameOver } from "../temporary-files";

const PREFIX = `${MANIFEST_FILE}.`;

/** Removes what killed builds left in an output folder. */
export function removeLeftovers(out: string): void {
  removeTemporaryFiles(out, PREFIX);
}

export function writeAtomically(out: string, name: string, bytes: Uint8Array | string, mode?: number): void {
  const temporary = childOf(out, `${PREFIX}${process.pid}.tmp`);
  try {
    fs.writeFileSync(temporary, bytes, { flag: "wx", mode });
    // The mode that a file is created with is cut down by the umask.
    if (mode !== undefined) fs.chmodSync(temporary, mode);
    renameOver(temporary, childOf(out, name));
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}
