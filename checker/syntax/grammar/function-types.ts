/** Function types and packs: all that can start with `(` in a type. */

import type {
  Attribute,
  GenericParameter,
  Identifier,
  PackList,
  PackNode,
  PackTailNode,
  TypeArgument,
  TypeNode,
} from "../ast";
import { startsType, Token } from "../tokens";
import { errorType, finishType, missingType, parseBareType, parseType, Place } from "./annotations";
import { parseGenericParameters } from "./generics";
import { parseGuard } from "./guards";
import { resultsWithGuard, withMeaning } from "./meanings";
import { fitted, NONE, type Parser } from "./parser";
import { closeBracket, resumeList } from "./recovery";

/** What is between parentheses, before it is known to be a parameter list, a pack or a lone type. */
interface Parenthesized {
  readonly list: PackList;
  readonly names: readonly (Identifier | undefined)[];
  readonly hasNames: boolean;
}

function startsPackTail(p: Parser): boolean {
  return p.token === Token.Ellipsis || (p.token === Token.Name && p.peek() === Token.Ellipsis) || startsInferredPack(p);
}

function startsInferredPack(p: Parser): boolean {
  return p.inPattern && p.word() === "infer" && p.peek() === Token.Name && p.peek(2) === Token.Ellipsis;
}

function parsePackTail(p: Parser, place: Place, parseElement: typeof parseBareType = parseType): PackTailNode {
  const start = p.start;
  if (p.accept(Token.Ellipsis)) return variadic(start, parseElement(p, place));
  const isInferred = startsInferredPack(p) && p.acceptWord("infer");
  const name = p.identifier("a name");
  p.advance();
  return { kind: "GenericPack", start, end: p.previousEnd, name, isInferred };
}

function variadic(start: number, element: TypeNode): PackTailNode {
  return { kind: "VariadicPack", start, end: element.end, element };
}

/** What follows `...:` in a parameter list. */
export function parseVarargAnnotation(p: Parser): PackTailNode {
  if (p.token === Token.Name && startsPackTail(p)) return parsePackTail(p, Place.Anywhere);
  const element = parseType(p);
  return variadic(element.start, element);
}

function parseParenthesized(p: Parser): Parenthesized {
  const { start, index: opener } = p;
  const types: TypeNode[] = [];
  const names: (Identifier | undefined)[] = [];
  let tail: PackTailNode | undefined;
  let hasNames = false;
  p.advance();
  if (p.token !== Token.CloseParen) {
    do {
      if (startsPackTail(p)) {
        tail = parsePackTail(p, Place.Anywhere);
        break;
      }
      const name = p.token === Token.Name && p.peek() === Token.Colon ? p.identifier("a name") : undefined;
      if (name !== undefined) p.advance();
      hasNames ||= name !== undefined;
      names.push(name);
      types.push(parseType(p));
    } while (p.accept(Token.Comma) || (!p.at(Token.CloseParen) && resumeList(p, opener, Token.CloseParen, startsType)));
  }
  closeBracket(p, opener, Token.CloseParen);
  return {
    list: { kind: "PackList", start, end: p.previousEnd, types: fitted(types), tail },
    names: fitted(names),
    hasNames,
  };
}

/** A `:` is a mistaken arrow, unless it ends a conditional's branch. */
function isSignature(p: Parser, { hasNames }: Parenthesized, place: Place): boolean {
  return hasNames || p.token === Token.Arrow || (p.token === Token.Colon && place === Place.Anywhere);
}

function asGroup({ start, end, types, tail }: PackList): TypeNode | undefined {
  const inner = types.length === 1 && tail === undefined ? types[0] : undefined;
  return inner && { kind: "TypeGroup", start, end, inner };
}

/** Reads from `(`, where only a type can stand. */
export function parseParenthesizedType(p: Parser, place: Place): TypeNode {
  p.descend();
  const head = parseParenthesized(p);
  const group = isSignature(p, head, place) ? undefined : asGroup(head.list);
  const type = group ?? finishFunctionType(p, head.list.start, NONE, NONE, head, place);
  p.depth--;
  return type;
}

