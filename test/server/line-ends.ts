/** Types each word that ends a line of a file, and finds what Enter would do to it. */
import * as lsp from "vscode-languageserver-protocol";
import { TextDocument } from "vscode-languageserver-textdocument";
import { tokenize } from "../../checker/syntax/lexer";
import { isKeyword, Token } from "../../checker/syntax/tokens";

export interface Word {
  readonly start: number;
  readonly end: number;
  readonly isKeyword: boolean;
}

export function wordsEndingLines(text: string): Word[] {
  const { kinds, starts, ends, count } = tokenize(text);
  return Array.from({ length: count }, (_, index) => index)
    .filter((index) => kinds[index] === Token.Name || isKeyword(kinds[index]!))
    .map((index) => ({ start: starts[index]!, end: ends[index]!, isKeyword: kinds[index] !== Token.Name }))
    .filter(({ end }) => /^(\r|\n|$)/.test(text.slice(end, end + 1)));
}

/** Editors differ in how they score. Each prefers the word itself, and none shows an item that lacks its letters. */
export function selected(items: readonly lsp.CompletionItem[], word: string): lsp.CompletionItem | undefined {
  const letters = new RegExp([...word].join(".*"), "i");
  const shown = items
    .filter((item) => letters.test(item.filterText ?? item.label))
    .sort((left, right) => left.sortText!.localeCompare(right.sortText!));
  return shown.find((item) => (item.filterText ?? item.label) === word) ?? shown[0];
}

export function changes(item: lsp.CompletionItem, word: string): boolean {
  const isSnippet = item.insertTextFormat === lsp.InsertTextFormat.Snippet;
  return isSnippet || item.textEdit?.newText !== word || item.additionalTextEdits !== undefined;
}

export async function typist(connection: lsp.ProtocolConnection, uri: string, text: string) {
  const document = TextDocument.create(uri, "luau", 1, text);
  let version = 1;
  const textDocument = { uri, languageId: "luau", version, text };
  await connection.sendNotification(lsp.DidOpenTextDocumentNotification.type, { textDocument });

  async function ask(offset: number, below: string, triggerKind: lsp.CompletionTriggerKind) {
    void connection.sendNotification(lsp.DidChangeTextDocumentNotification.type, {
      textDocument: { uri, version: ++version },
      contentChanges: [{ text: text.slice(0, offset) + below }],
    });
    const params = { textDocument: { uri }, position: document.positionAt(offset), context: { triggerKind } };
    return (await connection.sendRequest(lsp.CompletionRequest.type, params)) as lsp.CompletionList | null;
  }

  /**
   * The item that is selected once the word is typed. The list is asked for after `letters` of them, and again at the
   * end if it was incomplete or empty.
   */
  return async ({ start, end }: Word, letters: number, hasLinesBelow: boolean) => {
    const { Invoked, TriggerForIncompleteCompletions } = lsp.CompletionTriggerKind;
    const below = hasLinesBelow ? text.slice(end) : "";
    const offset = Math.min(start + letters, end);
    let list = await ask(offset, below, Invoked);
    if (offset < end && (list?.isIncomplete || !list?.items.length)) {
      list = await ask(end, below, list?.isIncomplete ? TriggerForIncompleteCompletions : Invoked);
    }
    return selected(list?.items ?? [], text.slice(start, end));
  };
}
