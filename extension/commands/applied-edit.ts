/** Applies an edit to many files so that one step undoes it, on disk too. */
import {
  type Disposable,
  Range,
  type TextDocument,
  TextDocumentChangeReason,
  type Uri,
  window,
  workspace,
  WorkspaceEdit,
} from "vscode";

interface Change {
  readonly uri: Uri;
  /** Undefined for a file that the edit made. */
  readonly before: string | undefined;
  readonly after: string;
  /** Whether VS Code saved it as part of the refactoring. */
  readonly isSaved: boolean;
}

export interface AppliedEdit {
  /** The files that changed, which are fewer than the edit's where the user left parts out. */
  readonly files: readonly Uri[];
  undo(): Promise<void>;
}

/** Only the last edit is watched, so that the texts of earlier ones can be let go. */
let undoWatcher: Disposable | undefined;

/** VS Code saves a refactoring's files but not their undoing, which would leave the edit on disk. */
function saveWhenUndone(changes: readonly Change[]): void {
  const saved = new Map(changes.filter(({ isSaved }) => isSaved).map((change) => [change.uri.toString(), change]));
  undoWatcher?.dispose();
  undoWatcher = workspace.onDidChangeTextDocument(({ document, reason }) => {
    const change = reason === undefined ? undefined : saved.get(document.uri.toString());
    const wanted = reason === TextDocumentChangeReason.Undo ? change?.before : change?.after;
    if (wanted !== undefined && document.getText() === wanted) void document.save();
  });
}

function openIfThere(uri: Uri): Thenable<TextDocument | undefined> {
  return workspace.openTextDocument(uri).then(undefined, () => undefined);
}

async function focusOne(changes: readonly Change[]): Promise<void> {
  const shown = [window.activeTextEditor, ...window.visibleTextEditors].find((editor) =>
    changes.some(({ uri }) => uri.toString() === editor?.document.uri.toString()),
  );
  const uri = shown?.document.uri ?? changes[0]?.uri;
  if (uri) await window.showTextDocument(uri, { viewColumn: shown?.viewColumn, preview: false });
}

/** Puts the old texts back. Unlike the editor's Undo, that works whatever a formatter did to them on saving. */
async function restore(changes: readonly Change[]): Promise<void> {
  const edit = new WorkspaceEdit();
  for (const { uri, before, after } of changes) {
    const document = await openIfThere(uri);
    const text = document?.getText();
    if (text === before) continue;
    if (text !== after)
      throw new Error(`Nothing was undone, because '${workspace.asRelativePath(uri)}' has changed since.`);
    if (before === undefined) edit.deleteFile(uri);
    else edit.replace(uri, new Range(0, 0, document?.lineCount ?? 0, 0), before);
  }
  if (!(await workspace.applyEdit(edit, { isRefactoring: true }))) throw new Error("The files could not be restored.");
}

/** Undefined if nothing changed. A changed file gets the focus, since Undo goes to the file that has it. */
export async function applyUndoably(
  edit: WorkspaceEdit,
  apply: () => Thenable<boolean>,
): Promise<AppliedEdit | undefined> {
  const uris = edit.entries().map(([uri]) => uri);
  const earlier = (await Promise.all(uris.map(openIfThere))).map((document) => document?.getText());
  if (!(await apply())) return undefined;
  const changes = (await Promise.all(uris.map(openIfThere))).flatMap((document, index): Change[] => {
    const [before, after] = [earlier[index], document?.getText() ?? ""];
    return document && before !== after ? [{ uri: document.uri, before, after, isSaved: !document.isDirty }] : [];
  });
  if (changes.length === 0) return undefined;
  saveWhenUndone(changes);
  await focusOne(changes.filter(({ before }) => before !== undefined));
  return { files: changes.map(({ uri }) => uri), undo: () => restore(changes) };
}
