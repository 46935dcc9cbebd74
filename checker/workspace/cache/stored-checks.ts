/**
 * Saves checks and finds them again. A check's key is made of its text, its context and the digests of the exports that
 * it requires, so an edit that leaves a module's exports as they were leaves the keys of its dependents so too.
 */
import type { ModuleExports, RequireResult } from "../../inference/contract";
import type { Environment } from "../../inference/environment";
import { reachedFrom, Shelf } from "../../inference/exports/shelf";
import type { Surroundings } from "../../inference/exports/surroundings";
import type { FileView } from "../file-view";
import type { LinkedModule } from "../graph";
import { NO_ENVIRONMENT } from "../module-check";
import { hasRunOutOfStack } from "../problems";
import { ContextKeys } from "./keys";
import type { CacheStore, Findings, StoredCheck } from "./store";

type ModuleResult = Extract<RequireResult, { kind: "module" }>;

/** All that one check reads. */
export interface CheckInputs {
  readonly linked: LinkedModule;
  /** One for each of its edges. */
  readonly requires: readonly RequireResult[];
  readonly environment: Environment;
}

export interface Restored {
  readonly result: RequireResult;
  readonly findings: Findings | undefined;
}

const OF_DATA: Surroundings = { environment: NO_ENVIRONMENT, definitions: [], script: undefined, game: undefined };

function surroundingsOf({ linked, environment }: CheckInputs): Surroundings {
  const { definitions, script, game, engineTypes } = linked.context;
  return { environment, definitions, script, game, engineTypes };
}

export class StoredChecks {
  private readonly keys: ContextKeys;
  /** Null for exports that cannot be written. The module is then checked in each run, as are those that require it. */
  private readonly shelves = new WeakMap<ModuleResult, Shelf | null>();
  /** The exports of a file that is being typed in are written only if another module comes to be checked against them. */
  private readonly unwritten = new WeakMap<ModuleResult, () => Shelf | undefined>();
  private readonly digests = new WeakMap<Shelf, string>();
  /** What the store was last given for, or gave as, each result. */
  private readonly entries = new WeakMap<RequireResult, StoredCheck>();
  /** Those that are in the form of types, oldest first. */
  private readonly read = new Set<Shelf>();
  private readSize = 0;

  constructor(
    private readonly view: FileView,
    private readonly store: CacheStore,
    /** How many characters of exports are kept as types too. */
    private readonly mostKept: number,
  ) {
    this.keys = new ContextKeys(view, store);
  }

  /** `recheck` gives the exports if the stored ones turn out not to be readable. */
  restore(inputs: CheckInputs, recheck: () => ModuleExports): Restored | undefined {
    const { path } = inputs.linked.context;
    const stored = this.store.checks.get(path);
    const required = stored && this.shelvesOf(inputs.requires);
    if (!required || stored.key !== this.keyOf(inputs)) return undefined;
    const links = this.linksAmong(required, stored.links);
    if (links === undefined) return undefined;
    const surroundings = surroundingsOf(inputs);
    const shelf = new Shelf(stored.exports, links, () => surroundings);
    const result = this.resultOn(shelf, path, recheck);
    this.digests.set(shelf, stored.digest);
    this.entries.set(result, stored);
    return { result, findings: stored.findings };
  }

  /** Gives the result to keep in place of this one. */
  save(inputs: CheckInputs, result: RequireResult, recheck: () => ModuleExports): RequireResult {
    if (result.kind !== "module") return result;
    const [{ requires }, surroundings] = [inputs, surroundingsOf(inputs)];
    const { context } = inputs.linked;
    this.unwritten.set(result, () => this.write(result, surroundings, requires, this.keys.of(context)));
    const shelf = this.view.isBeingTyped(result.path) ? undefined : this.shelfOf(result);
    if (shelf === undefined) {
      for (const required of requires) if (required.kind === "module") this.shelves.get(required)?.pin();
      return result;
    }
    const kept = this.resultOn(shelf, result.path, recheck);
    const links = shelf.links.map((link) => this.digests.get(link) ?? "");
    const digest = this.digests.get(shelf) ?? "";
    this.put(kept, { key: this.keyOf(inputs), exports: shelf.text, links, digest, findings: undefined });
    this.noteRead(shelf);
    this.letGoOfOldest();
    return kept;
  }

