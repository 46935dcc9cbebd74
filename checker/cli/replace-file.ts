import * as fs from "node:fs";
import { dirname, join } from "node:path";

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
  const temporary = join(dirname(target), `.distinct-luau.${process.pid}.${Date.now()}.tmp`);
  try {
    writeLike(temporary, bytes, fs.statSync(target));
    if (!fs.readFileSync(target).equals(expected)) return false;
    fs.renameSync(temporary, target);
    return true;
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}
