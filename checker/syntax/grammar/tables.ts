import type { Expression, Identifier, TableEntry, TableLiteral } from "../ast";
import { isKeyword, startsExpression, Token } from "../tokens";
import { parseExpression } from "./expressions";
import { acceptCloser, lowerFence, raiseFence } from "./fences";
import type { Parser } from "./parser";
import { closeBracket, resumeList } from "./recovery";

function startsEntry(token: Token): boolean {
  return token === Token.OpenBracket || startsExpression(token);
}

export function parseTable(p: Parser): TableLiteral {
  const { start, index: opener } = p;
  const fence = raiseFence(p, opener);
  const entries: TableEntry[] = [];
  p.advance();
  while (p.token !== Token.CloseBrace) {
    if (startsEntry(p.token) || isKeywordKey(p, Token.Assign)) {
      const entryStart = p.start;
      const key = parseKey(p);
      const value = parseExpression(p);
      entries.push({ kind: "TableEntry", start: entryStart, end: value.end, key, value });
      if (p.accept(Token.Comma) || p.accept(Token.Semicolon) || p.at(Token.CloseBrace)) continue;
    }
    if (!resumeList(p, opener, Token.CloseBrace, startsEntry)) break;
  }
  closeBrace(p, opener, fence);
  return { kind: "Table", start, end: p.previousEnd, entries };
}

export function closeBrace(p: Parser, opener: number, fence: number): void {
  if (!acceptCloser(p, opener, Token.CloseBrace)) {
    p.faults++;
    p.suspects.push(opener);
    closeBracket(p, opener, Token.CloseBrace);
  }
  lowerFence(p, fence);
}

export function isKeywordKey(p: Parser, separator: Token): boolean {
  return isKeyword(p.token) && p.peek() === separator;
}

export function parseKeywordKey(p: Parser): Identifier {
  const { start, end } = p;
  const text = p.textAt(p.index);
  p.fail(`'${text}' is a keyword. To use it as a key, write '["${text}"]'.`);
  p.advance();
  return { kind: "Identifier", start, end, text };
}

/** Reads up to and including the `=`, if the entry has a key. */
function parseKey(p: Parser): Identifier | Expression | undefined {
  let key: Identifier | Expression;
  if (p.token === Token.OpenBracket) {
    const opener = p.index;
    p.advance();
    key = parseExpression(p);
    closeBracket(p, opener, Token.CloseBracket);
  } else if (p.peek() !== Token.Assign) return undefined;
  else if (p.token === Token.Name) key = p.identifier("a key");
  else if (isKeyword(p.token)) key = parseKeywordKey(p);
  else return undefined;
  p.expect(Token.Assign);
  return key;
}
