import type {
  Attribute,
  Block,
  Expression,
  FunctionLiteral,
  Local,
  PackNode,
  Span,
  Statement,
  VarargParameter,
} from "../ast";
import { isKeyword, Token } from "../tokens";
import { Word } from "../words";
import { parseType, Place } from "./annotations";
import { checkTarget } from "./assignments";
import { parseFieldName, parseName } from "./chains";
import { errorExpression } from "./expressions";
import { closeBlock, raiseFence } from "./fences";
import { parseResults, parseVarargAnnotation } from "./function-types";
import { parseGenericParameters } from "./generics";
import { resultsWithMeaning } from "./meanings";
import { fitted, NONE, type Parser } from "./parser";
import { closeBracket, resumeList } from "./recovery";
import { parseStatements } from "./statements";

/** What comes before a function's generics and parameters. */
export interface FunctionHead {
  readonly start: number;
  /** The token `function`. */
  readonly opener: number;
  readonly fence: number;
  readonly attributes: readonly Attribute[];
}

/** Reads the keyword `function`. */
export function parseHead(p: Parser, start: number, attributes: readonly Attribute[]): FunctionHead {
  const opener = p.index;
  const fence = raiseFence(p, opener);
  p.advance();
  return { start, opener, fence, attributes };
}

export function parseFunctionLiteral(p: Parser, start: number, attributes: readonly Attribute[]): FunctionLiteral {
  return parseFunction(p, parseHead(p, start, attributes), undefined, undefined);
}

/** `start` is that of the whole statement, whose attributes and keywords before `function` have been read. */
export function parseLocalFunction(
  p: Parser,
  start: number,
  attributes: readonly Attribute[],
  form: "local" | "const" | "export",
): Statement & { readonly local: Local } {
  const head = parseHead(p, attributes.length > 0 ? start : p.start, attributes);
  const local = parseLocal(p, form !== "local", false);
  const func = parseFunction(p, head, undefined, local);
  return { kind: "LocalFunction", start, end: func.end, local, func, isExported: form === "export" };
}

export function parseFunctionStatement(p: Parser, start: number, attributes: readonly Attribute[]): Statement {
  const head = parseHead(p, start, attributes);
  const target = checkTarget(p, parseFunctionName(p));
  const method = target.kind === "Member" && target.isMethod ? target.name : undefined;
  const func = parseFunction(p, head, method, undefined);
  return { kind: "FunctionStatement", start, end: func.end, target, func };
}

function parseFunctionName(p: Parser): Expression {
  const depth = p.depth;
  let object: Expression;
  if (p.token === Token.Name) object = parseName(p);
  else object = errorExpression(p.previousEnd, p.missingIdentifier("the function's name").end, NONE);
  for (let isMethod = false; !isMethod && (p.token === Token.Dot || p.token === Token.Colon);) {
    isMethod = p.token === Token.Colon;
    p.advance();
    const name = parseFieldName(p);
    object = { kind: "Member", start: object.start, end: name.end, object, name, isMethod };
    if (!isMethod) p.descend();
  }
  p.depth = depth;
  return object;
}

/** `method` is the name that brings a `self`. `local` is the function's own name, which its signature cannot see. */
export function parseFunction(
  p: Parser,
  head: FunctionHead,
  method: Span | undefined,
  local: Local | undefined,
): FunctionLiteral {
  const { inLoop, inFunction, allowsVarargs } = p;
  const signature = parseSignature(p, method);
  if (local !== undefined) p.scopes.declare(local);
  const scope = enterBody(p, signature);
  const body = parseStatements(p, head.opener);
  p.inLoop = inLoop;
  p.inFunction = inFunction;
  p.allowsVarargs = allowsVarargs;
  p.scopes.close(scope);
  return closeFunction(p, head, signature, body);
}

// The steps before and after a body are functions of their own so that nested functions take little stack.

type Signature = Pick<FunctionLiteral, "self" | "generics" | "parameters" | "vararg" | "parametersEnd" | "returns">;

