/** `A is B ? X : Y` and `infer`. Neither word is reserved, so each must be told apart from a name. */

import type { TypeNode } from "../ast";
import { startsType, Token } from "../tokens";
import { errorType, missingType, parseBareType, parseType, Place } from "./annotations";
import type { Parser } from "./parser";
import { continuesName } from "./statements";

/** Called at `is`. Gives `subject` back if the word starts the next statement. */
export function parseConditional(p: Parser, subject: TypeNode, place: Place): TypeNode {
  const isInMark = p.index > p.tokens.count;
  const pattern = !isInMark && (continuesName(p) || p.startsLine()) ? tryPattern(p) : parsePattern(p);
  if (pattern === undefined) return subject;
  p.hasOwnSyntax = true;
  p.descend();
  const isHalfTyped = p.peek(-1) === Token.Question && p.token !== Token.Question;
  const whenTrue = !isHalfTyped && p.expect(Token.Question) ? parseType(p, Place.TrueBranch) : missingType(p);
  const whenFalse = p.expect(Token.Colon) ? parseBareType(p, place) : missingType(p);
  p.depth--;
  return { kind: "ConditionalType", start: subject.start, end: p.previousEnd, subject, pattern, whenTrue, whenFalse };
}

function parsePattern(p: Parser): TypeNode {
  const inPattern = p.inPattern;
  p.advance();
  p.inPattern = true;
  p.descend();
  const pattern = parseType(p, Place.Pattern);
  p.depth--;
  p.inPattern = inPattern;
  return pattern;
}

/** Reads the pattern only if it is a sound type with a `?` after it, which no call of a function named `is` can be. */
function tryPattern(p: Parser): TypeNode | undefined {
  if (!startsType(p.peek()) || p.plainIs?.has(p.index) === true) return undefined;
  const { index, previousEnd, failures, firstFailure, quietUntil, faults, hasOwnSyntax } = p;
  const problems = p.problems.length;
  const suspects = p.suspects.length;
  const locals = p.scopes.locals.length;
  const reportedOuterLocals = p.reportedOuterLocals && new Set(p.reportedOuterLocals);
  const pattern = parsePattern(p);
  if (p.failures === failures && (p.token === Token.Question || p.peek(-1) === Token.Question)) return pattern;

  (p.plainIs ??= new Set()).add(index);
  p.moveTo(index);
  Object.assign(p, { previousEnd, failures, firstFailure, quietUntil, faults, hasOwnSyntax, reportedOuterLocals });
  p.problems.length = problems;
  p.suspects.length = suspects;
  p.scopes.locals.length = locals;
  return undefined;
}

/** Called after the word `infer`. Outside a pattern, a name after it usually starts the next statement. */
export function startsInfer(p: Parser): boolean {
  if (p.token !== Token.Name) return false;
  const next = p.peek();
  return p.inPattern || next === Token.CloseBrace || next === Token.CloseParen || next === Token.Greater;
}

export function parseInfer(p: Parser, start: number): TypeNode {
  const name = p.identifier("a name");
  if (p.inPattern) return { kind: "InferType", start, end: name.end, name };
  p.report(start, name.end, "'infer' can only be used between the 'is' and the '?' of a conditional type.");
  return errorType(start, name.end);
}
