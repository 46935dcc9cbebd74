import { type Dirent, readdirSync, readFileSync, realpathSync, type Stats, statSync } from "node:fs";
import { resolve, sep } from "node:path";
import type { EntryKind, FileSystem, FolderEntry } from "../workspace/files";
import { childOf, folderOf, nameOf, normalize } from "../workspace/paths";

const ABSENT = new Set<unknown>(["ENOENT", "ENOTDIR", "EISDIR", "ELOOP"]);

/** The form that the workspace uses of a native path. A relative one starts at the working folder. */
export function toWorkspacePath(nativePath: string): string {
  return normalize(resolve(nativePath).replaceAll(sep, "/"));
}

/** Node lists a name that is not UTF-8 with U+FFFD in it, and then finds nothing under that name. */
function hasGarbledName(path: string): boolean {
  return nameOf(path).includes("\ufffd") && list(folderOf(path))?.some(({ name }) => name === nameOf(path)) === true;
}

function unlessAbsent<T>(path: string, read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof Error && "code" in error && ABSENT.has(error.code))) throw error;
    if (error.code === "ENOENT" && hasGarbledName(path)) throw new Error("its name is not valid UTF-8");
    return undefined;
  }
}

function kindFrom(entry: Dirent | Stats | undefined): EntryKind | undefined {
  return entry?.isFile() ? "file" : entry?.isDirectory() ? "folder" : undefined;
}

function kindOf(path: string): EntryKind | undefined {
  try {
    return kindFrom(statSync(path, { throwIfNoEntry: false }));
  } catch {
    return undefined;
  }
}

function list(folder: string): FolderEntry[] | undefined {
  return unlessAbsent(folder, () => readdirSync(folder, { withFileTypes: true }))?.flatMap((entry) => {
    const isLink = entry.isSymbolicLink();
    const kind = isLink ? kindOf(childOf(folder, entry.name)) : kindFrom(entry);
    return kind ? [{ name: entry.name, kind, isLink }] : [];
  });
}

function realPath(path: string): string {
  try {
    return toWorkspacePath(realpathSync.native(path));
  } catch {
    return path;
  }
}

const home = process.env.HOME ?? process.env.USERPROFILE;

export const disk: FileSystem = {
  home: home ? toWorkspacePath(home) : undefined,
  kindOf,
  list,
  read: (path) => unlessAbsent(path, () => readFileSync(path)),
  realPath,
};
