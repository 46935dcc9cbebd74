/** The fixes on offer for a diagnostic, and "fix all". */
import type { Diagnostic } from "../inference/diagnostic";
import type { Analysis } from "../workspace/analysis";
import { castFixes } from "./casts/add-cast";
import { sortEdits } from "./edits";
import type { Fix, TextEdit } from "./results";

export function fixesFor(analysis: Analysis, { cause }: Diagnostic): Fix[] {
  return cause?.kind === "operands" ? castFixes(analysis, cause.alternatives, cause.scope) : [];
}

/** One round of preferred fixes. One that touches the stretch of another waits for the next round. */
export function fixAll(analysis: Analysis): TextEdit[] {
  const edits: TextEdit[] = [];
  let reached = -1;
  const preferred = analysis.diagnostics.flatMap((diagnostic) => {
    const fix = fixesFor(analysis, diagnostic).find((each) => each.preferred);
    const [first, last] = [fix?.edits[0], fix?.edits.at(-1)];
    return fix && first && last
      ? { fix, start: Math.min(first.start, diagnostic.start), end: Math.max(last.end, diagnostic.end) }
      : [];
  });
  // Inner fixes go first, since they often remove the diagnostics around them.
  for (const { fix, start, end } of preferred.sort((left, right) => left.end - right.end)) {
    if (start <= reached) continue;
    edits.push(...fix.edits);
    reached = end;
  }
  return sortEdits(edits);
}
