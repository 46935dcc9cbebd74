/** Writes files in one step, through a temporary one whose name says which process it belongs to. */
import * as fs from "node:fs";
import { MANIFEST_FILE } from "../../workspace/file-names";
import { childOf } from "../../workspace/paths";

const PREFIX = `${MANIFEST_FILE}.`;

function isRunning(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return error instanceof Error && "code" in error && error.code === "EPERM";
  }
}

/** Removes what killed builds left in an output folder. */
export function removeLeftovers(out: string): void {
  for (const name of fs.readdirSync(out)) {
    const pid = name.startsWith(PREFIX) ? /^(\d+)\.tmp$/.exec(name.slice(PREFIX.length))?.[1] : undefined;
    if (pid !== undefined && !isRunning(Number(pid))) fs.rmSync(childOf(out, name), { force: true });
  }
}

export function writeAtomically(out: string, name: string, bytes: Uint8Array | string, mode?: number): void {
  const temporary = childOf(out, `${PREFIX}${process.pid}.tmp`);
  try {
    fs.writeFileSync(temporary, bytes, { flag: "wx", mode });
    // The mode that a file is created with is cut down by the umask.
    if (mode !== undefined) fs.chmodSync(temporary, mode);
    fs.renameSync(temporary, childOf(out, name));
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}
