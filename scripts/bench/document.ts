/** An open file with one line added, which is rewritten to make edits whose diagnostics can be told apart. */
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import * as lsp from "vscode-languageserver-protocol/node";
import type { Client } from "./client";

/** Where a statement can go. Lines start at 0. */
export interface Site {
  readonly path: string;
  readonly line: number;
}

export class Document {
  readonly uri: string;
  private version = 0;

  constructor(
    private readonly client: Client,
    private readonly site: Site,
  ) {
    this.uri = pathToFileURL(site.path).href;
  }

  /** Gives the milliseconds until the diagnostic of the added line. */
  open(): Promise<number> {
    const lines = readFileSync(this.site.path, "utf8").split("\n");
    const text = lines.toSpliced(this.site.line, 0, `${this.unknownName()}();`).join("\n");
    const textDocument = { uri: this.uri, languageId: "luau", version: this.version, text };
    return this.timed(() =>
      this.client.connection.sendNotification(lsp.DidOpenTextDocumentNotification.type, { textDocument }),
    );
  }

  /** Rewrites the line as `before` and a call of a new unknown name. Gives the milliseconds until that is reported. */
  edit(before = ""): Promise<number> {
    const textDocument = { uri: this.uri, version: ++this.version };
    const range = lsp.Range.create(this.site.line, 0, this.site.line + 1, 0);
    const contentChanges = [{ range, text: `${before}${this.unknownName()}();\n` }];
    return this.timed(() =>
      this.client.connection.sendNotification(lsp.DidChangeTextDocumentNotification.type, {
        textDocument,
        contentChanges,
      }),
    );
  }

  at(character: number): lsp.TextDocumentPositionParams {
    return { textDocument: { uri: this.uri }, position: { line: this.site.line, character } };
  }

  private unknownName(): string {
    return `unknown_${this.version}_name`;
  }

  private async timed(send: () => Promise<void>): Promise<number> {
    const diagnosed = this.client.diagnosed(this.uri, this.unknownName());
    const sent = performance.now();
    const [arrived] = await Promise.all([diagnosed, send()]);
    return arrived - sent;
  }
}
