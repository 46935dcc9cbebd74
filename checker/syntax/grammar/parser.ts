import type { Identifier, Local, Span, SyntaxProblem } from "../ast";
import { Char } from "../characters";
import { MAX_NESTING, MAX_STACKED_LEVELS, SEARCH_PASSES } from "../limits";
import type { MarkClaims } from "../marks/claims";
import { isKeyword, spell, Token, type Tokens } from "../tokens";
import { Scopes } from "./scopes";

/** The one empty list, since most lists in a tree are empty. */
export const NONE: readonly never[] = [];

/** An array that has grown keeps room for 16 more items. Trees live long, so they get copies without it. */
export function fitted<Item>(list: readonly Item[]): readonly Item[] {
  return list.length === 0 ? NONE : list.slice();
}

const LONGEST_QUOTE = 40;

export class LimitExceeded extends Error {}

/** A place in the tokens, and all else that the grammar's functions share during one attempt at a file. */
export class Parser {
  index = 0;
  token: Token;
  start: number;
  end: number;
  previousEnd = 0;
  /** The kinds of the tokens, copied before a fence first changes one. */
  kinds: Uint8Array;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  readonly layouts: Int32Array;
  readonly values: Int32Array;
  readonly words: readonly string[];
  readonly scopes: Scopes;

  depth = 0;
  /** The deepest level of the expression being read, once the chains around its parts are counted. */
  peak = 0;
  inLoop = false;
  inFunction = false;
  allowsVarargs = true;
  inPattern = false;
  /** The parameters of the function whose results are being read. */
  parameterNames: readonly (string | undefined)[] = NONE;
  /** The locals declared before this offset are outside the type function being read. */
  typeFunctionStart = 0;
  reportedOuterLocals: Set<Local> | undefined = undefined;
  exportedNames: Set<string> | undefined = undefined;
  hasModuleReturn = false;
  hasOwnSyntax = false;
  /** The tokens `is` that were found to start a statement and not a conditional. */
  plainIs: Set<number> | undefined = undefined;

  readonly problems: SyntaxProblem[] = [];
  /** Counts the calls of `fail`, even those that it kept quiet. */
  failures = 0;
  firstFailure = -1;
  /** Failures up to this token follow from the last one. */
  quietUntil = -1;
  /** Counts the signs that a construct did not end where its author meant it to. */
  faults = 0;
  /** Counts the missing `end`s that an earlier failure kept quiet. */
  unreportedClosers = 0;
  /** The first tokens of the constructs that may be to blame. */
  readonly suspects: number[] = [];
  /** For a block under repair, by its first token: the closing keyword that its indentation points to. */
  ownClosers: Map<number, number> | undefined = undefined;
  searchBudget: number;
  wasAbandoned = false;

  constructor(
    readonly text: string,
    readonly tokens: Tokens,
    readonly marks: MarkClaims,
    readonly isDefinition: boolean,
    /** The suspects of an earlier attempt that are to end where their indentation says. */
    readonly repairs: ReadonlySet<number> | undefined,
  ) {
    this.kinds = tokens.kinds;
    this.starts = tokens.starts;
    this.ends = tokens.ends;
    this.layouts = tokens.layouts;
    this.values = tokens.values;
    this.words = tokens.words;
    this.scopes = new Scopes(tokens.words);
    this.searchBudget = SEARCH_PASSES * tokens.count;
    this.token = this.kinds[0] ?? 0;
    this.start = this.starts[0] ?? 0;
    this.end = this.ends[0] ?? 0;
  }

  advance(): void {
    const index = ++this.index;
    this.previousEnd = this.end;
    this.token = this.kinds[index] ?? 0;
    this.start = this.starts[index] ?? 0;
    this.end = this.ends[index] ?? 0;
  }

  /** Makes the token at `index`, which is not the first, the current one. */
  moveTo(index: number): void {
    this.index = index - 1;
    this.end = this.ends[index - 1] ?? 0;
    this.advance();
  }

  at(token: Token): boolean {
    return this.token === token;
  }

  accept(token: Token): boolean {
    if (this.token !== token) return false;
    this.advance();
    return true;
  }

  peek(distance = 1): Token {
    return this.kinds[this.index + distance] ?? 0;
  }

  /** The current token's text if it is a name, and otherwise empty. */
  word(): string {
    return this.token === Token.Name ? (this.words[this.values[this.index] ?? 0] ?? "") : "";
  }

  acceptWord(word: string): boolean {
    if (this.word() !== word) return false;
    this.advance();
    return true;
  }

  textAt(index: number): string {
    return this.text.slice(this.starts[index], this.ends[index]);
  }

