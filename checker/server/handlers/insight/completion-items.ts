/** A suggestion in the protocol's terms, as suits the client. */
import * as lsp from "vscode-languageserver";
import type { Completions, Suggestion, SuggestionKind } from "../../../features/completion/suggestion";
import type { Analysis } from "../../../workspace/analysis";
import { toRange } from "../../convert";
import { ADD_CALL_COMMAND, type CallParams } from "./protocol";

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
  snippet: lsp.CompletionItemKind.Snippet,
};

export interface Manner {
  /** See `InitializationOptions.smartCompletion`. */
  readonly isSmart: boolean;
  readonly takesSnippets: boolean;
}

const REINDENT = lsp.Command.create("Outdent", "editor.action.reindentselectedlines");

type Part = Partial<lsp.CompletionItem>;

function insertion(
  { isSmart, takesSnippets }: Manner,
  suggestion: Suggestion,
  isWritten: boolean,
): { newText: string } & Part {
  const { label, edit, snippet, call, outdents } = suggestion;
  const text = edit?.text ?? label;
  const asSnippet = {
    insertTextFormat: lsp.InsertTextFormat.Snippet,
    insertTextMode: lsp.InsertTextMode.adjustIndentation,
  };
  if (snippet !== undefined) return { newText: snippet, ...asSnippet };
  if (outdents && isSmart) return { newText: text, command: REINDENT };
  if (call === undefined) return { newText: text };
  const params: CallParams = { ...call, name: text };
  if (isSmart) return { newText: text, command: lsp.Command.create("Add the call", ADD_CALL_COMMAND, params) };
  if (isWritten || !takesSnippets) return { newText: text };
  return { newText: text.replace(/[\\$}]/g, "\\$&") + call.text, ...asSnippet };
}

function filterOf({ isSmart }: Manner, { label, filter, declaration }: Suggestion): Part {
  // `sortText` only breaks ties between matches. One that starts after a space loses to any from the first letter.
  if (isSmart && declaration) return { filterText: ` ${filter ?? label}` };
  return filter === undefined ? {} : { filterText: filter };
}

export function toItem(
  manner: Manner,
  { lines, source }: Analysis,
  { word, written }: Completions,
  suggestion: Suggestion,
): lsp.CompletionItem {
  const { label, kind, edit, declaration, isDeprecated } = suggestion;
  const line = declaration?.text.trim().split("\n").at(-1);
  // An edit may not span lines, which it would where a `.` continues the line above.
  const isOnOneLine = edit !== undefined && !/[\r\n]/.test(source.text.slice(edit.start, edit.end));
  const lead = edit && !isOnOneLine ? { start: edit.start, end: word.start, text: "" } : undefined;
  const extra = declaration ?? lead;
  const { newText, ...how } = insertion(manner, suggestion, suggestion === written);
  return {
    label,
    kind: KINDS[kind],
    textEdit: { range: toRange(lines, isOnOneLine ? edit : word), newText },
    ...how,
    ...filterOf(manner, suggestion),
    ...(suggestion === written && { preselect: true }),
    ...(isOnOneLine && { filterText: source.text.slice(edit.start, word.start) + label.slice(2) }),
    ...(extra && { additionalTextEdits: [{ range: toRange(lines, extra), newText: extra.text }] }),
    ...(line !== undefined && { detail: line, labelDetails: { description: line.replace(/^.*?= /, "") } }),
    ...(isDeprecated && { tags: [lsp.CompletionItemTag.Deprecated] }),
  };
}
