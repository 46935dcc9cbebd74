/** Type aliases and type functions, plain and nominal. */

import type { NominalMark, Span, Statement, TypeNode } from "../ast";
import { startsType, Token } from "../tokens";
import { missingType, parseType } from "./annotations";
import { parseFunction, parseHead } from "./functions";
import { parseGenericParameters } from "./generics";
import { NONE, type Parser } from "./parser";

/** Reads from `distinct` or `type`. `start` is that of the whole statement. */
export function parseTypeDeclaration(p: Parser, start: number, isExported: boolean): Statement {
  const first = isExported ? p.index - 1 : p.index;
  const mark = p.word() === "distinct" ? parseKeywordMark(p, "distinct") : undefined;
  if (mark !== undefined && p.word() === "export") {
    p.fail("'export' comes before 'distinct'.");
    p.advance();
    isExported = true;
  }
  const keywordStart = p.start;
  if (!p.acceptWord("type")) {
    p.expected("'type'");
    return { kind: "ErrorStatement", start, end: p.previousEnd, parts: NONE };
  }
  const keyword = { start: keywordStart, end: p.token === Token.Function ? p.end : p.previousEnd };
  if (p.token === Token.Function) {
    if (mark === undefined || !isFunctionAlias(p)) return parseTypeFunction(p, start, keyword, isExported, mark);
    p.advance();
  }

  const name = p.identifier("the type's name");
  const generics = parseGenericParameters(p, true);
  let nominal = mark;
  let value: TypeNode;
  if (p.at(Token.Colon)) {
    if (mark !== undefined) p.fail("A distinct type is declared with '='. With ':' and no 'distinct' it is unique.");
    const colon = parseKeywordMark(p, "unique");
    nominal ??= colon;
    value = parseSupertype(p, first, name.text);
  } else {
    nominal ??= p.directives.markFor(start, keywordStart);
    value = p.expect(Token.Assign) || (!p.startsLine() && startsType(p.token)) ? parseType(p) : missingType(p);
  }
  return { kind: "TypeAlias", start, end: p.previousEnd, name, generics, value, isExported, nominal, keyword };
}

function parseKeywordMark(p: Parser, flavor: NominalMark["flavor"]): NominalMark {
  const { start, end } = p;
  p.hasOwnSyntax = true;
  p.advance();
  return { start, end, flavor, form: "keyword" };
}

function parseSupertype(p: Parser, first: number, name: string): TypeNode {
  const isNextStatement = p.token === Token.Name && p.startsLine() && p.indentAt(p.index) <= p.indentAt(first);
  if (startsType(p.token) && !isNextStatement) return parseType(p);
  p.fail(`The unique type '${name}' needs a supertype after the ':'.`, p.index - 1, "invalid-declaration");
  return missingType(p);
}

/** At `function`: whether `=`, and not a parameter list, follows the name and its generics. */
function isFunctionAlias(p: Parser): boolean {
  let distance = 2;
  if (p.peek(distance) === Token.Less) {
    for (let open = 1; open > 0 && p.searchBudget-- > 0;) {
      const token = p.peek(++distance);
      if (token === Token.EndOfFile) return false;
      if (token === Token.Less) open++;
      else if (token === Token.Greater) open--;
    }
    distance++;
  }
  return p.peek(distance) === Token.Assign;
}

function parseTypeFunction(
  p: Parser,
  start: number,
  keyword: Span,
  isExported: boolean,
  mark: NominalMark | undefined,
): Statement {
  let nominal = mark ?? p.directives.markFor(start, keyword.start);
  if (nominal?.flavor === "unique") {
    p.report(nominal.start, nominal.end, "A type function can be distinct, but not unique.", "invalid-declaration");
    nominal = undefined;
  }
  const { typeFunctionStart, reportedOuterLocals } = p;
  const head = parseHead(p, p.start, NONE);
  const name = p.identifier("the type function's name");
  p.typeFunctionStart = start;
  p.reportedOuterLocals = undefined;
  const func = parseFunction(p, head, undefined, undefined);
  p.typeFunctionStart = typeFunctionStart;
  p.reportedOuterLocals = reportedOuterLocals;
  return { kind: "TypeFunction", start, end: func.end, name, func, isExported, nominal, keyword };
}
