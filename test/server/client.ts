/** A language client for tests, joined to a server in the same thread that reads a disk in memory. */
import type { TestContext } from "node:test";
import { MessageChannel } from "node:worker_threads";
import * as lsp from "vscode-languageserver-protocol/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { LINTS } from "../../checker/features/lints/catalogue";
import type { DiagnosticCode } from "../../checker/inference/diagnostics/diagnostic";
import {
  type ClientSettings,
  DECORATIONS,
  type DecorationsParams,
  type DiagnosticsParams,
  STATUS,
  type StatusParams,
} from "../../checker/server/protocol";
import { serve } from "../../checker/server/server";
import { fileUriOf } from "../../checker/server/uris";
import { until } from "../../scripts/until";
import { memoryFiles } from "../support/memory-files";

export const LIKE_VS_CODE: lsp.ClientCapabilities = {
  workspace: {
    workspaceFolders: true,
    workspaceEdit: { documentChanges: true },
    didChangeWatchedFiles: { dynamicRegistration: true, relativePatternSupport: true },
  },
  textDocument: {
    completion: { completionItem: { snippetSupport: true } },
    codeAction: { dataSupport: true, resolveSupport: { properties: ["edit"] } },
  },
};

export const uriOf = (pathOrUri: string) => (pathOrUri.startsWith("/") ? fileUriOf(pathOrUri) : pathOrUri);
export const folder = (path: string) => ({ uri: uriOf(path), name: path });

/** Blocks the thread, as the check of a large file does. */
export const block = (milliseconds: number) =>
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);

