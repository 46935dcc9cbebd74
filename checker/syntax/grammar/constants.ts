/** Numbers and strings, interpolated ones included. */

import type { Expression } from "../ast";
import { integerValue, longStringValue, numberValue, quotedValue } from "../literals";
import { Token } from "../tokens";
import { errorExpression, parseExpression } from "./expressions";
import { NONE, type Parser } from "./parser";

export function parseNumber(p: Parser): Expression {
  const { start, end } = p;
  const value = numberValue(p.text, start, end);
  const integer = value === undefined ? integerValue(p.text.slice(start, end)) : undefined;
  if (integer === "overflow") p.report(start, end, "This integer does not fit in 64 bits.");
  else if (value === undefined && integer === undefined) p.fail(`${p.describe(p.index)} is not a valid number.`);
  p.advance();
  if (value !== undefined) return { kind: "Number", start, end, value, isInteger: false };
  if (typeof integer === "number") return { kind: "Number", start, end, value: integer, isInteger: true };
  return errorExpression(start, end, NONE);
}

function escapeRule(escape: string): string {
  if (escape.startsWith("\\x")) return "'\\x' takes two hexadecimal digits";
  if (escape.startsWith("\\u")) return "'\\u' takes a code point in braces, up to '\\u{10FFFF}'";
  return `'${escape}' is more than 255`;
}

/** Reads any string token, or one section of an interpolated string, and gives its bytes. */
export function readString(p: Parser): string {
  const { start, end, token } = p;
  const isPlain = token === Token.String && p.values[p.index] === 0;
  p.advance();
  if (isPlain) return p.text.slice(start + 1, end - 1);
  return token === Token.LongString ? longStringValue(p.text.slice(start, end)) : decodeQuoted(p, start, end);
}

function decodeQuoted(p: Parser, start: number, end: number): string {
  const problems = p.problems.length;
  return quotedValue(p.text.slice(start + 1, end - 1), (escape) => {
    if (p.problems.length === problems) p.report(start, end, `This string has a bad escape: ${escapeRule(escape)}.`);
  });
}

export function parseString(p: Parser): Expression {
  const { start, end } = p;
  return { kind: "String", start, end, value: readString(p) };
}

export function skipUnfinishedString(p: Parser): void {
  const first = p.text.charAt(p.start);
  const closer = first === "[" ? "brackets" : first === "`" || first === "}" ? "backtick" : "quote";
  p.fail(`This string lacks its closing ${closer}.`);
  p.advance();
}

export function parseInterpolated(p: Parser): Expression {
  const start = p.start;
  const texts = [readString(p)];
  const expressions: Expression[] = [];
  for (let isOpen = true; isOpen;) {
    if (p.at(Token.OpenBrace) && p.start === p.previousEnd) {
      p.fail("An interpolated string cannot have '{{'. For a brace, write '\\{'.");
    }
    expressions.push(parseExpression(p));
    if (!endsInterpolation(p.token)) skipInterpolation(p);
    isOpen = p.at(Token.TemplateMiddle);
    texts.push(endsInterpolation(p.token) ? readString(p) : "");
  }
  return { kind: "Interpolated", start, end: p.previousEnd, texts, expressions };
}

function endsInterpolation(token: Token): boolean {
  return token === Token.TemplateMiddle || token === Token.TemplateTail;
}

function skipInterpolation(p: Parser): void {
  if (p.at(Token.UnfinishedString) && p.text.charAt(p.start) === "}") return skipUnfinishedString(p);
  p.expected("'}' to end the interpolation");
  while (!p.startsLine() && !p.at(Token.EndOfFile) && !endsInterpolation(p.token)) p.advance();
}
