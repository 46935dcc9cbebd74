/** `--watch`: one workspace, kept up to date, and a job that runs on it after each change. */
import { type FSWatcher, watch } from "chokidar";
import { disk, toWorkspacePath } from "../server/disk";
import { isWithin } from "../workspace/paths";
import { reasonOf } from "../workspace/problems";
import { Workspace } from "../workspace/workspace";
import { OutOfStack } from "./deep-stack";
import { CommandError } from "./exit";
import { complain } from "./output";

/** Longer than the 50 ms within which chokidar drops a file's second change, so that the job reads that one too. */
const SETTLE_MS = 80;
/** Large and busy. A file there is watched only once it has been read. */
const UNWATCHED = /\/(?:\.git|node_modules)(?:\/|$)/;
/** Of the other files, only the coming and going can change a diagnostic. */
const READ_BY_CHECKS = /\.(?:luau?|jsonc?|toml|ya?ml|rbxmx?|luaurc|gitmodules)$/;

export interface WatchedJob {
  readonly roots: readonly string[];
  /** The files and folders that the job was given. */
  readonly places: readonly string[];
  /** A build's folders. Any change in the source matters, and none in the output. */
  readonly build?: { readonly source: string; readonly out: string };
  run(workspace: Workspace): Promise<number> | number;
}

class Watch {
  private readonly workspace: Workspace;
  private readonly trees: readonly string[];
  private readonly loose = new Set<string>();
  private readonly looseWatcher = this.listenTo(watch([], { ignoreInitial: true }));
  private treeWatcher: FSWatcher | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly job: WatchedJob,
    private readonly abort: (error: unknown) => void,
  ) {
    this.trees = [...job.roots, ...job.places];
    this.workspace = new Workspace({ ...disk, read: (path) => this.readAndWatch(path) }, job.roots);
  }

  async start(): Promise<void> {
    const ignored = (path: string): boolean => !this.isInTrees(toWorkspacePath(path), true);
    const watcher = (this.treeWatcher = this.listenTo(watch([...this.trees], { ignoreInitial: true, ignored })));
    await new Promise<void>((resolve) => watcher.once("ready", resolve));
    await this.job.run(this.workspace);
    this.announce();
  }

  async stop(): Promise<void> {
    clearTimeout(this.timer);
    await Promise.all([this.treeWatcher?.close(), this.looseWatcher.close()]);
  }

  private isInTrees(path: string, orAbove: boolean): boolean {
    if (this.job.build && isWithin(path, this.job.build.out)) return false;
    return this.trees.some((tree) =>
      isWithin(path, tree) ? !UNWATCHED.test(path.slice(tree.length)) : orAbove && isWithin(tree, path),
    );
  }

  private readAndWatch(path: string): Uint8Array | undefined {
    const isOutput = this.job.build !== undefined && isWithin(path, this.job.build.out);
    if (!isOutput && !this.loose.has(path) && !this.isInTrees(path, false)) {
      this.loose.add(path);
      this.looseWatcher.add(path);
    }
    return disk.read(path);
  }

  private listenTo(watcher: FSWatcher): FSWatcher {
    watcher.on("error", (error) => complain(`Some changes will be missed: ${reasonOf(error)}`));
    return watcher.on("all", (event, name) => {
      const path = toWorkspacePath(name);
      const isCopied = this.job.build !== undefined && isWithin(path, this.job.build.source);
      this.workspace.fileChanged(path);
      if (event === "change" && !isCopied && !READ_BY_CHECKS.test(path)) return;
      clearTimeout(this.timer);
      this.timer = setTimeout(() => void this.runAgain(), SETTLE_MS);
    });
  }

  private async runAgain(): Promise<void> {
    try {
      await this.job.run(this.workspace);
    } catch (error) {
      if (error instanceof OutOfStack) return this.abort(error);
      // A folder may be gone for a moment, as during a checkout.
      complain(error instanceof CommandError ? error.message : `The run stopped: ${reasonOf(error)}`);
    }
    this.announce();
  }

  private announce(): void {
    process.stderr.write("Watching for changes.\n");
  }
}

/** Ends only by failing: when the first run cannot be done, or when any run needs a larger stack. */
export function runWatching(job: WatchedJob): Promise<never> {
  return new Promise((_, reject) => {
    const abort = (error: unknown): void => void watching.stop().finally(() => reject(error));
    const watching: Watch = new Watch(job, abort);
    watching.start().catch(abort);
  });
}
