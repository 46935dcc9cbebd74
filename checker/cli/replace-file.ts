import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { holdInterruptions } from "./interruptions";
import { removeLeftovers, renameOver } from "./temporary-files";

const PREFIX = ".distinct-luau.";

const tidied = new Set<string>();

/** Removes the copies that were left beside these files by a run that was killed outright, or lost its power. */
export function tidyAround(paths: readonly string[]): void {
  for (const folder of paths.map((path) => dirname(path))) {
    if (tidied.has(folder)) continue;
    tidied.add(folder);
    try {
      removeLeftovers(folder, PREFIX);
    } catch {
      // The folder is not ours to change, and a fix there says so.
    }
  }
}

function writeLike(path: string, bytes: Uint8Array, original: fs.Stats): void {
  const descriptor = fs.openSync(path, "wx", 0o600);
  try {
    fs.writeFileSync(descriptor, bytes);
    const created = fs.fstatSync(descriptor);
    if (created.uid !== original.uid || created.gid !== original.gid) keepOwner(descriptor, original);
    fs.fchmodSync(descriptor, original.mode);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

function keepOwner(descriptor: number, { uid, gid }: fs.Stats): void {
  try {
    fs.fchownSync(descriptor, uid, gid);
  } catch {
    // Only an administrator may give a file away. Anyone else's edit makes it theirs, as in an editor.
  }
}

/**
 * Replaces a file's bytes in one step, keeping its mode and any symbolic link to it. Returns false, and leaves the
 * file alone, if it no longer holds `expected`. Throws if it cannot be written.
 */
export function replaceFile(path: string, expected: Uint8Array, bytes: Uint8Array): boolean {
  const target = fs.realpathSync(path);
  // Renaming over a read-only file would succeed.
  fs.accessSync(target, fs.constants.W_OK);
  tidyAround([target]);
  holdInterruptions();
  const temporary = join(dirname(target), `${PREFIX}${process.pid}.${Date.now()}.tmp`);
  try {
    writeLike(temporary, bytes, fs.statSync(target));
    return renameOver(temporary, target, () => fs.readFileSync(target).equals(expected));
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}
