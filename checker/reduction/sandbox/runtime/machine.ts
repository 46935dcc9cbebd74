/** Runs compiled code. A call between Luau functions takes a frame on the heap, and none of the host's stack. */
import { caughtValue } from "./blame";
import { Fault, LimitExceeded, operationFault } from "./failures";
import { ALL, Frame, type Chunk } from "./frame";
import { Invocation } from "./invocation";
import { metamethodOf } from "./metatables";
import type { Meter } from "./meter";
import type { Table } from "./table";
import { Closure, isFunction, isList, Native, typeNameOf, type Value } from "./values";

/** As deep as Luau lets calls go. */
const CALL_DEPTH_LIMIT = 20_000;

/** Calls made by metamethods and library functions do take the host's stack. Luau allows as many. */
const HOST_DEPTH_LIMIT = 200;

const CALL_STEPS = 8;

/** Unwinding the host's stack is slow. */
const CATCH_STEPS = 600;

const NO_CHUNK: Chunk = { name: "", path: "", global: () => undefined, lineAt: () => 0 };
const HOST = new Closure({ code: [], spans: [], slotCount: 0, parameterCount: 0, hasVarargs: false }, [], NO_CHUNK);

/** The metatable that all values of a sort share. */
export interface Metatables {
  readonly string: Table;
  readonly userdata: Table;
}

export type Outcome =
  | { readonly succeeded: true; readonly results: readonly Value[] }
  | { readonly succeeded: false; readonly error: Value };

/** All the state of one evaluation. After a `Fault`, `frame` is still the frame that raised it. */
export class Machine {
  frame: Frame = new Frame(this, HOST, undefined, ALL);
  private readonly states = new Map<unknown, unknown>();

  constructor(
    readonly meter: Meter,
    readonly metatables: Metatables,
    /** Above 0 at the start when this evaluation runs inside another. */
    public hostDepth: number,
  ) {}

  /** The one instance of a class for this evaluation. Libraries are shared, so they keep their state here. */
  state<T>(kind: new (machine: Machine) => T): T {
    const known = this.states.get(kind);
    if (known instanceof kind) return known;
    const created = new kind(this);
    this.states.set(kind, created);
    return created;
  }

  /** Calls a function and runs it to its end. */
  call(callee: Value, args: readonly Value[]): Value[] {
    if (++this.hostDepth > HOST_DEPTH_LIMIT) {
      throw new LimitExceeded("nested too many calls through metamethods, aliases or library functions");
    }
    const { frame: base, meter } = this;
    this.begin(callee, args, ALL);
    for (let frame = this.frame; frame !== base; frame = this.frame) {
      meter.charge(1);
      frame.closure.routine.code[frame.next++]?.(frame);
    }
    this.hostDepth--;
    return base.take(base.openCount);
  }

  /** As `call`, but catches a Luau error. A passed limit is not one. */
  protectedCall(callee: Value, args: readonly Value[]): Outcome {
    const { frame, hostDepth } = this;
    const { nativeCount } = frame;
    try {
      return { succeeded: true, results: this.call(callee, args) };
    } catch (failure) {
      if (!(failure instanceof Fault)) throw failure;
      this.meter.charge(CATCH_STEPS * (this.hostDepth - hostDepth) + this.frame.depth - frame.depth);
      const error = caughtValue(failure, this.frame);
      this.frame = frame;
      this.hostDepth = hostDepth;
      frame.nativeCount = nativeCount;
      return { succeeded: false, error };
    }
  }

  /** Starts a call, whose results will be pushed on the stack of the current frame. */
  begin(callee: Value, args: readonly Value[], wanted: number): void {
    this.meter.charge(CALL_STEPS + 2 * args.length);
    if (callee instanceof Closure) {
      this.enter(callee, args, wanted);
    } else if (callee instanceof Native) {
      const { frame } = this;
      frame.nativeCount++;
      const result = callee.body(new Invocation(this, callee.name, args));
      frame.nativeCount--;
      frame.receive(isList(result) ? result : [result], wanted);
    } else {
      const handler = metamethodOf(this, callee, "__call");
      if (!isFunction(handler)) throw operationFault(`attempt to call a ${typeNameOf(callee)} value`);
      this.begin(handler, [callee, ...args], wanted);
    }
  }

  /** Returns from the current frame. */
  finish(results: readonly Value[]): void {
    const { caller, wanted } = this.frame;
    if (caller === undefined) return;
    this.frame = caller;
    caller.receive(results, wanted);
  }

  private enter(closure: Closure, args: readonly Value[], wanted: number): void {
    const frame = new Frame(this, closure, this.frame, wanted);
    if (frame.depth > CALL_DEPTH_LIMIT) throw new LimitExceeded(`nested more than ${CALL_DEPTH_LIMIT} calls`);
    const { slotCount, parameterCount, hasVarargs } = closure.routine;
    this.meter.charge(slotCount);
    for (let index = 0; index < parameterCount; index++) frame.cells[index] = { value: args[index] };
    if (hasVarargs) frame.varargs = args.slice(parameterCount);
    this.frame = frame;
  }
}
