/** Operators, and the operands that take no suffix. */

import type { BinaryOperator, ErrorExpression, Expression, UnaryOperator } from "../ast";
import { Token } from "../tokens";
import { parseType } from "./annotations";
import { parseAttributes } from "./attributes";
import { parseChain } from "./chains";
import { parseInterpolated, parseNumber, parseString, skipUnfinishedString } from "./constants";
import { parseFunctionLiteral } from "./functions";
import { NONE, type Parser } from "./parser";
import { parseTable } from "./tables";

interface OperatorRule {
  readonly operator: BinaryOperator;
  readonly precedence: number;
  /** The right operand takes the operators that bind tighter than this. */
  readonly right: number;
}

const UNARY_PRECEDENCE = 7;
const OPERATORS: readonly (readonly [Token, BinaryOperator, number])[] = [
  [Token.Or, "or", 1],
  [Token.DoublePipe, "or", 1],
  [Token.And, "and", 2],
  [Token.DoubleAmpersand, "and", 2],
  [Token.Equal, "==", 3],
  [Token.NotEqual, "~=", 3],
  [Token.BangEqual, "~=", 3],
  [Token.Less, "<", 3],
  [Token.LessEqual, "<=", 3],
  [Token.Greater, ">", 3],
  [Token.GreaterEqual, ">=", 3],
  [Token.Concat, "..", 4],
  [Token.Plus, "+", 5],
  [Token.Minus, "-", 5],
  [Token.Star, "*", 6],
  [Token.Slash, "/", 6],
  [Token.DoubleSlash, "//", 6],
  [Token.Percent, "%", 6],
  [Token.Caret, "^", 8],
];
const RULES = new Array<OperatorRule | undefined>(Token.Unknown + 1).fill(undefined);
for (const [token, operator, precedence] of OPERATORS) {
  RULES[token] = { operator, precedence, right: operator === ".." || operator === "^" ? precedence - 1 : precedence };
}

export function errorExpression(start: number, end: number, parts: readonly Expression[]): ErrorExpression {
  return { kind: "ErrorExpression", start, end, parts };
}

export function missingExpression(p: Parser): ErrorExpression {
  p.expected("an expression");
  const start = p.previousEnd;
  if (p.token === Token.Unknown) p.advance();
  return errorExpression(start, p.absorbBlanks(), NONE);
}

export function parseExpressions(p: Parser): Expression[] {
  const values = [parseExpression(p)];
  while (p.token === Token.Comma) {
    p.advance();
    values.push(parseExpression(p));
  }
  return values;
}

/** Reads operands joined by the operators that bind tighter than `floor`. */
export function parseExpression(p: Parser, floor = 0): Expression {
  const { depth, peak, token } = p;
  p.peak = 0;
  p.descend();
  let left = token === Token.Name || token === Token.OpenParen ? parseChain(p, false) : parseOperand(p);
  // An operand that ends in an expression has left that to take the cast, so a second one here is an error.
  if (p.token === Token.DoubleColon) left = parseCasts(p, left);
  for (let rule = RULES[p.token]; rule !== undefined && rule.precedence > floor; rule = RULES[p.token]) {
    if (p.token >= Token.BangEqual) reportForeignOperator(p, rule.operator);
    p.extendChain();
    p.advance();
    const right = parseExpression(p, rule.right);
    left = { kind: "Binary", start: left.start, end: right.end, operator: rule.operator, left, right };
    p.descend();
  }
  p.depth = depth;
  if (peak > p.peak) p.peak = peak;
  return left;
}

function reportForeignOperator(p: Parser, meant: string): void {
  p.report(p.start, p.end, `Luau has no '${p.textAt(p.index)}' operator. Write '${meant}'.`);
}

function parseCasts(p: Parser, operand: Expression): Expression {
  do {
    if (operand.kind === "Cast") p.fail("To cast twice, put the first cast in parentheses.");
    const operatorStart = p.start;
    p.extendChain();
    p.advance();
    const annotation = parseType(p);
    operand = { kind: "Cast", start: operand.start, end: p.previousEnd, operand, annotation, operatorStart };
  } while (p.token === Token.DoubleColon);
  return operand;
}

function parseOperand(p: Parser): Expression {
  const { start, end, token } = p;
  switch (token) {
    case Token.String:
    case Token.LongString:
    case Token.Template:
      return parseString(p);
    case Token.Number:
      return parseNumber(p);
    case Token.OpenBrace:
      return parseTable(p);
    case Token.Function:
      return parseFunctionLiteral(p, start, NONE);
    case Token.Nil:
      p.advance();
      return { kind: "Nil", start, end };
    case Token.True:
    case Token.False:
      p.advance();
      return { kind: "Boolean", start, end, value: token === Token.True };
    case Token.Not:
      return parseUnary(p, "not");
    case Token.Minus:
      return parseUnary(p, "-");
    case Token.Hash:
      return parseUnary(p, "#");
    case Token.If:
      return parseIfExpression(p);
    case Token.TemplateHead:
      return parseInterpolated(p);
    case Token.Ellipsis:
      p.advance();
      if (p.allowsVarargs) return { kind: "Varargs", start, end };
      p.report(start, end, "'...' can only be used in a function that has '...' as its last parameter.");
      return errorExpression(start, end, NONE);
    default:
      return parseRareOperand(p);
  }
}

function parseRareOperand(p: Parser): Expression {
  const start = p.start;
  switch (p.token) {
    case Token.Attribute:
    case Token.OpenAttributes: {
      const attributes = parseAttributes(p);
      if (p.at(Token.Function)) return parseFunctionLiteral(p, start, attributes);
      p.expected("a function");
      return errorExpression(start, p.previousEnd, NONE);
    }
    case Token.Bang:
    case Token.Tilde:
      reportForeignOperator(p, "not");
      return parseUnary(p, "not");
    case Token.UnfinishedString:
      skipUnfinishedString(p);
      return errorExpression(start, p.previousEnd, NONE);
    default:
      return missingExpression(p);
  }
}

function parseUnary(p: Parser, operator: UnaryOperator): Expression {
  const start = p.start;
  p.advance();
  const operand = parseExpression(p, UNARY_PRECEDENCE);
  return { kind: "Unary", start, end: operand.end, operator, operand };
}

function parseIfExpression(p: Parser): Expression {
  const start = p.start;
  p.advance();
  const condition = parseExpression(p);
  const whenTrue = p.expect(Token.Then) || !p.startsLine() ? parseExpression(p) : missingExpression(p);
  let whenFalse: Expression;
  if (p.token === Token.Elseif) {
    p.descend();
    whenFalse = parseIfExpression(p);
    p.depth--;
  } else whenFalse = p.expect(Token.Else) || !p.startsLine() ? parseExpression(p) : missingExpression(p);
  return { kind: "IfExpression", start, end: whenFalse.end, condition, whenTrue, whenFalse };
}
