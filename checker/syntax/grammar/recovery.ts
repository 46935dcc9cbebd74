/** Getting back on track inside brackets and in the header of a block. */

import { isClosingBracket, isOpeningBracket, spell, Token } from "../tokens";
import type { Parser } from "./parser";

/** The closer that matches the bracket at `opener`, if it lies within the lines that the bracket's indentation spans. */
function findCloser(p: Parser, opener: number, closer: Token): number {
  const indent = p.indentAt(opener);
  const nested: Token = closer === Token.CloseBracket ? Token.OpenBracket : (p.kinds[opener] ?? 0);
  let depth = 0;
  for (let index = p.index; p.searchBudget-- > 0; index++) {
    const token: Token = p.kinds[index] ?? 0;
    if (token === Token.EndOfFile) break;
    if (p.startsLine(index) && p.indentAt(index) <= indent) {
      if (p.indentAt(index) < indent || !(isClosingBracket(token) || token === Token.End)) break;
    }
    if (closer === Token.Greater && token <= Token.Function) break;
    if (token === nested) depth++;
    else if (token === closer && depth-- === 0) return index;
  }
  return -1;
}

function failUnclosed(p: Parser, opener: number, closer: Token): void {
  if (p.startsLine()) p.fail(`This '${p.textAt(opener)}' has no '${spell(closer)}'.`, opener);
  else p.expected(`'${spell(closer)}'`);
}

/** Reads the bracket that closes the one at `opener`, skipping what stands in its way. */
export function closeBracket(p: Parser, opener: number, closer: Token): void {
  if (p.token === closer) return p.advance();
  const found = findCloser(p, opener, closer);
  if (found >= 0) {
    p.expected(`'${spell(closer)}'`);
    p.moveTo(found + 1);
    return;
  }
  failUnclosed(p, opener, closer);
  // As in `items[1)`, where no parenthesis is open.
  if (isClosingBracket(p.token) && !p.startsLine() && isUnmatchedOnLine(p, opener)) p.advance();
  else p.absorbBlanks();
}

function isUnmatchedOnLine(p: Parser, opener: number): boolean {
  let open = 0;
  for (let index = opener; !p.startsLine(index) && p.searchBudget-- > 0; index--) {
    const token: Token = p.kinds[index - 1] ?? 0;
    if (isOpeningBracket(token)) open++;
    else if (isClosingBracket(token)) open--;
  }
  return open <= 0;
}

/**
 * Called when an item of a bracketed list is followed by neither a separator nor the closer. Moves to the next item and
 * says so, or leaves the list for `closeBracket` to end.
 */
export function resumeList(p: Parser, opener: number, closer: Token, startsItem: (token: Token) => boolean): boolean {
  const found = findCloser(p, opener, closer);
  if (found < 0) return false;
  p.expected(`',' or '${spell(closer)}'`);
  while (p.index < found && !startsItem(p.token)) p.advance();
  return p.index < found;
}

/** Reads the `then` or `do` that ends a block's header, skipping the rest of a broken one. */
export function endHeader(p: Parser, opener: number, keyword: Token): void {
  if (p.token === keyword) return p.advance();
  if (p.token === Token.Assign) p.fail(`Expected '${spell(keyword)}', but found '='. To compare, write '=='.`);
  else p.expected(`'${spell(keyword)}'`);
  for (let index = p.index; p.searchBudget-- > 0; index++) {
    const token: Token = p.kinds[index] ?? 0;
    const isNewLine = p.startsLine(index);
    if (token === keyword || (!isNewLine && (token === Token.Then || token === Token.Do))) {
      if (!isNewLine || p.indentAt(index) === p.indentAt(opener)) p.moveTo(index + 1);
      return;
    }
    if (token <= Token.Function && token !== Token.In) return;
    if (isNewLine && p.indentAt(index) <= p.indentAt(opener) && !isClosingBracket(token)) return;
  }
}

/** The first line after the current token that is indented by no more than `indent`, or the end of the file. */
export function nextLineWithin(p: Parser, indent: number): number {
  let index = p.index;
  while ((p.kinds[index] ?? 0) !== Token.EndOfFile && p.searchBudget-- > 0) {
    if (p.startsLine(index) && p.indentAt(index) <= indent) break;
    index++;
  }
  return index;
}
