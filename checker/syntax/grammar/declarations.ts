/** The `declare` statements of definition files. */

import type { Attribute, FunctionTypeNode, Identifier, Local, PackList, Statement, TypeNode } from "../ast";
import { startsAttribute, Token } from "../tokens";
import { errorType, parseType } from "./annotations";
import { parseAttributes } from "./attributes";
import { closeBlock, NO_FENCE } from "./fences";
import { parseParameters, parseReturnAnnotation } from "./functions";
import { parseGenericParameters } from "./generics";
import { fitted, NONE, type Parser } from "./parser";
import { type Members, parseAccess, parseMember, startsMember } from "./table-types";

/** Reads from `declare`. Outside a definition file the whole declaration is one error. */
export function parseDeclaration(p: Parser, start: number, attributes: readonly Attribute[]): Statement {
  if (!p.isDefinition) p.fail("'declare' can only be used in a definition file.");
  const statement = parseDeclared(p, start, attributes);
  return p.isDefinition ? statement : { kind: "ErrorStatement", start, end: statement.end, parts: NONE };
}

function parseDeclared(p: Parser, start: number, attributes: readonly Attribute[]): Statement {
  const opener = p.index;
  p.advance();
  if (p.accept(Token.Function)) {
    const name = p.identifier("the function's name");
    const signature = parseSignature(p, start, attributes, false);
    return { kind: "DeclareFunction", start, end: signature.end, name, signature };
  }
  if (attributes.length > 0) p.expected("'function'");
  const word = p.word();
  if ((word === "extern" || word === "class") && p.peek() !== Token.Colon) return parseExtern(p, start, opener);
  const name = p.identifier("a name, 'function' or 'extern type'");
  p.expect(Token.Colon);
  const annotation = parseType(p);
  return { kind: "DeclareGlobal", start, end: p.previousEnd, name, annotation };
}

function parseExtern(p: Parser, start: number, opener: number): Statement {
  const isExtern = p.word() === "extern";
  p.advance();
  if (isExtern && !p.acceptWord("type")) p.expected("'type'");
  const name = p.identifier("the type's name");
  const parent = p.acceptWord("extends") ? p.identifier("the name of a supertype") : undefined;
  if (isExtern && !p.acceptWord("with")) p.expected("'with'");
  const members: Members = { properties: [], indexer: undefined };
  while (p.token !== Token.End && p.token !== Token.EndOfFile) {
    if (p.word() === "declare" && p.peek() !== Token.Colon) break;
    parseExternMember(p, members);
  }
  closeBlock(p, opener, Token.End, NO_FENCE);
  const { properties, indexer } = members;
  return { kind: "DeclareExtern", start, end: p.previousEnd, name, parent, properties: fitted(properties), indexer };
}

function parseExternMember(p: Parser, members: Members): void {
  const start = p.start;
  const attributes = startsAttribute(p.token) ? parseAttributes(p) : NONE;
  const isDeprecated = attributes.some(({ name }) => name === "deprecated");
  if (p.accept(Token.Function)) {
    const name = p.identifier("the method's name");
    const annotation = parseSignature(p, start, attributes, true);
    const end = annotation.end;
    members.properties.push({
      kind: "Property",
      start,
      end,
      name,
      access: "both",
      annotation,
      isMethod: true,
      isDeprecated,
    });
  } else if (p.start !== start && !isDeprecated) p.expected("a method");
  else if (startsMember(p.token)) parseMember(p, members, start, parseAccess(p), isDeprecated);
  else {
    p.fail(`Expected a property or a method, but found ${p.describe(p.index)}.`);
    p.advance();
  }
}

function parseSignature(
  p: Parser,
  start: number,
  attributes: readonly Attribute[],
  isMethod: boolean,
): FunctionTypeNode {
  const generics = parseGenericParameters(p, false);
  const opener = p.index;
  const listStart = p.start;
  const localCount = p.scopes.locals.length;
  const locals: Local[] = [];
  const vararg = parseParameters(p, locals);
  // These only name parameters, unless an annotation declared real locals among them.
  if (p.scopes.locals.length === localCount + locals.length) p.scopes.locals.length = localCount;
  if (isMethod) {
    const self = locals[0];
    if (self?.name === "self") locals.shift();
    if (self?.name !== "self" || self.annotation !== undefined) {
      p.fail("A method's first parameter must be 'self', with no annotation.", opener);
    }
  }
  const types = locals.map((local) => local.annotation ?? reportUnannotated(p, local.start, local.end));
  if (vararg !== undefined && vararg.annotation === undefined) reportUnannotated(p, vararg.start, vararg.end);
  const names = locals.map(({ start, end, name }): Identifier => ({ kind: "Identifier", start, end, text: name }));
  const listEnd = p.previousEnd;
  const tail = vararg?.annotation;
  const parameters: PackList = { kind: "PackList", start: Math.min(listStart, listEnd), end: listEnd, types, tail };
  p.parameterNames = ["self", ...names.map(({ text }) => text)];
  const returns = parseReturnAnnotation(p) ?? emptyPack(listEnd);
  return { kind: "FunctionType", start, end: p.previousEnd, attributes, generics, parameters, names, returns };
}

function emptyPack(offset: number): PackList {
  return { kind: "PackList", start: offset, end: offset, types: NONE, tail: undefined };
}

function reportUnannotated(p: Parser, start: number, end: number): TypeNode {
  if (p.index > p.quietUntil) p.report(start, end, "A declared function's parameters need type annotations.");
  return errorType(end, end);
}
