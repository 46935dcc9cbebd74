/** Read-only documents whose text the server writes: a file's lowered form, and an expanded type. */
import { basename } from "node:path";
import {
  commands,
  Disposable,
  EventEmitter,
  languages,
  Location,
  Position,
  Uri,
  ViewColumn,
  window,
  workspace,
} from "vscode";
import { EXPAND_TYPE, type ExpandTypeParams } from "../../checker/server/handlers/insight/protocol";
import { LOWERED } from "../../checker/server/protocol";
import type { Client } from "../client";
import { reply } from "./replies";

const LOWERED_SCHEME = "distinct-luau-lowered";
const EXPANDED_SCHEME = "distinct-luau-expanded";
const TYPING_PAUSE_MS = 200;

export class Views implements Disposable {
  private readonly changes = new EventEmitter<Uri>();
  private pause: NodeJS.Timeout | undefined;

  private readonly subscriptions = Disposable.from(
    this.changes,
    workspace.registerTextDocumentContentProvider(LOWERED_SCHEME, {
      onDidChange: this.changes.event,
      provideTextDocumentContent: ({ query }) => this.loweredText(query),
    }),
    workspace.registerTextDocumentContentProvider(EXPANDED_SCHEME, {
      provideTextDocumentContent: ({ query }) => query,
    }),
    // What a conditional type lowers to can depend on any file.
    workspace.onDidChangeTextDocument(({ document }) => {
      if (document.uri.scheme !== LOWERED_SCHEME && document.languageId === "luau") this.refreshSoon();
    }),
  );

  constructor(private readonly client: () => Promise<Client>) {}

  async showLowered(file: Uri): Promise<void> {
    const name = basename(file.path).replace(/\.luau?$/, "");
    const uri = Uri.from({ scheme: LOWERED_SCHEME, path: `/${name} (lowered).luau`, query: file.toString() });
    await workspace.openTextDocument(file);
    const document = await languages.setTextDocumentLanguage(await workspace.openTextDocument(uri), "luau");
    this.changes.fire(uri);
    await window.showTextDocument(document, { viewColumn: ViewColumn.Beside, preserveFocus: true, preview: false });
  }

  async expandType(params: ExpandTypeParams): Promise<void> {
    const answer = await (await this.client()).sendRequest(EXPAND_TYPE, params);
    if (!answer) return reply("there is no nominal type here to expand.");
    const uri = Uri.from({ scheme: EXPANDED_SCHEME, path: "/Expanded type.luau", query: answer.text });
    const at = new Position(params.position.line, params.position.character);
    const locations = [new Location(uri, new Position(0, 0))];
    await commands.executeCommand("editor.action.peekLocations", Uri.parse(params.uri), at, locations, "peek");
  }

  dispose(): void {
    clearTimeout(this.pause);
    this.subscriptions.dispose();
  }

  private async loweredText(uri: string): Promise<string> {
    const answer = await (await this.client()).sendRequest(LOWERED, { uri });
    return "text" in answer ? answer.text : `-- ${answer.error.replace(/[\r\n]+/g, " ")}\n`;
  }

  private refreshSoon(): void {
    clearTimeout(this.pause);
    this.pause = setTimeout(() => {
      for (const { uri } of workspace.textDocuments) if (uri.scheme === LOWERED_SCHEME) this.changes.fire(uri);
    }, TYPING_PAUSE_MS);
  }
}
