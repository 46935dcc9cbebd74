/** `--watch`: one workspace, kept up to date, and a job that runs on it after each change. */
import { setTimeout as pause } from "node:timers/promises";
import type { CacheStore } from "../../workspace/cache/store";
import type { FileSystem } from "../../workspace/files";
import { reasonOf } from "../../workspace/problems";
import { Workspace } from "../../workspace/workspace";
import { OutOfStack } from "../deep-stack";
import { CommandError } from "../exit";
import { complain } from "../output";
import { Events } from "./events";
import { ObservedDisk } from "./observed-disk";

/** The disk must be still for this long before a run, since an editor or a generator saves in several steps. */
const SETTLE_MS = 40;
/** A disk that is never still gets a run after this many looks. */
const MOST_LOOKS = 25;
/** With no event, the time between two looks. */
const IDLE_MS = 1000;
/** In a large project it is longer, so that looking takes at most this share of the time. */
const IDLE_SHARE = 0.02;

export interface WatchedJob {
  readonly roots: readonly string[];
  readonly cache?: CacheStore | undefined;
  /** The folder that the job writes to. */
  readonly out?: string;
  /** It runs again when anything changes that it has asked of the workspace or of `files`. */
  run(workspace: Workspace, files: FileSystem): Promise<number> | number;
}

class Watch {
  private readonly files: ObservedDisk;
  private readonly workspace: Workspace;
  private readonly events = new Events(() => this.wake?.());
  private wake: (() => void) | undefined;
  private lookMs = 0;

  constructor(private readonly job: WatchedJob) {
    this.files = new ObservedDisk(job.out);
    this.workspace = new Workspace(this.files, job.roots, undefined, { cache: job.cache });
  }

  async run(): Promise<never> {
    try {
      await this.job.run(this.workspace, this.files);
      for (;;) {
        this.events.listenTo(this.job.roots, this.files.folders());
        process.stderr.write("Watching for changes.\n");
        await this.nextChange();
        await this.runAgain();
      }
    } finally {
      this.events.close();
    }
  }

  private async nextChange(): Promise<void> {
    // The first look finds what changed during the run.
    while (!(await this.look())) await this.idle();
    for (let looks = 1; looks < MOST_LOOKS && (await this.look());) looks++;
  }

  /** Tells the workspace what has changed, and says whether anything has. */
  private async look(): Promise<boolean> {
    await pause(Math.max(SETTLE_MS, this.lookMs));
    const start = performance.now();
    const changes = this.files.takeChanges();
    this.lookMs = performance.now() - start;
    for (const path of changes) this.workspace.fileChanged(path);
    return changes.size > 0;
  }

  private async idle(): Promise<void> {
    let timer: NodeJS.Timeout | undefined;
    await new Promise<void>((resolve) => {
      this.wake = resolve;
      timer = setTimeout(resolve, Math.max(IDLE_MS, this.lookMs / IDLE_SHARE));
    });
    clearTimeout(timer);
  }

  private async runAgain(): Promise<void> {
    try {
      await this.job.run(this.workspace, this.files);
    } catch (error) {
      if (error instanceof OutOfStack) throw error;
      // A folder may be gone for a moment, as during a checkout.
      complain(error instanceof CommandError ? error.message : `The run stopped: ${reasonOf(error)}`);
    }
  }
}

/** Ends only by failing: when the first run cannot be done, or when any run needs a larger stack. */
export function runWatching(job: WatchedJob): Promise<never> {
  return new Watch(job).run();
}
