/** Closes a block when Enter is pressed after its head, if the user has asked for that. */
import { type Disposable, Range, SnippetString, type TextEditor, window, workspace } from "vscode";
import { BLOCK_END } from "../checker/server/handlers/insight/protocol";
import type { Client } from "./client";

/** Keys that are pressed meanwhile make the answer stale, so it is asked for again while the cursor stays on its line. */
async function close(client: Client, editor: TextEditor, head: number): Promise<void> {
  const { document } = editor;
  while (!document.isClosed && editor.selections.length === 1 && editor.selection.active.line <= head + 1) {
    const { version } = document;
    const closer = await client.sendRequest(BLOCK_END, { textDocument: { uri: document.uri.toString() }, line: head });
    if (document.version !== version) continue;
    const cursor = editor.selection.active;
    if (closer === null || cursor.line !== head + 1) return;
    // What follows the cursor goes after the `end`, as the `)` of a callback must.
    const { text } = document.lineAt(cursor.line);
    if (!/^[\s)}\],]*$/.test(text.slice(cursor.character))) return;
    // The indentation is written again, since VS Code trims its own from a line that an insertion leaves blank.
    const before = new Range(cursor.with({ character: 0 }), cursor);
    const snippet = new SnippetString()
      .appendText(document.getText(before))
      .appendTabstop(0)
      .appendText(`\n${closer.text}`);
    const options = { undoStopBefore: false, undoStopAfter: false, keepWhitespace: true };
    if ((await editor.insertSnippet(snippet, before, options)) || document.version === version) return;
  }
}

export function closeBlocks(client: () => Promise<Client>, log: (text: string) => void): Disposable {
  return workspace.onDidChangeTextDocument(({ document, contentChanges, reason }) => {
    const editor = window.activeTextEditor;
    const [change, other] = contentChanges;
    if (editor?.document !== document || document.languageId !== "luau" || reason !== undefined) return;
    if (change === undefined || other !== undefined || !/^\r?\n[ \t]*$/.test(change.text)) return;
    if (workspace.getConfiguration("distinctLuau", document).get("completion.closeBlocks") !== true) return;
    client()
      .then((running) => close(running, editor, change.range.start.line))
      .catch((error: unknown) => log(`Could not close the block: ${String(error)}`));
  });
}