/** Reads from `<` or `(`, where only a function type can stand. */
export function parseFunctionType(p: Parser, start: number, attributes: readonly Attribute[], place: Place): TypeNode {
  const generics = parseGenericParameters(p, false);
  if (p.token === Token.OpenParen) {
    return finishFunctionType(p, start, attributes, generics, parseParenthesized(p), place);
  }
  p.expected("the parameters of a function type");
  return errorType(start, p.previousEnd);
}

function finishFunctionType(
  p: Parser,
  start: number,
  attributes: readonly Attribute[],
  generics: readonly GenericParameter[],
  { list: parameters, names }: Parenthesized,
  place: Place,
): TypeNode {
  let returns: PackNode;
  p.parameterNames = names.map((name) => name?.text);
  if (p.token === Token.Colon) p.fail("A function type's result comes after '->', not ':'.");
  if (p.accept(Token.Arrow) || p.accept(Token.Colon)) returns = parseResults(p, place);
  else {
    if (names.length === 0 && parameters.tail === undefined && generics.length === 0) {
      p.fail("'()' is not a type without '->' and a result. For no value, write 'nil'.", p.index - 1);
      return errorType(start, p.previousEnd);
    }
    const hasResults = p.expect(Token.Arrow) || (!p.startsLine() && startsType(p.token));
    returns = hasResults ? parseResults(p, place) : packOf(missingType(p), undefined);
  }
  returns = resultsWithGuard(p, returns, names);
  return { kind: "FunctionType", start, end: p.previousEnd, attributes, generics, parameters, names, returns };
}

function packOf(type: TypeNode, tail: PackTailNode | undefined): PackList {
  return { kind: "PackList", start: type.start, end: type.end, types: [type], tail };
}

/** Whether what follows a `)` makes the parentheses part of a longer type. */
function continuesType(p: Parser): boolean {
  return (p.token >= Token.Question && p.token <= Token.Ampersand) || p.word() === "is";
}

export function parseResults(p: Parser, place: Place): PackNode {
  p.descend();
  const results = parseGuard(p, place) ?? parsePlainResults(p, place);
  p.depth--;
  return results;
}

function parsePlainResults(p: Parser, place: Place): PackNode {
  if (p.token === Token.OpenParen) return parseParenthesizedResults(p, place);
  return startsPackTail(p) ? parsePackTail(p, place, parseBareType) : packOf(parseBareType(p, place), undefined);
}

function parseParenthesizedResults(p: Parser, place: Place): PackNode {
  const head = parseParenthesized(p);
  const list = head.list;
  if (head.hasNames || p.token === Token.Arrow) {
    return packOf(finishFunctionType(p, list.start, NONE, NONE, head, place), undefined);
  }
  // Luau also lets `(A, ...B)?` through, and applies the suffix to `A`.
  const first = list.types.length === 1 && continuesType(p) ? (asGroup(list) ?? list.types[0]) : undefined;
  if (first === undefined) return list;
  const type = finishType(p, first, place);
  if (type === first) return list;
  return { kind: "PackList", start: list.start, end: type.end, types: [type], tail: list.tail };
}

/** A type or a pack. `(T)` is given as a `TypeGroup`. */
export function parseTypeArgument(p: Parser): TypeArgument {
  if (startsPackTail(p)) return parsePackTail(p, Place.Anywhere);
  if (p.token !== Token.OpenParen) return parseType(p);
  p.descend();
  const head = parseParenthesized(p);
  const first = isSignature(p, head, Place.Anywhere)
    ? finishFunctionType(p, head.list.start, NONE, NONE, head, Place.Anywhere)
    : asGroup(head.list);
  p.depth--;
  return first === undefined ? head.list : withMeaning(p, finishType(p, first, Place.Anywhere));
}
