/** The files of a workspace with their recorded types, in one state of it. */
import type { Analysis } from "../../workspace/analysis";
import { isScript } from "../../workspace/file-names";
import type { Workspace } from "../../workspace/workspace";
import { analyzeExactly } from "../navigation/project";

export interface TypedFiles {
  /** The same object each time. Undefined for a built-in declaration, and for what is no script. */
  at(path: string): Analysis | undefined;
}

export function typedFilesOf(workspace: Workspace): TypedFiles {
  const known = new Map<string, Analysis | undefined>();
  return {
    at(path) {
      if (!known.has(path))
        known.set(path, isScript(path) && !path.startsWith("@") ? analyzeExactly(workspace, path) : undefined);
      return known.get(path);
    },
  };
}

export function onlyFile(analysis: Analysis): TypedFiles {
  return { at: (path) => (path === analysis.path ? analysis : undefined) };
}
