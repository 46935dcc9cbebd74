/** VS Code outdents a line as soon as it reads `end`. This puts the indentation back when the word becomes `endTime`. */
import { type Disposable, Position, type TextDocumentChangeEvent, type TextEditor, window, workspace } from "vscode";

const CLOSERS = ["end", "else", "elseif", "until"];

interface Outdent {
  readonly editor: TextEditor;
  readonly line: number;
  readonly lineCount: number;
  /** The indentation that was left, and how much was taken. */
  readonly kept: string;
  readonly removed: number;
}

/** VS Code outdents by replacing the start of the line, up to the letter just typed. */
function outdentIn(
  { document, contentChanges, reason }: TextDocumentChangeEvent,
  editor: TextEditor,
): Outdent | undefined {
  const [change, other] = contentChanges;
  if (change === undefined || other !== undefined || reason !== undefined) return undefined;
  const { range, rangeLength, text } = change;
  const [, kept = "", word = ""] = /^([ \t]*)(\w+)$/.exec(text) ?? [];
  const removed = rangeLength + 1 - text.length;
  const isOutdent = range.isSingleLine && range.start.character === 0 && CLOSERS.includes(word) && removed > 0;
  return isOutdent ? { editor, line: range.start.line, lineCount: document.lineCount, kept, removed } : undefined;
}

/** What the outdented line starts with by now. */
function firstWordOf({ editor: { document }, line, lineCount, kept }: Outdent): "name" | "closer" | "other" {
  if (document.lineCount < lineCount) return "other";
  const [, indentation, word = "", rest] = /^([ \t]*)(\w*)(.*)/.exec(document.lineAt(line).text) ?? [];
  if (indentation !== kept || !CLOSERS.some((closer) => word.startsWith(closer))) return "other";
  if (!CLOSERS.some((closer) => closer.startsWith(word))) return "name";
  return document.lineCount === lineCount && !rest?.startsWith(" ") ? "closer" : "other";
}

/** VS Code refuses the edit if another key came first. The lines begun since then have inherited the fault. */
function restore({ editor, line, lineCount, removed }: Outdent): void {
  const text = (editor.options.insertSpaces === true ? " " : "\t").repeat(removed);
  const last = line + editor.document.lineCount - lineCount;
  void editor.edit(
    (edit) => {
      for (let each = line; each <= last; each++) edit.insert(new Position(each, 0), text);
    },
    { undoStopBefore: false, undoStopAfter: false },
  );
}

export function restoreIndentation(): Disposable {
  let outdent: Outdent | undefined;
  return workspace.onDidChangeTextDocument((event) => {
    const editor = window.activeTextEditor;
    if (editor?.document !== event.document || event.document.languageId !== "luau") return;
    if (event.contentChanges.length === 0) return;
    const isTypingOn = outdent?.editor === editor && event.reason === undefined;
    outdent = outdentIn(event, editor) ?? (isTypingOn ? outdent : undefined);
    if (outdent === undefined) return;
    const word = firstWordOf(outdent);
    if (word === "name") restore(outdent);
    else if (word === "other") outdent = undefined;
  });
}
