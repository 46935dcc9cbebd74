import { bind } from "../binding/bind";
import type { Bindings } from "../binding/bindings";
import type { Diagnostic } from "../inference/diagnostics/diagnostic";
import type { SourceFile } from "../syntax/ast";
import { LineMap } from "../syntax/lines";
import { parse } from "../syntax/parse";
import type { CacheStore } from "./cache/store";
import type { FileView } from "./file-view";
import { type Outline, outlineOf } from "./outline";
import { internalError, unreadable } from "./problems";

/** The trees of this many characters of usual code are kept: about 120,000 lines, which with their checks take 100 MB. */
export const MOST_KEPT = 4_000_000;
/** Memory goes by tokens, and terse code with no comments has over twice as many to a character as usual code does. */
const CHARACTERS_TO_A_TOKEN = 9;

interface Tree {
  readonly source: SourceFile;
  readonly bindings: Bindings;
  /** Why the file could not be read or parsed, in which case `source` is empty. */
  readonly failure: Diagnostic | undefined;
}

const trees = new WeakMap<SourceFile, Tree>();

function treeOf(text: string, isDefinition: boolean, failure?: Diagnostic): Tree {
  try {
    const source = parse(text, { isDefinition });
    return { source, bindings: bind(source), failure };
  } catch (error) {
    return treeOf("", isDefinition, internalError(error));
  }
}

/** One version of a file. It is parsed when its tree is asked for, and again if that has been let go. */
export class ParsedFile implements Tree {
  private tree: Tree | undefined;
  private isLent = false;
  private lent: WeakRef<SourceFile> | undefined;
  private knownOutline: Outline | undefined;
  private knownDigest: string | undefined;

  constructor(
    private readonly owner: Sources,
    readonly path: string,
    readonly text: string,
    readonly isDefinition: boolean,
    private readonly unread?: Diagnostic,
  ) {}

  get source(): SourceFile {
    return this.parsed().source;
  }

  get bindings(): Bindings {
    return this.parsed().bindings;
  }

  get failure(): Diagnostic | undefined {
    return this.parsed().failure;
  }

  /** The failure, as far as it is known without parsing. */
  get knownFailure(): Diagnostic | undefined {
    return this.unread ?? this.tree?.failure;
  }

  /** The tree, if it is in memory. */
  get heldSource(): SourceFile | undefined {
    return this.tree?.source ?? this.lent?.deref();
  }

  get outline(): Outline {
    return (this.knownOutline ??= this.findOutline());
  }

  digest(store: CacheStore): string {
    return (this.knownDigest ??= store.digest(this.text));
  }

  /** Gives the tree to a reader who may keep it. For as long as one does, the file has no other. */
  lend(): Tree {
    const tree = this.parsed();
    this.isLent = true;
    return tree;
  }

  letGo(): void {
    // Not before, and not for every tree, since a new `WeakRef` keeps its target until the event loop next turns.
    if (this.isLent && this.tree) {
      trees.set(this.tree.source, this.tree);
      this.lent = new WeakRef(this.tree.source);
    }
    this.tree = undefined;
  }

  private parsed(): Tree {
    if (this.tree !== undefined) return this.tree;
    const lent = this.lent?.deref();
    this.isLent = lent !== undefined;
    const tree = (this.tree = (lent && trees.get(lent)) ?? treeOf(this.text, this.isDefinition, this.unread));
    // An environment knows its definition files by their trees.
    if (!this.isDefinition && !tree.failure) this.owner.hold(this, tree.source.tokenCount * CHARACTERS_TO_A_TOKEN);
    return tree;
  }

  private findOutline(): Outline {
    const store = this.isDefinition || this.unread ? undefined : this.owner.storeFor(this.path);
    const stored = store?.outlines.get(this.path);
    if (store && stored?.key === this.digest(store)) return stored.outline;
    const { source, bindings, failure } = this.parsed();
    const outline = outlineOf(source, bindings);
    if (!failure) store?.outlines.set(this.path, { key: this.digest(store), outline });
    return outline;
  }
}

/** The current version of each file, and the trees of those that are open or were parsed last. */
export class Sources {
  private readonly parsed = new Map<string, ParsedFile>();
  private readonly lines = new Map<string, { readonly text: string; readonly map: LineMap }>();
  /** With their sizes, oldest first. */
  private readonly held = new Map<ParsedFile, number>();
  private heldSize = 0;

  constructor(
    private readonly view: FileView,
    private readonly store?: CacheStore,
    readonly mostKept = MOST_KEPT,
  ) {}

  /** Undefined when there is no such file. */
  parse(path: string, isDefinition: boolean): ParsedFile | undefined {
    const content = this.view.read(path);
    if (content.kind === "missing") return undefined;
    const old = this.parsed.get(path);
    const [text, unread] = content.kind === "text" ? [content.text] : ["", unreadable("file", content.reason)];
    if (old?.text === text && old.isDefinition === isDefinition && old.knownFailure?.message === unread?.message)
      return old;
    if (old) this.forget(old);
    const file = new ParsedFile(this, path, text, isDefinition, unread);
    this.parsed.set(path, file);
    return file;
  }

  storeFor(path: string): CacheStore | undefined {
    return this.view.isBeingTyped(path) ? undefined : this.store;
  }

  /** Takes note of a tree that has been made, and lets go of the oldest ones if there are too many. */
  hold(file: ParsedFile, size: number): void {
    if (this.parsed.get(file.path) !== file) return;
    for (const old of this.held.keys()) {
      if (this.heldSize + size <= this.mostKept) break;
      if (this.view.overlayOf(old.path) !== undefined) continue;
      this.forget(old);
      old.letGo();
    }
    this.held.set(file, size);
    this.heldSize += size;
  }

  /** Lets go of a closed file's tree ahead of its turn. */
  letGo(path: string): void {
    const file = this.parsed.get(path);
    if (file === undefined || !this.held.has(file) || this.view.overlayOf(path) !== undefined) return;
    this.forget(file);
    file.letGo();
  }

  linesOf(path: string): LineMap | undefined {
    const content = this.view.read(path);
    if (content.kind === "missing") return undefined;
    const text = content.kind === "text" ? content.text : "";
    let lines = this.lines.get(path);
    if (lines?.text !== text) lines = { text, map: new LineMap(text) };
    this.lines.set(path, lines);
    return lines.map;
  }

  /** Lets go of the files that no longer exist. */
  prune(): void {
    for (const [path, file] of this.parsed) if (!this.view.isFile(path)) this.forget(file);
    for (const cache of [this.parsed, this.lines]) {
      for (const path of cache.keys()) if (!this.view.isFile(path)) cache.delete(path);
    }
  }

  private forget(file: ParsedFile): void {
    this.heldSize -= this.held.get(file) ?? 0;
    this.held.delete(file);
  }
}
