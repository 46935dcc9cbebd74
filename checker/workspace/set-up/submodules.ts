/** The git submodules that a clone has left empty. */
import type { ReadFile } from "../configuration/store";
import type { FileView } from "../file-view";
import { folderOf, resolvePath } from "../paths";
import { FILE_START } from "../problems";
import { type Gap, listOfNames } from "./gap";

/** The paths in a `.gitmodules`, as written. */
export const readSubmodules: ReadFile<readonly string[]> = (text) =>
  [...text.matchAll(/^[ \t]*path[ \t]*=[ \t]*"?([^"\r\n]*[^"\s])/gm)].flatMap(([, path]) => path ?? []);

export interface EmptySubmodules {
  readonly gap: Gap;
  readonly folders: readonly string[];
}

/** Undefined when none is empty. */
export function emptySubmodules(view: FileView, file: string, paths: readonly string[]): EmptySubmodules | undefined {
  const locate = (written: string): string => resolvePath(folderOf(file), written);
  const empty = paths.filter((written) =>
    [...view.list(locate(written)).entries.keys()].every((name) => name === ".git"),
  );
  if (empty.length === 0) return undefined;
  const names = listOfNames(empty);
  const cause = empty.length === 1 ? `The git submodule ${names} is empty.` : `The git submodules ${names} are empty.`;
  const remedy = "Run 'git submodule update --init --recursive'";
  return { gap: { key: file, cause, remedy, place: { path: file, ...FILE_START } }, folders: empty.map(locate) };
}
