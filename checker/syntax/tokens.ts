import type { Mark, Span } from "./ast";

/** The order matters: the parser tests for the groups below by range. */
export const enum Token {
  // Those that end a block.
  EndOfFile,
  End,
  Else,
  Elseif,
  Until,
  // The other keywords.
  Break,
  Do,
  For,
  In,
  Local,
  Repeat,
  Return,
  Then,
  While,
  If,
  Function,
  Nil,
  True,
  False,
  Not,
  And,
  Or,
  // The other binary operators, with those that people bring from other languages.
  Plus,
  Minus,
  Star,
  Slash,
  DoubleSlash,
  Percent,
  Caret,
  Concat,
  Equal,
  NotEqual,
  Less,
  LessEqual,
  Greater,
  GreaterEqual,
  BangEqual,
  DoubleAmpersand,
  DoublePipe,
  // Those that continue a statement that starts with a name.
  Dot,
  Colon,
  OpenParen,
  OpenBracket,
  OpenBrace,
  String,
  LongString,
  Comma,
  Assign,
  CompoundAssign,
  // The rest.
  CloseParen,
  CloseBracket,
  CloseBrace,
  Name,
  Number,
  Ellipsis,
  Hash,
  Bang,
  Tilde,
  Semicolon,
  DoubleColon,
  Arrow,
  Question,
  Pipe,
  Ampersand,
  Attribute,
  OpenAttributes,
  /** A string in backticks with no expression. */
  Template,
  TemplateHead,
  TemplateMiddle,
  TemplateTail,
  UnfinishedString,
  UnfinishedComment,
  Unknown,
}

/** The tokens of an `@means` mark. They are stored after those of the file, and end as a file's do. */
export interface MarkTokens {
  readonly mark: Mark;
  /** The comment's text after the word. */
  readonly argument: Span;
  /** The token of the word itself. */
  readonly first: number;
  /** The token that stands for the end of the comment. */
  readonly last: number;
}

/** A file's tokens in parallel arrays. A few `EndOfFile`s follow the last, so looking ahead needs no bounds check. */
export interface Tokens {
  readonly kinds: Uint8Array;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  /** Twice the indentation of the token's line, plus one if the token is the first on it. */
  readonly layouts: Int32Array;
  /** For a name, its place in `words`. For a quoted string, 1 if its value differs from its text. */
  readonly values: Int32Array;
  readonly count: number;
  readonly words: readonly string[];
  readonly comments: readonly Span[];
  readonly meanings: readonly MarkTokens[];
}

export const KEYWORDS: ReadonlyMap<string, Token> = new Map([
  ["and", Token.And],
  ["break", Token.Break],
  ["do", Token.Do],
  ["else", Token.Else],
  ["elseif", Token.Elseif],
  ["end", Token.End],
  ["false", Token.False],
  ["for", Token.For],
  ["function", Token.Function],
  ["if", Token.If],
  ["in", Token.In],
  ["local", Token.Local],
  ["nil", Token.Nil],
  ["not", Token.Not],
  ["or", Token.Or],
  ["repeat", Token.Repeat],
  ["return", Token.Return],
  ["then", Token.Then],
  ["true", Token.True],
  ["until", Token.Until],
  ["while", Token.While],
]);

/** The symbols of one or two characters. */
export const SYMBOLS: ReadonlyMap<string, Token> = new Map([
  ["+", Token.Plus],
  ["-", Token.Minus],
  ["*", Token.Star],
  ["/", Token.Slash],
  ["//", Token.DoubleSlash],
  ["%", Token.Percent],
  ["^", Token.Caret],
  ["..", Token.Concat],
  ["==", Token.Equal],
  ["~=", Token.NotEqual],
  ["<", Token.Less],
  ["<=", Token.LessEqual],
  [">", Token.Greater],
  [">=", Token.GreaterEqual],
  ["!=", Token.BangEqual],
  ["&&", Token.DoubleAmpersand],
  ["||", Token.DoublePipe],
  [".", Token.Dot],
  [":", Token.Colon],
  ["(", Token.OpenParen],
  ["[", Token.OpenBracket],
  ["{", Token.OpenBrace],
  [",", Token.Comma],
  ["=", Token.Assign],
  ["+=", Token.CompoundAssign],
  ["-=", Token.CompoundAssign],
  ["*=", Token.CompoundAssign],
  ["/=", Token.CompoundAssign],
  ["%=", Token.CompoundAssign],
  ["^=", Token.CompoundAssign],
  [")", Token.CloseParen],
  ["]", Token.CloseBracket],
  ["}", Token.CloseBrace],
  ["#", Token.Hash],
  ["!", Token.Bang],
  ["~", Token.Tilde],
  [";", Token.Semicolon],
  ["::", Token.DoubleColon],
  ["->", Token.Arrow],
  ["?", Token.Question],
  ["|", Token.Pipe],
  ["&", Token.Ampersand],
  ["@", Token.Attribute],
  ["@[", Token.OpenAttributes],
]);

const SPELLINGS = new Map([...KEYWORDS, ...SYMBOLS].map(([text, token]) => [token, text]));

export function spell(token: Token): string {
  return SPELLINGS.get(token) ?? "";
}

export function isKeyword(token: Token): boolean {
  return token >= Token.End && token <= Token.Or;
}

export function isClosingBracket(token: Token): boolean {
  return token >= Token.CloseParen && token <= Token.CloseBrace;
}

export function isOpeningBracket(token: Token): boolean {
  return (token >= Token.OpenParen && token <= Token.OpenBrace) || token === Token.OpenAttributes;
}

export function startsArguments(token: Token): boolean {
  return token === Token.OpenParen || (token >= Token.OpenBrace && token <= Token.LongString);
}

export function startsAttribute(token: Token): boolean {
  return token === Token.Attribute || token === Token.OpenAttributes;
}

export function startsExpression(token: Token): boolean {
  return (
    (token >= Token.If && token <= Token.Not) ||
    (token >= Token.Name && token <= Token.Tilde) ||
    (token >= Token.Attribute && token <= Token.TemplateHead) ||
    token === Token.Minus ||
    token === Token.UnfinishedString ||
    startsArguments(token)
  );
}

/** Leaves out a leading `|` or `&`. */
export function startsSimpleType(token: Token): boolean {
  return (
    (token >= Token.Nil && token <= Token.False) ||
    token === Token.Name ||
    token === Token.Number ||
    token === Token.Minus ||
    token === Token.Less ||
    startsArguments(token)
  );
}

export function startsType(token: Token): boolean {
  return startsSimpleType(token) || token === Token.Pipe || token === Token.Ampersand;
}
