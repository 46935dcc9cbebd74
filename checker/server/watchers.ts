/** Asks the client to watch the files that results depend on. */
import {
  type ClientCapabilities,
  type Connection,
  DidChangeWatchedFilesNotification,
  type FileSystemWatcher,
  WatchKind,
} from "vscode-languageserver";
import type { FileSystem } from "../workspace/files";
import { folderOf } from "../workspace/paths";
import type { Roots } from "./roots";
import { fileUriOf } from "./uris";

const USUAL_ENDINGS = ["luau", "lua", "json", "jsonc", "toml", "yaml", "yml", "rbxm", "rbxmx"];
const USUAL_NAMES = [...USUAL_ENDINGS.map((ending) => `*.${ending}`), ".luaurc", ".gitmodules"];

const IN_ROOTS: FileSystemWatcher[] = [
  { globPattern: `**/{${USUAL_NAMES.join()}}`, kind: WatchKind.Change },
  // A folder that is moved or deleted gives one event, under its own name; and Rojo makes an instance of most files.
  { globPattern: "**/*", kind: WatchKind.Create | WatchKind.Delete },
];

/** Whether `IN_ROOTS` reports edits to such a file. A baseline can have any name. */
function hasUsualName(path: string): boolean {
  return USUAL_NAMES.some((name) => path.endsWith(name.replace("*", "")));
}

export class Watchers {
  private readonly outsideFolders = new Set<string>();

  constructor(
    private readonly connection: Connection,
    private readonly client: ClientCapabilities,
    private readonly roots: Roots,
    private readonly onRefusal: (error: unknown) => void,
  ) {}

  watchRoots(): void {
    this.register(IN_ROOTS);
  }

  /** Watches the folder of a file that `IN_ROOTS` misses: a lone file, or what an alias or a `../` leads to. */
  watchAround(path: string): void {
    const folder = folderOf(path);
    if (this.outsideFolders.has(folder) || (this.roots.hold(path) && hasUsualName(path))) return;
    if (!this.client.workspace?.didChangeWatchedFiles?.relativePatternSupport) return;
    this.outsideFolders.add(folder);
    this.register([{ globPattern: { baseUri: fileUriOf(folder), pattern: "*" } }]);
  }

  /** The same disk, with every file that is read from it watched from then on. */
  observing(files: FileSystem): FileSystem {
    return {
      ...files,
      read: (path) => {
        this.watchAround(path);
        return files.read(path);
      },
    };
  }

  private register(watchers: FileSystemWatcher[]): void {
    if (!this.client.workspace?.didChangeWatchedFiles?.dynamicRegistration) return;
    this.connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }).catch(this.onRefusal);
  }
}
