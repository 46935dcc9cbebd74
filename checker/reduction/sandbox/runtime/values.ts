/** The values that a running type function handles. */
import type { Cell, Chunk, Routine } from "./frame";
import type { Invocation } from "./invocation";
import type { Table } from "./table";

/** `undefined` is nil, a `bigint` an integer and a `DataView` a buffer. Each code unit of a string is one byte. */
export type Value = undefined | boolean | number | bigint | string | Table | Closure | Native | Userdata | DataView;

export class Closure {
  constructor(
    readonly routine: Routine,
    readonly captured: readonly Cell[],
    readonly chunk: Chunk,
  ) {}
}

/** Gives one result, or a list of any other number of them. */
export type NativeBody = (call: Invocation) => Value | readonly Value[];

export class Native {
  constructor(
    readonly name: string,
    readonly body: NativeBody,
  ) {}
}

export abstract class Userdata {
  /** What `typeof` gives. */
  abstract get typeName(): string;
}

export function isList(result: Value | readonly Value[]): result is readonly Value[] {
  return Array.isArray(result);
}

export function isTruthy(value: Value): boolean {
  return value !== undefined && value !== false;
}

export function isFunction(value: Value): value is Closure | Native {
  return value instanceof Closure || value instanceof Native;
}

/** What `type` gives. */
export function sortOf(value: Value): string {
  if (value === undefined) return "nil";
  if (typeof value === "bigint") return "integer";
  if (typeof value !== "object") return typeof value;
  if (isFunction(value)) return "function";
  if (value instanceof Userdata) return "userdata";
  return value instanceof DataView ? "buffer" : "table";
}

/** What `typeof` gives. */
export function typeNameOf(value: Value): string {
  return value instanceof Userdata ? value.typeName : sortOf(value);
}
