/** Whether two checks of a module have made the same types. */
import * as make from "./create";
import type {
  AliasName,
  ClassFacts,
  Computation,
  Guard,
  Members,
  NominalDeclaration,
  Part,
  Signature,
  Slot,
  Type,
  TypeVariable,
} from "./model";
import { isPlaceholder } from "./print";
import { isTypeVariable } from "./query";

type Side = Part | undefined;

/** A comparison of more pairs than this gives up, and counts as a change. */
const MOST_PAIRS = 100_000;

/** Compares two graphs of types part by part. Where something is declared is not compared. */
export class Comparison {
  private readonly paired = new Map<Side, Side>();
  private readonly computations = new Map<Computation, Computation>();
  private readonly queue: [Side, Side][] = [];

  add(left: Side, right: Side): true {
    if (left !== right) this.queue.push([left, right]);
    return true;
  }

  addAll(lefts: readonly Side[], rights: readonly Side[]): boolean {
    return lefts.length === rights.length && lefts.every((left, index) => this.add(left, rights[index]));
  }

  /** Compares what has been added since the last run. What earlier runs have shown to be the same is not compared again. */
  run(): boolean {
    const assumed: Side[] = [];
    const isSame = this.drain(assumed);
    this.queue.length = 0;
    if (!isSame) {
      for (const left of assumed) this.paired.delete(left);
      this.computations.clear();
    }
    return isSame;
  }

  private drain(assumed: Side[]): boolean {
    for (const [left, right] of this.queue) {
      if (this.paired.get(left) === right && this.paired.has(left)) continue;
      // A generic stands for one thing, so it can only ever be paired with one.
      if (left !== undefined && (isTypeVariable(left) || left.kind === "genericPack") && this.paired.has(left))
        return false;
      this.paired.set(left, right);
      assumed.push(left);
      if (this.queue.length > MOST_PAIRS || !this.compare(left, right)) return false;
    }
    return true;
  }

  private compare(left: Side, right: Side): boolean {
    if (left === undefined || right === undefined || left.kind !== right.kind) return false;
    if ("alias" in left && "alias" in right && !this.sameAlias(left.alias, right.alias)) return false;
    if (left.kind === "pack" && right.kind === "pack")
      return (
        this.sameGuard(left.guard, right.guard) && this.addAll([...left.head, left.tail], [...right.head, right.tail])
      );
    if (left.kind === "genericPack" || right.kind === "genericPack")
      return "name" in left && "name" in right && left.name === right.name;
    return left.kind !== "pack" && right.kind !== "pack" && this.compareTypes(left, right);
  }

  private compareTypes(left: Type, right: Type): boolean {
    if (left.kind === "singleton" && right.kind === "singleton")
      return left.value === right.value && left.isFresh === right.isFresh;
    if (left.kind === "variable" && right.kind === "variable") this.add(left.inference.self, right.inference.self);
    if (isTypeVariable(left) && isTypeVariable(right)) return shownName(left) === shownName(right);
    if (left.kind === "error" && right.kind === "error") return left.reason === right.reason;
    if (left.kind === "any" && right.kind === "any")
      return left.reason === right.reason && this.add(left.presumed, right.presumed);
    if (left.kind === "negation" && right.kind === "negation") return this.add(left.inner, right.inner);
    if (left.kind === "metatable" && right.kind === "metatable")
      return this.addAll([left.table, left.metatable], [right.table, right.metatable]);
    if (left.kind === "union" && right.kind === "union") return this.addAll(left.written, right.written);
    if (left.kind === "intersection" && right.kind === "intersection") return this.addAll(left.members, right.members);
    if (left.kind === "computed" && right.kind === "computed")
      return this.sameComputation(left.computation, right.computation) && this.addAll(left.args, right.args);
    if (left.kind === "nominal" && right.kind === "nominal") {
      const first = left.declaration;
      const second = right.declaration;
      const marks = ({ key, flavor, seal, isQuantity }: NominalDeclaration): string =>
        JSON.stringify([key, flavor, seal, isQuantity]);
      if ((first !== second && marks(first) !== marks(second)) || !this.addAll(left.args, right.args)) return false;
      return first === second || this.add(make.representationOf(left), make.representationOf(right));
    }
    if ((left.kind !== "table" && left.kind !== "function") || (right.kind !== "table" && right.kind !== "function"))
      return false;
    if (left.instance !== undefined && right.instance !== undefined) {
      const first = left.instance.substitution;
      const second = right.instance.substitution;
      return (
        this.add(left.instance.origin, right.instance.origin) && this.addAll([...first].flat(), [...second].flat())
      );
    }
    if (left.kind === "table" && right.kind === "table")
      return (
        left.state === right.state &&
        left.isBuiltIn === right.isBuiltIn &&
        this.sameClass(left.class, right.class) &&
        this.sameMembers(make.membersOf(left), make.membersOf(right))
      );
    if (left.kind !== "function" || right.kind !== "function") return false;
    return (
      left.intrinsic === right.intrinsic &&
      left.infersParameters === right.infersParameters &&
      left.isStub === right.isStub &&
      left.isDeprecated === right.isDeprecated &&
      this.sameSignature(make.signatureOf(left), make.signatureOf(right))
    );
  }

  private sameComputation(left: Computation, right: Computation): boolean {
    if (left === right || this.computations.get(left) === right) return true;
    this.computations.set(left, right);
    const first = left.definition?.();
    const second = right.definition?.();
    return first !== undefined && first.text === second?.text && this.addAll(first.parts, second.parts);
  }

  private sameGuard(left: Guard | undefined, right: Guard | undefined): boolean {
    const isAlike =
      left?.form === right?.form && left?.index === right?.index && left?.isInferred === right?.isInferred;
    return isAlike && this.add(left?.type, right?.type);
  }

  private sameClass(left: ClassFacts | undefined, right: ClassFacts | undefined): boolean {
    if (left === undefined || right === undefined) return left === right;
    const isAlike = left.name === right.name && left.hasInstances === right.hasInstances;
    return isAlike && this.sameMembers(make.members(left.fields), make.members(right.fields));
  }

  private sameAlias(left: AliasName | undefined, right: AliasName | undefined): boolean {
    return left === undefined || right === undefined
      ? left === right
      : left.name === right.name && this.addAll(left.args, right.args);
  }

  private sameSlot(left: Slot | undefined, right: Slot | undefined): boolean {
    return this.addAll([left?.read, left?.write], [right?.read, right?.write]);
  }

  private sameMembers(left: Members, right: Members): boolean {
    const others = [...right.properties];
    const sameFields = [...left.properties].every(([name, field], index) => {
      const [otherName, other] = others[index] ?? [];
      return (
        name === otherName &&
        field.demand === other?.demand &&
        this.sameSlot(field, other) &&
        this.add(field.literal, other?.literal)
      );
    });
    return (
      sameFields &&
      left.properties.size === others.length &&
      this.addAll([left.indexer?.key, left.indexer?.literal], [right.indexer?.key, right.indexer?.literal]) &&
      this.sameSlot(left.indexer, right.indexer)
    );
  }

  private sameSignature(left: Signature, right: Signature): boolean {
    const sameNames = left.names.join() === right.names.join();
    return (
      sameNames &&
      this.addAll(
        [...left.generics, left.parameters, left.returns],
        [...right.generics, right.parameters, right.returns],
      )
    );
  }
}

function shownName(variable: TypeVariable): string {
  return variable.kind === "variable" && isPlaceholder(variable) ? "" : variable.name;
}
