/** What the cases do to the editor, through the extension API. The workspace is a copy of the example game. */
import assert from "node:assert/strict";
import { join } from "node:path";
import * as vscode from "vscode";
import { until } from "../../../scripts/until";

export const workspaceFolder = () => vscode.workspace.workspaceFolders![0].uri.fsPath;
export const uriOf = (path: string) => vscode.Uri.file(join(workspaceFolder(), path));

export async function open(path: string) {
  return (await vscode.window.showTextDocument(uriOf(path), { preview: false })).document;
}

async function change(document: vscode.TextDocument, start: number, end: number, text: string) {
  const edit = new vscode.WorkspaceEdit();
  edit.replace(document.uri, new vscode.Range(document.positionAt(start), document.positionAt(end)), text);
  assert.ok(await vscode.workspace.applyEdit(edit));
}

export async function replace(document: vscode.TextDocument, before: string, after: string) {
  const start = document.getText().indexOf(before);
  assert.ok(start >= 0, `The document does not hold '${before}'.`);
  await change(document, start, start + before.length, after);
}

export async function append(document: vscode.TextDocument, text: string) {
  await change(document, document.getText().length, document.getText().length, text);
}

/** Waits until the file's diagnostics have exactly these codes. */
export async function shows(uri: vscode.Uri, ...expected: string[]) {
  const current = () => vscode.languages.getDiagnostics(uri);
  await until(
    () => String(current().map(({ code }) => code)) === String(expected),
    () => `${uri} to show [${expected}]; it shows ${JSON.stringify(current())}`,
  );
  return current();
}

/** Drops unsaved edits and closes every editor. */
export async function reset() {
  for (const document of vscode.workspace.textDocuments.filter(({ isDirty }) => isDirty)) {
    await vscode.window.showTextDocument(document);
    await vscode.commands.executeCommand("workbench.action.revertAndCloseActiveEditor");
  }
  await vscode.commands.executeCommand("workbench.action.closeAllEditors");
  const remaining = () => vscode.languages.getDiagnostics().filter(([, found]) => found.length > 0);
  await until(
    () => remaining().length === 0,
    () => `a clean workspace, not ${JSON.stringify(remaining())}`,
  );
}
