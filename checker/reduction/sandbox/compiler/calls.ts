/** Compiles calls and lists of expressions, where the number of values varies. */
import type { Call, Expression, Span, Varargs } from "../../../syntax/ast";
import { operationFault } from "../runtime/failures";
import { ALL, type Frame } from "../runtime/frame";
import { readIndex } from "../runtime/metatables";
import { typeNameOf, type Value } from "../runtime/values";
import type { Emitter } from "./emitter";
import { compileConstant, compileExpression } from "./expressions";

function isMultiple(node: Expression | undefined): node is Call | Varargs {
  return node?.kind === "Call" || node?.kind === "Varargs";
}

/**
 * Pushes every value of a list, and gives the function that takes them off the stack again, together with the
 * `leading` values below them.
 */
export function compileList(emitter: Emitter, nodes: readonly Expression[], leading = 0): (frame: Frame) => Value[] {
  const last = nodes.at(-1);
  const single = isMultiple(last) ? nodes.slice(0, -1) : nodes;
  const count = leading + single.length;
  for (const node of single) compileExpression(emitter, node);
  if (!isMultiple(last)) return (frame) => frame.take(count);
  compileMultiple(emitter, last, ALL);
  return (frame) => frame.take(count + frame.openCount);
}

/** Pushes exactly `wanted` values. Expressions beyond those are still evaluated. */
export function compileAdjusted(emitter: Emitter, span: Span, nodes: readonly Expression[], wanted: number): void {
  let pushed = 0;
  nodes.forEach((node, index) => {
    const count = index === nodes.length - 1 && isMultiple(node) ? Math.max(wanted - pushed, 0) : 1;
    if (isMultiple(node)) compileMultiple(emitter, node, count);
    else compileExpression(emitter, node);
    pushed += count;
  });
  for (; pushed < wanted; pushed++) compileConstant(emitter, span, undefined);
  for (; pushed > wanted; pushed--) emitter.emit(span, (frame) => frame.stack.pop());
}

export function compileMultiple(emitter: Emitter, node: Call | Varargs, wanted: number): void {
  if (node.kind === "Varargs") return emitter.emit(node, (frame) => frame.receive(frame.varargs, wanted));
  emitter.descend();
  const { callee } = node;
  if (callee.kind === "Member" && callee.isMethod) {
    compileExpression(emitter, callee.object);
    compileMethodCall(emitter, node, callee.name.text, wanted);
  } else {
    compileExpression(emitter, callee);
    const takeArguments = compileList(emitter, node.args);
    emitter.emit(node, (frame) => {
      const args = takeArguments(frame);
      frame.machine.begin(frame.stack.pop(), args, wanted);
    });
  }
  emitter.ascend();
}

/** Luau looks a method up after it has evaluated the arguments. */
function compileMethodCall(emitter: Emitter, node: Call, name: string, wanted: number): void {
  const takeArguments = compileList(emitter, node.args, 1);
  emitter.emit(node, (frame) => {
    const args = takeArguments(frame);
    const method = readIndex(frame.machine, args[0], name);
    if (method === undefined) {
      throw operationFault(`attempt to call missing method '${name}' of ${typeNameOf(args[0])}`);
    }
    frame.machine.begin(method, args, wanted);
  });
}
