/** The language client for one run of the worker. */
import { existsSync } from "node:fs";
import type { MessagePort } from "node:worker_threads";
import { type OutputChannel, Uri, workspace } from "vscode";
import {
  BaseLanguageClient,
  CloseAction,
  DidChangeWatchedFilesNotification,
  ErrorAction,
  FileChangeType,
  type MessageTransports,
  type Middleware,
  PortMessageReader,
  PortMessageWriter,
  PublishDiagnosticsNotification,
} from "vscode-languageclient/node";
import {
  CHECKING_TITLE,
  DECORATIONS,
  type DiagnosticsParams,
  type InitializationOptions,
  STATUS,
} from "../checker/server/protocol";
import type { Decorations } from "./decorations";
import type { Diagnostics } from "./diagnostics";
import { DOCUMENT_SELECTOR, isStale, openDocument } from "./documents";
import type { LuaDocuments } from "./lua-documents";
import { middleware } from "./middleware";
import { currentSettings } from "./settings";
import type { Status } from "./status";

/** Where results go. These outlive any one worker. */
export interface Surfaces {
  readonly log: OutputChannel;
  readonly diagnostics: Diagnostics;
  readonly decorations: Decorations;
  readonly status: Status;
  readonly luaDocuments: LuaDocuments;
}

function initializationOptions(): InitializationOptions {
  return { decorations: true, status: true, commandLinks: true, smartCompletion: true, settings: currentSettings() };
}

/** The status item follows checks of the workspace, and not searches. */
function showingChecks(status: Status): NonNullable<Middleware["handleWorkDoneProgress"]> {
  const checks = new Set<unknown>();
  return (token, params, next) => {
    if (params.kind === "begin" && params.title === CHECKING_TITLE) {
      checks.add(token);
      status.setState("checking");
    } else if (params.kind === "end" && checks.delete(token) && checks.size === 0) status.setState("ready");
    next(token, params);
  };
}

export class Client extends BaseLanguageClient {
  constructor(
    private readonly port: MessagePort,
    private readonly surfaces: Surfaces,
  ) {
    super("distinctLuau", "Distinct Luau", {
      documentSelector: DOCUMENT_SELECTOR,
      outputChannel: surfaces.log,
      initializationOptions,
      middleware: {
        ...middleware,
        handleWorkDoneProgress: showingChecks(surfaces.status),
      },
      // The supervisor deals with a dead worker, by making a new client.
      initializationFailedHandler: () => false,
      errorHandler: {
        error: () => ({ action: ErrorAction.Continue, handled: true }),
        closed: () => ({ action: CloseAction.DoNotRestart, handled: true, message: "The worker has ended." }),
      },
    });
    this.onNotification(PublishDiagnosticsNotification.type, (params) => this.showDiagnostics(params));
    this.onNotification(DECORATIONS, (params) => surfaces.decorations.receive(params));
    this.onNotification(STATUS, (params) => {
      if (openDocument(params.uri)) surfaces.status.receive(params);
      surfaces.luaDocuments.take(params.uri);
    });
  }

  /** A new server takes an open document that has no file for a new one, unless it is told that the file was deleted. */
  async reportDeletedDocuments(): Promise<void> {
    const changes = workspace.textDocuments
      .filter(({ uri }) => uri.scheme === "file" && !existsSync(uri.fsPath))
      .map(({ uri }) => ({ uri: uri.toString(), type: FileChangeType.Deleted }));
    if (changes.length > 0) await this.sendNotification(DidChangeWatchedFilesNotification.type, { changes });
  }

  /** Replaces the library's own handler, which takes no notice of the version. */
  private showDiagnostics({ uri, version, diagnostics, lintsFollow }: DiagnosticsParams): void {
    if (version !== undefined && isStale(uri, version)) return;
    const converted = diagnostics.map((diagnostic) => this.protocol2CodeConverter.asDiagnostic(diagnostic));
    this.surfaces.diagnostics.show(Uri.parse(uri), converted, lintsFollow === true);
  }

  protected override async createMessageTransports(): Promise<MessageTransports> {
    return { reader: new PortMessageReader(this.port), writer: new PortMessageWriter(this.port) };
  }

  /** Logs without a pop-up: the supervisor says once, plainly, what the user needs to know. */
  override error(message: string, data?: unknown): void {
    super.error(message, data, false);
  }

  /** The library calls this when the worker dies as it starts, and rejects because it is not yet running. */
  override async stop(timeout?: number): Promise<void> {
    if (this.isRunning()) await super.stop(timeout);
  }
}
