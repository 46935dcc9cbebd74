/** Compiled code, and the state of one call of it. */
import type { Span } from "../../../syntax/ast";
import type { Machine } from "./machine";
import type { Closure, Value } from "./values";

/** A local variable. Each run of a declaration makes a new one, which closures share. */
export interface Cell {
  value: Value;
}

export type Instruction = (frame: Frame) => void;

/** A compiled function literal. It holds nothing of any run, so every evaluation shares it. */
export interface Routine {
  readonly code: readonly Instruction[];
  /** The syntax that each instruction comes from. */
  readonly spans: readonly Span[];
  /** How many cells a frame needs. The parameters take the first ones. */
  readonly slotCount: number;
  readonly parameterCount: number;
  readonly hasVarargs: boolean;
}

/** A type function as the functions written inside it see it. */
export interface Chunk {
  readonly name: string;
  readonly path: string;
  global(name: string): Value;
  lineAt(offset: number): number;
}

/** As a number of values wanted: as many as there are. */
export const ALL = -1;

export class Frame {
  /** The index of the next instruction. */
  next = 0;
  readonly cells: (Cell | undefined)[];
  readonly stack: Value[] = [];
  varargs: readonly Value[] = [];
  /** How many values the last call or `...` pushed when all were wanted. */
  openCount = 0;
  /** How many library functions are running above this frame. Error levels count them. */
  nativeCount = 0;
  readonly depth: number;

  constructor(
    readonly machine: Machine,
    readonly closure: Closure,
    readonly caller: Frame | undefined,
    /** How many results the caller wants. */
    readonly wanted: number,
  ) {
    this.depth = caller === undefined ? 0 : caller.depth + 1;
    this.cells = new Array<Cell | undefined>(closure.routine.slotCount);
  }

  /** The syntax that is being evaluated. */
  get span(): Span | undefined {
    return this.closure.routine.spans[this.next - 1];
  }

  cell(slot: number): Cell {
    return (this.cells[slot] ??= { value: undefined });
  }

  top(): Value {
    return this.stack[this.stack.length - 1];
  }

  /** Removes the last `count` values, and gives them in the order in which they were pushed. */
  take(count: number): Value[] {
    const values = new Array<Value>(count);
    for (let index = count - 1; index >= 0; index--) values[index] = this.stack.pop();
    return values;
  }

  /** Pushes `wanted` values, dropping extra ones and making up with nil. */
  receive(values: readonly Value[], wanted: number): void {
    const count = wanted === ALL ? values.length : wanted;
    this.machine.meter.charge(count);
    for (let index = 0; index < count; index++) this.stack.push(values[index]);
    this.openCount = count;
  }
}
