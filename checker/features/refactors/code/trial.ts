/** Checks the file with each draft of a refactor, and takes the first that leaves its diagnostics as they are. */
import type { Diagnostic } from "../../../inference/diagnostics/diagnostic";
import type { Node } from "../../../syntax/ast";
import { parametersOf } from "../../../syntax/queries";
import { forEachChild } from "../../../syntax/walk";
import type { Analysis } from "../../../workspace/analysis";
import type { Workspace } from "../../../workspace/workspace";
import { applyEdits } from "../../edits";
import type { TextEdit } from "../../results";
import { withTexts } from "../../trial-texts";

/** Luau does not compile a function that has more in scope at once. */
const MOST_LOCALS = 200;

export type Outcome = { readonly edits: readonly TextEdit[] } | { readonly reason: string };

/** The most locals that any function under the node has in scope at once, given how many there are before it. */
function peakLocals(node: Node, before: number): number {
  let count = node.kind === "Function" ? parametersOf(node).length : before;
  if (node.kind === "NumericFor" || node.kind === "GenericFor")
    count += node.kind === "GenericFor" ? node.locals.length : 1;
  let peak = count;
  forEachChild(node, (child) => {
    if (child.kind === "LocalStatement" || child.kind === "LocalFunction")
      count += child.kind === "LocalStatement" ? child.locals.length : 1;
    peak = Math.max(peak, peakLocals(child, count));
  });
  return peak;
}

/** One of `found` that `others` lacks. A message may quote a name that has changed, so it only tells apart equals. */
function surplusOf(found: readonly Diagnostic[], others: readonly Diagnostic[]): Diagnostic | undefined {
  const countIn = (list: readonly Diagnostic[], code: string): number =>
    list.filter((each) => each.code === code).length;
  const code = [...new Set(found.map((each) => each.code))].find(
    (each) => countIn(found, each) > countIn(others, each),
  );
  const alike = found.filter((each) => each.code === code);
  const messages = new Set(others.map(({ message }) => message));
  return alike.find(({ message }) => !messages.has(message)) ?? alike[0];
}

function faultOf(before: Analysis, after: Analysis): string | undefined {
  const added = surplusOf(after.diagnostics, before.diagnostics);
  if (added) return `This would cause a new problem: ${added.message}`;
  const hidden = surplusOf(before.diagnostics, after.diagnostics);
  if (hidden) return `This would hide a problem without mending it: ${hidden.message}`;
  const peak = peakLocals(after.source.body, 0);
  const isOver = peak > MOST_LOCALS && peak > peakLocals(before.source.body, 0);
  return isOver ? `This would pass Luau's limit of ${MOST_LOCALS} locals in one function.` : undefined;
}

export function firstSound(
  workspace: Workspace,
  analysis: Analysis,
  drafts: readonly (readonly TextEdit[])[],
): Outcome {
  const { path, source } = analysis;
  const faults = new Map<string, string>();
  for (const edits of drafts) {
    const text = applyEdits(source.text, edits);
    if (faults.has(text)) continue;
    const after = withTexts(workspace, new Map([[path, text]]), () => workspace.analyze(path));
    const fault = after && faultOf(analysis, after);
    if (fault === undefined) return { edits };
    faults.set(text, fault);
  }
  const [reason = "There is no way to write this that runs the same."] = faults.values();
  return { reason };
}