  /** `findings` are those of the check that gave `result`. */
  saveFindings(result: RequireResult, findings: Findings): void {
    const stored = this.entries.get(result);
    if (stored && !stored.findings && result.kind === "module") this.put(result, { ...stored, findings });
  }

  private resultOn(shelf: Shelf, path: string, recheck: () => ModuleExports): ModuleResult {
    let rechecked: ModuleExports | undefined;
    const read = (): ModuleExports => {
      try {
        this.noteRead(shelf);
        return rechecked ?? shelf.exports;
      } catch {
        return (rechecked = recheck());
      }
    };
    const result: ModuleResult = {
      kind: "module",
      path,
      get exports() {
        return read();
      },
    };
    this.shelves.set(result, shelf);
    return result;
  }

  private noteRead(shelf: Shelf): void {
    if (!this.read.delete(shelf)) this.readSize += shelf.text.length;
    this.read.add(shelf);
  }

  /** Call it only between checks, since one check must see one set of types. */
  letGoOfOldest(): void {
    for (const shelf of this.read) {
      if (this.readSize <= this.mostKept) break;
      this.read.delete(shelf);
      this.readSize -= shelf.text.length;
      shelf.letGo();
    }
  }

  private put(result: ModuleResult, stored: StoredCheck): void {
    // With a larger stack, the same inputs would give another answer.
    if (hasRunOutOfStack()) return;
    this.entries.set(result, stored);
    this.store.checks.set(result.path, stored);
  }

  private keyOf({ linked, requires }: CheckInputs): string {
    const required = requires.map((result) => {
      if (result.kind === "failed") return [result.code, result.message];
      if (result.kind === "dynamic") return [result.reason];
      const shelf = this.shelfOf(result);
      return shelf && this.digests.get(shelf);
    });
    return this.store.digest(JSON.stringify([linked.file.digest(this.store), this.keys.of(linked.context), required]));
  }

  /** Undefined if one of the modules has none. */
  private shelvesOf(requires: readonly RequireResult[]): Shelf[] | undefined {
    const shelves = requires.flatMap((result) => (result.kind === "module" ? [this.shelfOf(result)] : []));
    return shelves.every((shelf) => shelf !== undefined) ? shelves : undefined;
  }

  private shelfOf(result: ModuleResult): Shelf | undefined {
    if (!this.shelves.has(result)) {
      // What has not been saved is a data module.
      const write = this.unwritten.get(result) ?? (() => this.write(result, OF_DATA, []));
      this.unwritten.delete(result);
      this.shelves.set(result, write() ?? null);
    }
    return this.shelves.get(result) ?? undefined;
  }

  /** The text only names classes and instances, so its digest takes in the context, which says what they are. */
  private write(
    result: ModuleResult,
    surroundings: Surroundings,
    requires: CheckInputs["requires"],
    context?: unknown,
  ): Shelf | undefined {
    try {
      const required = this.shelvesOf(requires);
      const shelf = required && Shelf.of(result.exports, surroundings, required);
      if (shelf === undefined) return undefined;
      const links = shelf.links.map((link) => this.digests.get(link));
      this.digests.set(shelf, this.store.digest(JSON.stringify([result.path, context, links]) + shelf.text));
      return shelf;
    } catch {
      return undefined;
    }
  }

  private linksAmong(required: readonly Shelf[], digests: readonly string[]): Shelf[] | undefined {
    const among = (shelves: Iterable<Shelf>): Shelf[] | undefined => {
      const byDigest = new Map([...shelves].map((shelf) => [this.digests.get(shelf), shelf]));
      const found = digests.map((digest) => byDigest.get(digest));
      return found.every((shelf) => shelf !== undefined) ? found : undefined;
    };
    return among(required) ?? among(reachedFrom(required));
  }
}
