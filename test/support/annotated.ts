/** Compares a program's diagnostics with the markers in its comments; `test/checker/programs/README.md` lists them. */
import { presentable } from "../../checker/features/documentation/display";
import { applyEdits } from "../../checker/features/edits";
import { fixesFor } from "../../checker/features/fixes";
import type { Fix } from "../../checker/features/results";
import type { Diagnostic } from "../../checker/inference/diagnostics/diagnostic";
import type { Node } from "../../checker/syntax/ast";
import { forEachChild } from "../../checker/syntax/walk";
import { printType } from "../../checker/types/print";
import type { Analysis } from "../../checker/workspace/analysis";
import type { Workspace } from "../../checker/workspace/workspace";

const MARKER = /\S.*?\s(-- (errors|error|warning|may-error)(?:\[([\w-]+)\])?(?:: (.+))?)$/;
const TYPE_MARKER = /\S\s+-- type: (.+)$/;
const FIX_MARKER = /^\s*-- (?:(fix|offer): (.+)|no-fix)$/;

function fixProblem(analysis: Analysis, fixes: Fix[], line: number, [, kind, wanted]: string[]) {
  if (!kind) return fixes.length > 0 ? `expected no fix, got "${fixes[0]!.title}"` : undefined;
  if (kind === "offer" && fixes.some((fix) => fix.preferred)) return "no fix may be preferred";
  const results = fixes
    .filter((fix) => kind === "offer" || fix.preferred)
    .map((fix) => applyEdits(analysis.source.text, fix.edits).split("\n")[line]!)
    .map((text) => text.replace(/ -- error.*$/, "").trim());
  return results.includes(wanted!) ? undefined : `expected the fix \`${wanted}\`, got ${JSON.stringify(results)}`;
}

function lineProblem(analysis: Analysis, lines: string[], line: number, found: Diagnostic[], workspace?: Workspace) {
  const [, written, marker, code, text] = MARKER.exec(lines[line]!) ?? [];
  const got = found.map((each) => `${each.severity}[${each.code}]: ${each.message}`).join(" | ") || "nothing";
  if (marker === "may-error") return undefined;
  if (!marker) return found.length > 0 ? `expected nothing, got ${got}` : undefined;
  const fits = (each: Diagnostic) =>
    marker.startsWith(each.severity) && (!code || each.code === code) && (!text || each.message.includes(text));
  if ((marker !== "errors" && found.length !== 1) || !found.some(fits)) return `expected ${written}, got ${got}`;
  const fixMarker = FIX_MARKER.exec(lines[line + 1] ?? "");
  return fixMarker ? fixProblem(analysis, fixesFor(analysis, found[0]!, workspace), line, fixMarker) : undefined;
}

/** A line's expression: the last argument of a call that is a statement, the first local declared, or the value returned. */
function statedType(analysis: Analysis, line: number) {
  let found: Node | undefined;
  const visit = (node: Node): void => {
    if (found === undefined && analysis.lines.positionAt(node.start).line === line) {
      if (node.kind === "CallStatement") found = node.call.args.at(-1);
      else if (node.kind === "LocalStatement") found = node.locals[0];
      else if (node.kind === "Return") found = node.values[0];
      else if (node.kind === "LocalFunction" || node.kind === "FunctionStatement") found = node.func;
    }
    forEachChild(node, visit);
  };
  visit(analysis.source.body);
  const type = found && analysis.module.facts?.types.get(found);
  if (!type) return "no expression";
  const text = printType(presentable(type));
  return type.kind === "any" && type.presumed && text !== "any" ? `presumed ${text}` : text;
}

function typeProblem(analysis: Analysis, text: string, line: number) {
  const wanted = TYPE_MARKER.exec(text)?.[1];
  const got = wanted && statedType(analysis, line);
  return got === wanted ? undefined : `expected the type ${wanted}, got ${got}`;
}

/** One line of text for each place where the markers and the diagnostics disagree. */
export function disagreements(analysis: Analysis, workspace?: Workspace): string[] {
  const lines = analysis.source.text.split("\n");
  const reported = analysis.diagnostics.filter(({ severity }) => severity !== "hint");
  return lines.flatMap((_, line) => {
    const found = reported.filter(({ start }) => analysis.lines.positionAt(start).line === line);
    const problem = lineProblem(analysis, lines, line, found, workspace) ?? typeProblem(analysis, lines[line]!, line);
    return problem ? [`line ${line + 1}: ${problem}`] : [];
  });
}
