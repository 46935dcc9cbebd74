/**
 * A construct that lacks its end swallows what follows. On a later attempt a fence stops it: the first token that its
 * indentation leaves out reads as the end of the file until the construct is over.
 */

import { isClosingBracket, isOpeningBracket, spell, Token } from "../tokens";
import type { Parser } from "./parser";

export const NO_FENCE = -1;

/** `opener` is the first token of a block, a table or a simple statement. */
export function raiseFence(p: Parser, opener: number): number {
  if (p.repairs === undefined || !p.repairs.has(opener)) return NO_FENCE;
  const kind: Token = p.kinds[opener] ?? 0;
  const fence = opensBlock(kind) || kind === Token.OpenBrace ? blockFence(p, opener) : statementFence(p, opener);
  return placeFence(p, fence);
}

/** Blocks and tables raise their own fences. What is left of a broken line is fenced on every attempt. */
export function raiseStatementFence(p: Parser): number {
  if (opensBlock(p.token) || p.token === Token.OpenBrace) return NO_FENCE;
  return p.index < p.quietUntil ? placeFence(p, statementFence(p, p.index)) : raiseFence(p, p.index);
}

function placeFence(p: Parser, fence: number): number {
  if (fence < p.index) return NO_FENCE;
  if (p.kinds === p.tokens.kinds) p.kinds = p.kinds.slice(0, (p.tokens.meanings.at(-1)?.last ?? p.tokens.count) + 1);
  p.kinds[fence] = Token.EndOfFile;
  p.token = p.peek(0);
  return fence;
}

export function lowerFence(p: Parser, fence: number): void {
  if (fence === NO_FENCE) return;
  p.kinds[fence] = p.tokens.kinds[fence] ?? 0;
  p.token = p.peek(0);
}

function opensBlock(token: Token): boolean {
  return (
    token === Token.If ||
    token === Token.Function ||
    token === Token.Do ||
    token === Token.For ||
    token === Token.While ||
    token === Token.Repeat
  );
}

function closerOf(opener: Token): Token {
  if (opener === Token.OpenBrace) return Token.CloseBrace;
  return opener === Token.Repeat ? Token.Until : Token.End;
}

function continuesBlock(opener: Token, token: Token): boolean {
  if (opener === Token.If) return token === Token.Then || token === Token.Else || token === Token.Elseif;
  return token === Token.Do && (opener === Token.For || opener === Token.While);
}

function blockFence(p: Parser, opener: number): number {
  const kind: Token = p.kinds[opener] ?? 0;
  const indent = p.indentAt(opener);
  let brackets = 0;
  for (let index = opener + 1; p.searchBudget-- > 0; index++) {
    const token: Token = p.kinds[index] ?? 0;
    if (token === Token.EndOfFile) break;
    if (p.startsLine(index) && p.indentAt(index) <= indent) {
      if (p.indentAt(index) < indent) return index;
      if (token === closerOf(kind)) {
        (p.ownClosers ??= new Map()).set(opener, index);
        break;
      }
      if (!continuesBlock(kind, token) && !(isClosingBracket(token) && brackets > 0)) return index;
    }
    if (isOpeningBracket(token)) brackets++;
    else if (isClosingBracket(token) && --brackets < 0 && kind === Token.Function) {
      // As in `call(function() work())`.
      if (!hasLaterBody(p, index, indent)) return index;
      brackets = 0;
    }
  }
  return NO_FENCE;
}

/** Whether the line after the token at `index` still belongs to a block whose first line has this indentation. */
function hasLaterBody(p: Parser, index: number, indent: number): boolean {
  let next = index + 1;
  while (!p.startsLine(next) && p.searchBudget-- > 0) next++;
  return p.indentAt(next) > indent || (p.indentAt(next) === indent && p.kinds[next] === Token.End);
}

/** Whether a line that ends with this token is plainly unfinished. */
function dangles(token: Token): boolean {
  return (
    (token >= Token.Not && token <= Token.OpenBrace) ||
    (token >= Token.Comma && token <= Token.CompoundAssign) ||
    (token >= Token.DoubleColon && token <= Token.Ampersand && token !== Token.Question) ||
    token === Token.Local ||
    token === Token.Hash
  );
}

/** The first line that is indented like a new statement but follows an unfinished one. */
function statementFence(p: Parser, first: number, last = Infinity): number {
  const indent = p.indentAt(first);
  for (let index = first + 1; index <= last && p.searchBudget-- > 0; index++) {
    const token: Token = p.kinds[index] ?? 0;
    if (token === Token.EndOfFile) break;
    if (!p.startsLine(index) || p.indentAt(index) > indent || isClosingBracket(token)) continue;
    if (dangles(p.kinds[index - 1] ?? 0)) return index;
    if (token > Token.Until && (token < Token.And || token > Token.Colon)) break;
  }
  return NO_FENCE;
}

/** Notes a simple statement that failed, or was followed by junk, after it ran on into another line. */
export function suspectStatement(p: Parser, first: number): void {
  const kind: Token = p.kinds[first] ?? 0;
  if (opensBlock(kind) || kind === Token.OpenBrace || statementFence(p, first, p.index - 1) === NO_FENCE) return;
  if (p.suspects.at(-1) !== first) p.suspects.push(first);
  p.faults++;
}

/** Reads the `end`, `until` or `}` of the construct at `opener`, and says whether it was there. */
export function acceptCloser(p: Parser, opener: number, closer: Token): boolean {
  if (p.token !== closer) return false;
  if (p.indentAt(p.index) !== p.indentAt(opener)) p.suspects.push(opener);
  p.advance();
  return true;
}

export function closeBlock(p: Parser, opener: number, closer: Token, fence: number): boolean {
  const isClosed = acceptCloser(p, opener, closer);
  if (!isClosed) missCloser(p, opener, closer);
  lowerFence(p, fence);
  return isClosed;
}

function missCloser(p: Parser, opener: number, closer: Token): void {
  p.faults++;
  const isMixedUp = (p.token === Token.End || p.token === Token.Until) && p.indentAt(p.index) === p.indentAt(opener);
  if (isMixedUp) {
    p.fail(`Expected '${spell(closer)}' to close '${p.textAt(opener)}', but found ${p.describe(p.index)}.`);
    p.advance();
    return;
  }
  p.suspects.push(opener);
  if (p.index <= p.quietUntil) p.unreportedClosers++;
  p.fail(`This '${p.textAt(opener)}' has no '${spell(closer)}'.`, opener);
  // The blank lines where the closer belongs are still inside the block.
  p.previousEnd = p.start;
}

/** Whether the keyword that would end the block at `opener` belongs to no block at all. */
export function isStrayCloser(p: Parser, opener: number): boolean {
  if (p.token === Token.EndOfFile) return false;
  if (opener < 0) return true;
  if (p.index >= (p.ownClosers?.get(opener) ?? -1)) return false;
  return !continuesBlock(p.kinds[opener] ?? 0, p.token) || p.indentAt(p.index) > p.indentAt(opener);
}
