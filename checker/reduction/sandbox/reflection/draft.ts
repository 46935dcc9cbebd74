/** The API that was first proposed for Luau's type functions: `typelib`, and methods that are called with `.` or `:`. */
import { Invocation } from "../runtime/invocation";
import { SIZE } from "../runtime/meter";
import { Table } from "../runtime/table";
import { Native, type NativeBody, type Value } from "../runtime/values";
import type { Members } from "../standard/shared";
import { refusal, selfShape, typeAt, wrongSelf } from "./arguments";
import { newType } from "./constructors";
import { areTypesEqual } from "./equality";
import { shapeOf } from "./importer";
import { emptyFunction, emptyTable, LEAF_TAGS, type Shape } from "./shape";
import { isSubtypeOf } from "./subtyping";
import { selfMembers } from "./table-methods";
import { TypeValue } from "./type-value";

function hasTag(tag: Shape["tag"]): NativeBody {
  return (call) => selfShape(call).tag === tag;
}

function isSingletonOf(primitive: "string" | "boolean"): NativeBody {
  return (call) => {
    const shape = selfShape(call);
    return shape.tag === "singleton" && typeof shape.value === primitive;
  };
}

/** The draft asks for the same type: each is a subtype of the other. */
function isA(call: Invocation): Value {
  const { machine } = call;
  const [self, other] = [typeAt(call, 1), typeAt(call, 2)];
  if ((selfShape(call).tag === "any") !== (shapeOf(machine, other).tag === "any")) return false;
  return isSubtypeOf(machine, self, other) && isSubtypeOf(machine, other, self);
}

/** Unlike `value`, it gives a boolean as text. */
function getValue(call: Invocation): Value {
  const shape = selfShape(call);
  if (shape.tag !== "singleton") throw wrongSelf(call, "a singleton");
  return String(shape.value);
}

function getProps(call: Invocation): Value {
  const result = Table.create(call.meter);
  for (const [name, { read, write }] of selfMembers(call).properties) {
    result.set(name, (read ?? write)?.duplicate(call.meter), call.meter);
  }
  return result;
}

/** Userdata keys are compared by identity, so the result also answers to any type equal to its key. */
function getIndexer(call: Invocation): Value {
  const { machine, meter } = call;
  const { indexer } = selfMembers(call);
  const result = Table.create(meter);
  if (indexer === undefined) return result;
  const [key, value] = [indexer.key.duplicate(meter), (indexer.read ?? indexer.write)?.duplicate(meter)];
  const lookUp = new Native("__index", ({ args: [, sought] }) =>
    sought instanceof TypeValue && areTypesEqual(machine, sought, key) ? value : undefined,
  );
  result.set(key, value, meter);
  result.metatable = Table.ofFields({ __index: lookUp }, meter);
  return result;
}

function getName(call: Invocation): Value {
  const shape = selfShape(call);
  if (shape.tag === "distinct" || shape.tag === "unique") return shape.type.declaration.name;
  if (shape.tag !== "extern") throw wrongSelf(call, "a class or a nominal type");
  return shape.type.name;
}

/** Each method under its name in camelCase and in lower case. */
export function draftMethods(getParent: NativeBody): ReadonlyMap<string, Native> {
  const methods: Readonly<Record<string, NativeBody>> = {
    isString: hasTag("string"),
    isNumber: hasTag("number"),
    isBoolean: hasTag("boolean"),
    isTable: hasTag("table"),
    isThread: hasTag("thread"),
    isFunction: hasTag("function"),
    isBuffer: hasTag("buffer"),
    isNil: hasTag("nil"),
    isClass: hasTag("extern"),
    isBooleanSingleton: isSingletonOf("boolean"),
    isStringSingleton: isSingletonOf("string"),
    isA,
    getType: (call) => selfShape(call).tag,
    getValue,
    getProps,
    getIndexer,
    getName,
    getParent,
  };
  const spellings = Object.entries(methods).flatMap(([name, body]) =>
    [name, name.toLowerCase()].map((spelling) => [spelling, new Native(`type.${spelling}`, body)] as const),
  );
  return new Map(spellings);
}

/** Binds a method to the type that it was read from. No method takes more than one other argument, which comes last. */
export function bindDraftMethod(read: Invocation, method: Native | undefined): Value {
  if (method === undefined) return undefined;
  const self = read.at(1);
  read.meter.allocate(SIZE.object);
  return new Native(method.name, ({ machine, name, args }) =>
    method.body(new Invocation(machine, name, [self, args.at(-1)])),
  );
}

function newNamedType(call: Invocation): Value {
  const name = call.string(1);
  if (name === "table") return newType(call, emptyTable());
  if (name === "function") return newType(call, emptyFunction());
  const tag = LEAF_TAGS.find((leaf) => leaf === name);
  if (tag === undefined)
    throw refusal(call, `expected "table", "function" or the name of a primitive type, but got "${name.slice(0, 40)}"`);
  return newType(call, { tag });
}

export function typelibLibrary(): Members {
  return { new: newNamedType };
}
