/** `==` on types. It compares structure, but as in Luau it ignores metatables. */
import type { NominalType } from "../../../types/model";
import { LimitExceeded } from "../runtime/failures";
import type { Machine } from "../runtime/machine";
import { rawEquals } from "../runtime/operators";
import { Importer } from "./importer";
import type { FunctionShape, PackShape, Shape, SlotShape, TableShape } from "./shape";
import { isImported, type TypeValue } from "./type-value";

/** Luau gives up at the same depth. */
const DEPTH_LIMIT = 100;

const PAIR_STEPS = 4;
const STRUCTURE_STEPS = 30;

class Comparison {
  private readonly importer: Importer;
  /** Pairs that are being compared, or were found equal while those were taken to be. */
  private readonly assumed = new Map<Shape, Set<Shape>>();
  private readonly trail: (readonly [Set<Shape>, Shape])[] = [];
  private depth = 0;

  constructor(
    private readonly machine: Machine,
    private readonly isExact: boolean,
  ) {
    this.importer = machine.state(Importer);
  }

  values(left: TypeValue | undefined, right: TypeValue | undefined): boolean {
    this.machine.meter.charge(PAIR_STEPS);
    if (left?.content === right?.content) return true;
    if (left === undefined || right === undefined) return false;
    if (this.isExact && (isImported(left.content) || isImported(right.content) || this.depth === DEPTH_LIMIT))
      return false;
    const [first, second] = [this.importer.shapeOf(left), this.importer.shapeOf(right)];
    if (first.tag !== second.tag) return false;
    if (first.tag === "singleton" && second.tag === "singleton")
      return rawEquals(this.machine, first.value, second.value);
    return this.assuming(first, second);
  }

  private assuming(left: Shape, right: Shape): boolean {
    const partners = this.assumed.get(left) ?? new Set();
    if (partners.has(right)) return true;
    if (++this.depth > DEPTH_LIMIT) throw new LimitExceeded(`compared types nested more than ${DEPTH_LIMIT} deep`);
    this.machine.meter.charge(STRUCTURE_STEPS);
    this.assumed.set(left, partners.add(right));
    const mark = this.trail.push([partners, right]) - 1;
    const areEqual = this.shapes(left, right);
    if (!areEqual) for (const [set, shape] of this.trail.splice(mark)) set.delete(shape);
    this.depth--;
    return areEqual;
  }

  /** The tags are the same. */
  private shapes(left: Shape, right: Shape): boolean {
    switch (left.tag) {
      case "negation":
        return right.tag === "negation" && this.values(left.inner, right.inner);
      case "union":
      case "intersection":
        return "components" in right && this.sets(left.components, right.components);
      case "table":
        return right.tag === "table" && this.tables(left, right);
      case "function":
        return right.tag === "function" && this.functions(left, right);
      case "generic":
        return right.tag === "generic" && left.isPack === right.isPack && rawEquals(this.machine, left.key, right.key);
      case "extern":
        return right.tag === "extern" && left.type === right.type;
      case "distinct":
      case "unique":
        return right.tag === left.tag && this.nominals(left.type, right.type);
      default:
        return true;
    }
  }

  private lists(left: readonly TypeValue[], right: readonly TypeValue[]): boolean {
    return left.length === right.length && left.every((value, index) => this.values(value, right[index]));
  }

  /** The checker does not keep members in the order in which they were written, so order cannot count. */
  private sets(left: readonly TypeValue[], right: readonly TypeValue[]): boolean {
    const covers = (some: readonly TypeValue[], others: readonly TypeValue[]): boolean =>
      some.every((value) => others.some((other) => this.values(value, other)));
    return this.lists(left, right) || (covers(left, right) && covers(right, left));
  }

  private slots(left: SlotShape | undefined, right: SlotShape | undefined): boolean {
    return this.values(left?.read, right?.read) && this.values(left?.write, right?.write);
  }

  private tables(left: TableShape, right: TableShape): boolean {
    if (left.properties.size !== right.properties.size) return false;
    for (const [name, slot] of left.properties) {
      this.machine.meter.chargeKey(name);
      if (!this.slots(slot, right.properties.get(name))) return false;
    }
    if (this.isExact && !this.values(left.metatable, right.metatable)) return false;
    return this.values(left.indexer?.key, right.indexer?.key) && this.slots(left.indexer, right.indexer);
  }

  private packs(left: PackShape, right: PackShape): boolean {
    return this.lists(left.head, right.head) && this.values(left.tail, right.tail);
  }

  private functions(left: FunctionShape, right: FunctionShape): boolean {
    return (
      this.lists(left.generics, right.generics) &&
      this.packs(left.parameters, right.parameters) &&
      this.packs(left.returns, right.returns)
    );
  }

  private nominals(left: NominalType, right: NominalType): boolean {
    if (left.declaration.key !== right.declaration.key) return false;
    const [first, second] = [this.importer.argumentsOf(left), this.importer.argumentsOf(right)];
    return first.length === second.length && first.every((pack, index) => this.packs(pack, second[index] ?? pack));
  }
}

export function areTypesEqual(machine: Machine, left: TypeValue, right: TypeValue): boolean {
  machine.meter.charge(STRUCTURE_STEPS / 2);
  return new Comparison(machine, false).values(left, right);
}

/** Whether two values were built in the same way from the same parts, so that either can stand for the other. */
export function areBuiltAlike(machine: Machine, left: TypeValue, right: TypeValue): boolean {
  return new Comparison(machine, true).values(left, right);
}
