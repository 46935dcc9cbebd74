/** The methods of table types. Those that only read also work on classes. */
import type { Invocation } from "../runtime/invocation";
import { SIZE } from "../runtime/meter";
import { Table } from "../runtime/table";
import type { NativeBody, Value } from "../runtime/values";
import type { Members } from "../standard/shared";
import {
  metatableAt,
  optionalTypeAt,
  propertyName,
  refusal,
  selfShape,
  taking,
  typeAt,
  unfrozenSelf,
  wrongSelf,
} from "./arguments";
import { newType } from "./constructors";
import { mapTable } from "./copy";
import { Importer, shapeOf } from "./importer";
import type { SlotShape, TableShape } from "./shape";

function selfTable(call: Invocation): TableShape {
  const shape = selfShape(call);
  if (shape.tag !== "table") throw wrongSelf(call, "a table");
  return shape;
}

export function selfMembers(call: Invocation): TableShape {
  const shape = selfShape(call);
  if (shape.tag === "extern") return call.machine.state(Importer).classMembers(shape.type);
  if (shape.tag !== "table") throw wrongSelf(call, "a table or class");
  return shape;
}

/** The shape of `self`, copied first if another value shares it. */
function editableTable(call: Invocation): TableShape {
  const shape = selfTable(call);
  const self = unfrozenSelf(call);
  if (self.ownsContent) return shape;
  self.ownsContent = true;
  return (self.content = mapTable(shape, (part) => part, call.meter));
}

/** Sets or removes some sides of a property. One with no side left is removed. */
function propertySetter(sides: readonly (keyof SlotShape)[]): NativeBody {
  return taking(2, 3, (call) => {
    const { properties } = editableTable(call);
    const [name, type] = [propertyName(call, call.at(2)), optionalTypeAt(call, 3)];
    const previous = properties.get(name);
    const slot = { read: previous?.read, write: previous?.write };
    for (const side of sides) slot[side] = type;
    call.meter.allocate(SIZE.entry);
    if (slot.read === undefined && slot.write === undefined) properties.delete(name);
    else properties.set(name, slot);
    return [];
  });
}

function propertyGetter(side: keyof SlotShape): NativeBody {
  return taking(2, 2, (call) =>
    selfTable(call)
      .properties.get(propertyName(call, call.at(2)))
      ?.[side]?.duplicate(call.meter),
  );
}

function properties(call: Invocation): Value {
  const { meter } = call;
  const result = Table.create(meter);
  for (const [name, { read, write }] of selfMembers(call).properties) {
    const sides = Table.ofFields({ read: read?.duplicate(meter), write: write?.duplicate(meter) }, meter);
    result.set(newType(call, { tag: "singleton", value: name }), sides, meter);
  }
  return result;
}

function setindexer(call: Invocation): Value[] {
  const table = editableTable(call);
  const [key, result] = [typeAt(call, 2), typeAt(call, 3)];
  table.indexer = shapeOf(call.machine, key).tag === "never" ? undefined : { key, read: result, write: result };
  return [];
}

function oneSidedIndexer(call: Invocation): never {
  throw refusal(call, "an indexer cannot be given separate read and write types; use setindexer");
}

/** As in Luau, an indexer with one side shows that type on both. */
function indexerGetter(fields: Readonly<Record<string, keyof SlotShape>>): NativeBody {
  return taking(1, 1, (call) => {
    const { indexer } = selfMembers(call);
    if (indexer === undefined) return undefined;
    const result = Table.ofFields({ index: indexer.key.duplicate(call.meter) }, call.meter);
    for (const [field, side] of Object.entries(fields)) {
      result.set(field, (indexer[side] ?? indexer.read ?? indexer.write)?.duplicate(call.meter), call.meter);
    }
    return result;
  });
}

function setmetatable(call: Invocation): Value[] {
  editableTable(call).metatable = metatableAt(call, 2);
  return [];
}

export function tableMethods(): Members {
  return {
    setproperty: propertySetter(["read", "write"]),
    setreadproperty: propertySetter(["read"]),
    setwriteproperty: propertySetter(["write"]),
    readproperty: propertyGetter("read"),
    writeproperty: propertyGetter("write"),
    properties: taking(1, 1, properties),
    setindexer: taking(3, 3, setindexer),
    setreadindexer: oneSidedIndexer,
    setwriteindexer: oneSidedIndexer,
    indexer: indexerGetter({ readresult: "read", writeresult: "write" }),
    readindexer: indexerGetter({ result: "read" }),
    writeindexer: indexerGetter({ result: "write" }),
    setmetatable: taking(2, 2, setmetatable),
    metatable: taking(1, 1, (call) => selfMembers(call).metatable?.duplicate(call.meter)),
  };
}