export async function connect(
  t: TestContext,
  record: Record<string, string>,
  {
    roots = ["/game"],
    capabilities = LIKE_VS_CODE,
    decorations = true,
    settings = {} as ClientSettings,
    commandLinks = false,
    smartCompletion = false,
  } = {},
) {
  const files = memoryFiles(record);
  const { port1, port2 } = new MessageChannel();
  const checked: string[] = [];
  const published: DiagnosticsParams[] = [];
  const statuses: StatusParams[] = [];
  const decorated: DecorationsParams[] = [];
  const watchers: lsp.FileSystemWatcher[] = [];
  const logged: string[] = [];
  const documents = new Map<string, TextDocument>();
  const hooks = { onChecking: (path: string): unknown => path, onProgress: (): unknown => undefined };

  serve({
    reader: new lsp.PortMessageReader(port2),
    writer: new lsp.PortMessageWriter(port2),
    files,
    diagnosticsPage: "file:///docs/diagnostics.md",
    onProgress: () => void hooks.onProgress(),
    onChecking(path) {
      if (path === undefined) return;
      checked.push(path);
      hooks.onChecking(path);
    },
  });
  const connection = lsp.createProtocolConnection(new lsp.PortMessageReader(port1), new lsp.PortMessageWriter(port1));
  connection.onNotification(lsp.PublishDiagnosticsNotification.type, (params) => void published.push(params));
  connection.onNotification(DECORATIONS, (params) => void decorated.push(params));
  connection.onNotification(STATUS, (params) => void statuses.push(params));
  connection.onNotification(lsp.LogMessageNotification.type, ({ message }) => void logged.push(message));
  connection.onRequest(lsp.RegistrationRequest.type, ({ registrations }) => {
    watchers.push(...registrations.flatMap(({ registerOptions }) => registerOptions.watchers));
  });
  connection.listen();
  t.after(async () => {
    await connection.sendRequest(lsp.ShutdownRequest.type);
    port1.close();
    if (logged.length > 0) throw new Error(`The server logged a fault: ${logged.join("\n")}`);
  });

  await connection.sendRequest(lsp.InitializeRequest.type, {
    processId: null,
    rootUri: null,
    workspaceFolders: roots.map(folder),
    capabilities,
    initializationOptions: { decorations, status: true, settings, commandLinks, smartCompletion },
  });
  await connection.sendNotification(lsp.InitializedNotification.type, {});

  const latest = (path: string) => published.findLast(({ uri }) => uri === uriOf(path));
  const isLint = ({ code }: lsp.Diagnostic) => LINTS.has(code as DiagnosticCode);
  const errors = (path: string) => latest(path)?.diagnostics.filter((found) => !isLint(found));
  const lints = (path: string) => latest(path)?.diagnostics.filter(isLint) ?? [];
  const codes = (path: string) => errors(path)?.map(({ code }) => code);
  const documentAt = (path: string) => documents.get(uriOf(path))!;

  return {
    ...{ connection, files, checked, published, decorated, watchers, hooks, latest, codes, lints, statuses },

    open(path: string, text = record[path]!, languageId = "luau") {
      const textDocument = { uri: uriOf(path), languageId, version: 1, text };
      documents.set(textDocument.uri, TextDocument.create(textDocument.uri, languageId, 1, text));
      void connection.sendNotification(lsp.DidOpenTextDocumentNotification.type, { textDocument });
    },

    /** Replaces the first `before` in an open document, as an incremental change. */
    edit(path: string, before: string, after: string) {
      const document = documentAt(path);
      const start = document.getText().indexOf(before);
      if (start < 0) throw new Error(`${path} does not hold '${before}'.`);
      const range = { start: document.positionAt(start), end: document.positionAt(start + before.length) };
      const contentChanges = [{ range, text: after }];
      const { uri, version } = TextDocument.update(document, contentChanges, document.version + 1);
      const params = { textDocument: { uri, version }, contentChanges };
      void connection.sendNotification(lsp.DidChangeTextDocumentNotification.type, params);
    },

    close(path: string) {
      documents.delete(uriOf(path));
      const params = { textDocument: { uri: uriOf(path) } };
      void connection.sendNotification(lsp.DidCloseTextDocumentNotification.type, params);
    },

    /** Writes a file, or removes a file or folder, and tells the server as a watcher would. */
    onDisk(path: string, text: string | undefined) {
      const { Created, Changed, Deleted } = lsp.FileChangeType;
      const type = text === undefined ? Deleted : files.kindOf(path) ? Changed : Created;
      if (text === undefined) files.remove(path);
      else files.write(path, text);
      const params = { changes: [{ uri: uriOf(path), type }] };
      void connection.sendNotification(lsp.DidChangeWatchedFilesNotification.type, params);
    },

    /** Waits until the file's diagnostics, lints aside and for its present version, have exactly these codes. */
    async shows(path: string, ...expected: string[]) {
      await until(
        () => latest(path)?.version === documentAt(path)?.version && codes(path)?.join() === expected.join(),
        () => `${path} to show [${expected}]; it shows ${JSON.stringify(latest(path))}`,
      );
      return errors(path)!;
    },

    /** The actions offered with the cursor at the start of the first `text`. */
    async actionsAt(path: string, text: string, only?: string[]) {
      const start = documentAt(path).positionAt(documentAt(path).getText().indexOf(text));
      const params = {
        textDocument: { uri: uriOf(path) },
        range: { start, end: start },
        context: { diagnostics: [], only },
      };
      return (await connection.sendRequest(lsp.CodeActionRequest.type, params)) as lsp.CodeAction[];
    },

    resolve: (action: lsp.CodeAction) => connection.sendRequest(lsp.CodeActionResolveRequest.type, action),

    textAfter(path: string, { edit }: lsp.CodeAction) {
      const edits = edit!.changes?.[uriOf(path)] ?? (edit!.documentChanges![0] as lsp.TextDocumentEdit).edits;
      return TextDocument.applyEdits(documentAt(path), edits);
    },

    textIn: (path: string, range: lsp.Range) =>
      (documentAt(path) ?? TextDocument.create("", "", 0, new TextDecoder().decode(files.read(path)))).getText(range),
  };
}
