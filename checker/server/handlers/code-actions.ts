/**
 * Quick fixes, "fix all" and refactors. VS Code takes no notice of the version in an action's edit, so a client that
 * can is made to ask for the edit at the moment of applying it, when a stale one can still be refused.
 */
import {
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  LSPErrorCodes,
  type Position,
  type Range,
  ResponseError,
  type WorkspaceEdit,
} from "vscode-languageserver";
import { fixesFor, quickFixesForEach } from "../../features/fixes";
import { plainLints, withoutTolerated } from "../../features/policy";
import { adoptableAt, refactorsAt } from "../../features/refactors";
import type { FileEdits, TextEdit } from "../../features/results";
import type { Diagnostic } from "../../inference/diagnostics/diagnostic";
import type { Analysis } from "../../workspace/analysis";
import { isCompanion, shownDiagnostics } from "../companion";
import { toDiagnostic, toRange } from "../convert";
import { FIX_ALL_KIND } from "../protocol";
import type { Session } from "../session";
import { toWorkspaceEdit } from "../workspace-edit";
import { CODE_REFACTOR_KINDS, codeRefactorOffers } from "./code-refactors";
import { refusal } from "./errors";
import type { Handler } from "./handler";
import { adoptionActions, adoptionOffer } from "./refactors/adoption-actions";
import { safeCastsIn } from "./safe-casts";

const FIX_ALL_TITLE = "Add all safe casts in this file";

interface Offer {
  readonly action: CodeAction;
  /** Tells apart offers with one title. */
  readonly key: string;
  /** Undefined if it turns out not to be possible. */
  edits(): readonly TextEdit[] | undefined;
  readonly elsewhere?: readonly FileEdits[] | undefined;
}

/** What it takes to make an offer again. */
interface Ticket {
  readonly uri: string;
  readonly version: number;
  readonly range: Range;
  readonly key: string;
}

function isBefore(left: Position, right: Position): boolean {
  return left.line < right.line || (left.line === right.line && left.character < right.character);
}

function touches(left: Range, right: Range): boolean {
  return !isBefore(left.end, right.start) && !isBefore(right.end, left.start);
}

function isAskedFor(kind: string, only: readonly string[]): boolean {
  return only.some((asked) => asked === "" || kind === asked || kind.startsWith(`${asked}.`));
}

function resolvesEdits({ client }: Session): boolean {
  const { dataSupport, resolveSupport } = client.textDocument?.codeAction ?? {};
  return dataSupport === true && resolveSupport?.properties.includes("edit") === true;
}

function hasPreferredFix({ workspace }: Session, analysis: Analysis, diagnostic: Diagnostic): boolean {
  return fixesFor(analysis, diagnostic, workspace).some((fix) => fix.preferred);
}

/** What "fix all" would mend. */
function inBulk({ workspace }: Session, analysis: Analysis): readonly Diagnostic[] {
  return withoutTolerated(workspace, analysis).diagnostics;
}

function fixAllOffer(session: Session, analysis: Analysis, kind: string): Offer {
  const edits = (): readonly TextEdit[] => safeCastsIn(session, [analysis.path]).flatMap((file) => file.edits);
  return { action: { title: FIX_ALL_TITLE, kind }, key: "all", edits };
}

function quickFixes(session: Session, analysis: Analysis, range: Range): Offer[] {
  const kind = CodeActionKind.QuickFix;
  const lints = isCompanion(session, analysis) ? [] : plainLints(session.workspace, analysis);
  const shown = [...shownDiagnostics(session, analysis), ...lints];
  const here = shown.filter((diagnostic) => touches(toRange(analysis.lines, diagnostic), range));
  const offers: Offer[] = quickFixesForEach(session.workspace, analysis, here).flatMap(({ diagnostic, fixes }) =>
    fixes.map(({ title, preferred, edits, elsewhere }) => ({
      action: { title, kind, isPreferred: preferred, diagnostics: [toDiagnostic(session, analysis.lines, diagnostic)] },
      key: `${diagnostic.start} ${diagnostic.end} ${title}`,
      edits: () => edits,
      elsewhere,
    })),
  );
  // "Fix all" checks the file again, which is too much to do for a client that wants every edit at once.
  const first = resolvesEdits(session)
    ? here.find((diagnostic) => hasPreferredFix(session, analysis, diagnostic))
    : undefined;
  if (
    first &&
    inBulk(session, analysis).some((other) => other.start !== first.start && hasPreferredFix(session, analysis, other))
  ) {
    offers.splice(
      offers.findLastIndex(({ action }) => action.isPreferred) + 1,
      0,
      fixAllOffer(session, analysis, kind),
    );
  }
  return offers;
}

