/** Reads the tokens that are not words, and comments. */
import type { Span } from "./ast";
import { Char, isDigit, isLineBreak, isSpace, isWordPart } from "./characters";
import { SYMBOLS, Token } from "./tokens";

/** Stands in `braces` for a `{` that begins a table. */
const TABLE = -1;

const SINGLES = new Uint8Array(128).fill(Token.Unknown);
/** By both characters, and zero where they make no symbol. */
const PAIRS = new Uint8Array(128 * 128);
for (const [text, token] of SYMBOLS) {
  if (text.length === 1) SINGLES[text.charCodeAt(0)] = token;
  else PAIRS[text.charCodeAt(0) * 128 + text.charCodeAt(1)] = token;
}

export class Scanner {
  readonly comments: Span[] = [];
  end = 0;
  commentEnd = -1;
  /** Whether the last comment had a line break in it. */
  brokeLine = false;
  /** Whether the last quoted string had an escape or a character outside ASCII. */
  needsDecoding = false;
  /** For each `{` open within an interpolated string, where it is if it began an interpolation, or `TABLE`. */
  private readonly braces: number[] = [];
  private readonly hasReturns: boolean;

  constructor(readonly text: string) {
    this.hasReturns = text.includes("\r");
  }

  skipPreamble(): number {
    const start = this.peek(0) === Char.ByteOrderMark ? 1 : 0;
    return this.text.startsWith("#!", start) ? this.lineEnd(start) : start;
  }

  /** Reads the token that starts with `code`, or gives undefined after a comment. */
  scan(start: number, code: number): Token | undefined {
    const next = this.peek(start + 1);
    this.end = start + 1;
    switch (code) {
      case Char.Minus:
        if (next === Char.Minus) return this.comment(start);
        break;
      case Char.DoubleQuote:
      case Char.Quote:
        return this.quoted(start, code);
      case Char.Dot:
        if (isDigit(next)) return this.number(start);
        break;
      case Char.OpenBracket:
        if (next === Char.OpenBracket || next === Char.Equals) return this.longString(start);
        break;
      case Char.OpenBrace:
        if (this.braces.length > 0) this.braces.push(TABLE);
        break;
      case Char.CloseBrace:
        return this.braces.length === 0 ? Token.CloseBrace : this.braceInTemplate(start);
      case Char.Backtick:
        return this.template(start, Token.TemplateHead, Token.Template);
      case Char.At:
        if (!isDigit(next)) this.end = this.wordEnd(start + 1);
        break;
      default:
        if (isDigit(code)) return this.number(start);
        if (code > Char.LastAscii) return this.foreign(start);
    }
    const pair = next > Char.LastAscii ? 0 : (PAIRS[code * 128 + next] ?? 0);
    return pair === 0 ? SINGLES[code] : this.longSymbol(start, pair);
  }

  private peek(at: number): number {
    return at < this.text.length ? this.text.charCodeAt(at) : Char.Null;
  }

  private wordEnd(at: number): number {
    while (isWordPart(this.peek(at))) at++;
    return at;
  }

  private lineEnd(at: number): number {
    const text = this.text;
    if (this.hasReturns) {
      while (at < text.length && !isLineBreak(text.charCodeAt(at))) at++;
      return at;
    }
    const end = text.indexOf("\n", at);
    return end < 0 ? text.length : end;
  }

  private longSymbol(start: number, pair: Token): Token {
    const third = this.peek(start + 2);
    this.end = start + 3;
    if (pair === Token.Concat && third === Char.Dot) return Token.Ellipsis;
    if ((pair === Token.Concat || pair === Token.DoubleSlash) && third === Char.Equals) return Token.CompoundAssign;
    this.end = start + 2;
    return pair;
  }

  private foreign(at: number): Token {
    while (this.peek(at) > Char.LastAscii) at++;
    this.end = at;
    return Token.Unknown;
  }

