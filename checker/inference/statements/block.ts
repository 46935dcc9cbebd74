/** Blocks, and the choice of rule for each statement. */
import type { Block, IfStatement, Statement } from "../../syntax/ast";
import * as make from "../../types/create";
import { declareTypes } from "../annotations/declarations";
import { TypeScope } from "../annotations/scope";
import { performCall } from "../calls/call";
import type { Checker } from "../checker";
import { checkExpression } from "../expressions/expression";
import { checkReturn } from "../functions/results";
import { checkCondition } from "../narrowing/conditions";
import { coversUnion } from "../narrowing/coverage";
import type { Branch } from "../narrowing/flow";
import { assertedBy } from "../narrowing/guard-calls";
import { checkAssignment, checkCompoundAssignment, checkFunctionStatement } from "./assignments";
import { checkLocalFunction, checkLocalStatement } from "./locals";
import { checkGenericFor, checkJump, checkNumericFor, checkRepeat, checkWhile } from "./loops";

export function checkBlock(cx: Checker, block: Block): void {
  const outer = cx.scope;
  if (block.statements.some(({ kind }) => kind === "TypeAlias" || kind === "TypeFunction")) {
    cx.scope = new TypeScope(outer);
    declareTypes(cx, block, cx.scope);
  }
  cx.frame.flow.depth++;
  checkStatements(cx, block);
  cx.frame.flow.depth--;
  cx.scope = outer;
}

export function checkStatements(cx: Checker, block: Block): void {
  cx.facts?.scopes.set(block, cx.scope);
  for (const statement of block.statements) checkStatement(cx, statement);
}

function checkStatement(cx: Checker, node: Statement): void {
  switch (node.kind) {
    case "LocalStatement":
      return checkLocalStatement(cx, node);
    case "CallStatement": {
      const { results, args } = performCall(cx, node.call, undefined);
      if (results === make.divergingPack) cx.frame.flow.isReachable = false;
      else if (results.guard?.form === "asserts") cx.frame.flow.take(assertedBy(cx, results.guard, args));
      return;
    }
    case "If":
      return checkIf(cx, node);
    case "Assignment":
      return checkAssignment(cx, node);
    case "Return":
      return checkReturn(cx, node);
    case "LocalFunction":
      return checkLocalFunction(cx, node);
    case "FunctionStatement":
      return checkFunctionStatement(cx, node);
    case "CompoundAssignment":
      return checkCompoundAssignment(cx, node);
    case "Do":
      return checkBlock(cx, node.body);
    case "While":
      return checkWhile(cx, node);
    case "Repeat":
      return checkRepeat(cx, node);
    case "NumericFor":
      return checkNumericFor(cx, node);
    case "GenericFor":
      return checkGenericFor(cx, node);
    case "Break":
    case "Continue":
      return checkJump(cx, node);
    case "ErrorStatement":
      return node.parts.forEach((part) => checkExpression(cx, part));
    case "TypeAlias":
    case "TypeFunction":
    case "DeclareGlobal":
    case "DeclareFunction":
    case "DeclareExtern":
      return;
  }
}

function checkIf(cx: Checker, node: IfStatement): void {
  const { flow } = cx.frame;
  const start = flow.mark();
  const wasReachable = flow.isReachable;
  const branches: Branch[] = [];
  flow.isReachable = true;
  for (const clause of node.clauses) {
    const { whenTrue, whenFalse } = checkCondition(cx, clause.condition);
    const mark = flow.mark();
    flow.take(whenTrue);
    checkBlock(cx, clause.body);
    branches.push(flow.since(start));
    flow.undo(mark);
    const isLast = clause === node.clauses.at(-1) && node.otherwise === undefined;
    flow.take(isLast && coversUnion(clause.condition, whenFalse) ? undefined : whenFalse);
  }
  if (node.otherwise !== undefined) checkBlock(cx, node.otherwise);
  branches.push(flow.since(start));
  flow.undo(start);
  flow.take(flow.merge(branches));
  flow.isReachable &&= wasReachable;
}
