/** The one subtyping relation. A `Relation` answers a single question, and keeps what was assumed on the way. */
import * as make from "../create";
import { insideOf } from "../intersection";
import { hasMember, isLargeUnion, samplesOf } from "../large-unions";
import type { GenericType, Indexer, NominalType, TableType, Type, UnionType } from "../model";
import { baseOf, inherits, isDynamic, isLiteralTable, isOpenVariable, isTestedGeneric, partsOf } from "../query";
import { runtimeKindOf } from "../runtime-kind";
import { relateArguments, relateFunctions } from "./functions";
import type { Mismatch, Reason, Step } from "./mismatch";
import { overlaps } from "./overlap";
import { plausibleMembers, relateToMetatable, relateToTable } from "./tables";

export interface RelationOptions {
  /** Tables are compared as if nothing could be written to them. */
  readonly isCovariant?: boolean;
  /** Nominal layers are looked through at every depth, as a cast does. */
  readonly stripsNominal?: boolean;
  /**
   * Leaves out Luau's leniencies: that a field, indexer, argument or result may be absent, that an indexer stands for
   * fields, that a string or an instance is a table, and that a method is never overwritten. Only then is the relation
   * transitive, which matters wherever one type is dropped because another covers it.
   */
  readonly isPure?: boolean;
  /** Takes no answer from earlier questions, so that the work done is the same whatever came before. */
  readonly isUncached?: boolean;
  /**
   * The answer is no after this many pairs of tables or functions. Holding a literal to a written type counts as one,
   * however large it is. It implies `isUncached`.
   */
  readonly mostPairs?: number;
  readonly explains?: boolean;
}

/** What holding a relation would teach about a type that is still being inferred. */
export type Effect =
  | { readonly kind: "use"; readonly variable: GenericType; readonly required: Type }
  | { readonly kind: "indexer"; readonly table: TableType; readonly indexer: Indexer }
  | { readonly kind: "property"; readonly table: TableType; readonly name: string; readonly type: Type };

/** Deeper comparisons are given up as too complex. Nothing that can be written out is this deep. */
const MOST_DEPTH = 2500;
/** So are comparisons that go through this many pairs of tables or functions and come to no new one that was written. */
const MOST_COMPARISONS = 200_000;
/** Most comparisons end before this many pairs, and need not note which types they have met. */
const FEW_COMPARISONS = 100;
/** The cache is emptied at this size, so that a long-lived editor does not grow. */
const MOST_CACHED = 50_000;
/** Two ids below this make one exact number. */
const ID_RANGE = 2 ** 26;
const UNCOUNTED = -1;

const settled = new Map<number, boolean>();

function originOf(type: Type): Type {
  return type.kind === "table" || type.kind === "function" ? (type.instance?.origin ?? type) : type;
}

function copyOf(mismatch: Mismatch | undefined): Mismatch | undefined {
  return mismatch && { ...mismatch, path: [...mismatch.path] };
}

export class Relation {
  readonly effects: Effect[] = [];
  mismatch: Mismatch | undefined;
  /** Whether the answer rests on a type that can still change. */
  isProvisional = false;
  isTooComplex = false;
  private readonly usesCache: boolean;
  /** Pairs under comparison, or found to fit while others were assumed to. */
  private assumed: Set<number> | undefined;
  /** Pairs found not to fit, each with the reason if that is wanted. */
  private refuted: Map<number, Mismatch | undefined> | undefined;
  private readonly assumedInOrder: number[] = [];
  private readonly origins: Type[] = [];
  private comparisons = 0;
  private pairsLeft: number;
  private met: Set<Type> | undefined;

  constructor(readonly options: RelationOptions = {}) {
    this.pairsLeft = options.mostPairs ?? UNCOUNTED;
    const isUncached = options.isUncached === true || this.pairsLeft !== UNCOUNTED;
    this.usesCache = !options.isCovariant && !options.stripsNominal && !options.isPure && !isUncached;
  }

  fail(actual: Type, expected: Type, reason: Reason = { kind: "different" }): false {
    if (this.options.explains === true) this.mismatch = { actual, expected, reason, path: [] };
    return false;
  }

  /** Records that the failure just found lies behind `step`. */
  within(step: Step): false {
    this.mismatch?.path.unshift(step);
    return false;
  }

  /** Tries a relation whose failure is no failure of the whole, so leaves nothing behind. */
  attempt(sub: Type, sup: Type): boolean {
    const effects = this.effects.length;
    if (this.relate(sub, sup)) return true;
    this.effects.length = effects;
    return false;
  }

