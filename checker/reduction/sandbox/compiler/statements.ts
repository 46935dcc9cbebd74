/** Compiles statements, which leave the frame's stack as they found it. */
import type { Block, IfStatement, LocalFunction, Statement } from "../../../syntax/ast";
import { compileAssignment, compileBindings, compileCompoundAssignment } from "./assignments";
import { compileAdjusted, compileList, compileMultiple } from "./calls";
import { newLabel, type Emitter } from "./emitter";
import { compileExpression, UNREADABLE_CODE } from "./expressions";
import { compileGenericFor, compileLoopExit, compileNumericFor, compileRepeat, compileWhile } from "./loops";

export function compileBlock(emitter: Emitter, block: Block): void {
  emitter.descend();
  for (const statement of block.statements) compileStatement(emitter, statement);
  emitter.ascend();
}

function compileStatement(emitter: Emitter, node: Statement): void {
  switch (node.kind) {
    case "LocalStatement":
      compileAdjusted(emitter, node, node.values, node.locals.length);
      return compileBindings(emitter, node.locals);
    case "LocalFunction":
      return compileLocalFunction(emitter, node);
    case "FunctionStatement":
      return compileAssignment(emitter, node.target, [node.target], [node.func]);
    case "Assignment":
      return compileAssignment(emitter, node, node.targets, node.values);
    case "CompoundAssignment":
      return compileCompoundAssignment(emitter, node);
    case "CallStatement":
      return compileMultiple(emitter, node.call, 0);
    case "Do":
      return compileBlock(emitter, node.body);
    case "If":
      return compileIf(emitter, node);
    case "While":
      return compileWhile(emitter, node);
    case "Repeat":
      return compileRepeat(emitter, node);
    case "NumericFor":
      return compileNumericFor(emitter, node);
    case "GenericFor":
      return compileGenericFor(emitter, node);
    case "Return": {
      const takeResults = compileList(emitter, node.values);
      return emitter.emit(node, (frame) => frame.machine.finish(takeResults(frame)));
    }
    case "Break":
    case "Continue":
      return compileLoopExit(emitter, node);
    case "ErrorStatement":
      return emitter.fail(node, UNREADABLE_CODE);
    case "TypeAlias":
    case "TypeFunction":
    case "DeclareGlobal":
    case "DeclareFunction":
    case "DeclareExtern":
      return;
  }
}

/** The variable exists before the closure does, so that the function can call itself. */
function compileLocalFunction(emitter: Emitter, node: LocalFunction): void {
  const slot = emitter.declare(node.local);
  emitter.emit(node.local, (frame) => (frame.cells[slot] = { value: undefined }));
  compileExpression(emitter, node.func);
  emitter.emit(node.local, (frame) => (frame.cell(slot).value = frame.stack.pop()));
}

function compileIf(emitter: Emitter, node: IfStatement): void {
  const end = newLabel();
  for (const clause of node.clauses) {
    const otherwise = newLabel();
    compileExpression(emitter, clause.condition);
    emitter.jumpUnless(clause, otherwise);
    compileBlock(emitter, clause.body);
    emitter.jump(clause, end);
    emitter.place(otherwise);
  }
  if (node.otherwise !== undefined) compileBlock(emitter, node.otherwise);
  emitter.place(end);
}
