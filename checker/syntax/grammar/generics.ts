import type { GenericParameter, TypeArgument } from "../ast";
import { Token } from "../tokens";
import { errorType, parseType } from "./annotations";
import { parseTypeArgument } from "./function-types";
import { NONE, type Parser } from "./parser";
import { closeBracket } from "./recovery";

/** Reads from `<`. */
export function parseTypeArguments(p: Parser): readonly TypeArgument[] {
  const opener = p.index;
  p.advance();
  if (p.accept(Token.Greater)) return NONE;
  const args = [parseTypeArgument(p)];
  while (p.accept(Token.Comma)) args.push(parseTypeArgument(p));
  closeAngle(p, opener);
  return args;
}

function closeAngle(p: Parser, opener: number): void {
  if (p.token !== Token.GreaterEqual) return closeBracket(p, opener, Token.Greater);
  p.fail("Luau reads '>=' as one operator. Put a space between the '>' and the '='.");
  p.previousEnd = ++p.start;
  p.token = Token.Assign;
}

/** Reads `<…>` if it is there. Only an alias's parameters may have defaults. */
export function parseGenericParameters(p: Parser, allowsDefaults: boolean): readonly GenericParameter[] {
  if (p.token !== Token.Less) return NONE;
  const opener = p.index;
  const parameters: GenericParameter[] = [];
  p.advance();
  do {
    const parameter = parseGenericParameter(p, allowsDefaults);
    checkOrder(p, parameters.at(-1), parameter);
    parameters.push(parameter);
  } while (p.accept(Token.Comma));
  closeAngle(p, opener);
  return parameters;
}

function parseGenericParameter(p: Parser, allowsDefaults: boolean): GenericParameter {
  const hasLeadingDots = p.accept(Token.Ellipsis);
  const dotsStart = p.previousEnd - "...".length;
  if (hasLeadingDots) p.hasOwnSyntax = true;
  const name = p.identifier("the name of a type parameter");
  const isPack = hasLeadingDots || p.accept(Token.Ellipsis);
  let fallback: TypeArgument | undefined;
  if (p.at(Token.Assign) && !allowsDefaults) p.fail("Only the parameters of a type alias can have defaults.");
  if (p.accept(Token.Assign)) fallback = isPack ? parsePackDefault(p) : parseType(p);
  const start = hasLeadingDots ? dotsStart : name.start;
  return { kind: "GenericParameter", start, end: p.previousEnd, name, isPack, fallback };
}

function parsePackDefault(p: Parser): TypeArgument {
  const fallback = parseTypeArgument(p);
  const { kind, start, end } = fallback;
  if (kind === "TypeGroup") return { kind: "PackList", start, end, types: [fallback.inner], tail: undefined };
  if (kind === "PackList" || kind === "VariadicPack" || kind === "GenericPack" || kind === "ErrorType") return fallback;
  p.report(start, end, "The default of a type pack must be a pack, such as '(number)' or '...number'.");
  return { kind: "VariadicPack", start, end, element: errorType(start, end) };
}

function checkOrder(p: Parser, previous: GenericParameter | undefined, parameter: GenericParameter): void {
  if (previous === undefined || p.index <= p.quietUntil) return;
  const { start, end, name } = parameter;
  if (previous.isPack && !parameter.isPack) p.report(start, end, `'${name.text}' must come before the type packs.`);
  else if (previous.fallback !== undefined && parameter.fallback === undefined) {
    p.report(start, end, `'${name.text}' needs a default, since the parameter before it has one.`);
  }
}
