/** The `types` library. */
import type { Invocation } from "../runtime/invocation";
import { readIndex } from "../runtime/metatables";
import { SIZE } from "../runtime/meter";
import { Table } from "../runtime/table";
import { typeNameOf, type Value } from "../runtime/values";
import type { Members } from "../standard/shared";
import {
  genericsAt,
  metatableAt,
  optionalTableAt,
  optionalTypeField,
  packOf,
  propertyName,
  refusal,
  requireType,
  taking,
  typeAt,
} from "./arguments";
import { deepCopy } from "./copy";
import { shapeOf } from "./importer";
import { emptyTable, LEAF_TAGS, NO_VALUES, type PackShape, type Shape, type SlotShape } from "./shape";
import { TypeValue } from "./type-value";

export function newType(call: Invocation, shape: Shape): TypeValue {
  call.meter.allocate(shape.tag === "table" || shape.tag === "function" ? 2 * SIZE.object : SIZE.entry);
  return TypeValue.create(shape, call.meter);
}

function singleton(call: Invocation): Value {
  if (call.count === 0) throw call.mistyped(1, "string, boolean or nil");
  const value = call.at(1);
  if (value === undefined) return newType(call, { tag: "nil" });
  if (typeof value === "string" || typeof value === "boolean") return newType(call, { tag: "singleton", value });
  throw refusal(call, `a singleton is made from a string, a boolean or nil, not from a ${typeNameOf(value)}`);
}

function generic(call: Invocation): Value {
  const [name, isPack] = [call.string(1), call.at(2) ?? false];
  if (typeof isPack !== "boolean") throw call.mistyped(2, "boolean");
  if (name === "") throw refusal(call, "the name of a generic cannot be empty");
  return newType(call, { tag: "generic", name, isPack, key: name, variable: undefined });
}

function negationof(call: Invocation): Value {
  const inner = typeAt(call, 1);
  const { tag } = shapeOf(call.machine, inner);
  if (tag === "table" || tag === "function") throw refusal(call, `a ${tag} type cannot be negated`);
  return newType(call, { tag: "negation", inner });
}

/** Nested sets of the same kind are flattened, and `neutral` types left out. */
function combine(
  call: Invocation,
  tag: "union" | "intersection",
  neutral: "never" | "unknown",
  parts: readonly TypeValue[],
): Value {
  const components: TypeValue[] = [];
  for (const part of parts) {
    const shape = shapeOf(call.machine, part);
    const added = shape.tag === tag ? shape.components : shape.tag === neutral ? [] : [part];
    call.meter.allocate(SIZE.slot * added.length);
    for (const component of added) components.push(component);
  }
  return components.length > 1
    ? newType(call, { tag, components })
    : (components[0] ?? newType(call, { tag: neutral }));
}

function allTypes(call: Invocation): TypeValue[] {
  return call.each((position) => typeAt(call, position));
}

function optional(call: Invocation): Value {
  return combine(call, "union", "never", [typeAt(call, 1), newType(call, { tag: "nil" })]);
}

/** A type, or a table with `read` and `write`. */
function slotOf(call: Invocation, value: Value): SlotShape {
  if (value instanceof Table) {
    return { read: optionalTypeField(call, value, "read"), write: optionalTypeField(call, value, "write") };
  }
  const type = requireType(call, value, "each property");
  return { read: type, write: type };
}

function newtable(call: Invocation): Value {
  const shape = emptyTable();
  for (const [key, value] of optionalTableAt(call, 1)?.pairs(call.meter) ?? []) {
    call.meter.allocate(SIZE.entry);
    const [name, slot] = [propertyName(call, key), slotOf(call, value)];
    if (slot.read !== undefined || slot.write !== undefined) shape.properties.set(name, slot);
  }
  const indexer = optionalTableAt(call, 2);
  if (indexer !== undefined) {
    const key = requireType(call, readIndex(call.machine, indexer, "index"), "'index'");
    // Luau has one result type for an indexer, and takes it from `readresult`.
    const result = requireType(call, readIndex(call.machine, indexer, "readresult"), "'readresult'");
    shape.indexer = { key, read: result, write: result };
  }
  if (call.has(3)) shape.metatable = metatableAt(call, 3);
  return newType(call, shape);
}

function packAt(call: Invocation, position: number): PackShape {
  const fields = optionalTableAt(call, position);
  if (fields === undefined) return NO_VALUES;
  return packOf(call, readIndex(call.machine, fields, "head"), optionalTypeField(call, fields, "tail"));
}

function newfunction(call: Invocation): Value {
  const [parameters, returns, generics] = [packAt(call, 1), packAt(call, 2), genericsAt(call, 3)];
  return newType(call, { tag: "function", generics, parameters, names: [], returns });
}

export function typesLibrary(): Members {
  return {
    ...Object.fromEntries(LEAF_TAGS.filter((tag) => tag !== "nil").map((tag) => [tag, new TypeValue({ tag })])),
    singleton,
    generic,
    unionof: (call) => combine(call, "union", "never", allTypes(call)),
    intersectionof: (call) => combine(call, "intersection", "unknown", allTypes(call)),
    optional: taking(1, 1, optional),
    negationof: taking(1, 1, negationof),
    newtable: taking(0, 3, newtable),
    newfunction: taking(0, 3, newfunction),
    copy: taking(1, 1, (call) => deepCopy(typeAt(call, 1), call.meter)),
  };
}
