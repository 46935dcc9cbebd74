/** What a client and a worker have said to each other, as far as it takes for a new worker to carry on. */
import * as lsp from "vscode-languageserver-protocol";
import { TextDocument } from "vscode-languageserver-textdocument";
import { SETTINGS } from "./protocol";

/** The id of an `initialize` whose answer the client already has. */
const REPLAYED = "distinctLuau/replayed";
const LASTING = new Set([
  lsp.InitializedNotification.method,
  lsp.DidChangeWorkspaceFoldersNotification.method,
  SETTINGS.method,
]);
const PROGRESS = "$/progress";

export function notification(method: string, params: object): lsp.NotificationMessage {
  return { jsonrpc: "2.0", method, params };
}

export class Conversation {
  private initialize: lsp.RequestMessage | undefined;
  private readonly lasting: lsp.NotificationMessage[] = [];
  private readonly documents = new Map<string, TextDocument>();
  private readonly unanswered = new Set<lsp.RequestMessage["id"]>();
  private readonly urisWithDiagnostics = new Set<string>();
  private readonly progressTokens = new Set<lsp.ProgressToken>();

  fromClient(message: lsp.Message): void {
    if (lsp.Message.isRequest(message)) {
      this.unanswered.add(message.id);
      if (message.method === lsp.InitializeRequest.method) this.initialize = message;
    } else if (lsp.Message.isNotification(message)) {
      if (LASTING.has(message.method)) this.lasting.push(message);
      else this.followDocument(message.method, message.params);
    }
  }

  /** Returns whether the client is to be sent it. */
  fromWorker(message: lsp.Message): boolean {
    if (lsp.Message.isNotification(message)) this.followShown(message.method, message.params);
    if (!lsp.Message.isResponse(message)) return true;
    this.unanswered.delete(message.id);
    return message.id !== REPLAYED;
  }

  /** For the client: ends the requests and the progress of a worker that has gone, and takes back its diagnostics. */
  abandon(reason: string): lsp.Message[] {
    const error = { code: lsp.LSPErrorCodes.RequestFailed, message: reason };
    const failed = [...this.unanswered].filter((id) => id !== this.initialize?.id);
    const { method } = lsp.PublishDiagnosticsNotification;
    const messages = [
      ...failed.map((id): lsp.ResponseMessage => ({ jsonrpc: "2.0", id, error })),
      ...[...this.progressTokens].map((token) => notification(PROGRESS, { token, value: { kind: "end" } })),
      ...[...this.urisWithDiagnostics].map((uri) => notification(method, { uri, diagnostics: [] })),
    ];
    for (const message of messages) this.fromWorker(message);
    return messages;
  }

  /** For a new worker: the start of the session, and each open document as it is now. */
  replay(): lsp.Message[] {
    const { initialize } = this;
    if (!initialize) return [];
    const start = this.unanswered.has(initialize.id) ? initialize : { ...initialize, id: REPLAYED };
    const openings = [...this.documents.values()].map((document) => {
      const { uri, languageId, version } = document;
      const textDocument = { uri, languageId, version, text: document.getText() };
      return notification(lsp.DidOpenTextDocumentNotification.method, { textDocument });
    });
    return [start, ...this.lasting, ...openings];
  }

  private followDocument(method: string, params: lsp.LSPAny): void {
    if (method === lsp.DidOpenTextDocumentNotification.method) {
      const { uri, languageId, version, text }: lsp.TextDocumentItem = params.textDocument;
      this.documents.set(uri, TextDocument.create(uri, languageId, version, text));
    } else if (method === lsp.DidChangeTextDocumentNotification.method) {
      const { textDocument, contentChanges }: lsp.DidChangeTextDocumentParams = params;
      const document = this.documents.get(textDocument.uri);
      if (document) TextDocument.update(document, contentChanges, textDocument.version);
    } else if (method === lsp.DidCloseTextDocumentNotification.method) {
      const { textDocument }: lsp.DidCloseTextDocumentParams = params;
      this.documents.delete(textDocument.uri);
    }
  }

  private followShown(method: string, params: lsp.LSPAny): void {
    if (method === lsp.PublishDiagnosticsNotification.method) {
      const { uri, diagnostics }: lsp.PublishDiagnosticsParams = params;
      if (diagnostics.length > 0) this.urisWithDiagnostics.add(uri);
      else this.urisWithDiagnostics.delete(uri);
    } else if (method === PROGRESS) {
      const { token, value }: { token: lsp.ProgressToken; value: { kind: string } } = params;
      if (value.kind === "end") this.progressTokens.delete(token);
      else this.progressTokens.add(token);
    }
  }
}
