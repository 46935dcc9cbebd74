/** Metatables, and the reading and writing of fields through them. */
import { operationFault, type Fault } from "./failures";
import type { Machine } from "./machine";
import { Table } from "./table";
import { isFunction, typeNameOf, Userdata, type Value } from "./values";

/** Luau gives up on a longer chain of `__index` or `__newindex` tables. */
const LONGEST_CHAIN = 100;

/** Luau leaves a longer key out of a message. */
const LONGEST_QUOTED_KEY = 64;

export function metatableOf(machine: Machine, value: Value): Table | undefined {
  if (value instanceof Table) return value.metatable;
  if (value instanceof Userdata) return machine.metatables.userdata;
  return typeof value === "string" ? machine.metatables.string : undefined;
}

export function metamethodOf(machine: Machine, value: Value, name: string): Value {
  return metatableOf(machine, value)?.field(name);
}

function indexFault(object: Value, key: Value): Fault {
  const shown = typeof key === "string" && key.length <= LONGEST_QUOTED_KEY ? `'${key}'` : typeNameOf(key);
  return operationFault(`attempt to index ${typeNameOf(object)} with ${shown}`);
}

export function readIndex(machine: Machine, start: Value, key: Value): Value {
  let object = start;
  for (let hops = 0; hops < LONGEST_CHAIN; hops++) {
    machine.meter.charge(2);
    const own = object instanceof Table ? object.get(key, machine.meter) : undefined;
    if (own !== undefined) return own;
    const handler = metamethodOf(machine, object, "__index");
    if (handler === undefined) {
      if (object instanceof Table) return undefined;
      throw indexFault(object, key);
    }
    if (isFunction(handler)) return machine.call(handler, [object, key])[0];
    object = handler;
  }
  throw operationFault("'__index' chain too long; possible loop");
}

export function writeIndex(machine: Machine, start: Value, key: Value, value: Value): void {
  let object = start;
  for (let hops = 0; hops < LONGEST_CHAIN; hops++) {
    machine.meter.charge(2);
    const handler = metamethodOf(machine, object, "__newindex");
    if (object instanceof Table && (handler === undefined || object.get(key, machine.meter) !== undefined)) {
      object.set(key, value, machine.meter);
      return;
    }
    if (handler === undefined) throw indexFault(object, key);
    if (isFunction(handler)) {
      machine.call(handler, [object, key, value]);
      return;
    }
    object = handler;
  }
  throw operationFault("'__newindex' chain too long; possible loop");
}
