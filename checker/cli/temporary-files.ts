/** A file is written under a temporary name, which says which process it belongs to, and then renamed into place. */
import * as fs from "node:fs";
import { join } from "node:path";

/** What Windows says when another program has the file open. A virus scanner or Rojo lets go within moments. */
const IN_USE = new Set<unknown>(process.platform === "win32" ? ["EPERM", "EBUSY", "EACCES"] : []);
const PAUSES_MS = [10, 20, 50, 100, 200, 400, 600, 800];

function codeOf(error: unknown): unknown {
  return error instanceof Error && "code" in error ? error.code : undefined;
}

function isRunning(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === "EPERM";
  }
}

/** Removes from a folder what killed processes left there: `PREFIX` + `PID.tmp`, or + `PID.TIME.tmp`. */
export function removeLeftovers(folder: string, prefix: string): void {
  for (const name of fs.readdirSync(folder)) {
    const pid = name.startsWith(prefix) ? /^(\d+)(?:\.\d+)?\.tmp$/.exec(name.slice(prefix.length))?.[1] : undefined;
    if (pid !== undefined && !isRunning(Number(pid))) fs.rmSync(join(folder, name), { force: true });
  }
}

/** `mayGoOn` is asked before each try, since the program that holds the file may be saving it. Gives its last answer. */
export function renameOver(temporary: string, target: string, mayGoOn = (): boolean => true): boolean {
  for (let tries = 0; ; tries++) {
    try {
      if (!mayGoOn()) return false;
      fs.renameSync(temporary, target);
      return true;
    } catch (error) {
      if (!IN_USE.has(codeOf(error))) throw error;
      const pause = PAUSES_MS[tries];
      if (pause === undefined) throw new Error("another program has it open, or it is read-only", { cause: error });
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
}
