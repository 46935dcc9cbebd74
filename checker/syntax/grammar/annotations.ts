/** Types: unions, intersections and optionals, and the simple types that they join. */

import type { ErrorTypeNode, Identifier, Name, TypeNode } from "../ast";
import { MAX_TYPE_MEMBERS } from "../limits";
import { startsSimpleType, Token } from "../tokens";
import { parseAttributes } from "./attributes";
import { parseFieldName } from "./chains";
import { parseConditional, parseInfer, startsInfer } from "./conditionals";
import { parseNumber, readString, skipUnfinishedString } from "./constants";
import { parseExpression } from "./expressions";
import { parseFunctionType, parseParenthesizedType } from "./function-types";
import { parseTypeArguments } from "./generics";
import { withMeaning } from "./meanings";
import { fitted, LimitExceeded, NONE, type Parser } from "./parser";
import { closeBracket } from "./recovery";
import { parseTableType } from "./table-types";

/** Where a type stands in `A is Pattern ? TrueBranch : Y`. Brackets of any kind lead back to `Anywhere`. */
export const enum Place {
  Anywhere,
  Pattern,
  TrueBranch,
}

export function errorType(start: number, end: number): ErrorTypeNode {
  return { kind: "ErrorType", start, end };
}

export function missingType(p: Parser): ErrorTypeNode {
  p.expected("a type");
  const start = p.previousEnd;
  return errorType(start, p.absorbBlanks());
}

export function parseType(p: Parser, place = Place.Anywhere): TypeNode {
  return withMeaning(p, parseBareType(p, place));
}

/** For a type that ends a larger one, which any `@means` mark after it belongs to. */
export function parseBareType(p: Parser, place: Place): TypeNode {
  const hasLeadingSeparator = p.token === Token.Pipe || p.token === Token.Ampersand;
  return finishType(p, hasLeadingSeparator ? undefined : parseSimpleType(p, place), place);
}

/** Reads the rest of a type whose first simple type, if it starts with one, has been read. */
export function finishType(p: Parser, first: TypeNode | undefined, place: Place): TypeNode {
  const isJoined = p.token >= Token.Question && p.token <= Token.Ampersand;
  const type = first === undefined || isJoined ? parseJoined(p, first, place) : first;
  if (p.token === Token.Ellipsis) {
    p.fail("A type pack cannot be used here.");
    p.advance();
  }
  return p.token === Token.Name && place !== Place.Pattern && p.word() === "is"
    ? parseConditional(p, type, place)
    : type;
}

function parseJoined(p: Parser, first: TypeNode | undefined, place: Place): TypeNode {
  const start = first?.start ?? p.start;
  const members = first === undefined ? [] : [first];
  let isUnion = false;
  let isIntersection = false;
  for (let token = p.token; token >= Token.Question && token <= Token.Ampersand; token = p.token) {
    if (token === Token.Question && place === Place.Pattern && startsSimpleType(p.peek())) break;
    if (token === Token.Ampersand) isIntersection = true;
    else isUnion = true;
    const previous = p.tokens.meanings.length > 0 ? members.pop() : undefined;
    if (previous !== undefined) members.push(withMeaning(p, previous));
    p.advance();
    const last = token === Token.Question ? members.pop() : undefined;
    if (last === undefined) members.push(parseSimpleType(p, place));
    else {
      const inner = last.kind === "OptionalType" ? last.inner : last;
      members.push({ kind: "OptionalType", start: last.start, end: p.previousEnd, inner });
    }
    if (members.length > MAX_TYPE_MEMBERS) {
      throw new LimitExceeded(`A union or intersection cannot have more than ${MAX_TYPE_MEMBERS} members.`);
    }
  }
  const end = p.previousEnd;
  if (isUnion && isIntersection) {
    p.report(start, end, "A type cannot mix '&' with '|' or '?'. Add parentheses to say which comes first.");
    return errorType(start, end);
  }
  const only = members.length === 1 ? members[0] : undefined;
  if (only?.start === start) return only;
  return { kind: isUnion ? "UnionType" : "IntersectionType", start, end, members: fitted(members) };
}

