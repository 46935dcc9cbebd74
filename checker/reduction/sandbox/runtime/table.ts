/** A Luau table, without its metamethods. It is walked by index and then in the order of insertion. */
import { operationFault } from "./failures";
import { SIZE, type Meter } from "./meter";
import type { Value } from "./values";

const NUMBER_KEY_STEPS = 24;

/**
 * The host hashes numbers without a seed, so a program could choose keys that all collide. They are stored as strings
 * instead, behind a character that no byte string has.
 */
function hashKey(key: Value, meter: Meter): Value {
  if (typeof key === "string") {
    meter.chargeKey(key);
  } else if (typeof key === "number" || typeof key === "bigint") {
    meter.charge(NUMBER_KEY_STEPS);
    return `${typeof key === "number" ? "\u0100" : "\u0101"}${key}`;
  }
  return key;
}

interface Entry {
  readonly key: Value;
  /** Nil once removed. The entry stays, so that a walk can go on from it. */
  value: Value;
  readonly position: number;
}

export class Table {
  metatable: Table | undefined = undefined;
  isFrozen = false;
  /** The values at 1, 2, 3 and so on, which may be nil. The key after its last is never in `entries`. */
  private items: Value[] = [];
  private entries: Entry[] | undefined = undefined;
  private byKey: Map<Value, Entry> | undefined = undefined;

  static create(meter: Meter): Table {
    meter.allocate(SIZE.object);
    return new Table();
  }

  static ofList(values: readonly Value[], meter: Meter): Table {
    const table = Table.create(meter);
    meter.allocate(values.length * SIZE.slot);
    table.items = values.slice();
    return table;
  }

  /** Fields whose value is nil are left out. */
  static ofFields(fields: Readonly<Record<string, Value>>, meter: Meter): Table {
    const table = Table.create(meter);
    for (const name in fields) table.set(name, fields[name], meter);
    return table;
  }

  /** Looks up a name that the sandbox itself spells, which is short and so is not charged. */
  field(name: string): Value {
    return this.byKey?.get(name)?.value;
  }

  get(key: Value, meter: Meter): Value {
    if (typeof key === "number" && this.isItemKey(key)) return this.items[key - 1];
    return this.byKey?.get(hashKey(key, meter))?.value;
  }

  set(key: Value, value: Value, meter: Meter): void {
    this.requireWritable();
    if (typeof key === "number" && this.isItemKey(key)) this.items[key - 1] = value;
    else if (key === this.items.length + 1 && value !== undefined) this.append(value, meter);
    else this.setEntry(key, value, meter);
  }

  /** As `set`, but a nil takes up a place, as it does in a constructor: `#{1, nil, 3}` is 3. */
  setListed(index: number, value: Value, meter: Meter): void {
    if (index === this.items.length + 1) this.append(value, meter);
    else this.set(index, value, meter);
  }

  requireWritable(): void {
    if (this.isFrozen) throw operationFault("attempt to modify a readonly table");
  }

  /** An index whose value is not nil and is followed by a nil, or 0. */
  get length(): number {
    let absent = this.items.length;
    if (absent === 0 || this.items[absent - 1] !== undefined) return absent;
    let present = 0;
    while (absent - present > 1) {
      const middle = (present + absent + 1) >>> 1;
      if (this.items[middle - 1] === undefined) absent = middle;
      else present = middle;
    }
    return present;
  }

  /** The first position at or after this one that holds a value, or -1. */
  seek(position: number, meter: Meter): number {
    const end = this.items.length + (this.entries?.length ?? 0);
    let found = position;
    while (found < end && this.valueAt(found) === undefined) found++;
    meter.charge(1 + found - position);
    return found < end ? found : -1;
  }

  keyAt(position: number): Value {
    return position < this.items.length ? position + 1 : this.entries?.[position - this.items.length]?.key;
  }

  valueAt(position: number): Value {
    return position < this.items.length ? this.items[position] : this.entries?.[position - this.items.length]?.value;
  }

  /** Where a walk goes on after this key. */
  positionAfter(key: Value, meter: Meter): number {
    if (key === undefined) return 0;
    if (typeof key === "number" && this.isItemKey(key)) return key;
    const entry = this.byKey?.get(hashKey(key, meter));
    if (entry === undefined) throw operationFault("invalid key to 'next'");
    return this.items.length + entry.position + 1;
  }

  *pairs(meter: Meter): Generator<readonly [Value, Value]> {
    for (let position = this.seek(0, meter); position >= 0; position = this.seek(position + 1, meter)) {
      meter.charge(4);
      yield [this.keyAt(position), this.valueAt(position)];
    }
  }

  clear(meter: Meter): void {
    this.requireWritable();
    meter.charge(this.items.length + (this.entries?.length ?? 0));
    this.items.fill(undefined);
    for (const entry of this.entries ?? []) entry.value = undefined;
  }

  clone(meter: Meter): Table {
    const copy = Table.ofList(this.items, meter);
    copy.metatable = this.metatable;
    for (const { key, value } of this.entries ?? []) copy.setEntry(key, value, meter);
    return copy;
  }

  private isItemKey(key: number): boolean {
    return key >= 1 && key <= this.items.length && Number.isInteger(key);
  }

  private append(value: Value, meter: Meter): void {
    meter.allocate(SIZE.slot);
    this.items.push(value);
    while (this.byKey !== undefined) {
      const entry = this.byKey.get(hashKey(this.items.length + 1, meter));
      if (entry?.value === undefined) return;
      meter.allocate(SIZE.slot);
      this.items.push(entry.value);
      entry.value = undefined;
    }
  }

  private setEntry(key: Value, value: Value, meter: Meter): void {
    if (key === undefined) throw operationFault("table index is nil");
    if (Number.isNaN(key)) throw operationFault("table index is NaN");
    meter.charge(4);
    const hashed = hashKey(key, meter);
    const known = this.byKey?.get(hashed);
    if (known !== undefined) {
      known.value = value;
    } else if (value !== undefined) {
      meter.allocate(this.entries === undefined ? SIZE.object + SIZE.entry : SIZE.entry);
      this.entries ??= [];
      this.byKey ??= new Map();
      const entry = { key, value, position: this.entries.length };
      this.entries.push(entry);
      this.byKey.set(hashed, entry);
    }
  }
}
