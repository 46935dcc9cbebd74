/** Compiles function literals. */
import type { FunctionLiteral } from "../../../syntax/ast";
import type { Routine } from "../runtime/frame";
import { SIZE } from "../runtime/meter";
import { Closure } from "../runtime/values";
import { Emitter } from "./emitter";
import { compileBlock } from "./statements";

const routines = new WeakMap<FunctionLiteral, Routine>();

function compileRoutine(emitter: Emitter, literal: FunctionLiteral): Routine {
  const parameters = literal.self === undefined ? literal.parameters : [literal.self, ...literal.parameters];
  for (const parameter of parameters) emitter.declare(parameter);
  compileBlock(emitter, literal.body);
  emitter.emit({ start: literal.body.end, end: literal.end }, (frame) => frame.machine.finish([]));
  const { code, spans, slotCount } = emitter;
  return { code, spans, slotCount, parameterCount: parameters.length, hasVarargs: literal.vararg !== undefined };
}

/** The code of a type function, compiled on its first use. */
export function routineOf(literal: FunctionLiteral, source: string): Routine {
  const routine = routines.get(literal) ?? compileRoutine(new Emitter(undefined, source), literal);
  routines.set(literal, routine);
  return routine;
}

export function compileClosure(emitter: Emitter, literal: FunctionLiteral): void {
  const inner = new Emitter(emitter, emitter.source);
  const routine = compileRoutine(inner, literal);
  const { captures } = inner;
  emitter.emit(literal, (frame) => {
    frame.machine.meter.allocate(SIZE.object + 2 * SIZE.slot * captures.length);
    const captured = captures.map((find) => find(frame) ?? { value: undefined });
    frame.stack.push(new Closure(routine, captured, frame.closure.chunk));
  });
}
