/** Files and folders that are about to be moved, and the disk as it will be afterwards. */
import type { EntryKind, FileSystem, FolderEntry } from "../../../workspace/files";
import { childOf, isWithin, relativePath } from "../../../workspace/paths";

export interface Move {
  readonly from: string;
  readonly to: string;
}

export function moveOf(moves: readonly Move[], path: string): Move | undefined {
  return moves.find(({ from }) => isWithin(path, from));
}

export function pathAfter(moves: readonly Move[], path: string): string {
  const move = moveOf(moves, path);
  return move ? move.to + path.slice(move.from.length) : path;
}

export function diskAfter(moves: readonly Move[], files: FileSystem): FileSystem {
  /** Where what will be at the path is now. Undefined for a place that is being left. */
  const sourceOf = (path: string): string | undefined => {
    const move = moves.find(({ to }) => isWithin(path, to));
    return move ? move.from + path.slice(move.to.length) : moveOf(moves, path) ? undefined : path;
  };
  const arrivalsIn = (folder: string): string[] =>
    moves.flatMap(({ to }) => (to !== folder && isWithin(to, folder) ? relativePath(folder, to).split("/", 1) : []));
  const kindOf = (path: string): EntryKind | undefined => {
    const source = sourceOf(path);
    return arrivalsIn(path).length > 0 ? "folder" : source === undefined ? undefined : files.kindOf(source);
  };
  return {
    ...files,
    kindOf,
    read(path) {
      const source = sourceOf(path);
      return source === undefined ? undefined : files.read(source);
    },
    list(folder) {
      if (kindOf(folder) !== "folder") return undefined;
      const [source, arrivals] = [sourceOf(folder), new Set(arrivalsIn(folder))];
      const staying = ((source === undefined ? undefined : files.list(source)) ?? []).filter(
        ({ name }) => !arrivals.has(name) && sourceOf(childOf(folder, name)) !== undefined,
      );
      const arriving = [...arrivals].flatMap((name): FolderEntry[] => {
        const kind = kindOf(childOf(folder, name));
        return kind ? [{ name, kind, isLink: false }] : [];
      });
      return [...staying, ...arriving];
    },
  };
}
