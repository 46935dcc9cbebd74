/** The state that every handler shares, from `initialize` on. */
import type { ClientCapabilities, Connection, InitializeParams } from "vscode-languageserver";
import type { Analysis } from "../workspace/analysis";
import type { FileSystem } from "../workspace/files";
import { Workspace } from "../workspace/workspace";
import { Documents, type OpenDocument } from "./documents";
import type { InitializationOptions } from "./protocol";
import { Publisher } from "./publisher";
import { Roots } from "./roots";
import { Scheduler } from "./scheduler";
import { Watchers } from "./watchers";

export class Session {
  readonly client: ClientCapabilities;
  readonly options: InitializationOptions;
  readonly roots: Roots;
  readonly watchers: Watchers;
  readonly workspace: Workspace;
  readonly documents: Documents;
  readonly scheduler: Scheduler;

  constructor(
    readonly connection: Connection,
    params: InitializeParams,
    files: FileSystem,
    private readonly onChecking: (path: string | undefined) => void,
  ) {
    this.client = params.capabilities;
    this.options = params.initializationOptions ?? {};
    this.roots = new Roots(params);
    this.watchers = new Watchers(this);
    this.workspace = new Workspace(this.watchers.observing(files), this.roots.paths);
    this.documents = new Documents(this.workspace);
    this.scheduler = new Scheduler(new Publisher(this), (error) => this.logFault("The check stopped", error));
  }

  start(): void {
    this.watchers.watchRoots();
    this.scheduler.restart();
  }

  /** Does some work on a file, which is named to the user if the worker dies of it. */
  working<Result>(path: string, work: () => Result): Result {
    this.onChecking(path);
    try {
      return work();
    } finally {
      this.onChecking(undefined);
    }
  }

  /** Answers a request from an open document's current analysis. Undefined when the document is not ours to check. */
  about<Result>(uri: string, answer: (analysis: Analysis, document: OpenDocument) => Result): Result | undefined {
    const document = this.documents.get(uri);
    if (!document || !this.isLuau(document)) return undefined;
    return this.working(document.path, () => {
      const analysis = this.workspace.analyze(document.path);
      return analysis && answer(analysis, document);
    });
  }

  /** What the editor calls Lua is taken for Luau only as part of a project. */
  isLuau({ path, languageId }: OpenDocument): boolean {
    return languageId !== "lua" || this.roots.hold(path);
  }

  logFault(what: string, error: unknown): void {
    this.connection.console.error(`${what}: ${(error instanceof Error && error.stack) || String(error)}`);
  }
}
