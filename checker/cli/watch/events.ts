/** The system's word that something has changed. It only makes a watch look sooner, so a lost event costs a moment. */
import { type FSWatcher, watch } from "node:fs";

/**
 * These systems watch a whole tree at the cost of one folder. On Windows a watch on each folder would also stop anyone
 * from renaming the folders above it.
 */
const WATCHES_TREES = process.platform === "win32" || process.platform === "darwin";

export class Events {
  private watchers: FSWatcher[] = [];

  constructor(private readonly onEvent: () => void) {}

  /** Starts afresh, since a watcher stays with its folder when another takes that name. */
  listenTo(roots: readonly string[], folders: Iterable<string>): void {
    this.close();
    for (const folder of WATCHES_TREES ? roots : folders) {
      try {
        this.watchers.push(watch(folder, { recursive: WATCHES_TREES }, this.onEvent).on("error", this.onEvent));
      } catch {
        // The folder is gone, or the system has no watchers left.
      }
    }
  }

  close(): void {
    for (const watcher of this.watchers) watcher.close();
    this.watchers = [];
  }
}
