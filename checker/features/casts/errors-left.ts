/** The errors about nominal types that no safe cast removes, each with the reason. */
import type { Diagnostic } from "../../inference/diagnostics/diagnostic";
import { grouped } from "../../types/grouped";
import type { Workspace } from "../../workspace/workspace";
import { counted } from "../counted";
import { proposalsFor } from "../fixes";
import { asShown } from "../policy";
import { suggestsMixUp } from "./doubts";
import type { Proposal } from "./proposal";
import { mixUpInCast } from "./reinterpretations";

/** Each reason, as it is said of one error and of several. */
const REASONS = {
  "mix-up": ["looks like a mix-up", "look like mix-ups"],
  require: ["needs a require", "need a require"],
  export: ["needs its type to be exported", "need their type to be exported"],
  choice: ["has a quick fix that is yours to judge", "have a quick fix that is yours to judge"],
  safe: ["has a safe cast", "have a safe cast"],
  none: ["has no cast that would mend it", "have no cast that would mend them"],
} as const;

export interface ErrorLeft {
  readonly path: string;
  readonly diagnostic: Diagnostic;
  readonly reason: keyof typeof REASONS;
  /** The best way to cast it away, if there is any. */
  readonly proposal: Proposal | undefined;
}

export function isNominalError({ code, severity }: Diagnostic): boolean {
  return severity === "error" && (code === "nominal-mismatch" || code === "nominal-operator");
}

function reasonOf({ cause }: Diagnostic, proposal: Proposal | undefined): ErrorLeft["reason"] {
  if (proposal === undefined) {
    const offenders = cause?.kind === "operands" ? cause.alternatives.flat() : [];
    return offenders.some(({ actual, required }) => mixUpInCast(actual, required)) ? "mix-up" : "none";
  }
  const { fix, doubt } = proposal;
  if (suggestsMixUp(doubt)) return "mix-up";
  if (doubt === "require" || doubt === "export") return doubt;
  return fix === undefined ? "none" : fix.preferred ? "safe" : "choice";
}

/** Those that the user sees as errors, and so none that the baseline holds or that `severity` lowers. */
export function errorsLeftIn(workspace: Workspace, path: string): ErrorLeft[] {
  const analysis = workspace.analyze(path);
  if (analysis === undefined) return [];
  return asShown(workspace, analysis, analysis.diagnostics)
    .filter(isNominalError)
    .map((diagnostic) => {
      const [proposal] = proposalsFor(analysis, diagnostic, workspace);
      return { path, diagnostic, reason: reasonOf(diagnostic, proposal), proposal };
    });
}

/** Such as "3 errors about nominal types are left: 2 look like mix-ups, 1 needs a require." */
export function describeErrorsLeft(errors: readonly ErrorLeft[]): string {
  if (errors.length === 0) return "No error about nominal types is left.";
  const byReason = grouped<ErrorLeft, string>(errors, ({ reason }) => reason);
  const parts = Object.entries(REASONS).flatMap(([reason, [one, several]]) => {
    const count = byReason.get(reason)?.length ?? 0;
    return count === 0 ? [] : `${count} ${count === 1 ? one : several}`;
  });
  const verb = errors.length === 1 ? "is" : "are";
  return `${counted(errors.length, "error")} about nominal types ${verb} left: ${parts.join(", ")}.`;
}
