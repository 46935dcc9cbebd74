/** One call of a library function: its arguments, read as Luau reads them. Positions start at 1, as in messages. */
import { libraryFault, type Fault } from "./failures";
import type { Machine } from "./machine";
import type { Meter } from "./meter";
import { coerceToNumber, coerceToString, toInt32 } from "./numbers";
import { Table } from "./table";
import { isFunction, typeNameOf, type Value } from "./values";

/** As many values as Luau lets a library function return. */
export const MOST_RESULTS = 8000;

export class Invocation {
  readonly meter: Meter;

  constructor(
    readonly machine: Machine,
    readonly name: string,
    readonly args: readonly Value[],
  ) {
    this.meter = machine.meter;
  }

  get count(): number {
    return this.args.length;
  }

  at(position: number): Value {
    return this.args[position - 1];
  }

  /** Whether the argument is given and is not nil. */
  has(position: number): boolean {
    return this.at(position) !== undefined;
  }

  /** Reads every argument. */
  each<T>(read: (position: number) => T): T[] {
    return this.args.map((_, index) => read(index + 1));
  }

  invalid(position: number, reason: string): Fault {
    return libraryFault(`invalid argument #${position} to '${this.name}' (${reason})`);
  }

  mistyped(position: number, expected: string): Fault {
    if (position > this.count) {
      return libraryFault(`missing argument #${position} to '${this.name}' (${expected} expected)`);
    }
    return this.invalid(position, `${expected} expected, got ${typeNameOf(this.at(position))}`);
  }

  /** Any value, nil included, as long as it is given. */
  value(position: number): Value {
    if (position > this.count) throw libraryFault(`missing argument #${position}`);
    return this.at(position);
  }

  number(position: number, fallback?: number): number {
    const value = this.has(position) ? coerceToNumber(this.at(position), this.meter) : fallback;
    if (value === undefined) throw this.mistyped(position, "number");
    return value;
  }

  /** A number without its fraction, as a signed 32-bit value. */
  whole(position: number, fallback?: number): number {
    return toInt32(this.number(position, fallback));
  }

  /** The low 32 bits of a number. */
  unsigned(position: number): number {
    const value = this.number(position);
    return Math.abs(value) < 2 ** 63 ? value >>> 0 : 0;
  }

  string(position: number, fallback?: string): string {
    const value = this.has(position) ? coerceToString(this.at(position), this.meter) : fallback;
    if (value === undefined) throw this.mistyped(position, "string");
    return value;
  }

  table(position: number): Table {
    const value = this.at(position);
    if (!(value instanceof Table)) throw this.mistyped(position, "table");
    return value;
  }

  function(position: number): Value {
    const value = this.at(position);
    if (!isFunction(value)) throw this.mistyped(position, "function");
    return value;
  }
}
