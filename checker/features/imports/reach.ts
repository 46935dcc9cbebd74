/** Which modules a module requires, at any depth. */
import type { Analysis } from "../../workspace/analysis";
import { isScript } from "../../workspace/file-names";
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

/** Whether `from` is `to`, or leads to it through requires. */
export function reaches(workspace: Workspace, from: string, to: string): boolean {
  const seen = new Set([from]);
  for (const path of seen) {
    if (path === to) return true;
    const analysis = isScript(path) ? workspace.analyze(path) : undefined;
    for (const next of analysis ? scriptsRequiredBy(workspace, analysis) : []) seen.add(next);
  }
  return false;
}
