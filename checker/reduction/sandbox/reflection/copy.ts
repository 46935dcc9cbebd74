/** `types.copy`. */
import { SIZE, type Meter } from "../runtime/meter";
import { mapSlot, type PackShape, type Shape, type TableShape } from "./shape";
import { isImported, TypeValue } from "./type-value";

type Change = (part: TypeValue) => TypeValue;

function mapPack({ head, tail }: PackShape, change: Change): PackShape {
  return { head: head.map(change), tail: tail && change(tail) };
}

export function mapTable({ properties, indexer, metatable }: TableShape, change: Change, meter: Meter): TableShape {
  meter.allocate(SIZE.object + 2 * SIZE.entry * properties.size);
  const changed: TableShape["properties"] = new Map();
  for (const [name, slot] of properties) {
    meter.chargeKey(name);
    changed.set(name, mapSlot(slot, change));
  }
  return {
    tag: "table",
    properties: changed,
    indexer: indexer && { key: change(indexer.key), ...mapSlot(indexer, change) },
    metatable: metatable && change(metatable),
  };
}

function mapShape(shape: Shape, change: Change, meter: Meter): Shape {
  switch (shape.tag) {
    case "negation":
      return { tag: "negation", inner: change(shape.inner) };
    case "union":
    case "intersection":
      return { tag: shape.tag, components: shape.components.map(change) };
    case "table":
      return mapTable(shape, change, meter);
    case "function":
      return { ...shape, parameters: mapPack(shape.parameters, change), returns: mapPack(shape.returns, change) };
    default:
      return shape;
  }
}

/** Imported parts are shared, since nothing can change them. */
export function deepCopy(root: TypeValue, meter: Meter): TypeValue {
  const copies = new Map<TypeValue, TypeValue>();
  const copyOf: Change = (value) => {
    meter.allocate(4 * SIZE.slot);
    const copy = copies.get(value) ?? TypeValue.create(value.content, meter);
    copies.set(value, copy);
    return copy;
  };
  const copy = copyOf(root);
  // A map is walked to its end, entries that are added on the way included.
  for (const part of copies.values()) {
    meter.allocate(SIZE.object);
    if (!isImported(part.content)) part.content = mapShape(part.content, copyOf, meter);
  }
  return copy.duplicate(meter);
}
