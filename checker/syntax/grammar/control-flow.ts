import type { Block, Expression, IfClause, Local, Statement } from "../ast";
import { Token } from "../tokens";
import { noteModuleReturn } from "./exports";
import { missingExpression, parseExpression, parseExpressions } from "./expressions";
import { closeBlock, raiseFence } from "./fences";
import { parseLocal } from "./functions";
import { NONE, type Parser } from "./parser";
import { endHeader } from "./recovery";
import { parseBlock, parseStatements } from "./statements";

export function parseIf(p: Parser): Statement {
  const { start, index: opener, depth } = p;
  const fence = raiseFence(p, opener);
  const clauses: IfClause[] = [];
  do {
    const { start, index } = p;
    if (index !== opener) {
      if (p.indentAt(index) < p.indentAt(opener)) p.suspects.push(opener);
      // Luau nests each `elseif` in the clause before it.
      p.descend();
    }
    p.advance();
    const condition = parseExpression(p);
    endHeader(p, index, Token.Then);
    const body = parseBlock(p, opener);
    clauses.push({ kind: "IfClause", start, end: body.end, condition, body });
  } while (p.token === Token.Elseif);
  const otherwise = p.token === Token.Else ? parseElse(p, opener) : undefined;
  p.depth = depth;
  closeBlock(p, opener, Token.End, fence);
  return { kind: "If", start, end: p.previousEnd, clauses, otherwise };
}

function parseElse(p: Parser, opener: number): Block {
  p.advance();
  const { start, statements } = parseBlock(p, opener);
  const all = [statements];
  while ((p.at(Token.Else) || p.at(Token.Elseif)) && p.indentAt(p.index) === p.indentAt(opener)) {
    p.fail(`This 'if' already has an 'else', so '${p.textAt(p.index)}' cannot follow.`);
    skipClauseHeader(p);
    all.push(parseBlock(p, opener).statements);
  }
  return { kind: "Block", start, end: p.start, statements: all.length === 1 ? statements : all.flat() };
}

/** Skips `else`, or `elseif` with its condition, where there is no `if` to take it. */
export function skipClauseHeader(p: Parser): void {
  const { token, index } = p;
  p.advance();
  if (token !== Token.Elseif && token !== Token.Until) return;
  parseExpression(p);
  if (token === Token.Elseif) endHeader(p, index, Token.Then);
}

export function parseDo(p: Parser): Statement {
  const { start, index: opener } = p;
  const fence = raiseFence(p, opener);
  // As in `whlie x do`.
  const mayBeLoop = p.index < p.quietUntil;
  p.advance();
  const body = mayBeLoop ? parseLoopBody(p, opener, NONE) : parseBlock(p, opener);
  closeBlock(p, opener, Token.End, fence);
  return { kind: "Do", start, end: p.previousEnd, body };
}

function parseLoopBody(p: Parser, opener: number, locals: readonly Local[]): Block {
  const inLoop = p.inLoop;
  const scope = p.scopes.open();
  for (const local of locals) p.scopes.declare(local);
  p.inLoop = true;
  const body = parseStatements(p, opener);
  p.inLoop = inLoop;
  p.scopes.close(scope);
  return body;
}

export function parseWhile(p: Parser): Statement {
  const { start, index: opener } = p;
  const fence = raiseFence(p, opener);
  p.advance();
  const condition = parseExpression(p);
  endHeader(p, opener, Token.Do);
  const body = parseLoopBody(p, opener, NONE);
  closeBlock(p, opener, Token.End, fence);
  return { kind: "While", start, end: p.previousEnd, condition, body };
}

export function parseRepeat(p: Parser): Statement {
  const { start, index: opener, inLoop } = p;
  const fence = raiseFence(p, opener);
  p.advance();
  // The condition sees the body's locals.
  const scope = p.scopes.open();
  p.inLoop = true;
  const body = parseStatements(p, opener);
  p.inLoop = inLoop;
  const condition = closeBlock(p, opener, Token.Until, fence) ? parseExpression(p) : missingExpression(p);
  p.scopes.close(scope);
  return { kind: "Repeat", start, end: condition.end, body, condition };
}

export function parseFor(p: Parser): Statement {
  const { start, index: opener } = p;
  const fence = raiseFence(p, opener);
  p.advance();
  const local = parseLocal(p, false, true);
  const locals = [local];
  if (p.accept(Token.Assign)) {
    const from = parseExpression(p);
    const to = parseExpressionAfter(p, Token.Comma);
    const step = p.accept(Token.Comma) ? parseExpression(p) : undefined;
    endHeader(p, opener, Token.Do);
    const body = parseLoopBody(p, opener, locals);
    closeBlock(p, opener, Token.End, fence);
    return { kind: "NumericFor", start, end: p.previousEnd, local, from, to, step, body };
  }
  while (p.accept(Token.Comma)) locals.push(parseLocal(p, false, true));
  const values = [parseExpressionAfter(p, Token.In)];
  while (p.accept(Token.Comma)) values.push(parseExpression(p));
  endHeader(p, opener, Token.Do);
  const body = parseLoopBody(p, opener, locals);
  closeBlock(p, opener, Token.End, fence);
  return { kind: "GenericFor", start, end: p.previousEnd, locals, values, body };
}

function parseExpressionAfter(p: Parser, token: Token): Expression {
  return p.expect(token) || !p.startsLine() ? parseExpression(p) : missingExpression(p);
}

export function parseReturn(p: Parser): Statement {
  const start = p.start;
  p.advance();
  const values = p.token <= Token.Until || p.token === Token.Semicolon ? NONE : parseExpressions(p);
  if (!p.inFunction) noteModuleReturn(p, start);
  return { kind: "Return", start, end: p.previousEnd, values };
}

export function parseJump(p: Parser, kind: "Break" | "Continue"): Statement {
  const { start, end } = p;
  p.advance();
  if (p.inLoop) return { kind, start, end };
  p.report(start, end, `'${kind.toLowerCase()}' can only be used inside a loop.`);
  return { kind: "ErrorStatement", start, end, parts: NONE };
}