  relate(sub: Type, sup: Type): boolean {
    if (sub === sup || sub.kind === "never" || sup.kind === "unknown" || isDynamic(sup)) return true;
    if (isDynamic(sub)) return true;
    if (isOpenVariable(sup) || isOpenVariable(sub)) {
      this.isProvisional = true;
      if (sub.kind === "generic" && !isOpenVariable(sup))
        this.effects.push({ kind: "use", variable: sub, required: sup });
      return true;
    }
    if (sub.kind === "union") return this.relateFromUnion(sub, sup);
    if (this.options.stripsNominal === true) {
      if (sub.kind === "nominal" || sup.kind === "nominal") return this.relate(baseOf(sub), baseOf(sup));
    }
    switch (sup.kind) {
      case "union":
        return this.relateToUnion(sub, sup);
      case "intersection":
        return this.relateToIntersection(sub, sup.members);
      case "negation":
        return (
          (sub.kind === "negation" ? this.relate(sup.inner, sub.inner) : !overlaps(sub, sup.inner)) ||
          this.fail(sub, sup)
        );
      default:
        return this.relateToSingle(sub, sup);
    }
  }

  private relateFromUnion(sub: UnionType, sup: Type): boolean {
    const compare = (): boolean => sub.members.every((member) => this.relate(member, sup));
    // Each member of a recursive union leads back to it, and need not go through all the members again.
    return isLargeUnion(sub) ? this.guarded(sub, sup, compare) : compare();
  }

  private relateToUnion(sub: Type, sup: UnionType): boolean {
    if (hasMember(sup, sub)) return true;
    let nearest: Mismatch | undefined;
    let candidates = 0;
    const kind = this.options.explains === true && sub.kind !== "nominal" ? runtimeKindOf(sub) : undefined;
    for (const member of plausibleMembers(this, sub, sup)) {
      if (this.attempt(sub, member)) return true;
      if (this.pairsLeft === 0) return false;
      if ((kind === "table" || kind === "function") && runtimeKindOf(member) === kind) {
        nearest = this.mismatch;
        candidates++;
      }
    }
    if (sub.kind === "nominal" && sub.declaration.flavor === "unique") {
      if (this.attempt(make.representationOf(sub), sup)) return true;
    } else if (sub.kind === "computed") {
      if (this.attempt(sub.computation.bound(sub.args), sup)) return true;
    } else if (sub.kind === "intersection") {
      if (sub.members.some((part) => part.kind !== "table" && this.attempt(part, sup))) return true;
    }
    if (candidates !== 1) return this.fail(sub, sup);
    this.mismatch = nearest;
    return false;
  }

  private relateToIntersection(sub: Type, parts: readonly Type[]): boolean {
    if (this.options.stripsNominal === true || !parts.some((part) => part.kind === "nominal")) {
      return parts.every((part) => this.relate(sub, part));
    }
    // In `N & T` it is the inside of the value that `T` describes.
    const inside = insideOf(sub);
    return parts.every((part) => this.relate(part.kind === "nominal" ? sub : inside, part));
  }

  /** `sup` is no union, intersection or negation, and `sub` is no union. */
  private relateToSingle(sub: Type, sup: Type): boolean {
    if (sub.kind === "intersection") return this.relateFromIntersection(sub, sup);
    if (sub.kind === "nominal") return this.relateFromNominal(sub, sup);
    if (sub.kind === "computed") {
      if (sup.kind === "computed" && sub.computation === sup.computation) {
        if (relateArguments(this, sub.args, sup.args, true)) return true;
      }
      return this.attempt(sub.computation.bound(sub.args), sup) || this.fail(sub, sup);
    }
    switch (sup.kind) {
      case "primitive":
        return runtimeKindOf(sub) === sup.name || this.fail(sub, sup);
      case "singleton":
        return (sub.kind === "singleton" && sub.value === sup.value) || this.fail(sub, sup);
      case "extern":
        return (sub.kind === "extern" && inherits(sub, sup)) || this.fail(sub, sup);
      case "computed":
        return this.attempt(sub, sup.computation.bound(sup.args)) || this.fail(sub, sup);
      case "table":
      case "metatable":
      case "function":
        return this.relateStructures(sub, sup);
      default:
        return this.fail(sub, sup);
    }
  }

  private relateFromIntersection(sub: Type, sup: Type): boolean {
    const parts = partsOf(sub);
    // What narrows a nominal value says more about it, and does not open its wall.
    const walls = parts.filter((part) => part.kind === "nominal" && part.declaration.flavor === "distinct");
    const seesInside =
      this.options.stripsNominal === true || sup.kind === "generic" || (sup.kind === "table" && sup.state === "shape");
    if (walls.length > 0 && !seesInside) return walls.some((wall) => this.attempt(wall, sup));
    if (parts.some((part) => this.attempt(part, sup))) return true;
    if (isTestedGeneric(sub) && runtimeKindOf(sub) === runtimeKindOf(sup)) return true;
    return sup.kind === "table" || sup.kind === "metatable" ? this.relateStructures(sub, sup) : this.fail(sub, sup);
  }