function parseSignature(p: Parser, method: Span | undefined): Signature {
  const self = method && p.scopes.create(Word.Self, method.start, method.end, undefined, false);
  const generics = parseGenericParameters(p, false);
  const parameters: Local[] = [];
  const vararg = parseParameters(p, parameters);
  const parametersEnd = p.previousEnd;
  if (p.token === Token.Colon) p.parameterNames = [self?.name, ...parameters.map(({ name }) => name)];
  return { self, generics, parameters: fitted(parameters), vararg, parametersEnd, returns: parseReturnAnnotation(p) };
}

function enterBody(p: Parser, { self, parameters, vararg }: Signature): number {
  const scope = p.scopes.open();
  if (self !== undefined) p.scopes.declare(self);
  p.scopes.declareAll(parameters);
  p.inLoop = false;
  p.inFunction = true;
  // A broken signature may have been meant to have a `...`.
  p.allowsVarargs = vararg !== undefined || p.index <= p.quietUntil;
  return scope;
}

function closeFunction(p: Parser, head: FunctionHead, signature: Signature, body: Block): FunctionLiteral {
  closeBlock(p, head.opener, Token.End, head.fence);
  const { start, attributes } = head;
  const { self, generics, parameters, vararg, parametersEnd, returns } = signature;
  const end = p.previousEnd;
  return { kind: "Function", start, end, attributes, generics, self, parameters, vararg, returns, parametersEnd, body };
}

/** Reads a name that declares a local, without bringing it into scope. */
export function parseLocal(p: Parser, isConst: boolean, mayBeAnnotated: boolean): Local {
  let { start, end } = p;
  let word: number = Word.Missing;
  if (p.token === Token.Name) {
    word = p.values[p.index] ?? 0;
    p.advance();
  } else {
    p.expected("a name");
    if (isKeyword(p.token) && !p.startsLine() && followsLocal(p.peek())) p.advance();
    else start = end = p.absorbBlanks();
  }
  const annotation = mayBeAnnotated && p.accept(Token.Colon) ? parseType(p) : undefined;
  return p.scopes.create(word, start, end, annotation, isConst);
}

function followsLocal(token: Token): boolean {
  return token === Token.Assign || token === Token.Comma || token === Token.Colon || token === Token.CloseParen;
}

function startsParameter(token: Token): boolean {
  return token === Token.Name || token === Token.Ellipsis;
}

/** Adds the named parameters to `parameters` and gives the `...`. */
export function parseParameters(p: Parser, parameters: Local[]): VarargParameter | undefined {
  if (!p.expect(Token.OpenParen) && (p.startsLine() || !(startsParameter(p.token) || p.at(Token.CloseParen)))) {
    return undefined;
  }
  const opener = p.index - 1;
  let vararg: VarargParameter | undefined;
  if (startsParameter(p.token) || !(p.at(Token.CloseParen) || p.startsLine())) {
    do {
      if (p.token === Token.Ellipsis) vararg = parseVararg(p);
      else parameters.push(parseLocal(p, false, true));
      if (vararg !== undefined || p.token === Token.CloseParen) break;
    } while (p.accept(Token.Comma) || resumeList(p, opener, Token.CloseParen, startsParameter));
  }
  closeBracket(p, opener, Token.CloseParen);
  return vararg;
}

function parseVararg(p: Parser): VarargParameter {
  const start = p.start;
  p.advance();
  const annotation = p.accept(Token.Colon) ? parseVarargAnnotation(p) : undefined;
  return { kind: "VarargParameter", start, end: p.previousEnd, annotation };
}

export function parseReturnAnnotation(p: Parser): PackNode | undefined {
  if (p.token === Token.Arrow) p.report(p.start, p.end, "A function's return type comes after ':', not '->'.");
  else if (p.token !== Token.Colon) return undefined;
  p.advance();
  const results = resultsWithMeaning(p, parseResults(p, Place.Anywhere));
  if (p.at(Token.Comma)) p.fail("Several return types need parentheses around them.");
  while (p.accept(Token.Comma)) parseType(p);
  return results;
}
