/** Which modules a module requires, at any depth. */
import type { Analysis } from "../../workspace/analysis";
import { INSTALL_FOLDERS, isScript } from "../../workspace/file-names";
import { folderOf, relativePath } from "../../workspace/paths";
import { readArgument } from "../../workspace/requires/argument";
import { resolveInTree } from "../../workspace/requires/instances";
import type { Workspace } from "../../workspace/workspace";
import { scriptsNamedBy } from "./string-path";

/** The scripts that a module requires. One that lies on a cycle has no result, so it is looked up again. */
export function scriptsRequiredBy(workspace: Workspace, { requires, bindings, context }: Analysis): string[] {
  const paths = [...requires].flatMap(([call, result]) => {
    if (result.kind === "module") return [result.path];
    const argument = readArgument(call, bindings);
    if (argument?.kind !== "instance") return argument ? scriptsNamedBy(workspace, context, argument.path) : [];
    const start = context[argument.start];
    const target = start && resolveInTree(start, argument, false);
    return target?.kind === "file" ? [target.path] : [];
  });
  return paths.filter(isScript);
}

/** The script and each that it leads to through requires, nearest first. */
export function* reachedFrom(workspace: Workspace, from: string): Generator<Analysis> {
  const seen = new Set(isScript(from) ? [from] : []);
  for (const path of seen) {
    const analysis = workspace.analyze(path);
    if (analysis === undefined) continue;
    yield analysis;
    for (const next of scriptsRequiredBy(workspace, analysis)) seen.add(next);
  }
}

export function reaches(workspace: Workspace, from: string, to: string): boolean {
  for (const { path } of reachedFrom(workspace, from)) if (path === to) return true;
  return false;
}

/** Whether the script is inside an installed package, which other code reaches only through its link module. */
export function isInstalled(path: string, seenFrom: string): boolean {
  const names = relativePath(folderOf(seenFrom), path).split("/");
  return names.some((name) => INSTALL_FOLDERS.has(name));
}
