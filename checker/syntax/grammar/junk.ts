/** What to make of text that is no statement. */

import type { Expression, IfClause, Statement } from "../ast";
import { isClosingBracket, startsExpression, Token } from "../tokens";
import { skipClauseHeader } from "./control-flow";
import { errorExpression, parseExpression } from "./expressions";
import { suspectStatement } from "./fences";
import { NONE, type Parser } from "./parser";
import { nextLineWithin } from "./recovery";
import { parseBlock } from "./statements";

export function skipStrayCloser(p: Parser): void {
  p.faults++;
  const word = p.textAt(p.index);
  const owner = p.token === Token.End ? "block" : p.token === Token.Until ? "'repeat'" : "'if'";
  p.fail(`This '${word}' belongs to no ${owner}.`);
  skipClauseHeader(p);
}

/** Skips the tokens that cannot start a statement, but keeps the expressions among them. */
export function parseJunk(p: Parser): Statement {
  const start = p.start;
  const parts: Expression[] = [];
  if (isClosingBracket(p.token)) p.faults++;
  if (p.token === Token.UnfinishedComment) p.expected("a statement");
  else p.fail(`Expected a statement, but found ${p.describe(p.index)}.`);
  do {
    if (startsExpression(p.token)) parts.push(parseExpression(p));
    else if (p.accept(Token.Semicolon)) break;
    else p.advance();
  } while (!p.startsLine() && p.token >= Token.Function);
  return { kind: "ErrorStatement", start, end: p.previousEnd, parts };
}

/** Called after a statement that failed. `lineHead` is the first token of the line where the trouble began. */
export function recoverAfterStatement(p: Parser, statements: Statement[], opener: number, lineHead: number): void {
  if (p.index > p.quietUntil) return suspectStatement(p, lineHead);
  const isJunk = statements.at(-1)?.kind === "ErrorStatement";
  if (!p.startsLine()) {
    if (!isJunk) suspectStatement(p, lineHead);
    return;
  }
  suspectStatement(p, lineHead);
  const indent = p.indentAt(lineHead);
  if (opener >= 0 && indent <= p.indentAt(opener)) return;
  let next = nextLineWithin(p, indent);
  if (p.indentAt(next) !== indent) return;
  const token: Token = p.kinds[next] ?? 0;
  if (token >= Token.End && token <= Token.Until) statements.push(parseOrphanBlock(p, lineHead));
  else if (isClosingBracket(token)) {
    // The lines up to there were inside a bracket that failed to open.
    do next++;
    while (!p.startsLine(next));
    p.quietUntil = Math.max(p.quietUntil, next - 1);
  }
}

/**
 * The body and `end` of a block whose first line is broken, as in `fucntion f()`. It might have been a loop or a
 * function, so it allows what they allow, and it becomes an `if` since it may or may not run.
 */
function parseOrphanBlock(p: Parser, lineHead: number): Statement {
  const { previousEnd: start, inLoop, inFunction, allowsVarargs } = p;
  const clauses: IfClause[] = [];
  p.inLoop = p.inFunction = p.allowsVarargs = true;
  for (let isOpen = true; isOpen;) {
    const body = parseBlock(p, lineHead);
    const condition = errorExpression(body.start, body.start, NONE);
    clauses.push({ kind: "IfClause", start: body.start, end: body.end, condition, body });
    isOpen = p.token === Token.Else || p.token === Token.Elseif;
    if (p.token === Token.EndOfFile) p.previousEnd = p.start;
    else skipClauseHeader(p);
  }
  // The rest of the closing line, such as the `)` of `end)`, belongs to the broken one.
  if (!p.startsLine()) p.quietUntil = Math.max(p.quietUntil, p.index);
  p.inLoop = inLoop;
  p.inFunction = inFunction;
  p.allowsVarargs = allowsVarargs;
  return { kind: "If", start, end: p.previousEnd, clauses, otherwise: undefined };
}
