/** Compiles loops. A `for` keeps its progress in cells that no name refers to. */
import type {
  Block,
  BreakStatement,
  ContinueStatement,
  GenericFor,
  NumericFor,
  RepeatStatement,
  WhileStatement,
} from "../../../syntax/ast";
import { operationFault } from "../runtime/failures";
import type { Frame } from "../runtime/frame";
import type { Machine } from "../runtime/machine";
import { metamethodOf } from "../runtime/metatables";
import { coerceToNumber } from "../runtime/numbers";
import { Table } from "../runtime/table";
import { isFunction, typeNameOf, type Value } from "../runtime/values";
import { compileBindings } from "./assignments";
import { compileAdjusted } from "./calls";
import { newLabel, type Emitter, type Loop } from "./emitter";
import { compileConstant, compileExpression, UNREADABLE_CODE } from "./expressions";
import { compileBlock } from "./statements";

function compileBody(emitter: Emitter, body: Block, loop: Loop): void {
  const outer = emitter.loop;
  emitter.loop = loop;
  compileBlock(emitter, body);
  emitter.loop = outer;
}

/** A loop that tests before each round. `compileTest` is given the labels, and jumps to `onBreak` to end the loop. */
function compileLoop(emitter: Emitter, body: Block, compileTest: (loop: Loop) => void): void {
  const loop = { onBreak: newLabel(), onContinue: newLabel() };
  emitter.place(loop.onContinue);
  compileTest(loop);
  compileBody(emitter, body, loop);
  emitter.jump(body, loop.onContinue);
  emitter.place(loop.onBreak);
}

export function compileLoopExit(emitter: Emitter, node: BreakStatement | ContinueStatement): void {
  if (emitter.loop === undefined) emitter.fail(node, UNREADABLE_CODE);
  else emitter.jump(node, node.kind === "Break" ? emitter.loop.onBreak : emitter.loop.onContinue);
}

export function compileWhile(emitter: Emitter, node: WhileStatement): void {
  compileLoop(emitter, node.body, ({ onBreak }) => {
    compileExpression(emitter, node.condition);
    emitter.jumpUnless(node.condition, onBreak);
  });
}

export function compileRepeat(emitter: Emitter, node: RepeatStatement): void {
  const start = newLabel();
  const loop = { onBreak: newLabel(), onContinue: newLabel() };
  emitter.place(start);
  compileBody(emitter, node.body, loop);
  emitter.place(loop.onContinue);
  compileExpression(emitter, node.condition);
  emitter.jumpUnless(node.condition, start);
  emitter.place(loop.onBreak);
}

function loopNumber(machine: Machine, value: Value, role: string): number {
  const number = coerceToNumber(value, machine.meter);
  if (number === undefined) throw operationFault(`invalid 'for' ${role} (number expected, got ${typeNameOf(value)})`);
  return number;
}

export function compileNumericFor(emitter: Emitter, node: NumericFor): void {
  const header = { start: node.start, end: node.body.start };
  const [counter, limit, step] = [emitter.reserveSlot(), emitter.reserveSlot(), emitter.reserveSlot()];
  compileExpression(emitter, node.from);
  compileExpression(emitter, node.to);
  if (node.step === undefined) compileConstant(emitter, header, 1);
  else compileExpression(emitter, node.step);
  emitter.emit(header, (frame) => {
    const [from, to, by] = frame.take(3);
    frame.cell(counter).value = loopNumber(frame.machine, from, "initial value");
    frame.cell(limit).value = loopNumber(frame.machine, to, "limit");
    frame.cell(step).value = loopNumber(frame.machine, by, "step");
  });
  const slot = emitter.declare(node.local);
  compileLoop(emitter, node.body, ({ onBreak }) => {
    emitter.emit(header, (frame) => {
      const value = Number(frame.cell(counter).value);
      const last = Number(frame.cell(limit).value);
      const by = Number(frame.cell(step).value);
      frame.machine.meter.charge(1);
      if (!(by > 0 ? value <= last : last <= value)) frame.next = onBreak.position;
      frame.cells[slot] = { value };
      frame.cell(counter).value = value + by;
    });
  });
}

/** The iterator, its state and its first control value. With no iterator, the state is a table to walk by position. */
function startIteration(machine: Machine, values: readonly Value[]): readonly Value[] {
  const [subject] = values;
  if (isFunction(subject)) return values;
  const handler = metamethodOf(machine, subject, "__iter");
  if (handler !== undefined) {
    const [iterator, state, control] = machine.call(handler, [subject]);
    if (iterator === undefined) throw operationFault("attempt to call a nil value");
    return [iterator, state, control];
  }
  if (metamethodOf(machine, subject, "__call") !== undefined) return values;
  if (subject instanceof Table) return [undefined, subject, 0];
  throw operationFault(`attempt to iterate over a ${typeNameOf(subject)} value`);
}

/** Pushes the next key and value of a table, and gives the position after them. */
function advanceWalk(frame: Frame, table: Table, from: number, wanted: number): number {
  const position = table.seek(from, frame.machine.meter);
  frame.receive(position < 0 ? [] : [table.keyAt(position), table.valueAt(position)], wanted);
  return position + 1;
}

export function compileGenericFor(emitter: Emitter, node: GenericFor): void {
  const header = { start: node.start, end: node.body.start };
  const wanted = Math.max(node.locals.length, 1);
  const [iterator, state, control] = [emitter.reserveSlot(), emitter.reserveSlot(), emitter.reserveSlot()];
  compileAdjusted(emitter, header, node.values, 3);
  emitter.emit(header, (frame) => {
    const values = startIteration(frame.machine, frame.take(3));
    [iterator, state, control].forEach((slot, index) => (frame.cell(slot).value = values[index]));
  });
  compileLoop(emitter, node.body, ({ onBreak }) => {
    emitter.emit(header, (frame) => {
      const callee = frame.cell(iterator).value;
      const subject = frame.cell(state).value;
      const progress = frame.cell(control);
      if (callee === undefined && subject instanceof Table) {
        progress.value = advanceWalk(frame, subject, Number(progress.value), wanted);
      } else {
        frame.machine.begin(callee, [subject, progress.value], wanted);
      }
    });
    emitter.emit(header, (frame) => {
      const first = frame.stack[frame.stack.length - wanted];
      if (frame.cell(iterator).value !== undefined) frame.cell(control).value = first;
      if (first !== undefined) return;
      frame.take(wanted);
      frame.next = onBreak.position;
    });
    compileBindings(emitter, node.locals);
  });
}
