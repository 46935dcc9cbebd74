/** The code actions that extract, inline and organise. */
import { type CodeAction, CodeActionKind, type Range } from "vscode-languageserver";
import { occurrenceAt } from "../../features/navigation/occurrences";
import { type CodeRefactor, codeRefactorAt, type CodeRefactorKind } from "../../features/refactors/code";
import { organizeRequires } from "../../features/refactors/requires/organize";
import { removeUnusedRequires } from "../../features/refactors/requires/remove-unused";
import type { TextEdit } from "../../features/results";
import type { Analysis } from "../../workspace/analysis";
import { isCompanion } from "../companion";
import type { Session } from "../session";
import { refusal, warn } from "./errors";

const REFACTORS: readonly { readonly kind: string; readonly refactor: CodeRefactorKind }[] = [
  { kind: `${CodeActionKind.RefactorExtract}.local`, refactor: "extract-local" },
  { kind: `${CodeActionKind.RefactorExtract}.function`, refactor: "extract-function" },
  { kind: `${CodeActionKind.RefactorInline}.local`, refactor: "inline-local" },
];

const SOURCE_ACTIONS = [
  { kind: CodeActionKind.SourceOrganizeImports, title: "Organise requires and services", editsOf: organizeRequires },
  { kind: "source.removeUnusedImports", title: "Remove unused requires and services", editsOf: removeUnusedRequires },
];

export const CODE_REFACTOR_KINDS = [...REFACTORS, ...SOURCE_ACTIONS].map(({ kind }) => kind);

interface Asking {
  readonly range: Range;
  wants(kind: string): boolean;
  /** Whether an edit is asked for only once the user has chosen its action. */
  readonly isLazy: boolean;
}

interface RefactorOffer {
  readonly action: CodeAction;
  readonly key: string;
  edits(): readonly TextEdit[] | undefined;
}

function edited(session: Session, refactor: CodeRefactor, isChosen: boolean): readonly TextEdit[] | undefined {
  const outcome = refactor.carryOut();
  if ("edits" in outcome) return outcome.edits;
  if (!isChosen) return undefined;
  // VS Code says nothing of an action that fails to resolve.
  warn(session, outcome.reason);
  throw refusal(outcome.reason);
}

/** One that would change what runs is listed with the reason, for a client that can show it greyed out. */
export function codeRefactorOffers(
  session: Session,
  analysis: Analysis,
  { range, wants, isLazy }: Asking,
): RefactorOffer[] {
  const { workspace, client } = session;
  if (!CODE_REFACTOR_KINDS.some(wants) || isCompanion(session, analysis)) return [];
  const selection = { start: analysis.lines.offsetAt(range.start), end: analysis.lines.offsetAt(range.end) };
  const offers: RefactorOffer[] = [];
  // Among the quick fixes, inlining from a use would light the bulb on half the names of a file.
  const mayInline = !wants(CodeActionKind.QuickFix) || occurrenceAt(analysis, selection.start)?.role === "declaration";
  for (const { kind, refactor: name } of REFACTORS) {
    if (name === "inline-local" && !mayInline) continue;
    const refactor = wants(kind) ? codeRefactorAt(workspace, analysis, name, selection) : undefined;
    if (refactor === undefined) continue;
    const { title, obstacle } = refactor;
    if (obstacle !== undefined && !client.textDocument?.codeAction?.disabledSupport) continue;
    const action = { title, kind, ...(obstacle !== undefined && { disabled: { reason: obstacle } }) };
    offers.push({ action, key: title, edits: () => edited(session, refactor, isLazy) });
  }
  for (const { kind, title, editsOf } of SOURCE_ACTIONS) {
    const edits = wants(kind) ? editsOf(workspace, analysis) : [];
    if (edits.length > 0) offers.push({ action: { title, kind }, key: title, edits: () => edits });
  }
  return offers;
}
