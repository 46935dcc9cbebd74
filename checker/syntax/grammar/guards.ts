/** `x is T` as a function's result. None of its words is reserved, and `A is B ? X : Y` starts the same way. */
import type { GuardNode, PackList } from "../ast";
import { startsType, Token } from "../tokens";
import { parseBareType, type Place } from "./annotations";
import { NONE, type Parser } from "./parser";
import { continuesName } from "./statements";

const OPENERS: ReadonlySet<Token> = new Set([Token.OpenParen, Token.OpenBrace, Token.OpenBracket, Token.Less]);
const CLOSERS: ReadonlySet<Token> = new Set([Token.CloseParen, Token.CloseBrace, Token.CloseBracket, Token.Greater]);
const STATEMENT_ENDS: ReadonlySet<Token> = new Set([
  Token.EndOfFile,
  Token.Comma,
  Token.Semicolon,
  Token.Return,
  Token.End,
  Token.Local,
]);

/** At a name with `is` after it: whether a `?` with a branch follows the type that comes next. */
function startsConditional(p: Parser, isParameter: boolean): boolean {
  let [depth, hasMark] = [0, false];
  for (let ahead = 2; p.peek(ahead) !== Token.EndOfFile; ahead++) {
    const token = p.peek(ahead);
    if (OPENERS.has(token)) depth++;
    else if (CLOSERS.has(token) && --depth < 0) return false;
    if (depth > 0 && !OPENERS.has(token)) continue;
    const isOutermost = depth === (OPENERS.has(token) ? 1 : 0);
    const goesOn = token === Token.Question || token === Token.Pipe || token === Token.Ampersand || CLOSERS.has(token);
    if (isOutermost && ahead > 2 && !goesOn && p.startsLine(p.index + ahead)) return hasMark && !isParameter;
    if (depth > 0) continue;
    if (STATEMENT_ENDS.has(token)) return false;
    if (token === Token.Colon && hasMark) return true;
    if (token === Token.Question && p.startsLine(p.index + ahead)) return true;
    hasMark ||= token === Token.Question;
  }
  return false;
}

function formAt(p: Parser): GuardNode["form"] | undefined {
  const word = p.word();
  if (word === "" || p.peek() !== Token.Name || p.startsLine(p.index + 1)) return undefined;
  if (
    (word === "asserts" || word === "implies") &&
    p.textAt(p.index + 2) === "is" &&
    p.peek(2) === Token.Name &&
    startsType(p.peek(3))
  )
    return word;
  if (p.textAt(p.index + 1) !== "is" || !startsType(p.peek(2))) return undefined;
  const isParameter = p.parameterNames.includes(word);
  if (startsConditional(p, isParameter)) return undefined;
  // In Luau, `is "a"` and `is { … }` call a function named `is`. They are a guard only where there is none to call.
  const { index, previousEnd } = p;
  p.advance();
  const couldBeCall = continuesName(p) && index < p.tokens.count;
  p.moveTo(index);
  p.previousEnd = previousEnd;
  return !couldBeCall || (isParameter && !p.scopes.locals.some(({ name }) => name === "is")) ? "is" : undefined;
}

/** Reads a guard, if one starts here. `Parser.parameterNames` must be those of the function whose result it is. */
export function parseGuard(p: Parser, place: Place): PackList | undefined {
  const form = p.token === Token.Name ? formAt(p) : undefined;
  if (form === undefined) return undefined;
  const { start } = p;
  if (form !== "is") p.advance();
  const parameter = p.identifier("a name");
  p.advance();
  p.hasOwnSyntax = true;
  const type = parseBareType(p, place);
  const end = p.previousEnd;
  return {
    kind: "PackList",
    start,
    end,
    types: NONE,
    tail: undefined,
    guard: { kind: "Guard", start, end, form, parameter, type },
  };
}