  /** Like Luau, takes all that looks like a number and leaves judging it for later. */
  private number(at: number): Token {
    let code = this.peek(++at);
    while (isDigit(code) || code === Char.Dot || code === Char.Underscore) code = this.peek(++at);
    if (code === Char.LowerE || code === Char.UpperE) {
      code = this.peek(++at);
      if (code === Char.Plus || code === Char.Minus) at++;
    }
    this.end = this.wordEnd(at);
    return Token.Number;
  }

  /** Where the text starts after a `[[` or `[=[` at `start`, or -1 if there is none. */
  private longBracketEnd(start: number): number {
    if (this.peek(start) !== Char.OpenBracket) return -1;
    let at = start + 1;
    while (this.peek(at) === Char.Equals) at++;
    return this.peek(at) === Char.OpenBracket ? at + 1 : -1;
  }

  private closeLongBracket(start: number, content: number): boolean {
    const closer = `]${"=".repeat(content - start - 2)}]`;
    const found = this.text.indexOf(closer, content);
    this.end = found < 0 ? this.text.length : found + closer.length;
    return found >= 0;
  }

  private longString(start: number): Token {
    const content = this.longBracketEnd(start);
    if (content < 0) return Token.OpenBracket;
    return this.closeLongBracket(start, content) ? Token.LongString : Token.UnfinishedString;
  }

  private comment(start: number): Token | undefined {
    const content = this.longBracketEnd(start + 2);
    let isFinished = true;
    if (content < 0) this.end = this.lineEnd(start);
    else isFinished = this.closeLongBracket(start + 2, content);
    this.brokeLine = content >= 0 && this.text.slice(start, this.end).includes("\n");
    this.commentEnd = this.end;
    this.comments.push({ start, end: this.end });
    return isFinished ? undefined : Token.UnfinishedComment;
  }

  private escapeEnd(backslash: number): number {
    const code = this.peek(backslash + 1);
    let at = Math.min(backslash + 2, this.text.length);
    if (code === Char.Return && this.peek(at) === Char.LineFeed) at++;
    if (code === Char.LowerZ) while (isSpace(this.peek(at))) at++;
    return at;
  }

  private quoted(start: number, quote: number): Token {
    const text = this.text;
    let at = start + 1;
    this.needsDecoding = false;
    while (at < text.length) {
      const code = text.charCodeAt(at);
      if (code === quote) {
        this.end = at + 1;
        return Token.String;
      }
      if (code === Char.LineFeed || code === Char.Return || code === Char.Null) break;
      if (code === Char.Backslash || code > Char.LastAscii) this.needsDecoding = true;
      at = code === Char.Backslash ? this.escapeEnd(at) : at + 1;
    }
    this.end = at;
    return Token.UnfinishedString;
  }

  private braceInTemplate(start: number): Token {
    const opened = this.braces.pop() ?? TABLE;
    if (opened === TABLE) return Token.CloseBrace;
    const token = this.template(start, Token.TemplateMiddle, Token.TemplateTail);
    if (token !== Token.UnfinishedString || this.lineEnd(opened) > start) return token;
    // The string was left half-typed on an earlier line, and this brace closes a table around it.
    this.end = start + 1;
    return Token.CloseBrace;
  }

  private template(start: number, atBrace: Token, atBacktick: Token): Token {
    let at = start + 1;
    for (let code = this.peek(at); code !== Char.Null && !isLineBreak(code); code = this.peek(at)) {
      if (code === Char.Backtick || code === Char.OpenBrace) {
        this.end = at + 1;
        if (code === Char.Backtick) return atBacktick;
        this.braces.push(at);
        return atBrace;
      }
      if (code !== Char.Backslash) at++;
      else if (this.peek(at + 1) === Char.LowerU && this.peek(at + 2) === Char.OpenBrace) at += 3;
      else at = this.escapeEnd(at);
    }
    // In `{name` the backtick was meant to close the string, so a later `}` must not resume it.
    if (atBrace === Token.TemplateHead && (this.braces.at(-1) ?? TABLE) !== TABLE) this.braces.pop();
    this.end = at;
    return Token.UnfinishedString;
  }
}
