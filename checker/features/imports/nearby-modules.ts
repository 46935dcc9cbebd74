/** The modules that a new `require` might be for. */
import type { Analysis } from "../../workspace/analysis";
import { comparePaths, folderOf, relativePath } from "../../workspace/paths";
import type { Workspace } from "../../workspace/workspace";
import { treeFilesOf } from "./instance-path";
import { isInstalled } from "./reach";

/** Those that pass the test, nearest first. The tree has packages that the project does not report on. */
export function modulesNear(workspace: Workspace, analysis: Analysis, test: (path: string) => boolean): string[] {
  const paths = new Set([...workspace.sourceFiles(), ...(treeFilesOf(analysis)?.keys() ?? [])]);
  return [...paths]
    .filter((path) => path !== analysis.path && test(path) && !isInstalled(path, analysis.path))
    .map((path) => ({ path, steps: relativePath(folderOf(analysis.path), path).split("/").length }))
    .sort((left, right) => left.steps - right.steps || comparePaths(left.path, right.path))
    .map(({ path }) => path);
}
