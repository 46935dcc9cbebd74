/** The language client for one run of the worker. */
import type { MessagePort } from "node:worker_threads";
import { type DiagnosticCollection, type OutputChannel, Uri, workspace } from "vscode";
import {
  BaseLanguageClient,
  CloseAction,
  ErrorAction,
  type MessageTransports,
  type Middleware,
  PortMessageReader,
  PortMessageWriter,
  PublishDiagnosticsNotification,
  type PublishDiagnosticsParams,
} from "vscode-languageclient/node";
import { DECORATIONS, type InitializationOptions } from "../checker/server/protocol";
import type { Decorations } from "./decorations";
import { DOCUMENT_SELECTOR, isStale } from "./documents";

/** Where results go. These outlive any one worker. */
export interface Surfaces {
  readonly log: OutputChannel;
  readonly diagnostics: DiagnosticCollection;
  readonly decorations: Decorations;
}

const middleware: Middleware = {
  // The server refuses to resolve a stale action. This covers an edit made while its answer is on the way.
  async resolveCodeAction(action, token, next) {
    const versions = new Map(workspace.textDocuments.map(({ uri, version }) => [uri.toString(), version]));
    const resolved = await next(action, token);
    const isOutdated = resolved?.edit?.entries().some(([uri]) => {
      const version = versions.get(uri.toString());
      return version !== undefined && isStale(uri.toString(), version);
    });
    return isOutdated ? action : resolved;
  },
};

export class Client extends BaseLanguageClient {
  constructor(
    private readonly port: MessagePort,
    private readonly surfaces: Surfaces,
  ) {
    super("distinctLuau", "Distinct Luau", {
      documentSelector: DOCUMENT_SELECTOR,
      outputChannel: surfaces.log,
      initializationOptions: { decorations: true } satisfies InitializationOptions,
      middleware,
      // The supervisor deals with a dead worker, by making a new client.
      initializationFailedHandler: () => false,
      errorHandler: {
        error: () => ({ action: ErrorAction.Continue, handled: true }),
        closed: () => ({ action: CloseAction.DoNotRestart, handled: true, message: "The worker has ended." }),
      },
    });
    this.onNotification(PublishDiagnosticsNotification.type, (params) => this.showDiagnostics(params));
    this.onNotification(DECORATIONS, (params) => surfaces.decorations.receive(params));
  }

  /** Replaces the library's own handler, which takes no notice of the version. */
  private showDiagnostics({ uri, version, diagnostics }: PublishDiagnosticsParams): void {
    if (version !== undefined && isStale(uri, version)) return;
    const converted = diagnostics.map((diagnostic) => this.protocol2CodeConverter.asDiagnostic(diagnostic));
    this.surfaces.diagnostics.set(Uri.parse(uri), converted.length > 0 ? converted : undefined);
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
