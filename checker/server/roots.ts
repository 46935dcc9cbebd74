import type { InitializeParams, WorkspaceFoldersChangeEvent } from "vscode-languageserver";
import { isWithin } from "../workspace/paths";
import { diskPathOf } from "./uris";

function pathsOf(folders: readonly { readonly uri: string }[]): string[] {
  return folders.flatMap(({ uri }) => diskPathOf(uri) ?? []);
}

/** The folders that the editor has open. */
export class Roots {
  paths: readonly string[];

  constructor({ workspaceFolders, rootUri }: InitializeParams) {
    this.paths = pathsOf(workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : []));
  }

  change({ added, removed }: WorkspaceFoldersChangeEvent): void {
    const gone = pathsOf(removed);
    this.paths = [...new Set([...this.paths.filter((path) => !gone.includes(path)), ...pathsOf(added)])];
  }

  hold(path: string): boolean {
    return this.paths.some((root) => isWithin(path, root));
  }
}
