/** Which modules a module reaches, and which it has no business requiring. */
import { INSTALL_FOLDERS, isScript } from "../../workspace/file-names";
import { folderOf, relativePath } from "../../workspace/paths";
import type { Workspace } from "../../workspace/workspace";

/** The script and each that it leads to through requires, nearest first. */
export function reachedFrom(workspace: Workspace, from: string): ReadonlySet<string> {
  const reached = new Set(isScript(from) ? [from] : []);
  for (const path of reached) for (const next of workspace.scriptsRequiredBy(path)) reached.add(next);
  return reached;
}

/** Whether the script is inside an installed package, which other code reaches only through its link module. */
export function isInstalled(path: string, seenFrom: string): boolean {
  const names = relativePath(folderOf(seenFrom), path).split("/");
  return names.some((name) => INSTALL_FOLDERS.has(name));
}

/** Whether the file's name marks it as one that Roblox runs, rather than as a module. */
export function isEntryScript(path: string): boolean {
  return /\.(server|client|plugin)\.luau?$/.test(path);
}
