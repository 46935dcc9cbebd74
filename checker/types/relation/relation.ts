/** Works out every relation of `kinds.ts`. A `Relation` answers one question, and keeps what was assumed on the way. */
import * as make from "../create";
import { apparentType } from "../dynamic";
import { insideOf, intersection } from "../intersection";
import { hasMember, isLargeUnion, representativesOf } from "../large-unions";
import { narrowedParts } from "../lookup";
import type { ComputedType, Indexer, InferenceVariable, NominalType, TableType, Type, UnionType } from "../model";
import { standInCount } from "../provisional";
import {
  alternativesOf,
  baseOf,
  hasNominal,
  inherits,
  isDynamic,
  isInferredVariable,
  isLiteralTable,
  isOfPrimitive,
  isOpenVariable,
  isTestedGeneric,
  isTypeVariable,
  mayCarryNominal,
  partsOf,
  testedPrimitiveOf,
} from "../query";
import { runtimeKindOf } from "../runtime-kind";
import { mapUnion, union } from "../union";
import { variablesOf } from "../variables";
import { keepsExpanding } from "./expansion";
import { relateArguments, relateFunctions } from "./functions";
import { ASSIGNMENT, type RelationKind } from "./kinds";
import type { Mismatch, Reason, Step } from "./mismatch";
import { hasClashingTags, overlaps } from "./overlap";
import { plausibleMembers, relateToMetatable, relateToTable } from "./tables";

/** How a question is worked on, which has no bearing on what the relation means. */
export interface Effort {
  /**
   * The answer is no after this many pairs of tables or functions. Holding a literal to a written type counts as one,
   * however large it is. No answer is then taken from earlier questions, so the work is the same whatever came before.
   */
  readonly mostPairs?: number;
  readonly explains?: boolean;
}

/** What holding a relation would teach about a type that is still being inferred. */
export type Effect =
  | { readonly kind: "use"; readonly variable: InferenceVariable; readonly required: Type }
  /** One side is only presumed, so the pair fits, but may hold a mix-up. */
  | { readonly kind: "flow"; readonly from: Type; readonly to: Type }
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

type PairKey = number | string;

function keyOf(sub: Type, sup: Type): PairKey {
  return sub.id < ID_RANGE && sup.id < ID_RANGE ? sub.id * ID_RANGE + sup.id : `${sub.id} ${sup.id}`;
}

