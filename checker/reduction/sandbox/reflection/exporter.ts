/** Turns a `type` value into a type of the checker. */
import * as make from "../../../types/create";
import { intersection } from "../../../types/intersection";
import type * as T from "../../../types/model";
import { substitute } from "../../../types/substitute";
import { union } from "../../../types/union";
import { variablesOf } from "../../../types/variables";
import { libraryFault, LimitExceeded } from "../runtime/failures";
import type { Machine } from "../runtime/machine";
import { type Meter, SIZE } from "../runtime/meter";
import { intersectionSteps, MEMBER_STEPS, memberCount, TYPE_STEPS } from "./costs";
import { areBuiltAlike } from "./equality";
import { genericShape, Importer } from "./importer";
import {
  type FunctionShape,
  type GenericShape,
  type LeafTag,
  mapSlot,
  type PackShape,
  type Shape,
  type SlotShape,
  type TableShape,
} from "./shape";
import { type Content, isImported, type TypeValue } from "./type-value";

/** Unions, intersections, negations and metatables are built from the inside out, on the host's stack. */
const NESTING_LIMIT = 100;

const LEAVES: Readonly<Record<LeafTag, T.Type>> = {
  nil: make.nilType,
  unknown: make.unknownType,
  never: make.neverType,
  any: make.anyType,
  boolean: make.booleanType,
  number: make.numberType,
  integer: make.integerType,
  string: make.stringType,
  thread: make.threadType,
  buffer: make.bufferType,
};

/** The inside of a generic function type. */
interface Scope {
  readonly outer: Scope | undefined;
  readonly variables: Map<string, T.Variable>;
  readonly exported: Map<Content, T.Type>;
}

function newScope(outer: Scope | undefined): Scope {
  return { outer, variables: new Map(), exported: new Map() };
}

function describeGeneric({ name, isPack }: GenericShape): string {
  return isPack ? `generic type pack '${name}...'` : `generic type '${name}'`;
}

/** Tables and functions are made empty and filled in afterwards, which lets them contain themselves at any depth. */
class Exporter {
  private readonly unfilled: (() => void)[] = [];
  private readonly importer: Importer;
  private readonly meter: Meter;
  private nesting = 0;

  constructor(
    private readonly machine: Machine,
    private readonly isResult: boolean,
  ) {
    this.importer = machine.state(Importer);
    this.meter = machine.meter;
  }

  run(value: TypeValue): T.Type {
    const type = this.type(value, newScope(undefined));
    for (let fill = this.unfilled.pop(); fill !== undefined; fill = this.unfilled.pop()) fill();
    return type;
  }

  private find<Found>(innermost: Scope, look: (scope: Scope) => Found | undefined): Found | undefined {
    for (let scope: Scope | undefined = innermost; scope !== undefined; scope = scope.outer) {
      this.meter.charge(3);
      const found = look(scope);
      if (found !== undefined) return found;
    }
    return undefined;
  }

  private type({ content }: TypeValue, scope: Scope): T.Type {
    if (isImported(content)) return this.rebind(content, scope);
    const known = this.find(scope, ({ exported }) => exported.get(content));
    if (known !== undefined) return known;
    if (++this.nesting > NESTING_LIMIT) {
      throw new LimitExceeded(`built unions, intersections, negations or metatables more than ${NESTING_LIMIT} deep`);
    }
    this.meter.charge(TYPE_STEPS);
    this.meter.allocate(SIZE.object);
    const type = this.build(content, scope);
    this.nesting--;
    // What a generic stands for changes from one scope to the next.
    if (content.tag !== "generic") scope.exported.set(content, type);
    return type;
  }

  private build(shape: Shape, scope: Scope): T.Type {
    switch (shape.tag) {
      case "singleton":
        if (typeof shape.value === "string") this.chargeName(shape.value);
        return make.singleton(shape.value);
      case "negation":
        return make.negation(this.type(shape.inner, scope));
      case "union":
        return union(this.components(shape.components, scope));
      case "intersection":
        return this.intersection(this.components(shape.components, scope));
      case "table":
        return this.table(shape, scope);
      case "function":
        return this.function(shape, scope);
      case "generic": {
        const variable = shape.isPack ? undefined : this.variable(shape, scope);
        if (variable === undefined || variable.kind === "genericPack")
          throw libraryFault(`the ${describeGeneric(shape)} cannot stand where one type is needed`);
        return variable;
      }
      case "extern":
      case "distinct":
      case "unique":
        return shape.type;
      default:
        return LEAVES[shape.tag];
    }
  }

  /** The checker keeps names for as long as it runs. */
  private chargeName(name: string): void {
    this.meter.charge(MEMBER_STEPS + 4 * name.length);
  }

