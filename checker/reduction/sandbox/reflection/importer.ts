/** Shows the checker's types to a type function, one level at a time and only as far as it looks. */
import { toByteString } from "../../../syntax/bytes";
import { anyType, membersOf, numberType, signatureOf } from "../../../types/create";
import type * as T from "../../../types/model";
import { printType } from "../../../types/print";
import { baseOf } from "../../../types/query";
import { mapUnion } from "../../../types/union";
import { libraryFault } from "../runtime/failures";
import type { Machine } from "../runtime/machine";
import { type Meter, SIZE } from "../runtime/meter";
import {
  emptyFunction,
  emptyTable,
  type FunctionShape,
  type GenericShape,
  mapSlot,
  type PackShape,
  type Shape,
  type TableShape,
} from "./shape";
import { isImported, TypeValue } from "./type-value";

/** The checker keeps a class's metamethods among its members, and Luau in its metatable. */
const METAMETHOD = /^__(add|sub|mul|div|idiv|mod|pow|unm|concat|len|eq|lt|le|call|index|newindex|iter|tostring)$/;

function withoutNumberLiteral(type: T.Type): T.Type {
  return type.kind === "singleton" && typeof type.value === "number" ? numberType : type;
}

export function genericShape(variable: T.Variable): GenericShape {
  const isInferred = variable.kind === "variable";
  const key = isInferred ? `\u0100${variable.id}` : variable.name;
  return { tag: "generic", name: variable.name, isPack: variable.kind === "genericPack", key, variable };
}

export class Importer {
  /** The generics of the functions that have been looked into. These can be carried out of their scope. */
  readonly opened = new Set<T.Variable>();
  private readonly shapes = new Map<T.Type, Shape>();
  private readonly classes = new Map<T.ExternType, TableShape>();
  private readonly meter: Meter;

  constructor(machine: Machine) {
    this.meter = machine.meter;
  }

  readonly value = (type: T.Type): TypeValue => {
    if (type.kind === "union") this.meter.charge(type.members.length);
    return TypeValue.create(mapUnion(type, withoutNumberLiteral), this.meter);
  };

  shapeOf({ content }: TypeValue): Shape {
    if (!isImported(content)) return content;
    let shape = this.shapes.get(content);
    if (shape === undefined) {
      this.meter.allocate(SIZE.object);
      this.shapes.set(content, (shape = this.describe(content)));
    }
    return shape;
  }

  /** The generic arguments of a nominal type, each as a pack. */
  argumentsOf({ args }: T.NominalType): PackShape[] {
    return args.map((arg) => (arg.kind === "pack" ? this.pack(arg) : { head: [this.value(arg)], tail: undefined }));
  }

  private pack({ head, tail }: T.Pack): PackShape {
    return {
      head: head.map(this.value),
      tail: tail?.kind === "genericPack" ? this.generic(tail) : tail && this.value(tail),
    };
  }

  /** The members that a class declares itself. */
  classMembers(type: T.ExternType): TableShape {
    const known = this.classes.get(type);
    if (known !== undefined) return known;
    const [members, metamethods] = [this.table(membersOf(type)), emptyTable()];
    for (const [name, slot] of members.properties) {
      if (!METAMETHOD.test(name)) continue;
      members.properties.delete(name);
      metamethods.properties.set(name, slot);
    }
    if (metamethods.properties.size > 0) members.metatable = TypeValue.create(metamethods, this.meter);
    this.classes.set(type, members);
    return members;
  }

  private describe(type: T.Type): Shape {
    switch (type.kind) {
      case "any":
      case "error":
        return { tag: "any" };
      case "unknown":
      case "never":
        return { tag: type.kind };
      case "primitive":
        return this.primitive(type);
      case "singleton":
        return typeof type.value === "number" ? { tag: "number" } : { tag: "singleton", value: type.value };
      case "negation":
        return { tag: "negation", inner: this.value(type.inner) };
      case "union":
      case "intersection":
        return { tag: type.kind, components: type.members.map(this.value) };
      case "table":
        return this.table(membersOf(type));
      case "metatable":
        return this.tableWithMetatable(type);
      case "function":
        return this.function(signatureOf(type));
      case "extern":
        return { tag: "extern", type };
      case "generic":
      case "variable":
        return genericShape(type);
      case "nominal":
        return { tag: type.declaration.flavor, type };
      case "computed":
        throw libraryFault(
          `a type function cannot inspect '${toByteString(printType(type))}', which waits for a type argument`,
        );
    }
  }

  private primitive({ name }: T.PrimitiveType): Shape {
    if (name === "userdata") throw libraryFault("a type function cannot inspect 'userdata', which is no one class");
    if (name === "table") return emptyTable();
    if (name !== "function") return { tag: name };
    const anything = { head: [], tail: this.value(anyType) };
    return { ...emptyFunction(), parameters: anything, returns: anything };
  }

  private table({ properties, indexer }: T.Members): TableShape {
    const shape = emptyTable();
    this.meter.allocate(SIZE.entry * properties.size);
    for (const [name, property] of properties) shape.properties.set(name, mapSlot(property, this.value));
    shape.indexer = indexer && { key: this.value(indexer.key), ...mapSlot(indexer, this.value) };
    return shape;
  }

  private tableWithMetatable(type: T.MetatableType): TableShape {
    let table = baseOf(type.table);
    while (table.kind === "metatable") table = table.table;
    const shape = table.kind === "table" ? this.table(membersOf(table)) : emptyTable();
    shape.metatable = this.value(type.metatable);
    return shape;
  }

  private function({ generics, parameters, names, returns }: T.Signature): FunctionShape {
    for (const variable of generics) this.opened.add(variable);
    return {
      tag: "function",
      generics: generics.map((variable) => this.generic(variable)),
      parameters: this.pack(parameters),
      names,
      returns: this.pack(returns),
    };
  }

  private generic(variable: T.Variable): TypeValue {
    return TypeValue.create(genericShape(variable), this.meter);
  }
}

export function shapeOf(machine: Machine, value: TypeValue): Shape {
  return machine.state(Importer).shapeOf(value);
}

export function importType(machine: Machine, type: T.Type): TypeValue {
  return machine.state(Importer).value(type);
}
