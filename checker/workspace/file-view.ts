import { decode } from "./encoding";
import type { EntryKind, FileSystem, FolderEntry } from "./files";
import { childOf, comparePaths, foldersFrom, isWithin, nameOf, parentOf } from "./paths";
import { reasonOf } from "./problems";

export type Content =
  | { readonly kind: "text"; readonly text: string }
  | { readonly kind: "unreadable"; readonly reason: string }
  | { readonly kind: "missing" };

export interface Listing {
  /** In order of name. */
  readonly entries: ReadonlyMap<string, FolderEntry>;
  /** Why the folder cannot be read. */
  readonly failure: string | undefined;
}

export interface DiskChange {
  /** The paths that may now have other content: the one that changed, and its other names through links. */
  readonly paths: readonly string[];
  /** False when a file's content is all that changed. */
  readonly isStructural: boolean;
}

/** The files as the user sees them: the disk, asked each question once, with unsaved text laid over it. */
export class FileView {
  private readonly overlays = new Map<string, string>();
  /** The overlays whose text has changed since they were laid. */
  private readonly typed = new Set<string>();
  private readonly contents = new Map<string, Content>();
  private readonly versions = new Map<string, object>();
  private readonly listings = new Map<string, Listing>();
  private readonly kinds = new Map<string, EntryKind | undefined>();
  /** Each symbolic link that a listing showed, with where it leads once that has been asked. */
  private readonly links = new Map<string, string | undefined>();
  private roots: readonly string[] = [];

  constructor(private readonly files: FileSystem) {}

  get home(): string | undefined {
    return this.files.home;
  }

  setRoots(roots: readonly string[]): void {
    this.roots = roots;
    // Nothing watched the disk under a root before it was one.
    this.contents.clear();
    this.versions.clear();
    this.forgetStructure();
  }

  overlaidPaths(): Iterable<string> {
    return this.overlays.keys();
  }

  overlayOf(path: string): string | undefined {
    return this.overlays.get(path);
  }

  /** Such a text changes with each key, so it is not worth storing anything about. */
  isBeingTyped(path: string): boolean {
    return this.typed.has(path);
  }

  /** Returns whether the file may have come into being or gone. */
  setOverlay(path: string, text: string | undefined): boolean {
    const wasOverlaid = this.overlays.has(path);
    if (wasOverlaid && text !== undefined) this.typed.add(path);
    else this.typed.delete(path);
    if (text === undefined) this.overlays.delete(path);
    else this.overlays.set(path, text);
    if (wasOverlaid === (text !== undefined)) return false;
    this.contents.delete(path);
    if (this.isStillFile(path)) return false;
    this.forgetStructure();
    return true;
  }

  changed(path: string): DiskChange {
    const paths = [path, ...this.namesThroughLinks(path)];
    const isStructural = paths.some((name) => this.isKnown(name)) && !this.isStillFile(path);
    for (const changed of paths) {
      for (const cache of [this.contents, this.versions]) {
        cache.delete(changed);
        if (isStructural) for (const known of cache.keys()) if (isWithin(known, changed)) cache.delete(known);
      }
    }
    if (isStructural) this.forgetStructure();
    return { paths, isStructural };
  }

  kindOf(path: string): EntryKind | undefined {
    if (this.overlays.has(path)) return "file";
    const parent = parentOf(path);
    // Under a root one listing answers for a whole folder. Above, folders may be huge and are asked about little.
    if (parent !== undefined && this.roots.some((root) => isWithin(parent, root))) {
      const { entries, failure } = this.list(parent);
      if (failure === undefined) return entries.get(nameOf(path))?.kind;
    }
    if (!this.kinds.has(path)) {
      this.kinds.set(path, this.overlaidChildren(path).length > 0 ? "folder" : this.files.kindOf(path));
    }
    return this.kinds.get(path);
  }

  isFile(path: string): boolean {
    return this.kindOf(path) === "file";
  }

