/** A name or a parenthesised expression, and the fields, indexes and calls after it. */

import type { Expression, Identifier, Local, Member, Name, TypeArgument } from "../ast";
import { isKeyword, startsArguments, startsExpression, Token } from "../tokens";
import { parseString } from "./constants";
import { errorExpression, missingExpression, parseExpression } from "./expressions";
import { parseTypeArguments } from "./generics";
import { NONE, type Parser } from "./parser";
import { closeBracket, resumeList } from "./recovery";
import { parseTable } from "./tables";

export function parseName(p: Parser): Name {
  const word = p.values[p.index] ?? 0;
  const local = p.scopes.visible[word];
  if (local !== undefined && local.start < p.typeFunctionStart) reportOuterLocal(p, local);
  const name: Name = { kind: "Name", start: p.start, end: p.end, name: p.words[word] ?? "", local };
  p.advance();
  return name;
}

function reportOuterLocal(p: Parser, local: Local): void {
  const reported = (p.reportedOuterLocals ??= new Set());
  if (reported.has(local)) return;
  reported.add(local);
  p.report(p.start, p.end, `A type function cannot use the local '${local.name}', which exists only at run time.`);
}

/** `isTarget` is set at the start of a statement and for the other targets of an assignment. */
export function parseChain(p: Parser, isTarget: boolean): Expression {
  let chain = p.token === Token.Name ? parseName(p) : parseGroup(p);
  const depth = p.depth;
  for (let token = p.token; ; token = p.token) {
    if (token < Token.Dot || token > Token.LongString) {
      if (token !== Token.Less || p.peek() !== Token.Less) break;
    } else if (token === Token.OpenParen && p.startsLine()) {
      reportAmbiguousCall(p);
      if (!isTarget || chain.kind === "Call") break;
    }
    p.extendChain();
    if (token === Token.Dot) chain = parseMember(p, chain, isTarget);
    else if (token === Token.Colon) chain = parseMethodCall(p, chain);
    else if (token === Token.OpenBracket) chain = parseIndex(p, chain);
    else if (token === Token.Less) chain = parseInstantiation(p, chain);
    else chain = parseCall(p, chain, undefined);
    p.descend();
  }
  p.depth = depth;
  return chain;
}

function reportAmbiguousCall(p: Parser): void {
  p.fail("This '(' could call what ends the line above or start a new statement. Join the lines or put ';' between.");
}

function parseGroup(p: Parser): Expression {
  if (!p.at(Token.OpenParen)) return missingExpression(p);
  const { start, index } = p;
  p.advance();
  const inner = parseExpression(p);
  closeBracket(p, index, Token.CloseParen);
  return { kind: "Group", start, end: p.previousEnd, inner };
}

/** The name after a `.` or `:`. A keyword that touches it was meant as the name. */
export function parseFieldName(p: Parser): Identifier {
  if (p.token === Token.Name || !isKeyword(p.token) || p.start !== p.previousEnd) return p.identifier("a name");
  const { start, end } = p;
  p.fail(`'${p.textAt(p.index)}' is a keyword, so it cannot be used as a name.`);
  p.advance();
  return { kind: "Identifier", start, end, text: "" };
}

/** Whether the line that starts here is an assignment or a table's next entry, and so cannot finish an expression. */
function startsAssignment(p: Parser): boolean {
  return p.token === Token.Name && p.startsLine() && p.peek() === Token.Assign;
}

function member(object: Expression, name: Identifier, isMethod: boolean): Member {
  return { kind: "Member", start: object.start, end: name.end, object, name, isMethod };
}

function parseMember(p: Parser, object: Expression, isTarget: boolean): Member {
  p.advance();
  return member(object, !isTarget && startsAssignment(p) ? p.missingIdentifier("a name") : parseFieldName(p), false);
}

function parseMethodCall(p: Parser, object: Expression): Expression {
  p.advance();
  const isCutOff = p.startsLine() && !startsArguments(p.peek()) && p.peek() !== Token.Less;
  const callee = member(object, isCutOff ? p.missingIdentifier("a name") : parseFieldName(p), true);
  const typeArguments = p.at(Token.Less) && p.peek() === Token.Less ? parseExplicitTypes(p) : undefined;
  if (p.at(Token.OpenParen) && p.startsLine()) reportAmbiguousCall(p);
  if (startsArguments(p.token)) return parseCall(p, callee, typeArguments);
  p.expected("the arguments of the method call");
  return errorExpression(callee.start, p.previousEnd, [callee]);
}

function parseIndex(p: Parser, object: Expression): Expression {
  const opener = p.index;
  p.advance();
  const key = parseExpression(p);
  closeBracket(p, opener, Token.CloseBracket);
  return { kind: "Index", start: object.start, end: p.previousEnd, object, key };
}

function parseExplicitTypes(p: Parser): readonly TypeArgument[] {
  const opener = p.index;
  p.advance();
  const typeArguments = parseTypeArguments(p);
  closeBracket(p, opener, Token.Greater);
  return typeArguments;
}

function parseInstantiation(p: Parser, target: Expression): Expression {
  const typeArguments = parseExplicitTypes(p);
  if (startsArguments(p.token) && !(p.at(Token.OpenParen) && p.startsLine()))
    return parseCall(p, target, typeArguments);
  return { kind: "Instantiation", start: target.start, end: p.previousEnd, target, typeArguments };
}

function parseCall(p: Parser, callee: Expression, typeArguments: readonly TypeArgument[] | undefined): Expression {
  const argsStart = p.start;
  const hasParentheses = p.token === Token.OpenParen;
  const args = parseArguments(p);
  const end = p.previousEnd;
  return { kind: "Call", start: callee.start, end, callee, typeArguments, args, argsStart, hasParentheses };
}

export function parseArguments(p: Parser): readonly Expression[] {
  if (!p.at(Token.OpenParen)) return [p.token === Token.OpenBrace ? parseTable(p) : parseString(p)];
  const opener = p.index;
  p.advance();
  if (p.accept(Token.CloseParen)) return NONE;
  let args: Expression[] | undefined;
  if (startsExpression(p.token) || p.token === Token.Comma) {
    args = [parseExpression(p)];
    while (p.token !== Token.CloseParen) {
      if (!p.accept(Token.Comma) && !resumeList(p, opener, Token.CloseParen, startsExpression)) break;
      args.push(startsAssignment(p) ? missingExpression(p) : parseExpression(p));
    }
  }
  closeBracket(p, opener, Token.CloseParen);
  return args ?? NONE;
}
