/** `@means`, which has a type in a comment read in the place of a written one. */

import type { Identifier, Mark, Meaning, PackList, PackNode, TypeGroup, TypeNode } from "../ast";
import { type MarkTokens, Token } from "../tokens";
import { parseBareType, Place } from "./annotations";
import { parseResults } from "./function-types";
import { NONE, type Parser } from "./parser";

const GUARD_WORDS: ReadonlySet<string> = new Set(["asserts", "implies"]);

/** The mark after the last token. A formatter moves one past the `,` or `;` that follows its type. */
function markHere(p: Parser): MarkTokens | undefined {
  const { meanings, count } = p.tokens;
  if (meanings.length === 0 || p.index > count) return undefined;
  const isSeparator = p.token === Token.Comma || p.token === Token.Semicolon;
  return p.marks.meaningAfter(p.index - 1) ?? (isSeparator ? p.marks.meaningAfter(p.index) : undefined);
}

/** Leaves the file's tokens for those of the mark, and comes back as if nothing had been read. */
function readMark<Anchor extends Meaning["anchor"]>(p: Parser, tokens: MarkTokens, read: () => Anchor): Anchor {
  const { index, token, start, previousEnd, failures, firstFailure, quietUntil, faults, hasOwnSyntax, inPattern } = p;
  const suspects = p.suspects.length;
  Object.assign(p, { quietUntil: -1, hasOwnSyntax: false, inPattern: false });
  p.moveTo(tokens.first + 1);
  const typeStart = p.start;
  const anchor = read();
  const type = { start: Math.min(typeStart, p.previousEnd), end: p.previousEnd };
  if (!p.at(Token.EndOfFile)) p.fail(`Expected the end of the type after '@means', but found ${p.describe(p.index)}.`);
  p.marks.give({ ...tokens.argument, mark: tokens.mark, type, anchor, hasOwnSyntax: p.hasOwnSyntax });
  p.moveTo(index);
  Object.assign(p, { token, start, previousEnd, failures, firstFailure, quietUntil, faults, hasOwnSyntax, inPattern });
  p.suspects.length = suspects;
  return anchor;
}

function meantType(p: Parser, tokens: MarkTokens, written: TypeNode): TypeGroup {
  const { start, end } = written;
  return readMark(p, tokens, () => ({
    kind: "TypeGroup",
    start,
    end,
    inner: parseBareType(p, Place.Anywhere),
    written,
  }));
}

function meantResults(p: Parser, tokens: MarkTokens, written: PackNode): PackList {
  const { start, end } = written;
  return readMark(p, tokens, () => {
    const meant = parseResults(p, Place.Anywhere);
    const list = meant.kind === "PackList" ? meant : { types: NONE, tail: meant };
    return { ...list, kind: "PackList", start, end, written };
  });
}

/** Called after a whole type, or after a member of a union that goes on. */
export function withMeaning(p: Parser, written: TypeNode): TypeNode {
  const tokens = markHere(p);
  return tokens === undefined ? written : meantType(p, tokens, written);
}

/** Called after the results of a function that has a body or is declared. */
export function resultsWithMeaning(p: Parser, written: PackNode): PackNode {
  const tokens = markHere(p);
  return tokens === undefined ? written : meantResults(p, tokens, written);
}

/** After a function type a mark stands for the whole of it, unless it is a guard on one of the parameters. */
export function resultsWithGuard(p: Parser, written: PackNode, names: readonly (Identifier | undefined)[]): PackNode {
  const tokens = markHere(p);
  if (tokens === undefined) return written;
  const subject =
    tokens.first + (GUARD_WORDS.has(p.textAt(tokens.first + 1)) && p.textAt(tokens.first + 2) !== "is" ? 2 : 1);
  const isGuard = p.textAt(subject + 1) === "is" && names.some((name) => name?.text === p.textAt(subject));
  return isGuard ? meantResults(p, tokens, written) : written;
}

/** For a mark that stands where a declaration's does. */
export function aliasMeaning(p: Parser, mark: Mark | undefined, written: TypeNode): TypeNode {
  const tokens = mark && p.marks.tokensOf(mark);
  return tokens === undefined ? written : meantType(p, tokens, written);
}
