import * as lsp from "vscode-languageserver";
import { completionsAt } from "../../../features/completion/completion";
import type { Completions, Suggestion, SuggestionKind } from "../../../features/completion/suggestion";
import { describe } from "../../../features/documentation/describe";
import { codeBlock, paragraphs } from "../../../features/documentation/markdown";
import type { Analysis } from "../../../workspace/analysis";
import { toRange } from "../../convert";
import { toMarkup } from "../../markup";
import type { Session } from "../../session";
import type { Handler } from "../handler";
import { atPositionExactly } from "../position";

const KINDS: Readonly<Record<SuggestionKind, lsp.CompletionItemKind>> = {
  variable: lsp.CompletionItemKind.Variable,
  constant: lsp.CompletionItemKind.Constant,
  function: lsp.CompletionItemKind.Function,
  method: lsp.CompletionItemKind.Method,
  field: lsp.CompletionItemKind.Field,
  module: lsp.CompletionItemKind.Module,
  folder: lsp.CompletionItemKind.Folder,
  class: lsp.CompletionItemKind.Class,
  enum: lsp.CompletionItemKind.Enum,
  "enum-item": lsp.CompletionItemKind.EnumMember,
  type: lsp.CompletionItemKind.Interface,
  "type-parameter": lsp.CompletionItemKind.TypeParameter,
  keyword: lsp.CompletionItemKind.Keyword,
  literal: lsp.CompletionItemKind.Value,
  word: lsp.CompletionItemKind.Text,
};

/** Each of these characters is also typed where no list is wanted, as in `a / b` or at the end of a string. */
const TRIGGERS: Readonly<Record<string, readonly Completions["context"][]>> = {
  ".": ["member"],
  ":": ["member"],
  '"': ["string"],
  "'": ["string"],
  "/": ["string"],
  "@": ["string", "directive"],
  "!": ["directive"],
};

/** The last list that was sent, which is the only one whose items a client asks about. */
interface Offer {
  readonly id: number;
  readonly analysis: Analysis;
  readonly suggestions: readonly Suggestion[];
  readonly isSmart: boolean;
}

function toItem(
  { id, analysis, isSmart }: Offer,
  { word, written }: Completions,
  suggestion: Suggestion,
  index: number,
): lsp.CompletionItem {
  const { label, kind, edit, declaration, isDeprecated } = suggestion;
  const { lines, source } = analysis;
  const line = declaration?.text.trim().split("\n").at(-1);
  // An edit may not span lines, which it would where a `.` continues the line above.
  const isOnOneLine = edit !== undefined && !/[\r\n]/.test(source.text.slice(edit.start, edit.end));
  const lead = edit && !isOnOneLine ? { start: edit.start, end: word.start, text: "" } : undefined;
  const extra = declaration ?? lead;
  return {
    label,
    kind: KINDS[kind],
    sortText: String(index).padStart(5, "0"),
    textEdit: { range: toRange(lines, isOnOneLine ? edit : word), newText: edit?.text ?? label },
    data: { id, index },
    ...(suggestion === written && { preselect: true }),
    // `sortText` only breaks ties between matches. One that starts after a space loses to any from the first letter.
    ...(isSmart && declaration && { filterText: ` ${label}` }),
    ...(isOnOneLine && { filterText: source.text.slice(edit.start, word.start) + label.slice(2) }),
    ...(extra && { additionalTextEdits: [{ range: toRange(lines, extra), newText: extra.text }] }),
    ...(line !== undefined && { detail: line, labelDetails: { description: line.replace(/^.*?= /, "") } }),
    ...(isDeprecated && { tags: [lsp.CompletionItemTag.Deprecated] }),
  };
}

async function resolve(
  session: Session,
  offer: Offer | undefined,
  item: lsp.CompletionItem,
): Promise<lsp.CompletionItem> {
  const suggestion = offer?.id === item.data?.id ? offer?.suggestions[item.data.index] : undefined;
  const explanation = offer && session.working(offer.analysis.path, () => suggestion?.explain?.());
  if (offer === undefined || explanation === undefined) return item;
  const documentation = await describe(session.workspace, offer.analysis, explanation.origins);
  const value = paragraphs([codeBlock(explanation.code), documentation?.markdown]);
  const formats = session.client.textDocument?.completion?.completionItem?.documentationFormat;
  return { ...item, documentation: toMarkup(value, formats) };
}

export const completion: Handler = (session) => {
  const isSmart = session.options.smartCompletion === true;
  let last: Offer | undefined;
  session.connection.onCompletion((params, token) => {
    if (token.isCancellationRequested) return null;
    return atPositionExactly(session, params, (analysis, offset) => {
      const found = completionsAt(session.workspace, analysis, offset);
      const wanted = TRIGGERS[params.context?.triggerCharacter ?? ""];
      if (found === undefined || wanted?.includes(found.context) === false) return null;
      // Other editors accept on Enter whatever is selected. They ask again at each key, and a whole word closes the list.
      const isTypingOn = params.context?.triggerKind === lsp.CompletionTriggerKind.TriggerForIncompleteCompletions;
      if (!isSmart && isTypingOn && found.written) return { isIncomplete: true, items: [] };
      const offer = (last = { id: (last?.id ?? 0) + 1, analysis, suggestions: found.suggestions, isSmart });
      const items = found.suggestions.map((suggestion, index) => toItem(offer, found, suggestion, index));
      return { isIncomplete: found.isIncomplete || !isSmart, items };
    });
  });
  session.connection.onCompletionResolve((item) => resolve(session, last, item));
  return { completionProvider: { triggerCharacters: Object.keys(TRIGGERS), resolveProvider: true } };
};