  startsLine(index = this.index): boolean {
    return ((this.layouts[index] ?? 1) & 1) === 1;
  }

  indentAt(index: number): number {
    return (this.layouts[index] ?? 0) >> 1;
  }

  /** `what` says what is missing if there is no name, such as "a type name". */
  identifier(what: string): Identifier {
    if (this.token !== Token.Name) return this.missingIdentifier(what);
    const text = this.words[this.values[this.index] ?? 0] ?? "";
    const node: Identifier = { kind: "Identifier", start: this.start, end: this.end, text };
    this.advance();
    return node;
  }

  missingIdentifier(what: string): Identifier {
    this.expected(what);
    return { kind: "Identifier", start: this.previousEnd, end: this.previousEnd, text: "" };
  }

  /** Takes in the blanks after the last token, so that a cursor there is inside the half-typed node. */
  absorbBlanks(): number {
    for (; this.previousEnd < this.start; this.previousEnd++) {
      const code = this.text.charCodeAt(this.previousEnd);
      if (code !== Char.Space && code !== Char.Tab) break;
    }
    return this.previousEnd;
  }

  /** Goes one level deeper. The caller restores `depth`. */
  descend(): void {
    if (++this.depth > this.peak) this.peak = this.depth;
    if (this.depth > MAX_NESTING) this.exceedNesting();
  }

  /** Adds a link to a chain, which pushes all that the chain holds so far one level down. */
  extendChain(): void {
    if (++this.peak > MAX_STACKED_LEVELS) this.exceedNesting();
  }

  private exceedNesting(): never {
    throw new LimitExceeded(`This code is nested or chained more than ${MAX_NESTING} levels deep. Split it up.`);
  }

  abandon(problem: SyntaxProblem): void {
    this.problems.splice(0, Infinity, problem);
    this.scopes.locals.length = 0;
    this.faults = 0;
    this.wasAbandoned = true;
  }

  /** Reports code that could be read but is not allowed. */
  report(start: number, end: number, message: string, code: SyntaxProblem["code"] = "syntax-error"): void {
    this.problems.push({ start, end, code, message });
  }

  /** Reports code that cannot be read, blaming one token. What else fails on its line follows from it. */
  fail(message: string, blamed = this.index, code: SyntaxProblem["code"] = "syntax-error"): void {
    this.failOn({ start: this.starts[blamed] ?? 0, end: this.ends[blamed] ?? 0 }, message, code);
  }

  failOn({ start, end }: Span, message: string, code: SyntaxProblem["code"] = "syntax-error"): void {
    this.failures++;
    if (this.index <= this.quietUntil) return;
    if (this.firstFailure < 0) this.firstFailure = this.index;
    this.report(start, end, message, code);
    let next = start < this.start ? this.index : this.index + 1;
    while (!this.startsLine(next)) next++;
    this.quietUntil = next;
  }

  /** What is missing at the end of a line is reported there, and not on the innocent line after it. */
  expected(what: string): void {
    if (this.token === Token.UnfinishedComment) this.fail("This comment is never closed.");
    else if (this.index > 0 && this.startsLine()) {
      this.fail(`Expected ${what} after ${this.describe(this.index - 1)}.`, this.index - 1);
    } else this.fail(`Expected ${what}, but found ${this.describe(this.index)}.`);
  }

  /** Steps over one wrong token if the right one follows it. */
  expect(token: Token): boolean {
    if (this.accept(token)) return true;
    this.expected(`'${spell(token)}'`);
    if (this.peek() !== token || this.token === Token.EndOfFile || this.startsLine()) return false;
    this.moveTo(this.index + 2);
    return true;
  }

  describe(index: number): string {
    const kind: Token = this.tokens.kinds[index] ?? 0;
    const text = this.textAt(index);
    if (kind === Token.EndOfFile) return index > this.tokens.count ? "the end of the comment" : "the end of the file";
    if (kind === Token.String || kind === Token.LongString) return "a string";
    if (kind === Token.TemplateMiddle || kind === Token.TemplateTail) return "'}'";
    if (kind === Token.Template || kind === Token.TemplateHead) return "an interpolated string";
    if (kind === Token.UnfinishedString) return "an unfinished string";
    if (kind === Token.UnfinishedComment) return "an unfinished comment";
    if (kind === Token.Unknown && !/^[!-~]/.test(text)) {
      return `the character U+${(text.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
    }
    if (isKeyword(kind)) return `the keyword '${text}'`;
    return text.length > LONGEST_QUOTE ? `'${text.slice(0, LONGEST_QUOTE)}…'` : `'${text}'`;
  }
}
