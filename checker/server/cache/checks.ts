/** The stored checks of one workspace, in one file: thousands of small ones are slow to open, above all on Windows. */
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { deserialize, serialize } from "node:v8";
import type { CacheStore, StoredCheck, StoredOutline, Table } from "../../workspace/cache/store";
import { type CacheFolder, usersCacheFolder } from "./folder";

/** A server or a watch saves soon after its first work, and then seldom, since each save writes everything. */
const FIRST_PAUSE_MS = 1000;
const LONGEST_PAUSE_MS = 60_000;

interface Content {
  readonly outlines: Map<string, StoredOutline>;
  readonly checks: Map<string, StoredCheck>;
}

export class DiskCache implements CacheStore {
  readonly outlines: Table<StoredOutline>;
  readonly checks: Table<StoredCheck>;
  private readonly name: string;
  private readonly content: Content;
  private readonly asked = new Set<string>();
  private pauseMs = FIRST_PAUSE_MS;
  /** Set while there is something to save. */
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly folder: CacheFolder,
    roots: readonly string[],
  ) {
    this.name = JSON.stringify(["checks", ...roots]);
    this.content = this.load() ?? { outlines: new Map(), checks: new Map() };
    this.outlines = this.tableOver(this.content.outlines);
    this.checks = this.tableOver(this.content.checks);
  }

  digest(data: string | Uint8Array): string {
    const hash = createHash("sha256");
    // As UTF-8, the stand-ins for bytes that are not text would all be one character.
    if (typeof data === "string") hash.update(data, "utf16le");
    else hash.update(data);
    return hash.digest("base64");
  }

  save(): void {
    if (this.timer === undefined) return;
    clearTimeout(this.timer);
    this.timer = undefined;
    this.pauseMs = Math.min(this.pauseMs * 4, LONGEST_PAUSE_MS);
    for (const entries of [this.content.outlines, this.content.checks])
      for (const path of entries.keys()) if (!this.asked.has(path) && !existsSync(path)) entries.delete(path);
    try {
      this.folder.write(this.name, serialize(this.content));
    } catch {
      // It is too large for one buffer, or for the memory that is free.
    }
  }

  private load(): Content | undefined {
    try {
      const bytes = this.folder.read(this.name);
      return bytes && deserialize(bytes);
    } catch {
      return undefined;
    }
  }

  private tableOver<Entry>(entries: Map<string, Entry>): Table<Entry> {
    return {
      get: (path) => {
        this.asked.add(path);
        return entries.get(path);
      },
      set: (path, entry) => {
        entries.set(path, entry);
        this.timer ??= setTimeout(() => this.save(), this.pauseMs).unref();
      },
    };
  }
}

/** The cache of a workspace with these roots, which is saved when the thread ends. Undefined when it is turned off. */
export function openCache(roots: readonly string[]): CacheStore | undefined {
  const folder = usersCacheFolder();
  const cache = folder && new DiskCache(folder, roots);
  if (cache) process.on("exit", () => cache.save());
  return cache;
}
