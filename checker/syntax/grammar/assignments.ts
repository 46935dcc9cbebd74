/** Statements that declare or assign variables, and calls, which start the same way. */

import type { CompoundAssignment, Expression, LocalStatement, Statement } from "../ast";
import { Token } from "../tokens";
import { parseChain } from "./chains";
import { errorExpression, missingExpression, parseExpression, parseExpressions } from "./expressions";
import { parseLocal } from "./functions";
import { NONE, type Parser } from "./parser";

const COMPOUND_OPERATORS: readonly CompoundAssignment["operator"][] = ["+", "-", "*", "//", "/", "%", "^", ".."];

/** Reads what follows `local` or `const`. */
export function parseLocals(p: Parser, start: number, isConst: boolean, isExported: boolean): LocalStatement {
  const failures = p.failures;
  const locals = [parseLocal(p, isConst, true)];
  while (p.accept(Token.Comma)) locals.push(parseLocal(p, isConst, true));
  const values = p.accept(Token.Assign) ? parseExpressions(p) : NONE;
  for (const local of locals) p.scopes.declare(local);
  const end = p.previousEnd;
  if (isConst && values.length !== locals.length && p.failures === failures) {
    const last = values.at(-1)?.kind;
    if (last !== "Call" && last !== "Varargs") p.report(start, end, "A 'const' needs exactly one value for each name.");
  }
  return { kind: "LocalStatement", start, end, locals, values, isExported };
}

/** Gives the target, or an error in its place if it cannot be assigned to. */
export function checkTarget(p: Parser, target: Expression): Expression {
  const { kind, start, end } = target;
  if (kind === "Member" || kind === "Index" || kind === "ErrorExpression") return target;
  if (kind === "Name") {
    if (target.local?.isConst !== true) return target;
    p.report(start, end, `'${target.name}' is a constant, so it cannot be assigned to.`);
  } else if (p.index > p.quietUntil) p.report(start, end, "Only a variable or a field can be assigned to.");
  return errorExpression(start, end, [target]);
}

function parseTarget(p: Parser): Expression {
  const peak = p.peak;
  p.peak = p.depth;
  const target = parseChain(p, true);
  if (peak > p.peak) p.peak = peak;
  return target;
}

export function parseCallOrAssignment(p: Parser): Statement {
  const opener = p.index;
  const first = parseTarget(p);
  const start = first.start;
  if (first.kind === "Call" && p.token !== Token.Assign && p.token !== Token.CompoundAssign) {
    return { kind: "CallStatement", start, end: first.end, call: first };
  }
  if (p.token === Token.Assign || p.token === Token.Comma) return parseAssignment(p, first);
  if (p.token === Token.CompoundAssign) {
    const target = checkTarget(p, first);
    const operator = COMPOUND_OPERATORS.find((each) => p.text.startsWith(each, p.start)) ?? "+";
    p.advance();
    const value = parseExpression(p);
    return { kind: "CompoundAssignment", start, end: value.end, operator, target, value };
  }
  failIncomplete(p, opener);
  return {
    kind: "ErrorStatement",
    start,
    end: first.end,
    parts: first.kind === "ErrorExpression" ? first.parts : [first],
  };
}

function failIncomplete(p: Parser, opener: number): void {
  if (p.token === Token.Equal && !p.startsLine()) p.fail("A comparison is not a statement. To assign, write '='.");
  else if (p.token === Token.Name && p.index === opener + 1) {
    p.fail(`${p.describe(opener)} is not a keyword, and no assignment or call follows it.`, opener);
  } else p.expected("an assignment or a call");
}

function parseAssignment(p: Parser, first: Expression): Statement {
  const targets = [checkTarget(p, first)];
  while (p.accept(Token.Comma)) targets.push(checkTarget(p, parseTarget(p)));
  const values = p.expect(Token.Assign) ? parseExpressions(p) : [missingExpression(p)];
  return { kind: "Assignment", start: first.start, end: p.previousEnd, targets, values };
}
