/** Type aliases and type functions, plain and nominal. */

import type { Mark, NominalMark, Span, Statement, TypeNode } from "../ast";
import type { Markable } from "../marks/claims";
import { startsType, Token } from "../tokens";
import { missingType, parseType } from "./annotations";
import { parseFunction, parseHead } from "./functions";
import { parseGenericParameters } from "./generics";
import { aliasMeaning } from "./meanings";
import { NONE, type Parser } from "./parser";

/** What comes before the name of a type or type function. */
interface TypeHead {
  readonly start: number;
  readonly indent: number;
  readonly isExported: boolean;
  /** The word `distinct`. */
  readonly mark: NominalMark | undefined;
  readonly keyword: Span;
}

/** Reads from `distinct` or `type`. `start` is that of the whole statement. */
export function parseTypeDeclaration(p: Parser, start: number, isExported: boolean): Statement {
  const head = parseTypeHead(p, start, isExported);
  if (head === undefined) return { kind: "ErrorStatement", start, end: p.previousEnd, parts: NONE };
  if (p.at(Token.Function) && (head.mark === undefined || !isFunctionAlias(p))) return parseTypeFunction(p, head);
  return parseAlias(p, head);
}

function parseTypeHead(p: Parser, start: number, isExported: boolean): TypeHead | undefined {
  const indent = p.indentAt(isExported ? p.index - 1 : p.index);
  const mark = p.word() === "distinct" ? parseKeywordMark(p, "distinct") : undefined;
  if (mark !== undefined && p.word() === "export") {
    p.fail("'export' comes before 'distinct'.");
    p.advance();
    isExported = true;
  }
  const keywordStart = p.start;
  if (!p.acceptWord("type")) {
    p.expected("'type'");
    return undefined;
  }
  const keyword = { start: keywordStart, end: p.token === Token.Function ? p.end : p.previousEnd };
  return { start, indent, isExported, mark, keyword };
}

function parseAlias(p: Parser, head: TypeHead): Statement {
  const { start, indent, isExported, mark, keyword } = head;
  p.accept(Token.Function);
  const name = p.identifier("the type's name");
  const generics = parseGenericParameters(p, true);
  let written = mark;
  let value: TypeNode;
  if (p.at(Token.Colon)) {
    if (mark !== undefined) p.fail("A distinct type is declared with '='. With ':' and no 'distinct' it is unique.");
    const colon = parseKeywordMark(p, "unique");
    written ??= colon;
    value = parseSupertype(p, indent, name.text);
  } else {
    value = p.expect(Token.Assign) || (!p.startsLine() && startsType(p.token)) ? parseType(p) : missingType(p);
  }
  const end = p.previousEnd;
  const own = p.marks.markOf(value);
  const { nominal, sealed, quantity, means } = claimMarks(p, "TypeAlias", head, written, own);
  if (means !== own) value = aliasMeaning(p, means, value);
  return { kind: "TypeAlias", start, end, name, generics, value, isExported, nominal, sealed, quantity, keyword };
}

/** At the end of the declaration. `nominal` is its mark in the keyword form, and `means` that of its whole type. */
function claimMarks(
  p: Parser,
  kind: "TypeAlias" | "TypeFunction",
  { start, mark, keyword }: TypeHead,
  nominal: NominalMark | undefined,
  means?: Mark,
): Markable {
  const bare = { kind, nominal, sealed: undefined, quantity: undefined, means };
  const nextCode = p.at(Token.Semicolon) ? (p.starts[p.index + 1] ?? p.start) : p.start;
  return p.marks.claim(bare, [keyword.start, mark?.start ?? start, start], p.previousEnd, nextCode);
}

function parseKeywordMark(p: Parser, flavor: NominalMark["flavor"]): NominalMark {
  const { start, end } = p;
  p.hasOwnSyntax = true;
  p.advance();
  return { start, end, flavor, form: "keyword", word: undefined };
}

function parseSupertype(p: Parser, indent: number, name: string): TypeNode {
  const isNextStatement = p.token === Token.Name && p.startsLine() && p.indentAt(p.index) <= indent;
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

function parseTypeFunction(p: Parser, head: TypeHead): Statement {
  const { typeFunctionStart, reportedOuterLocals } = p;
  const functionHead = parseHead(p, p.start, NONE);
  const name = p.identifier("the type function's name");
  p.typeFunctionStart = head.start;
  p.reportedOuterLocals = undefined;
  const func = parseFunction(p, functionHead, undefined, undefined);
  p.typeFunctionStart = typeFunctionStart;
  p.reportedOuterLocals = reportedOuterLocals;
  const { start, isExported, keyword } = head;
  const { nominal, sealed, quantity } = claimMarks(p, "TypeFunction", head, head.mark);
  return { kind: "TypeFunction", start, end: func.end, name, func, isExported, nominal, sealed, quantity, keyword };
}