function refactors(session: Session, analysis: Analysis, { start }: Range): Offer[] {
  return refactorsAt(session.workspace, analysis, analysis.lines.offsetAt(start)).map(
    ({ title, edits, adoptable }) => ({
      action: { title, kind: CodeActionKind.RefactorRewrite, ...adoptionOffer(session, analysis.path, adoptable) },
      key: title,
      edits,
    }),
  );
}

function offersOf(session: Session, analysis: Analysis, range: Range, only: readonly string[]): Offer[] {
  const offers = isAskedFor(CodeActionKind.QuickFix, only) ? quickFixes(session, analysis, range) : [];
  if (isAskedFor(CodeActionKind.RefactorRewrite, only)) offers.push(...refactors(session, analysis, range));
  if (
    isAskedFor(FIX_ALL_KIND, only) &&
    inBulk(session, analysis).some((found) => hasPreferredFix(session, analysis, found))
  ) {
    offers.push(fixAllOffer(session, analysis, FIX_ALL_KIND));
  }
  const wants = (kind: string): boolean => isAskedFor(kind, only);
  return [...offers, ...codeRefactorOffers(session, analysis, { range, wants, isLazy: resolvesEdits(session) })];
}

function editOf(session: Session, { path, source }: Analysis, offer: Offer): WorkspaceEdit | undefined {
  const edits = offer.edits();
  return edits && toWorkspaceEdit(session, [{ path, text: source.text, edits }, ...(offer.elsewhere ?? [])]);
}

function list(session: Session, { textDocument: { uri }, range, context }: CodeActionParams): CodeAction[] | undefined {
  const only = context.only ?? [CodeActionKind.QuickFix, CodeActionKind.Refactor];
  return session.about(uri, (analysis, document) => {
    const wantsRefactors = isAskedFor(CodeActionKind.RefactorRewrite, only);
    const adoptable = wantsRefactors ? adoptableAt(analysis, analysis.lines.offsetAt(range.start)) : undefined;
    const actions = offersOf(session, analysis, range, only).flatMap((offer): CodeAction[] => {
      const { action, key } = offer;
      if (resolvesEdits(session))
        return [{ ...action, data: { uri, version: document.version, range, key } satisfies Ticket }];
      const edit = editOf(session, analysis, offer);
      return edit ? [{ ...action, edit }] : [];
    });
    return [...actions, ...adoptionActions(session, analysis.path, adoptable)];
  });
}

/** Works the fix out again, since a change to another file can undo it as well as one to this file. */
function resolve(session: Session, action: CodeAction): CodeAction {
  const ticket: Ticket | undefined = action.data;
  if (!ticket) return action;
  const edit = session.about(ticket.uri, (analysis, document) => {
    if (document.version !== ticket.version) return undefined;
    const offer = offersOf(session, analysis, ticket.range, [action.kind ?? ""]).find(({ key }) => key === ticket.key);
    if (offer === undefined) return undefined;
    const changes = editOf(session, analysis, offer);
    if (changes) return changes;
    throw refusal("A declaration here is laid out in a way that this form does not allow.");
  });
  if (!edit) throw new ResponseError(LSPErrorCodes.ContentModified, "The code has changed since this fix was offered.");
  return { ...action, edit };
}

export const codeActions: Handler = (session) => {
  // An editor asks at every keystroke and cancels at the next. Answering would check a version that is already past.
  session.connection.onCodeAction((params, token) => (token.isCancellationRequested ? null : list(session, params)));
  session.connection.onCodeActionResolve((action) => resolve(session, action));
  const codeActionKinds = [
    CodeActionKind.QuickFix,
    CodeActionKind.RefactorRewrite,
    FIX_ALL_KIND,
    ...CODE_REFACTOR_KINDS,
  ];
  return { codeActionProvider: { codeActionKinds, resolveProvider: true } };
};
