/** All that a source folder holds. Unlike the search for scripts, it takes hidden files and each name of a file. */
import { disk } from "../../server/disk";
import { MANIFEST_FILE } from "../../workspace/file-names";
import type { FileSystem, FolderEntry } from "../../workspace/files";
import { childOf, comparePaths, isWithin, resolvePath } from "../../workspace/paths";
import { reasonOf } from "../../workspace/problems";
import type { Folders } from "./folders";
import { loadManifest } from "./manifest-file";

/** Names are relative to the source folder. */
export interface Listing {
  readonly files: string[];
  /** Each comes before those inside it. */
  readonly folders: string[];
  /** The folders that could not be read, each with the reason. The source itself has the empty name. */
  readonly failures: Map<string, string>;
}

/** Two builds into their own source would otherwise copy each other's output, deeper each time. */
function isBuiltFrom(folder: string, source: string): boolean {
  try {
    const manifest = loadManifest(folder);
    return manifest !== undefined && resolvePath(folder, manifest.source) === source;
  } catch {
    return false;
  }
}

export function listSource({ source, realSource, realOut }: Folders, files: FileSystem = disk): Listing {
  const listing: Listing = { files: [], folders: [], failures: new Map() };
  const visit = (folder: string, real: string, entered: readonly string[]): void => {
    for (const entry of entriesOf(folder)) {
      if (entry.name === ".git" || entry.name.startsWith(MANIFEST_FILE)) continue;
      const name = folder === "" ? entry.name : `${folder}/${entry.name}`;
      const path = childOf(source, name);
      const target = entry.isLink ? disk.realPath(path) : childOf(real, entry.name);
      if (isWithin(target, realOut)) continue;
      if (entry.kind === "file") listing.files.push(name);
      else if (!entered.some((outer) => isWithin(outer, target)) && !isBuiltFrom(target, realSource)) {
        listing.folders.push(name);
        visit(name, target, [...entered, target]);
      }
    }
  };
  const entriesOf = (folder: string): FolderEntry[] => {
    try {
      return files.list(childOf(source, folder))?.toSorted((a, b) => comparePaths(a.name, b.name)) ?? [];
    } catch (error) {
      listing.failures.set(folder, reasonOf(error));
      return [];
    }
  };
  visit("", realSource, [realSource]);
  return listing;
}