function parseSimpleType(p: Parser, place: Place): TypeNode {
  const { start, end, token } = p;
  let type: TypeNode;
  p.descend();
  if (token === Token.Name) type = parseNamedType(p);
  else if (token === Token.OpenBrace) type = parseTableType(p);
  else if (token === Token.OpenParen) type = parseParenthesizedType(p, place);
  else if (token === Token.Less) type = parseFunctionType(p, start, NONE, place);
  else if (token === Token.String || token === Token.LongString) type = singleton(start, end, readString(p));
  else if (token === Token.True || token === Token.False) {
    p.advance();
    type = singleton(start, end, token === Token.True);
  } else if (token === Token.Nil) {
    p.advance();
    const name: Identifier = { kind: "Identifier", start, end, text: "nil" };
    type = { kind: "TypeReference", start, end, prefix: undefined, name, args: undefined };
  } else type = parseRareType(p, place);
  p.depth--;
  return type;
}

function singleton(start: number, end: number, value: string | boolean | number): TypeNode {
  return { kind: "SingletonType", start, end, value };
}

function parseRareType(p: Parser, place: Place): TypeNode {
  const start = p.start;
  switch (p.token) {
    case Token.Minus:
    case Token.Number:
      return p.token === Token.Number || p.peek() === Token.Number ? parseNumberType(p) : missingType(p);
    case Token.Attribute:
    case Token.OpenAttributes:
      if (!p.isDefinition) p.fail("A type can only have attributes in a definition file.");
      return parseFunctionType(p, start, parseAttributes(p), place);
    case Token.Template:
    case Token.TemplateHead:
      p.fail("An interpolated string cannot be a type.");
      parseExpression(p);
      break;
    case Token.UnfinishedString:
      skipUnfinishedString(p);
      break;
    case Token.Function:
      if (p.startsLine()) return missingType(p);
      p.fail("'function' is not a type. For any function, write '(...any) -> ...any'.");
      p.advance();
      break;
    default:
      return missingType(p);
  }
  return errorType(start, p.previousEnd);
}

function parseNumberType(p: Parser): TypeNode {
  const start = p.start;
  const isNegative = p.accept(Token.Minus);
  const literal = parseNumber(p);
  p.hasOwnSyntax = true;
  if (literal.kind !== "Number") return errorType(start, literal.end);
  if (!literal.isInteger) return singleton(start, literal.end, isNegative ? 0 - literal.value : literal.value);
  p.report(start, literal.end, "An integer literal cannot be a type. Write 'integer'.");
  return errorType(start, literal.end);
}

function parseNamedType(p: Parser): TypeNode {
  const start = p.start;
  const word = p.values[p.index] ?? 0;
  let name = p.identifier("a type");
  let prefix: Name | undefined;
  if (p.accept(Token.Dot)) {
    prefix = { kind: "Name", start, end: name.end, name: name.text, local: p.scopes.visible[word] };
    name = parseFieldName(p);
  } else if (name.text === "typeof") return parseTypeof(p, start);
  else if (name.text === "infer" && startsInfer(p)) return parseInfer(p, start);
  const args = p.token === Token.Less ? parseTypeArguments(p) : undefined;
  return { kind: "TypeReference", start, end: p.previousEnd, prefix, name, args };
}

function parseTypeof(p: Parser, start: number): TypeNode {
  if (!p.expect(Token.OpenParen)) return errorType(start, p.previousEnd);
  const { index, inPattern } = p;
  p.inPattern = false;
  const expression = parseExpression(p);
  p.inPattern = inPattern;
  closeBracket(p, index - 1, Token.CloseParen);
  return { kind: "Typeof", start, end: p.previousEnd, expression };
}
