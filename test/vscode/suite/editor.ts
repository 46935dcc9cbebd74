/** What the cases do to the editor, through the extension API. The workspace is a copy of the example game. */
import assert from "node:assert/strict";
import { join } from "node:path";
import { inspect } from "node:util";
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

export const codeOf = ({ code }: vscode.Diagnostic) => (typeof code === "object" ? code.value : code);
const isProblem = ({ severity }: vscode.Diagnostic) => severity !== vscode.DiagnosticSeverity.Hint;

/** The position `shift` characters into the last `text`. */
export function at(document: vscode.TextDocument, text: string, shift = 0) {
  const start = document.getText().lastIndexOf(text);
  assert.ok(start >= 0, `The document does not hold '${text}'.`);
  return document.positionAt(start + shift);
}

export function lineAtCursor() {
  const editor = vscode.window.activeTextEditor;
  return editor?.document.lineAt(editor.selection.start).text ?? "";
}

export const whole = (document: vscode.TextDocument) => new vscode.Range(0, 0, document.lineCount, 0);

/**
 * Asks a provider until it gives an answer that `isWhole`. It may not be registered yet, VS Code may cancel a request, and
 * the checker gives up a search when it hears of a change, which may be that of an earlier case.
 */
export function askUntil<Item>(isWhole: (items: Item[]) => unknown, command: string, ...args: unknown[]) {
  let last: unknown;
  return until(
    async () => {
      try {
        last = await vscode.commands.executeCommand<Item | Item[]>(`vscode.${command}`, ...args);
      } catch (error) {
        last = error;
        return false;
      }
      const items = [last ?? []].flat() as Item[];
      return items.length > 0 && isWhole(items) ? items : false;
    },
    () => `an answer to ${command}. The last was ${inspect(last)}`,
  );
}

export const ask = <Item>(command: string, ...args: unknown[]) => askUntil<Item>(() => true, command, ...args);

/** The first code action of the kind whose title matches, with its edit. */
export async function actionAt(document: vscode.TextDocument, range: vscode.Range, kind?: string, title?: RegExp) {
  const find = (actions: vscode.CodeAction[]) => actions.find((action) => title?.test(action.title) ?? true);
  const isWhole = (actions: vscode.CodeAction[]) => find(actions)?.edit;
  return find(await askUntil(isWhole, "executeCodeActionProvider", document.uri, range, kind, title ? 20 : 1))!;
}

export async function withSetting(name: string, value: unknown, body: () => Promise<unknown>) {
  await vscode.workspace.getConfiguration().update(name, value, vscode.ConfigurationTarget.Global);
  try {
    await body();
  } finally {
    await vscode.workspace.getConfiguration().update(name, undefined, vscode.ConfigurationTarget.Global);
  }
}

/** Waits until the file's diagnostics, hints aside, have exactly these codes. */
export async function shows(uri: vscode.Uri, ...expected: string[]) {
  const current = () => vscode.languages.getDiagnostics(uri).filter(isProblem);
  await until(
    () => String(current().map(codeOf)) === String(expected),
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
  const remaining = () => vscode.languages.getDiagnostics().filter(([, found]) => found.some(isProblem));
  await until(
    () => remaining().length === 0,
    () => `a clean workspace, not ${JSON.stringify(remaining())}`,
  );
}
