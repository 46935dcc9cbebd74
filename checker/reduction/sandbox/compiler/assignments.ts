/** Compiles the statements that declare or change variables and fields. */
import type { CompoundAssignment, Expression, Local, Span } from "../../../syntax/ast";
import type { Frame } from "../runtime/frame";
import { readIndex, writeIndex } from "../runtime/metatables";
import { BINARY_OPERATIONS } from "../runtime/operators";
import type { Value } from "../runtime/values";
import { compileAdjusted } from "./calls";
import type { Emitter } from "./emitter";
import {
  compileConstant,
  compileExpression,
  compileOperation,
  outerLocalMessage,
  UNREADABLE_CODE,
} from "./expressions";

/** Something to assign to. A field leaves its object and key on the stack, and a variable leaves nothing. */
interface Target {
  readonly operandCount: number;
  /** `base` is where its operands are on the stack. */
  store(frame: Frame, base: number, value: Value): void;
}

const FIELD: Target = {
  operandCount: 2,
  store: ({ machine, stack }, base, value) => writeIndex(machine, stack[base], stack[base + 1], value),
};

function compileTarget(emitter: Emitter, node: Expression): Target {
  if (node.kind === "Member" || node.kind === "Index") {
    compileExpression(emitter, node.object);
    if (node.kind === "Member") compileConstant(emitter, node, node.name.text);
    else compileExpression(emitter, node.key);
    return FIELD;
  }
  const find = node.kind === "Name" && node.local !== undefined ? emitter.find(node.local) : undefined;
  if (node.kind !== "Name") emitter.fail(node, UNREADABLE_CODE);
  else if (node.local === undefined) emitter.fail(node, `a type function cannot assign to the global '${node.name}'`);
  else if (find === undefined) emitter.fail(node, outerLocalMessage(node));
  return {
    operandCount: 0,
    store(frame, _, value) {
      const cell = find?.(frame);
      if (cell !== undefined) cell.value = value;
    },
  };
}

/** The stack holds the operands of every target, then a value for each. */
function compileStores(emitter: Emitter, span: Span, targets: readonly Target[]): void {
  const height = targets.reduce((sum, target) => sum + target.operandCount + 1, 0);
  emitter.emit(span, (frame) => {
    const { stack } = frame;
    let operands = stack.length - height;
    let value = stack.length - targets.length;
    for (const target of targets) {
      target.store(frame, operands, stack[value++]);
      operands += target.operandCount;
    }
    for (let left = height; left > 0; left--) stack.pop();
  });
}

export function compileAssignment(
  emitter: Emitter,
  span: Span,
  nodes: readonly Expression[],
  values: readonly Expression[],
): void {
  const targets = nodes.map((node) => compileTarget(emitter, node));
  compileAdjusted(emitter, span, values, targets.length);
  compileStores(emitter, span, targets);
}

export function compileCompoundAssignment(emitter: Emitter, node: CompoundAssignment): void {
  const target = compileTarget(emitter, node.target);
  if (target === FIELD) {
    emitter.emit(node.target, ({ stack, machine }) => stack.push(readIndex(machine, stack.at(-2), stack.at(-1))));
  } else {
    compileExpression(emitter, node.target);
  }
  compileExpression(emitter, node.value);
  compileOperation(emitter, node, BINARY_OPERATIONS[node.operator]);
  compileStores(emitter, node, [target]);
}

/** Pops a value into a new variable for each local. */
export function compileBindings(emitter: Emitter, locals: readonly Local[]): void {
  for (const local of locals.toReversed()) {
    const slot = emitter.declare(local);
    emitter.emit(local, (frame) => (frame.cells[slot] = { value: frame.stack.pop() }));
  }
}
