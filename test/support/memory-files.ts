import type { FileSystem } from "../../checker/workspace/files";
import { childOf, foldersFrom, isWithin, nameOf, parentOf } from "../../checker/workspace/paths";

export interface MemoryFiles extends FileSystem {
  write(path: string, content: string | Uint8Array): void;
  /** Removes a file, or a folder with all that it holds. */
  remove(path: string): void;
}

/** A disk that holds the given files, by absolute path. */
export function memoryFiles(record: Record<string, string | Uint8Array>): MemoryFiles {
  const contents = new Map<string, Uint8Array>();
  const folders = new Map<string, Set<string>>();
  const files: MemoryFiles = {
    kindOf: (path) => (contents.has(path) ? "file" : folders.has(path) ? "folder" : undefined),
    list(folder) {
      const names = folders.get(folder);
      return names && [...names].map((name) => ({ name, kind: files.kindOf(childOf(folder, name))!, isLink: false }));
    },
    read: (path) => contents.get(path),
    realPath: (path) => path,
    write(path, content) {
      contents.set(path, typeof content === "string" ? new TextEncoder().encode(content) : content);
      for (const entry of foldersFrom(path)) {
        const parent = parentOf(entry);
        if (parent) folders.set(parent, (folders.get(parent) ?? new Set<string>()).add(nameOf(entry)));
      }
    },
    remove(path) {
      for (const map of [contents, folders]) {
        for (const key of map.keys()) if (isWithin(key, path)) map.delete(key);
      }
      folders.get(parentOf(path)!)?.delete(nameOf(path));
    },
  };
  for (const [path, content] of Object.entries(record)) files.write(path, content);
  return files;
}
