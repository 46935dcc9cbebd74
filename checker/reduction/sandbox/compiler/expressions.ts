/** Compiles expressions to instructions that leave their value on the frame's stack. */
import type {
  Binary,
  Expression,
  IfExpression,
  InterpolatedString,
  Name,
  NumberLiteral,
  Span,
  TableLiteral,
  Unary,
} from "../../../syntax/ast";
import { readIndex } from "../runtime/metatables";
import { BINARY_OPERATIONS, UNARY_OPERATIONS, type BinaryOperation } from "../runtime/operators";
import { display, StringBuilder } from "../runtime/strings";
import { Table } from "../runtime/table";
import { isTruthy, type Value } from "../runtime/values";
import { compileList, compileMultiple } from "./calls";
import { newLabel, type Emitter } from "./emitter";
import { compileClosure } from "./functions";

export const UNREADABLE_CODE = "this code has a syntax error";

export function outerLocalMessage(name: Name): string {
  return `a type function cannot use '${name.name}', which is a run-time value`;
}

export function compileExpression(emitter: Emitter, node: Expression): void {
  emitter.descend();
  compileByKind(emitter, node);
  emitter.ascend();
}

function compileByKind(emitter: Emitter, node: Expression): void {
  switch (node.kind) {
    case "Nil":
      return compileConstant(emitter, node, undefined);
    case "Boolean":
    case "String":
      return compileConstant(emitter, node, node.value);
    case "Number":
      return compileConstant(emitter, node, node.isInteger ? integerOf(node, emitter.source) : node.value);
    case "Interpolated":
      return compileInterpolation(emitter, node);
    case "Varargs":
    case "Call":
      return compileMultiple(emitter, node, 1);
    case "Name":
      return compileName(emitter, node);
    case "Member": {
      const key = node.name.text;
      compileExpression(emitter, node.object);
      return emitter.emit(node, ({ stack, machine }) => stack.push(readIndex(machine, stack.pop(), key)));
    }
    case "Index":
      compileExpression(emitter, node.object);
      compileExpression(emitter, node.key);
      return compileOperation(emitter, node, readIndex);
    case "Function":
      return compileClosure(emitter, node);
    case "Table":
      return compileTable(emitter, node);
    case "Unary":
      return compileUnary(emitter, node);
    case "Binary":
      return compileBinary(emitter, node);
    case "IfExpression":
      return compileIfExpression(emitter, node);
    case "Instantiation":
      return compileExpression(emitter, node.target);
    case "Cast":
      return compileExpression(emitter, node.operand);
    case "Group":
      return compileExpression(emitter, node.inner);
    case "ErrorExpression":
      return emitter.fail(node, UNREADABLE_CODE);
  }
}

export function compileConstant(emitter: Emitter, span: Span, value: Value): void {
  emitter.emit(span, (frame) => frame.stack.push(value));
}

/** Replaces the two values on top of the stack with the result of an operation on them. */
export function compileOperation(emitter: Emitter, span: Span, operation: BinaryOperation): void {
  emitter.emit(span, ({ stack, machine }) => {
    const right = stack.pop();
    stack.push(operation(machine, stack.pop(), right));
  });
}

/** The tree holds a double, so the digits are read from the source. */
function integerOf(node: NumberLiteral, source: string): bigint {
  return BigInt.asIntN(64, BigInt(source.slice(node.start, node.end - 1).replaceAll("_", "")));
}

function compileName(emitter: Emitter, node: Name): void {
  const { name, local } = node;
  if (local === undefined) return emitter.emit(node, (frame) => frame.stack.push(frame.closure.chunk.global(name)));
  const find = emitter.find(local);
  if (find === undefined) return emitter.fail(node, outerLocalMessage(node));
  emitter.emit(node, (frame) => frame.stack.push(find(frame)?.value));
}

function compileInterpolation(emitter: Emitter, node: InterpolatedString): void {
  for (const expression of node.expressions) compileExpression(emitter, expression);
  emitter.emit(node, (frame) => {
    const values = frame.take(node.expressions.length);
    const builder = new StringBuilder(frame.machine.meter);
    node.texts.forEach((text, index) => {
      builder.add(text);
      if (index < values.length) builder.add(display(frame.machine, values[index]));
    });
    frame.stack.push(builder.finish());
  });
}

function compileUnary(emitter: Emitter, node: Unary): void {
  const { operator, operand } = node;
  if (operator === "-" && operand.kind === "Number" && operand.isInteger) {
    // Integers have no arithmetic, but a literal may have a sign.
    return compileConstant(emitter, node, BigInt.asIntN(64, -integerOf(operand, emitter.source)));
  }
  const operation = UNARY_OPERATIONS[operator];
  compileExpression(emitter, operand);
  emitter.emit(node, ({ stack, machine }) => stack.push(operation(machine, stack.pop())));
}

function compileBinary(emitter: Emitter, node: Binary): void {
  compileExpression(emitter, node.left);
  if (node.operator !== "and" && node.operator !== "or") {
    compileExpression(emitter, node.right);
    return compileOperation(emitter, node, BINARY_OPERATIONS[node.operator]);
  }
  const decidingTruth = node.operator === "or";
  const end = newLabel();
  emitter.emit(node, (frame) => {
    if (isTruthy(frame.top()) === decidingTruth) frame.next = end.position;
    else frame.stack.pop();
  });
  compileExpression(emitter, node.right);
  emitter.place(end);
}

function compileIfExpression(emitter: Emitter, node: IfExpression): void {
  const [otherwise, end] = [newLabel(), newLabel()];
  compileExpression(emitter, node.condition);
  emitter.jumpUnless(node, otherwise);
  compileExpression(emitter, node.whenTrue);
  emitter.jump(node, end);
  emitter.place(otherwise);
  compileExpression(emitter, node.whenFalse);
  emitter.place(end);
}

function compileTable(emitter: Emitter, node: TableLiteral): void {
  emitter.emit(node, (frame) => frame.stack.push(Table.create(frame.machine.meter)));
  let listed = 0;
  for (const entry of node.entries) {
    const { key, value } = entry;
    if (key === undefined) {
      compileListed(emitter, value, ++listed, entry === node.entries.at(-1));
      continue;
    }
    if (key.kind === "Identifier") compileConstant(emitter, key, key.text);
    else compileExpression(emitter, key);
    compileExpression(emitter, value);
    emitter.emit(entry, (frame) => {
      const [field, content] = frame.take(2);
      const table = frame.top();
      if (table instanceof Table) table.set(field, content, frame.machine.meter);
    });
  }
}

/** An entry without a key. The last one adds all the values of a call or `...`. */
function compileListed(emitter: Emitter, value: Expression, index: number, isLast: boolean): void {
  const takeValues = isLast ? compileList(emitter, [value]) : undefined;
  if (!isLast) compileExpression(emitter, value);
  emitter.emit(value, (frame) => {
    const values = takeValues?.(frame) ?? frame.take(1);
    const table = frame.top();
    if (!(table instanceof Table)) return;
    for (let offset = 0; offset < values.length; offset++) {
      table.setListed(index + offset, values[offset], frame.machine.meter);
    }
  });
}
