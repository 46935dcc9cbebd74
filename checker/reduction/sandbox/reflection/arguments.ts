/** Reads the arguments of the `types` library and of the methods of `type`. */
import { libraryFault, type Fault } from "../runtime/failures";
import type { Invocation } from "../runtime/invocation";
import { readIndex } from "../runtime/metatables";
import { SIZE } from "../runtime/meter";
import { Table } from "../runtime/table";
import { typeNameOf, type NativeBody, type Value } from "../runtime/values";
import { shapeOf } from "./importer";
import type { PackShape, Shape } from "./shape";
import { TypeValue } from "./type-value";

export function refusal(call: Invocation, reason: string): Fault {
  return libraryFault(`${call.name}: ${reason}`);
}

/** Rejects a call with too few or too many arguments, `self` included. */
export function taking(least: number, most: number, body: NativeBody): NativeBody {
  return (call) => {
    if (call.count >= least && call.count <= most) return body(call);
    const expected = least === most ? `${least} argument${least === 1 ? "" : "s"}` : `${least} to ${most} arguments`;
    const lacksSelf = call.name.startsWith("type.") && call.count === least - 1;
    throw refusal(
      call,
      `expected ${expected}, but got ${call.count}${lacksSelf ? " (a method is called with ':')" : ""}`,
    );
  };
}

export function typeAt(call: Invocation, position: number): TypeValue {
  const value = call.at(position);
  if (!(value instanceof TypeValue)) throw call.mistyped(position, "type");
  return value;
}

export function optionalTypeAt(call: Invocation, position: number): TypeValue | undefined {
  return call.has(position) ? typeAt(call, position) : undefined;
}

export function optionalTableAt(call: Invocation, position: number): Table | undefined {
  return call.has(position) ? call.table(position) : undefined;
}

export function selfShape(call: Invocation): Shape {
  return shapeOf(call.machine, typeAt(call, 1));
}

export function wrongSelf(call: Invocation, expected: string): Fault {
  return refusal(call, `expected self to be ${expected}, but got ${selfShape(call).tag} instead`);
}

/** `self`, for a method that changes it. */
export function unfrozenSelf(call: Invocation): TypeValue {
  const self = typeAt(call, 1);
  if (self.isFrozen) throw refusal(call, "a type alias is frozen; change a copy made with types.copy");
  return self;
}

/** A value found inside an argument. `role` says which. */
export function requireType(call: Invocation, value: Value, role: string): TypeValue {
  if (!(value instanceof TypeValue)) throw refusal(call, `expected ${role} to be a type, but got ${typeNameOf(value)}`);
  return value;
}

export function optionalTypeField(call: Invocation, table: Table, name: string): TypeValue | undefined {
  const value = readIndex(call.machine, table, name);
  return value === undefined ? undefined : requireType(call, value, `'${name}'`);
}

export function propertyName(call: Invocation, key: Value): string {
  const shape = shapeOf(call.machine, requireType(call, key, "the key"));
  if (shape.tag !== "singleton" || typeof shape.value !== "string") {
    const found = shape.tag === "singleton" ? String(shape.value) : shape.tag;
    throw refusal(call, `expected the key to be a string singleton, but got ${found} instead`);
  }
  call.meter.chargeKey(shape.value);
  return shape.value;
}

export function metatableAt(call: Invocation, position: number): TypeValue {
  const metatable = typeAt(call, position);
  const { tag } = shapeOf(call.machine, metatable);
  if (tag !== "table") throw refusal(call, `expected the metatable to be a table, but got ${tag} instead`);
  return metatable;
}

/** The types of a list, up to its first nil. As in Luau, what is not a table is an empty list. */
function typeList(call: Invocation, list: Value, role: string): TypeValue[] {
  const types: TypeValue[] = [];
  while (list instanceof Table && types.length < list.length) {
    call.meter.allocate(SIZE.slot);
    const value = readIndex(call.machine, list, types.length + 1);
    if (value === undefined) break;
    types.push(requireType(call, value, role));
  }
  return types;
}

export function packOf(call: Invocation, head: Value, tail: TypeValue | undefined): PackShape {
  return { head: typeList(call, head, "each item of the head"), tail };
}

export function genericsAt(call: Invocation, position: number): TypeValue[] {
  const generics = typeList(call, optionalTableAt(call, position), "each generic");
  let followsPack = false;
  for (const generic of generics) {
    const shape = shapeOf(call.machine, generic);
    if (shape.tag !== "generic") throw refusal(call, `expected a list of generics, but it holds ${shape.tag}`);
    if (followsPack && !shape.isPack) throw refusal(call, "a generic type cannot follow a generic pack");
    followsPack = shape.isPack;
  }
  return generics;
}

/** Parts of a type, as a list for the program. */
export function listOfTypes(call: Invocation, parts: readonly TypeValue[]): Table {
  return Table.ofList(
    parts.map((part) => part.duplicate(call.meter)),
    call.meter,
  );
}
