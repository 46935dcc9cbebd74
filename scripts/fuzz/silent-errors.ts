/** Checks that the error type appears only where a diagnostic accounts for it. */
import type { Node } from "../../checker/syntax/ast";
import { forEachChild } from "../../checker/syntax/walk";
import type { Analysis } from "../../checker/workspace/analysis";
import type { Workspace } from "../../checker/workspace/workspace";

/** An error that a comment silences, or that the mode or the configuration does, is still a reported mistake. */
function hasMistake({ diagnostics, source, mode }: Analysis): boolean {
  return diagnostics.some(({ severity }) => severity !== "hint") || source.ignores.length > 0 || mode === "nocheck";
}

function reachesMistake(workspace: Workspace, start: string): boolean {
  const paths = new Set([start]);
  for (const path of paths) {
    const analysis = workspace.analyze(path);
    if (analysis === undefined || hasMistake(analysis)) return true;
    for (const required of workspace.scriptsRequiredBy(path)) paths.add(required);
  }
  return false;
}

/** The places with the error type in a module where neither it nor anything that it requires has a diagnostic. */
export function silentErrors(workspace: Workspace, path: string): string[] {
  const analysis = workspace.analyze(path, { keepFacts: true });
  if (analysis === undefined || reachesMistake(workspace, path)) return [];
  const places: string[] = [];
  const visit = (node: Node): void => {
    if (analysis.module.facts?.types.get(node)?.kind === "error") {
      const line = analysis.lines.positionAt(node.start).line + 1;
      places.push(`line ${line}: ${analysis.source.text.slice(node.start, node.end).slice(0, 60)}`);
    }
    forEachChild(node, visit);
  };
  visit(analysis.source.body);
  return places;
}