  private relateFromNominal(sub: NominalType, sup: Type): boolean {
    if (sup.kind === "nominal" && sub.declaration.key === sup.declaration.key) {
      const fits = sub.args.length === 0 || this.guarded(sub, sup, () => this.relateInstances(sub, sup));
      return fits || this.fail(sub, sup);
    }
    // What a function asks of an unannotated parameter is only that its fields can be read, as they can on `R`.
    const opens = sub.declaration.flavor === "unique" || (sup.kind === "table" && sup.state === "shape");
    return (opens && this.attempt(make.representationOf(sub), sup)) || this.fail(sub, sup);
  }

  private relateInstances(sub: NominalType, sup: NominalType): boolean {
    if (!relateArguments(this, sub.args, sup.args, false)) return false;
    return this.relate(make.representationOf(sub), make.representationOf(sup));
  }

  private relateStructures(sub: Type, sup: Type): boolean {
    if (sub.kind === "primitive" && sub !== make.stringType) {
      const asksNoField = sup.kind === "table" && make.membersOf(sup).properties.size === 0;
      return (sub === make.anyTableType && asksNoField) || this.fail(sub, sup);
    }
    return this.guarded(sub, sup, () => {
      if (sup.kind === "function") return relateFunctions(this, sub, sup);
      if (sup.kind === "metatable") return relateToMetatable(this, sub, sup);
      return sup.kind === "table" && relateToTable(this, sub, sup);
    });
  }

  /** Compares types that may contain themselves: a pair met again inside its own comparison is assumed to fit. */
  private guarded(sub: Type, sup: Type, compare: () => boolean): boolean {
    if (this.pairsLeft === 0) return false;
    const pairsLeft = this.charge(sub);
    const key = (sub.id % ID_RANGE) * ID_RANGE + (sup.id % ID_RANGE);
    const known = this.usesCache ? settled.get(key) : undefined;
    if (known === true) return true;
    if (known === false && this.options.explains !== true) return false;
    if (this.refuted?.has(key) === true) {
      this.mismatch = copyOf(this.refuted.get(key));
      return false;
    }
    const assumed = (this.assumed ??= new Set());
    if (assumed.has(key) || this.keepsExpanding(sub, sup)) return true;
    if (this.passesLimit(sub)) {
      this.isTooComplex = this.isProvisional = true;
      return this.fail(sub, sup, { kind: "too-complex" });
    }

    const mark = this.assumedInOrder.length;
    assumed.add(key);
    this.assumedInOrder.push(key);
    this.origins.push(originOf(sub), originOf(sup));
    const isFree = pairsLeft > 0 && isLiteralTable(sub) && sup.kind === "table" && sup.state === "declared";
    if (isFree) this.pairsLeft = UNCOUNTED;
    const fits = compare();
    if (isFree) this.pairsLeft = pairsLeft;
    this.origins.length -= 2;
    if (!fits) {
      for (const dropped of this.assumedInOrder.splice(mark)) assumed.delete(dropped);
      (this.refuted ??= new Map()).set(key, copyOf(this.mismatch));
    }
    if (this.usesCache && !this.isProvisional && (!fits || this.origins.length === 0)) {
      if (settled.size > MOST_CACHED) settled.clear();
      settled.set(key, fits);
    }
    return fits;
  }

  /** Gives how many pairs are left after this one. */
  private charge(sub: Type): number {
    if (this.pairsLeft === UNCOUNTED) return UNCOUNTED;
    const pairs = sub.kind === "union" && this.origins.length > 0 ? samplesOf(sub).length : 1;
    return (this.pairsLeft = Math.max(0, this.pairsLeft - pairs));
  }

  /** Only instances can go on for ever. Each row of a data table starts the count afresh, however many there are. */
  private passesLimit(sub: Type): boolean {
    if (this.origins.length > 2 * MOST_DEPTH || ++this.comparisons > MOST_COMPARISONS) return true;
    const isWritten = (sub.kind === "table" || sub.kind === "function") && sub.instance === undefined;
    if (this.comparisons > FEW_COMPARISONS && isWritten && !(this.met ??= new Set()).has(sub)) {
      this.met.add(sub);
      this.comparisons = FEW_COMPARISONS;
    }
    return false;
  }

  /** A generic method that returns its own class with new arguments would be compared for ever, never repeating. */
  private keepsExpanding(sub: Type, sup: Type): boolean {
    if (sub.kind !== "function" || sup.kind !== "function" || (sub.instance ?? sup.instance) === undefined)
      return false;
    const left = originOf(sub);
    const right = originOf(sup);
    for (let index = 0; index < this.origins.length; index += 2) {
      if (this.origins[index] === left && this.origins[index + 1] === right) return true;
    }
    return false;
  }
}
