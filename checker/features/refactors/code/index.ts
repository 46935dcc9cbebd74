/** The refactors that move code without changing what runs. */
import type { Span } from "../../../syntax/ast";
import type { Analysis } from "../../../workspace/analysis";
import type { Workspace } from "../../../workspace/workspace";
import { extractFunction } from "./extract-function";
import { extractLocal } from "./extract-local";
import { inlineLocal } from "./inline-local";
import type { Plan } from "./plan";
import { firstSound, type Outcome } from "./trial";

export type CodeRefactorKind = "extract-local" | "extract-function" | "inline-local";

export interface CodeRefactor {
  readonly title: string;
  /** Why it cannot be done, where that is plain at once. */
  readonly obstacle: string | undefined;
  /** This checks the file again, and so may find another reason. */
  carryOut(): Outcome;
}

export function planFor(
  workspace: Workspace,
  analysis: Analysis,
  kind: CodeRefactorKind,
  selection: Span,
): Plan | undefined {
  switch (kind) {
    case "extract-local":
      return extractLocal(workspace, analysis, selection);
    case "extract-function":
      return extractFunction(analysis, selection);
    case "inline-local":
      return inlineLocal(workspace, analysis, selection);
  }
}

/** Undefined where the selection is not the sort of thing that the refactor takes. The analysis must have facts. */
export function codeRefactorAt(
  workspace: Workspace,
  analysis: Analysis,
  kind: CodeRefactorKind,
  selection: Span,
): CodeRefactor | undefined {
  const plan = planFor(workspace, analysis, kind, selection);
  if (plan === undefined) return undefined;
  return {
    title: plan.title,
    obstacle: plan.obstacle,
    carryOut: () =>
      plan.obstacle === undefined ? firstSound(workspace, analysis, plan.drafts()) : { reason: plan.obstacle },
  };
}