  /** The path of what is there under this name in any letter case, or else the path as it is. */
  withCaseOnDisk(path: string): string {
    const parent = parentOf(path);
    if (parent === undefined || this.kindOf(path) || !this.roots.some((root) => isWithin(parent, root))) return path;
    const folder = this.withCaseOnDisk(parent);
    const wanted = nameOf(path).toLowerCase();
    const found = [...this.list(folder).entries.keys()].find((name) => name.toLowerCase() === wanted);
    return childOf(folder, found ?? nameOf(path));
  }

  /** Asks again about what lies outside the roots, where nothing watches for files to come. */
  forgetOutside(): void {
    this.kinds.clear();
  }

  realPath(path: string): string {
    return this.files.realPath(path);
  }

  list(folder: string): Listing {
    const known = this.listings.get(folder);
    if (known) return known;
    let found: readonly FolderEntry[] = [];
    let failure: string | undefined;
    try {
      found = this.files.list(folder) ?? [];
    } catch (error) {
      failure = reasonOf(error);
    }
    for (const entry of found) if (entry.isLink) this.links.set(childOf(folder, entry.name), undefined);
    const sorted = [...this.overlaidChildren(folder), ...found].sort((a, b) => comparePaths(a.name, b.name));
    const listing = { entries: new Map(sorted.map((entry) => [entry.name, entry])), failure };
    this.listings.set(folder, listing);
    return listing;
  }

  read(path: string): Content {
    const overlay = this.overlays.get(path);
    if (overlay !== undefined) return { kind: "text", text: overlay };
    const content = this.contents.get(path) ?? this.readDisk(path);
    this.contents.set(path, content);
    return content;
  }

  /** For a file that is not text. It is not kept, and it throws when the file cannot be read. */
  readBytes(path: string): Uint8Array | undefined {
    return this.files.read(path);
  }

  /** The same object until the file changes on disk. */
  versionOf(path: string): object {
    const version = this.versions.get(path) ?? {};
    this.versions.set(path, version);
    return version;
  }

  private readDisk(path: string): Content {
    try {
      const bytes = this.isFile(path) ? this.files.read(path) : undefined;
      return bytes ? { kind: "text", text: decode(bytes).text } : { kind: "missing" };
    } catch (error) {
      return { kind: "unreadable", reason: reasonOf(error) };
    }
  }

  /** What earlier answers took the path to be, found without asking the disk. */
  private remembered(path: string): EntryKind | "absent" | "unasked" {
    const listing = this.listings.get(parentOf(path) ?? "");
    if (listing && listing.failure === undefined) return listing.entries.get(nameOf(path))?.kind ?? "absent";
    return this.kinds.has(path) ? (this.kinds.get(path) ?? "absent") : "unasked";
  }

  /** Whether any answer so far rests on the path. None rests on the inside of `.git`, which changes all the time. */
  private isKnown(path: string): boolean {
    const nearest = foldersFrom(path).find((place) => this.remembered(place) !== "unasked");
    if (nearest !== undefined && (nearest === path || this.remembered(nearest) !== "folder")) return true;
    return [...this.listings.keys(), ...this.kinds.keys(), ...this.contents.keys()].some((known) =>
      isWithin(known, path),
    );
  }

  private isStillFile(path: string): boolean {
    return this.remembered(path) === "file" && this.files.kindOf(path) === "file";
  }

  /** The entries that unsaved files give a folder, whether or not the disk has them. */
  private overlaidChildren(folder: string): FolderEntry[] {
    const prefix = childOf(folder, "");
    return [...this.overlays.keys()].flatMap((path) => {
      if (!path.startsWith(prefix)) return [];
      const [name = "", deeper] = path.slice(prefix.length).split("/", 2);
      return [{ name, kind: deeper === undefined ? "file" : "folder", isLink: false }];
    });
  }

  private namesThroughLinks(path: string): string[] {
    return [...this.links].flatMap(([link, known]) => {
      const target = known ?? this.files.realPath(link);
      this.links.set(link, target);
      if (isWithin(target, path)) return [link];
      return isWithin(path, target) ? [link + path.slice(target.length)] : [];
    });
  }

  private forgetStructure(): void {
    this.listings.clear();
    this.kinds.clear();
    for (const link of this.links.keys()) this.links.set(link, undefined);
  }
}
