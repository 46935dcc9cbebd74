/** Companion mode: what is left to another Luau language server, file by file. */
import { Message, type RequestMessage } from "vscode-languageserver";
import { diagnosticsOf } from "../features/lints";
import { needsEverything, withOursAlone } from "../features/only-nominal";
import { asShown, withRaisedLints } from "../features/policy";
import type { Diagnostic } from "../inference/diagnostics/diagnostic";
import type { Analysis } from "../workspace/analysis";
import type { OpenDocument } from "./documents";
import type { ServerState } from "./state";

/** The requests about a document that the other server answers just as well. */
const DUPLICATED =
  /^textDocument\/(?:hover|completion|signatureHelp|inlayHint|documentColor|colorPresentation|definition|typeDefinition|references|documentHighlight|prepareRename|rename|prepareCallHierarchy|documentLink|documentSymbol|foldingRange|semanticTokens\/.*)$/;

/** A request that is turned into this one is answered with null, under its own id. */
export const DECLINED = "distinctLuau/declined";

export function isCompanion({ settings, workspace }: ServerState, analysis: Analysis): boolean {
  if (settings.companion === "where-possible") return !needsEverything(workspace, analysis);
  return settings.companion === "always";
}

export function isCompanionAt(state: ServerState, path: string): boolean {
  if (state.settings.companion !== "where-possible") return state.settings.companion === "always";
  const analysis = state.workspace.analyze(path);
  return analysis !== undefined && isCompanion(state, analysis);
}

/** The diagnostics to show, lints aside. */
export function shownDiagnostics(state: ServerState, found: Analysis): readonly Diagnostic[] {
  const { workspace } = state;
  const all = withRaisedLints(workspace, found.path, diagnosticsOf(found));
  const ours = all.length === 0 || !isCompanion(state, found) ? all : withOursAlone(workspace, found).diagnostics;
  return asShown(workspace, found, ours);
}

function documentUriOf({ params }: RequestMessage): string | undefined {
  const document: unknown = params && "textDocument" in params ? params.textDocument : undefined;
  const uri = typeof document === "object" && document !== null && "uri" in document ? document.uri : undefined;
  return typeof uri === "string" ? uri : undefined;
}

interface KnownModes {
  /** Undefined if the document has not been checked. */
  wasCompanion(document: OpenDocument): boolean | undefined;
}

/** Checking each version that a request arrives for would put a check behind every keystroke. */
function leavesToOther(state: ServerState, known: KnownModes, document: OpenDocument): boolean {
  try {
    return (
      known.wasCompanion(document) ?? state.about(document.uri, (analysis) => isCompanion(state, analysis)) ?? false
    );
  } catch (error) {
    state.logFault(`Checking ${document.path} failed`, error);
    return true;
  }
}

/** Stands before every handler, so that none has to know of companion mode. */
export function screen(state: ServerState, known: KnownModes, message: Message): Message {
  if ((state.settings.companion ?? "never") === "never") return message;
  if (!Message.isRequest(message) || !DUPLICATED.test(message.method)) return message;
  const uri = documentUriOf(message);
  const document = uri === undefined ? undefined : state.documents.get(uri);
  const declined: RequestMessage = { ...message, method: DECLINED, params: {} };
  return document && leavesToOther(state, known, document) ? declined : message;
}
