/** What the server knows of its client, its documents and its workspace, from `initialize` on. */
import type { ClientCapabilities, Connection, InitializeParams } from "vscode-languageserver";
import { checkModule } from "../inference/module";
import type { Analysis } from "../workspace/analysis";
import type { CacheStore } from "../workspace/cache/store";
import { isScript, LUAU_CONFIG_FILE } from "../workspace/file-names";
import type { FileSystem } from "../workspace/files";
import { nameOf } from "../workspace/paths";
import { Workspace } from "../workspace/workspace";
import { Documents, type OpenDocument } from "./documents";
import { LuaFiles } from "./lua-files";
import type { ClientSettings, InitializationOptions } from "./protocol";
import { Roots } from "./roots";
import { diskPathOf } from "./uris";
import { Watchers } from "./watchers";

/** What the server is given by the thread or the test that runs it. */
export interface Host {
  readonly files: FileSystem;
  /** Called with a path when work on that file starts, and with nothing when it ends. */
  readonly onChecking: (path: string | undefined) => void;
  /** Called for each file that is read and each module that is checked, which one piece of work may do for long. */
  readonly onProgress?: () => void;
  /** Gives what earlier runs on these roots have left. */
  readonly openCache?: (roots: readonly string[]) => CacheStore | undefined;
  /** The URI of the page that explains each diagnostic code under a heading of that name. */
  readonly diagnosticsPage?: string;
}

function reportingWorkspace(files: FileSystem, { paths }: Roots, { onProgress, openCache }: Host): Workspace {
  const reporting =
    <Args extends unknown[], Result>(work: (...args: Args) => Result) =>
    (...args: Args): Result => {
      onProgress?.();
      return work(...args);
    };
  return new Workspace(
    { ...files, list: reporting(files.list), read: reporting(files.read) },
    paths,
    reporting(checkModule),
    { cache: openCache?.(paths) },
  );
}

export class ServerState {
  readonly client: ClientCapabilities;
  readonly options: InitializationOptions;
  readonly roots: Roots;
  readonly watchers: Watchers;
  readonly workspace: Workspace;
  readonly documents: Documents;
  readonly luaFiles: LuaFiles;
  settings: ClientSettings = {};

  constructor(
    readonly connection: Connection,
    params: InitializeParams,
    readonly host: Host,
  ) {
    const { files } = host;
    this.client = params.capabilities;
    this.options = params.initializationOptions ?? {};
    this.roots = new Roots(params);
    this.watchers = new Watchers(connection, this.client, this.roots, (error) =>
      this.logFault("The editor refused to watch files", error),
    );
    this.workspace = reportingWorkspace(this.watchers.observing(files), this.roots, host);
    this.documents = new Documents(this.workspace, files);
    this.luaFiles = new LuaFiles(files, this.roots);
    this.configure(this.options.settings ?? {});
  }

  configure(settings: ClientSettings): void {
    this.settings = settings;
    const defaults = (settings.defaults ?? []).flatMap(({ uri, ...given }) => {
      const folder = diskPathOf(uri);
      return folder === undefined ? [] : [{ definitions: [], sourcemaps: [], ignore: [], ...given, folder }];
    });
    this.workspace.setDefaults(defaults);
  }

  /** Does some work on a file, which is named to the user if the worker dies of it. */
  working<Result>(path: string, work: () => Result): Result {
    this.host.onChecking(path);
    try {
      return work();
    } finally {
      this.host.onChecking(undefined);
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

  /** What the editor calls Lua is taken for Luau only as part of a project that is evidently Luau. */
  isLuau({ path, languageId }: OpenDocument): boolean {
    return languageId !== "lua" || this.luaFiles.isLuau(path);
  }

  /** The files of the roots that are reported on, and that an edit to the whole workspace may touch. */
  sourceFiles(): string[] {
    return this.workspace.sourceFiles().filter((path) => this.luaFiles.isLuau(path));
  }

  /** A file of any other name than a script's is here because the user has told the editor that it is Luau. */
  isReported(path: string): boolean {
    return isScript(path) ? this.workspace.isReported(path) : nameOf(path) !== LUAU_CONFIG_FILE;
  }

  logFault(what: string, error: unknown): void {
    this.connection.console.error(`${what}: ${(error instanceof Error && error.stack) || String(error)}`);
  }
}
