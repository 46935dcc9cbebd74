import { readdirSync, readFileSync, realpathSync, statSync, type Dirent, type Stats } from "node:fs";
import { resolve, sep } from "node:path";
import type { EntryKind, FileSystem, FolderEntry } from "../workspace/files";
import { childOf, normalize } from "../workspace/paths";

const ABSENT = new Set<unknown>(["ENOENT", "ENOTDIR", "EISDIR", "ELOOP"]);

/** The form that the workspace uses of a native path. A relative one starts at the working folder. */
export function toWorkspacePath(nativePath: string): string {
  return normalize(resolve(nativePath).replaceAll(sep, "/"));
}

function unlessAbsent<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof Error && "code" in error && ABSENT.has(error.code)) return undefined;
    throw error;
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
  return unlessAbsent(() => readdirSync(folder, { withFileTypes: true }))?.flatMap((entry) => {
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
  read: (path) => unlessAbsent(() => readFileSync(path)),
  realPath,
};
