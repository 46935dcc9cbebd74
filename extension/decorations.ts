/** Draws the decorations that the worker pushes. */
import { type DecorationOptions, Disposable, MarkdownString, Range, type TextEditor, window, workspace } from "vscode";
import type { DecorationsParams } from "../checker/server/protocol";
import { STYLES } from "./decoration-styles";
import { isStale } from "./documents";

const SECTION = "distinctLuau.decorations";

function optionsOf({
  range: { start, end },
  description,
  label,
}: DecorationsParams["decorations"][number]): DecorationOptions {
  return {
    range: new Range(start.line, start.character, end.line, end.character),
    // A code block is the only form in which Markdown gives no meaning to anything, bare web addresses included.
    hoverMessage: new MarkdownString().appendCodeblock(description.replace(/[\r\n]+/g, " "), "plaintext"),
    ...(label !== undefined && { renderOptions: { after: { contentText: `= ${label}` } } }),
  };
}

export class Decorations implements Disposable {
  private readonly types = Object.entries(STYLES).map(([kind, style]) => ({
    kind,
    type: window.createTextEditorDecorationType(style),
  }));
  /** By document. An editor forgets its decorations when it is hidden. */
  private readonly latest = new Map<string, DecorationsParams>();

  private readonly subscriptions = Disposable.from(
    ...this.types.map(({ type }) => type),
    window.onDidChangeVisibleTextEditors(() => this.drawAll()),
    workspace.onDidChangeConfiguration((event) => {
      if (event.affectsConfiguration(SECTION)) this.drawAll();
    }),
    // A change of language closes a document and leaves its editor showing.
    workspace.onDidCloseTextDocument(({ uri }) => {
      if (this.latest.delete(uri.toString())) this.drawAll();
    }),
  );

  receive(params: DecorationsParams): void {
    if (isStale(params.uri, params.version)) return;
    this.latest.set(params.uri, params);
    for (const editor of window.visibleTextEditors) {
      if (editor.document.uri.toString() === params.uri) this.draw(editor);
    }
  }

  clear(): void {
    this.latest.clear();
    this.drawAll();
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private drawAll(): void {
    for (const editor of window.visibleTextEditors) this.draw(editor);
  }

  private draw(editor: TextEditor): void {
    const { document } = editor;
    const settings = workspace.getConfiguration(SECTION, document);
    const latest = settings.get("enabled", true) ? this.latest.get(document.uri.toString()) : undefined;
    // Until the next push, the editor moves what is drawn along with the text.
    if (latest && latest.version !== document.version) return;
    for (const { kind, type } of this.types) {
      const isWanted = kind !== "reduction" || settings.get("reductions", true);
      const decorations = latest?.decorations.filter((decoration) => isWanted && decoration.kind === kind) ?? [];
      editor.setDecorations(type, decorations.map(optionsOf));
    }
  }
}
