import type { Access, Identifier, IndexerNode, PropertyNode, TypeNode } from "../ast";
import { startsType, Token } from "../tokens";
import { missingType, parseType } from "./annotations";
import { readString } from "./constants";
import { raiseFence } from "./fences";
import { fitted, type Parser } from "./parser";
import { closeBracket, resumeList } from "./recovery";
import { closeBrace, isAtOwnBrace, isKeywordKey, parseKeywordKey } from "./tables";

/** The members of a table type or an extern type, as they are read. */
export interface Members {
  readonly properties: PropertyNode[];
  indexer: IndexerNode | undefined;
}

export function startsMember(token: Token): boolean {
  return token === Token.Name || token === Token.OpenBracket;
}

export function parseTableType(p: Parser): TypeNode {
  const { start, index: opener, failures } = p;
  const fence = raiseFence(p, opener);
  const members: Members = { properties: [], indexer: undefined };
  p.descend();
  p.advance();
  while (!isAtOwnBrace(p, opener, failures)) {
    const memberStart = p.start;
    const isFirst = p.index === opener + 1;
    const access = parseAccess(p);
    if (isFirst && p.token !== Token.OpenBracket && !startsProperty(p)) {
      const value = parseType(p);
      const start = Math.min(memberStart, value.start);
      members.indexer = { kind: "Indexer", start, end: value.end, key: undefined, value, access };
      break;
    }
    if (access !== "both" || startsMember(p.token) || startsProperty(p)) {
      parseMember(p, members, memberStart, access);
      if (p.accept(Token.Comma) || p.accept(Token.Semicolon) || p.at(Token.CloseBrace)) continue;
    }
    if (!resumeList(p, opener, Token.CloseBrace, startsMember)) break;
  }
  p.depth--;
  closeBrace(p, opener, fence);
  return {
    kind: "TableType",
    start,
    end: p.previousEnd,
    properties: fitted(members.properties),
    indexer: members.indexer,
  };
}

function startsProperty(p: Parser): boolean {
  return p.token === Token.Name ? p.peek() === Token.Colon : isKeywordKey(p, Token.Colon);
}

export function parseAccess(p: Parser): Access {
  if (p.peek() === Token.Colon) return "both";
  return p.acceptWord("read") ? "read" : p.acceptWord("write") ? "write" : "both";
}

/** Reads a property or an indexer, whose `read` or `write` has been read. */
export function parseMember(p: Parser, members: Members, start: number, access: Access, isDeprecated = false): void {
  const opener = p.index;
  let name: Identifier;
  if (!p.accept(Token.OpenBracket)) {
    name = isKeywordKey(p, Token.Colon) ? parseKeywordKey(p) : p.identifier("the name of a property");
  } else if ((p.token === Token.String || p.token === Token.LongString) && p.peek() === Token.CloseBracket) {
    name = { kind: "Identifier", start: p.start, end: p.end, text: readString(p) };
    if (name.text.includes("\0")) p.report(name.start, name.end, "A property's name cannot contain '\\0'.");
    p.advance();
  } else {
    const key = parseType(p);
    closeBracket(p, opener, Token.CloseBracket);
    const value = parseMemberType(p);
    const end = p.previousEnd;
    if (members.indexer === undefined) members.indexer = { kind: "Indexer", start, end, key, value, access };
    else p.report(start, end, "A type can have only one indexer.");
    return;
  }
  const annotation = parseMemberType(p);
  members.properties.push({
    kind: "Property",
    start,
    end: p.previousEnd,
    name,
    access,
    annotation,
    isMethod: false,
    isDeprecated,
  });
}

function parseMemberType(p: Parser): TypeNode {
  if (p.expect(Token.Colon)) return parseType(p);
  return p.accept(Token.Assign) || (!p.startsLine() && startsType(p.token)) ? parseType(p) : missingType(p);
}
