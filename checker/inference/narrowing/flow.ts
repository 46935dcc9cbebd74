/**
 * What is known of locals and field paths at the point being checked. There is one mutable state and a trail of its
 * changes, so a branch costs only what it changes.
 */
import type { Expression, Index, Local, Member } from "../../syntax/ast";
import type { Type } from "../../types/model";
import { joinPaths } from "./join";

/** A local, a global or a path of fields from one. */
export class Reference {
  /** Undefined while it has its declared type. */
  narrowed: Type | undefined = undefined;
  /** The type that its last reading gave, which is what a test then narrows. */
  seen: Type | undefined = undefined;
  /** What its last reading would have given with no narrowing. */
  declared: Type | undefined = undefined;
  fields: Map<string, Reference> | undefined = undefined;
  /** The value of `Flow.calls` when it was last assigned to. */
  callsAtAssignment = 0;

  constructor(
    readonly parent: Reference | undefined,
    /** A field's name, or for a root the local or the global's name. */
    readonly key: Local | string,
    /** Whether a call could change it. */
    readonly isShared: boolean,
  ) {}

  get name(): string {
    return typeof this.key === "string" ? this.key : this.key.name;
  }

  get path(): string {
    return this.parent === undefined ? this.name : `${this.parent.path}.${this.name}`;
  }

  read(declared: Type): Type {
    this.declared = declared;
    return (this.seen = this.narrowed ?? declared);
  }

  field(name: string): Reference {
    let field = (this.fields ??= new Map<string, Reference>()).get(name);
    if (field === undefined) this.fields.set(name, (field = new Reference(this, name, true)));
    return field;
  }
}

/** How one path through the code leaves the references that it touches. Undefined when it does not arrive. */
export type Branch = ReadonlyMap<Reference, Type | undefined> | undefined;

export const UNCHANGED: Branch = new Map();

/** The name under which `object[key]` is tracked, if its key is a literal or a local that never changes. */
export type KeyNamer = (key: Expression) => string | undefined;

/** A reference was given another type, or had one undone. */
export interface Change {
  readonly reference: Reference;
  readonly before: Type | undefined;
}

export class Flow {
  /** Kept only inside a loop, for its junctions. Unlike the trail, it keeps what was undone. */
  journal: Change[] | undefined = undefined;
  isReachable = true;
  /** How many blocks and branches of expressions the walk is inside, the function's body included. */
  depth = 0;
  /** Whether a branch in which a test leaves no value counts as one that does not arrive. */
  dropsImpossible = false;
  /** How many calls the walk has passed. */
  calls = 0;
  readonly roots = new Map<Local | string, Reference>();
  private readonly trail: Reference[] = [];
  private readonly previous: (Type | undefined)[] = [];

  constructor(
    private readonly isShared: (local: Local) => boolean,
    private readonly nameKey: KeyNamer,
  ) {}

  root(key: Local | string): Reference {
    let root = this.roots.get(key);
    if (root === undefined) {
      this.roots.set(key, (root = new Reference(undefined, key, typeof key === "string" || this.isShared(key))));
    }
    return root;
  }

  /** The reference here to what one from an earlier check of the function referred to. */
  twinOf(reference: Reference): Reference {
    const { parent } = reference;
    return parent === undefined ? this.root(reference.key) : this.twinOf(parent).field(reference.name);
  }

  /** The reference that an expression reads, if it is one that has been tracked, or can be when `create` is set. */
  referenceOf(expression: Expression, create: boolean): Reference | undefined {
    if (expression.kind === "Name") {
      const key = expression.local ?? expression.name;
      return create ? this.root(key) : this.roots.get(key);
    }
    if (expression.kind === "Group") return this.referenceOf(expression.inner, create);
    if (expression.kind !== "Member" && expression.kind !== "Index") return undefined;
    const parent = this.referenceOf(expression.object, create);
    if (parent === undefined) return undefined;
    const name = this.fieldName(expression);
    if (name === undefined) return undefined;
    return create ? parent.field(name) : parent.fields?.get(name);
  }

  fieldName(access: Member | Index): string | undefined {
    return access.kind === "Member" ? access.name.text : this.nameKey(access.key);
  }

  set(reference: Reference, type: Type | undefined): void {
    if (reference.narrowed === type) return;
    this.trail.push(reference);
    this.previous.push(reference.narrowed);
    this.change(reference, type);
  }

  private change(reference: Reference, type: Type | undefined): void {
    this.journal?.push({ reference, before: reference.narrowed });
    reference.narrowed = type;
  }

  /** A new value also ends what was known of the old one's fields. */
  assign(reference: Reference, type: Type | undefined): void {
    reference.callsAtAssignment = this.calls;
    this.set(reference, type);
    if (reference.fields !== undefined) for (const field of reference.fields.values()) this.assign(field, undefined);
  }

  mark(): number {
    return this.trail.length;
  }

  since(mark: number): Branch {
    if (!this.isReachable) return undefined;
    if (mark === this.trail.length) return UNCHANGED;
    const changes = new Map<Reference, Type | undefined>();
    for (let index = mark; index < this.trail.length; index++) {
      const reference = this.trail[index];
      if (reference !== undefined) changes.set(reference, reference.narrowed);
    }
    return changes;
  }

  /** Goes back to `mark`, to take another branch from there. */
  undo(mark: number): void {
    while (this.trail.length > mark) {
      const reference = this.trail.pop();
      const type = this.previous.pop();
      if (reference !== undefined) this.change(reference, type);
    }
    this.isReachable = true;
  }

  take(branch: Branch): void {
    if (branch === undefined) this.isReachable = false;
    else if (branch !== UNCHANGED) for (const [reference, type] of branch) this.set(reference, type);
  }

  /** Keeps of the journal's entries from `start` on only the first for each reference, which is all that is read. */
  condenseJournal(start: number): void {
    const met = new Set<Reference>();
    for (const change of this.journal?.splice(start) ?? []) {
      if (!met.has(change.reference)) this.journal?.push(change);
      met.add(change.reference);
    }
  }

  /** Runs a check in the state that a branch leads to, and comes back. */
  under<Result>(branch: Branch, check: () => Result): Result {
    const mark = this.mark();
    const wasReachable = this.isReachable;
    this.take(branch);
    this.depth++;
    const result = check();
    this.depth--;
    this.undo(mark);
    this.isReachable = wasReachable;
    return result;
  }

  /** The state where branches that all start from the present one meet. */
  merge(branches: readonly Branch[]): Branch {
    const arriving = branches.filter((branch) => branch !== undefined);
    if (arriving.length <= 1) return arriving[0];
    const merged = new Map<Reference, Type | undefined>();
    for (const branch of arriving) {
      for (const reference of branch.keys()) {
        if (merged.has(reference)) continue;
        const types = arriving.map((other) => (other.has(reference) ? other.get(reference) : reference.narrowed));
        merged.set(reference, joinPaths(reference, types));
      }
    }
    return merged;
  }
}
