/** Blocks, and telling which statement comes next. */

import type { Attribute, Block, Statement } from "../ast";
import { Token } from "../tokens";
import { parseTypeDeclaration } from "./aliases";
import { parseCallOrAssignment, parseLocals } from "./assignments";
import { parseAttributes } from "./attributes";
import { parseDo, parseFor, parseIf, parseJump, parseRepeat, parseReturn, parseWhile } from "./control-flow";
import { parseDeclaration } from "./declarations";
import { parseExportedValue } from "./exports";
import { isStrayCloser, lowerFence, NO_FENCE, opensBlock, raiseFence } from "./fences";
import { parseFunctionStatement, parseLocalFunction } from "./functions";
import { parseJunk, recoverAfterStatement, skipStrayCloser } from "./junk";
import { NONE, type Parser } from "./parser";

const TOP_LEVEL = -1;

export function parseChunk(p: Parser): Block {
  return parseStatements(p, TOP_LEVEL);
}

export function parseBlock(p: Parser, opener: number): Block {
  const scope = p.scopes.open();
  const block = parseStatements(p, opener);
  p.scopes.close(scope);
  return block;
}

/** Reads a block into the current scope. `opener` is the first token of the construct that it belongs to. */
export function parseStatements(p: Parser, opener: number): Block {
  const start = p.previousEnd;
  const statements: Statement[] = [];
  /** The first token of the last statement that began a line and was not in the shadow of a failure. */
  let lineHead = p.index;
  for (;;) {
    if (p.token <= Token.Until) {
      if (!isStrayCloser(p, opener)) break;
      skipStrayCloser(p);
      continue;
    }
    const { index: first, failures } = p;
    if (first >= p.quietUntil && p.startsLine()) lineHead = first;
    const fence = p.repairs === undefined ? NO_FENCE : raiseStatementFence(p);
    p.descend();
    const statement = parseStatement(p);
    statements.push(statement);
    if (fence !== NO_FENCE) lowerFence(p, fence);
    if (p.token === Token.Semicolon) p.advance();
    if (p.failures !== failures) recoverAfterStatement(p, statements, opener, lineHead);
    else if (p.token > Token.Until) checkNotLast(p, statement);
    p.depth--;
  }
  return { kind: "Block", start, end: p.start, statements };
}

/** Blocks and tables raise their own fences. */
function raiseStatementFence(p: Parser): number {
  return opensBlock(p.token) || p.token === Token.OpenBrace ? NO_FENCE : raiseFence(p, p.index);
}

function checkNotLast(p: Parser, { kind }: Statement): void {
  if (kind !== "Return" && kind !== "Break" && kind !== "Continue") return;
  p.fail(`Nothing can follow '${kind.toLowerCase()}' in its block, but found ${p.describe(p.index)}.`);
}

function parseStatement(p: Parser): Statement {
  const start = p.start;
  switch (p.token) {
    case Token.Name:
      return continuesName(p) ? parseCallOrAssignment(p) : parseWordStatement(p);
    case Token.Local:
      p.advance();
      return parseVariables(p, start, "local");
    case Token.If:
      return parseIf(p);
    case Token.Return:
      return parseReturn(p);
    case Token.Function:
      return parseFunctionStatement(p, start, NONE);
    case Token.For:
      return parseFor(p);
    case Token.While:
      return parseWhile(p);
    case Token.Do:
      return parseDo(p);
    case Token.Repeat:
      return parseRepeat(p);
    case Token.Break:
      return parseJump(p, "Break");
    case Token.OpenParen:
      return parseCallOrAssignment(p);
    case Token.Attribute:
    case Token.OpenAttributes:
      return parseAttributed(p, start, parseAttributes(p));
    default:
      return parseJunk(p);
  }
}

/** Whether the token after the current name makes it a variable, whatever it spells. */
export function continuesName(p: Parser): boolean {
  const next = p.peek();
  return (next >= Token.Dot && next <= Token.CompoundAssign) || (next === Token.Less && p.peek(2) === Token.Less);
}

function parseVariables(p: Parser, start: number, form: "local" | "const"): Statement {
  if (p.token === Token.Function) return parseLocalFunction(p, start, NONE, form);
  return parseLocals(p, start, form === "const", false);
}

/** The statements that start with a word that is not reserved. */
function parseWordStatement(p: Parser): Statement {
  const start = p.start;
  switch (p.word()) {
    case "type":
      return parseTypeDeclaration(p, start, false);
    case "export":
      p.advance();
      if (p.word() === "type" || p.word() === "distinct") return parseTypeDeclaration(p, start, true);
      return parseExportedValue(p, start, NONE);
    case "distinct":
      if (p.peek() === Token.Name) return parseTypeDeclaration(p, start, false);
      break;
    case "continue":
      return parseJump(p, "Continue");
    case "const":
      p.advance();
      return parseVariables(p, start, "const");
    case "declare":
      if (p.isDefinition || !p.startsLine(p.index + 1)) return parseDeclaration(p, start, NONE);
  }
  return parseCallOrAssignment(p);
}

function parseAttributed(p: Parser, start: number, attributes: readonly Attribute[]): Statement {
  if (p.at(Token.Function)) return parseFunctionStatement(p, start, attributes);
  if (p.acceptWord("export")) return parseExportedValue(p, start, attributes);
  if (p.word() === "declare") return parseDeclaration(p, start, attributes);
  if (p.peek() === Token.Function) {
    if (p.accept(Token.Local)) return parseLocalFunction(p, start, attributes, "local");
    if (p.acceptWord("const")) return parseLocalFunction(p, start, attributes, "const");
  }
  p.expected("a function");
  return { kind: "ErrorStatement", start, end: p.previousEnd, parts: NONE };
}
