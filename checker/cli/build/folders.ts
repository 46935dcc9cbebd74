import { disk } from "../../server/disk";
import type { FileSystem } from "../../workspace/files";
import { foldersFrom, isWithin, relativePath, resolvePath } from "../../workspace/paths";
import type { BuildCommand } from "../arguments";
import { CommandError } from "../exit";
import { placeOf } from "../places";

export interface Folders {
  readonly source: string;
  readonly out: string;
  /** With symbolic links followed. */
  readonly realSource: string;
  readonly realOut: string;
}

/** For a path that may not exist yet. */
function realPathOf(path: string): string {
  const existing = foldersFrom(path).find((place) => disk.kindOf(place)) ?? path;
  return resolvePath(disk.realPath(existing), relativePath(existing, path));
}

/** Refuses the pairs of folders that would put the source at risk. */
export function foldersOf(command: BuildCommand, files: FileSystem = disk): Folders {
  const [source, out] = [placeOf(command.source), placeOf(command.out)];
  const kind = files.kindOf(source);
  if (kind !== "folder") {
    throw new CommandError(`Cannot build '${command.source}': ${kind ? "it is not a" : "there is no such"} folder.`);
  }
  if (disk.kindOf(out) === "file") throw new CommandError(`The output '${command.out}' is a file, not a folder.`);
  const [realSource, realOut] = [realPathOf(source), realPathOf(out)];
  if (isWithin(source, out) || isWithin(realSource, realOut)) {
    const relation = realSource === realOut ? "is" : "contains";
    throw new CommandError(`The output folder '${command.out}' ${relation} the source. Choose another.`);
  }
  return { source, out, realSource, realOut };
}