/** Answers that rest on nothing that can change, so that each is what working it out again would give. */
const settled = new Map<PairKey, boolean>();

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
  private assumed: Set<PairKey> | undefined;
  /** Pairs found not to fit, each with the reason if that is wanted. */
  private refuted: Map<PairKey, Mismatch | undefined> | undefined;
  private readonly assumedInOrder: PairKey[] = [];
  /** The pairs under comparison, outermost first, each as two items. */
  private readonly stack: Type[] = [];
  private comparisons = 0;
  private pairsLeft: number;
  private met: Set<Type> | undefined;

  readonly explains: boolean;

  constructor(
    readonly kind: RelationKind = ASSIGNMENT,
    effort?: Effort,
  ) {
    this.pairsLeft = effort?.mostPairs ?? UNCOUNTED;
    this.explains = effort?.explains === true;
    this.usesCache = kind === ASSIGNMENT && this.pairsLeft === UNCOUNTED;
  }

  fail(actual: Type, expected: Type, reason: Reason = { kind: "different" }): false {
    if (this.explains) this.mismatch = { actual, expected, reason, path: [] };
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
    if (sub === sup || sub.kind === "never" || sup.kind === "unknown") return true;
    if (isDynamic(sub) || isDynamic(sup)) {
      if (!isFollowed(sub, sup)) return true;
      this.isProvisional = true;
      this.effects.push({ kind: "flow", from: sub, to: sup });
      return true;
    }
    if (isOpenVariable(sup) || isOpenVariable(sub)) {
      this.isProvisional = true;
      if (isOpenVariable(sub) && !isOpenVariable(sup)) this.effects.push({ kind: "use", variable: sub, required: sup });
      return true;
    }
    const tested = testedPrimitiveOf(sub);
    if (tested !== undefined) return this.relateFromTested(sub, tested, sup);
    if (sub.kind === "union") return this.relateFromUnion(sub, sup);
    if (!this.kind.keepsNominal) {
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

  /** A parameter that is tested to be a `number` may be any nominal type over `number`, which its caller then supplies. */
  private relateFromTested(sub: Type, tested: Type, sup: Type): boolean {
    if (this.attempt(tested, sup)) return true;
    const walls = alternativesOf(sup).filter((member) => hasNominal(member) && isOfPrimitive(member, tested));
    const variable = partsOf(sub).find(isInferredVariable);
    if (variable === undefined || (walls.length === 0 && !partsOf(sup).includes(variable)))
      return this.fail(tested, sup);
    return this.relate(variable, union([...walls, make.negation(tested)]));
  }

  private relateFromUnion(sub: UnionType, sup: Type): boolean {
    const compare = (): boolean => sub.members.every((member) => this.relate(member, sup) || hasClashingTags(member));
    // Each member of a recursive union leads back to it, and need not go through all the members again.
    return isLargeUnion(sub) ? this.guarded(sub, sup, compare) : compare();
  }

  private relateToUnion(sub: Type, sup: UnionType): boolean {
    if (hasMember(sup, sub)) return true;
    let nearest: Mismatch | undefined;
    let candidates = 0;
    const kind = this.explains && sub.kind !== "nominal" ? runtimeKindOf(sub) : undefined;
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
    if (!this.kind.keepsNominal || !parts.some((part) => part.kind === "nominal")) {
      return parts.every((part) => this.relate(sub, part));
    }
    // In `N & T` it is the inside of the value that `T` describes.
    const inside =
      sub.kind === "intersection"
        ? mapUnion(intersection(narrowedParts(sub)), insideOf)
        : mapUnion(insideOf(sub), insideOf);
    return parts.every((part) => this.relate(part.kind === "nominal" || part.kind === "any" ? sub : inside, part));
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
        return (takesBound(sup) && this.attempt(sub, sup.computation.bound(sup.args))) || this.fail(sub, sup);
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
      !this.kind.keepsNominal || isTypeVariable(sup) || (sup.kind === "table" && sup.state === "shape");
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
    const key = keyOf(sub, sup);
    const known = this.usesCache ? settled.get(key) : undefined;
    if (known === true) return true;
    if (known === false && !this.explains) return false;
    if (this.refuted?.has(key) === true) {
      this.mismatch = copyOf(this.refuted.get(key));
      return false;
    }
    const assumed = (this.assumed ??= new Set());
    if (assumed.has(key) || keepsExpanding(this.stack, sub, sup)) return true;
    if (this.passesLimit(sub)) {
      this.isTooComplex = this.isProvisional = true;
      return this.fail(sub, sup, { kind: "too-complex" });
    }

    const mark = this.assumedInOrder.length;
    assumed.add(key);
    this.assumedInOrder.push(key);
    this.stack.push(sub, sup);
    const isFree = pairsLeft > 0 && isLiteralTable(sub) && sup.kind === "table" && sup.state === "declared";
    if (isFree) this.pairsLeft = UNCOUNTED;
    const standIns = standInCount();
    const fits = compare();
    this.isProvisional ||= standInCount() !== standIns;
    if (isFree) this.pairsLeft = pairsLeft;
    this.stack.length -= 2;
    if (!fits) {
      for (const dropped of this.assumedInOrder.splice(mark)) assumed.delete(dropped);
      (this.refuted ??= new Map()).set(key, copyOf(this.mismatch));
    }
    if (this.usesCache && !this.isProvisional && (!fits || this.stack.length === 0)) {
      if (settled.size > MOST_CACHED) settled.clear();
      settled.set(key, fits);
    }
    return fits;
  }

  /** Gives how many pairs are left after this one. */
  private charge(sub: Type): number {
    if (this.pairsLeft === UNCOUNTED) return UNCOUNTED;
    const pairs = sub.kind === "union" && this.stack.length > 0 ? representativesOf(sub).length : 1;
    return (this.pairsLeft = Math.max(0, this.pairsLeft - pairs));
  }

  /** Only instances can go on for ever. Each row of a data table starts the count afresh, however many there are. */
  private passesLimit(sub: Type): boolean {
    if (this.stack.length > 2 * MOST_DEPTH || ++this.comparisons > MOST_COMPARISONS) return true;
    const isWritten = (sub.kind === "table" || sub.kind === "function") && sub.instance === undefined;
    if (this.comparisons > FEW_COMPARISONS && isWritten && !(this.met ??= new Set()).has(sub)) {
      this.met.add(sub);
      this.comparisons = FEW_COMPARISONS;
    }
    return false;
  }
}

/** Nothing but itself is known to fit `keyof<T>`. Only a conditional or a user's function takes what might. */
function takesBound({ computation, args }: ComputedType): boolean {
  return computation.definition !== undefined || args.flatMap(variablesOf).some(({ kind }) => kind === "variable");
}

/** Whether a pair with an `any` in it has something to say about mix-ups. */
export function isFollowed(sub: Type, sup: Type): boolean {
  const [from, to] = [apparentType(sub), apparentType(sup)];
  return (from !== sub || to !== sup) && mayCarryNominal(from) && mayCarryNominal(to);
}