  private components(values: readonly TypeValue[], scope: Scope): T.Type[] {
    return values.map((value) => {
      const type = this.type(value, scope);
      this.meter.charge(MEMBER_STEPS * memberCount(type));
      return type;
    });
  }

  private intersection(types: readonly T.Type[]): T.Type {
    this.meter.charge(intersectionSteps(types));
    return intersection(types);
  }

  private table(shape: TableShape, scope: Scope): T.Type {
    const members = make.members();
    const table = make.tableType(members);
    this.unfilled.push(() => {
      const convert = (value: TypeValue): T.Type => this.type(value, scope);
      for (const [name, slot] of shape.properties) {
        this.chargeName(name);
        const { read, write } = mapSlot(this.joinSides(slot), convert);
        members.properties.set(name, make.property(read, write));
      }
      members.indexer = shape.indexer && { key: convert(shape.indexer.key), ...mapSlot(shape.indexer, convert) };
    });
    if (shape.metatable === undefined) return table;
    // A table that is its own metatable, directly or not, is the bare table there.
    scope.exported.set(shape, table);
    return make.metatableType(table, this.type(shape.metatable, scope));
  }

  /** A function that maps each side of a property builds the same type twice. It is one property all the same. */
  private joinSides(slot: SlotShape): SlotShape {
    const { read, write } = slot;
    const areAlike =
      read !== undefined && write !== undefined && read !== write && areBuiltAlike(this.machine, read, write);
    return areAlike ? { read, write: read } : slot;
  }

  private function(shape: FunctionShape, outer: Scope): T.Type {
    const type = make.functionType(make.signature(make.emptyPack, make.emptyPack));
    this.unfilled.push(() => {
      const scope = shape.generics.length === 0 ? outer : newScope(outer);
      const generics = shape.generics.map((generic) => this.declare(generic, scope));
      const names = shape.names.slice(0, shape.parameters.head.length);
      type.signature = make.signature(
        this.pack(shape.parameters, scope),
        this.pack(shape.returns, scope),
        generics,
        names,
      );
    });
    return type;
  }

  private pack({ head, tail }: PackShape, scope: Scope): T.Pack {
    this.meter.charge(MEMBER_STEPS * head.length);
    const types = head.map((value) => this.type(value, scope));
    if (tail === undefined) return make.pack(types);
    const { content } = tail;
    const isPack = !isImported(content) && content.tag === "generic" && content.isPack;
    return make.pack(types, isPack ? this.variable(content, scope) : this.type(tail, scope));
  }

  private declare(value: TypeValue, scope: Scope): T.Variable {
    const shape = this.importer.shapeOf(value);
    if (shape.tag !== "generic") throw libraryFault(`a function's generics include a type tagged '${shape.tag}'`);
    this.chargeName(shape.key);
    if (scope.variables.has(shape.key))
      throw libraryFault(`a function declares the type parameter '${shape.name}' twice`);
    const declared = shape.isPack ? make.genericPack(shape.name) : make.genericType(shape.name);
    const variable = shape.variable?.kind === "variable" ? make.renamed(shape.variable) : declared;
    scope.variables.set(shape.key, variable);
    return variable;
  }

  /** What a generic means in this scope. */
  private variable(shape: GenericShape, scope: Scope): T.Variable {
    const { variable, key, isPack } = shape;
    if (variable !== undefined && !this.importer.opened.has(variable)) return variable;
    const declared = this.find(scope, ({ variables }) => {
      this.meter.chargeKey(key);
      const found = variables.get(key);
      return (found?.kind === "genericPack") === isPack ? found : undefined;
    });
    const found = declared ?? (this.isResult ? undefined : variable);
    if (found === undefined)
      throw libraryFault(`the ${describeGeneric(shape)} is used outside any function type that declares it`);
    return found;
  }

  /** A part of a generic function that has been moved to another one takes on the generics of that one. */
  private rebind(type: T.Type, scope: Scope): T.Type {
    if (this.importer.opened.size === 0) return type;
    this.meter.charge(MEMBER_STEPS * memberCount(type));
    const substitution = new Map<T.Variable, T.Argument>();
    for (const variable of variablesOf(type)) {
      this.meter.charge(TYPE_STEPS);
      const meaning = this.variable(genericShape(variable), scope);
      if (meaning !== variable) substitution.set(variable, make.asArgument(meaning));
    }
    return substitution.size === 0 ? type : substitute(type, substitution);
  }
}

/** For a question to the checker. A generic of an argument may still be outside its function. */
export function exportType(machine: Machine, value: TypeValue): T.Type {
  return new Exporter(machine, false).run(value);
}

export function exportResult(machine: Machine, value: TypeValue): T.Type {
  return new Exporter(machine, true).run(value);
}
