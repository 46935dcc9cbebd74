/**
 * A disk that remembers each answer it has given, and can tell which are no longer true. A watch rests on this rather
 * than on the system's events, which are lost when a folder is replaced and never sent on some shared drives.
 */
import { statSync } from "node:fs";
import { disk } from "../../server/disk";
import type { EntryKind, FileSystem, FolderEntry } from "../../workspace/files";
import { childOf, folderOf, isWithin } from "../../workspace/paths";

/** The coarsest clock that a file system keeps, FAT's. Two writes this close together may leave the same times. */
const CLOCK_TICK_MS = 2000;
const ABSENT = { stamp: "absent", isRecent: false };

/** What each name in a folder is. Undefined for a folder that is absent or cannot be read. */
type Names = ReadonlyMap<string, string> | undefined;

function stateOf(path: string): { readonly stamp: string; readonly isRecent: boolean } {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats?.isFile()) return ABSENT;
    const { ino, size, mtimeMs, ctimeMs } = stats;
    return { stamp: `${ino} ${size} ${mtimeMs} ${ctimeMs}`, isRecent: Math.abs(Date.now() - mtimeMs) < CLOCK_TICK_MS };
  } catch {
    return ABSENT;
  }
}

/** The failure has been noted as an answer, and is the job's to report. */
function quietly(ask: () => unknown): void {
  try {
    ask();
  } catch {
    return;
  }
}

export class ObservedDisk implements FileSystem {
  readonly home = disk.home;
  private readonly kinds = new Map<string, EntryKind | undefined>();
  private readonly listings = new Map<string, Names>();
  private readonly stamps = new Map<string, string>();
  /** The content of each file that is too new for its stamp to vouch for it. */
  private readonly recent = new Map<string, Uint8Array>();
  private changed = new Set<string>();

  /** What happens in `out` is the job's own doing, and is not observed. */
  constructor(private readonly out?: string) {}

  kindOf(path: string): EntryKind | undefined {
    const kind = disk.kindOf(path);
    this.note(this.kinds, path, kind);
    return kind;
  }

  list(folder: string): readonly FolderEntry[] | undefined {
    let entries: readonly FolderEntry[] | undefined;
    try {
      return (entries = disk.list(folder));
    } finally {
      this.noteListing(folder, entries);
    }
  }

  read(path: string): Uint8Array | undefined {
    if (this.isOwn(path)) return disk.read(path);
    // The stamp comes first, so that a write during the read shows as a change.
    const { stamp, isRecent } = stateOf(path);
    const before = this.recent.get(path);
    this.recent.delete(path);
    this.note(this.stamps, path, stamp);
    const bytes = disk.read(path);
    if (!bytes) this.note(this.stamps, path, ABSENT.stamp);
    if (bytes && before && Buffer.compare(bytes, before) !== 0) this.changed.add(path);
    if (bytes && isRecent) this.recent.set(path, bytes);
    return bytes;
  }

  realPath(path: string): string {
    return disk.realPath(path);
  }

  /** Asks every question again, and gives the paths whose answers have changed since the last call. */
  takeChanges(): ReadonlySet<string> {
    for (const path of this.kinds.keys()) this.kindOf(path);
    for (const folder of this.listings.keys()) quietly(() => this.list(folder));
    for (const [path, stamp] of this.stamps) {
      if (this.recent.has(path) || stateOf(path).stamp !== stamp) quietly(() => this.read(path));
    }
    const { changed } = this;
    this.changed = new Set();
    return changed;
  }

  /** The folders that were listed or read from. */
  folders(): ReadonlySet<string> {
    return new Set([...this.listings.keys(), ...[...this.stamps.keys()].map(folderOf)]);
  }

  private isOwn(path: string): boolean {
    return this.out !== undefined && isWithin(path, this.out);
  }

  private note<Answer>(answers: Map<string, Answer>, path: string, answer: Answer): void {
    if (this.isOwn(path)) return;
    if (answers.has(path) && answers.get(path) !== answer) this.changed.add(path);
    answers.set(path, answer);
  }

  private noteListing(folder: string, entries: readonly FolderEntry[] | undefined): void {
    if (this.isOwn(folder)) return;
    const describe = ({ name, kind, isLink }: FolderEntry): [string, string] => [
      name,
      isLink ? `${kind} ${disk.realPath(childOf(folder, name))}` : kind,
    ];
    const now = entries && new Map(entries.filter(({ name }) => !this.isOwn(childOf(folder, name))).map(describe));
    const before = this.listings.has(folder) ? this.listings.get(folder) : now;
    this.listings.set(folder, now);
    if (!before !== !now) this.changed.add(folder);
    if (!before || !now) return;
    for (const name of [...before.keys(), ...now.keys()]) {
      if (before.get(name) !== now.get(name)) this.changed.add(childOf(folder, name));
    }
  }
}
