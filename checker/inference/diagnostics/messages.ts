/** The text of the diagnostics that inference gives, but for those in `engine-messages.ts` and `unused-marks.ts`. */
import { representationOf } from "../../types/create";
import { insideOf } from "../../types/intersection";
import type { Argument, Location, NominalType, Pack, Type } from "../../types/model";
import type { ReductionProblem } from "../../types/problems";
import { baseOf, hasNominal, nominalOf } from "../../types/query";
import type { Mismatch } from "../../types/relation/mismatch";
import { overlaps } from "../../types/relation/overlap";
import { withoutNil } from "../../types/union";
import type { Cause, DiagnosticCode, RelatedPlace } from "./diagnostic";
import { Naming } from "./naming";
import { areGiven, count, field, type Namer } from "./phrases";
import { describeReason } from "./reasons";
import { didYouMean } from "./similar";

export interface Message {
  readonly code: DiagnosticCode;
  readonly text: string;
  readonly related?: readonly RelatedPlace[];
  /** Set where the cause is known only once the finding is. */
  readonly cause?: Cause;
  /** Set for what is not certainly a fault. */
  readonly severity?: "warning" | undefined;
}

/** A message that is worded here is cut to this length. */
const MOST_CHARACTERS = 300;
/** A message is worded with each of these in turn, until it is short enough. */
const ROOM_FOR_A_TYPE = [100, 60, 40, 24, 10];

export function about(
  code: DiagnosticCode,
  types: readonly Argument[],
  write: (name: Namer, naming: Naming) => string,
): Message {
  for (const room of ROOM_FOR_A_TYPE) {
    const naming = new Naming(types, room);
    const text = write((type) => naming.of(type), naming);
    if (text.length <= MOST_CHARACTERS || room === ROOM_FOR_A_TYPE.at(-1))
      return { ...plain(code, text), related: naming.related };
  }
  return plain(code, "");
}

function plain(code: DiagnosticCode, text: string): Message {
  return {
    code,
    text:
      text.length <= MOST_CHARACTERS ? text : `${text.slice(0, MOST_CHARACTERS - 1).replace(/[\ud800-\udbff]$/, "")}…`,
  };
}

export function isNominalMismatch({ actual, expected }: Mismatch): boolean {
  return hasNominal(actual) || hasNominal(expected);
}

export function mismatch(actual: Type, expected: Type, cause: Mismatch): Message {
  const code =
    cause.reason.kind === "too-complex"
      ? "limit-exceeded"
      : isNominalMismatch(cause)
        ? "nominal-mismatch"
        : "type-mismatch";
  return about(code, [actual, expected, cause.actual, cause.expected], (name) => {
    const head = `${name(actual)} is not ${name(expected)}.`;
    if (cause.path.length === 0 && cause.actual !== actual && name(cause.actual) === "'nil'")
      return `${head} It may be 'nil'.`;
    return `${head} ${describeReason(cause, name, cause.path.length === 0 && cause.actual === actual)}`.trim();
  });
}

/** Names only the two nominal types and the way to them, since the types around them were never written. */
export function mixUp(cause: Mismatch): Message {
  const { actual, expected, path } = cause;
  if (path.length === 0) return mismatch(actual, expected, cause);
  return about("nominal-mismatch", [actual, expected], (name) => describeReason(cause, name, false));
}

/** At most this many of a sealed type's makers are named. */
const MOST_MAKERS = 3;

function howToMake({ declaration }: NominalType): string {
  const makers = declaration.seal?.makers.slice(0, MOST_MAKERS) ?? [];
  return makers.length === 0
    ? "Only its own module can make one."
    : `Get one from ${makers.map((name) => `'${name}'`).join(" or ")} in its module.`;
}

export const sealedMismatch = (actual: Type, expected: Type, sealed: NominalType): Message =>
  about(
    "nominal-mismatch",
    [actual, expected, sealed],
    (name) => `${name(actual)} is not ${name(expected)}. ${name(sealed)} is sealed. ${howToMake(sealed)}`,
  );
export const sealedCast = (sealed: NominalType): Message =>
  about(
    "sealed-cast",
    [sealed],
    (name) => `${name(sealed)} is sealed, so it cannot be created here. ${howToMake(sealed)}`,
  );
export const uncheckedNominal = (type: NominalType): Message =>
  about(
    "unchecked-nominal",
    [type],
    (name) =>
      `A value of type 'any' becomes ${name(type)} here with no check. ${type.declaration.seal ? howToMake(type) : "Validate it, or cast it."}`,
  );
export const notAQuantity = (): Message =>
  plain(
    "unused-mark",
    "'@quantity' marks nothing, since the type is not over 'number', 'vector', 'Vector2' or 'Vector3'.",
  );
export const mixedQuantities = (operator: string, left: Type, right: Type): Message =>
  about(
    "nominal-operator",
    [left, right],
    (name) => `'${operator}' cannot be applied to ${name(left)} and ${name(right)}, which measure different things.`,
  );
export const quantityOperator = (operator: string, operands: readonly Type[]): Message =>
  about(
    "nominal-operator",
    operands,
    (name) =>
      `'${operator}' cannot be applied to ${operands.map(name).join(" and ")}. A quantity is added to its own type, and scaled by a plain number.`,
  );

export const noSuchParameter = (name: string): Message =>
  plain("invalid-guard", `A guard is about a parameter, and this function has none named '${name}'.`);
export const unprovenGuard = (parameter: string, known: Type, claimed: Type, when: "is true" | "returns"): Message =>
  about(
    "invalid-guard",
    [known, claimed],
    (name) =>
      `Where this ${when}, '${parameter}' is only known to be ${name(known)}, and the guard claims ${name(claimed)}.`,
  );
export const overclaimingGuard = (parameter: string, claimed: Type): Message =>
  about(
    "invalid-guard",
    [claimed],
    (name) =>
      `This can be false although '${parameter}' is ${name(claimed)}. Write 'implies ${parameter} is …' if only a true result tells anything.`,
  );
export const uncoveredMembers = (expected: Pack, members: readonly string[]): Message =>
  about(
    "missing-return",
    [expected],
    (name) =>
      `This function can end without returning ${name(expected)}: no branch handles ${members.slice(0, 4).join(" or ")}${members.length > 4 ? " or others" : ""}.`,
  );

export const requiredHere = (name: string, location: Location): RelatedPlace => ({
  location,
  message: `'${name}' is required here.`,
});

export const returnsNothing = (): Message =>
  plain(
    "unknown-module",
    "This module returns nothing, so requiring it fails. End it with a 'return', such as 'return nil'.",
  );
export const nilKey = (): Message => plain("type-mismatch", "'nil' cannot be the key of a table.");
export const notAKey = (owner: Type, key: Type): Message =>
  about(
    "type-mismatch",
    [owner, key],
    (name) => `${name(owner)} has only named fields, so ${name(key)} cannot be its key.`,
  );
export const usedBeforeDefinition = (name: string): Message =>
  plain("unknown-property", `${field(name)} is called here, but is defined only further down.`);

export function invalidCast(from: Type, to: Type, cause: Mismatch | undefined): Message {
  return about("invalid-cast", [from, to], (name) => {
    const head = `${name(from)} cannot be cast to ${name(to)}.`;
    if (cause !== undefined && (cause.path.length > 0 || cause.reason.kind !== "different"))
      return `${head} ${describeReason(cause, name, false)}`;
    const source = nominalOf(withoutNil(from));
    const target = nominalOf(withoutNil(to));
    if (source !== undefined && target !== undefined) {
      if (source.declaration.key === target.declaration.key) return `${head} A type argument can only be widened.`;
      if (source.declaration.flavor === "unique" && overlaps(source, target)) {
        return `${head} A unique type reaches an unrelated one only through its supertype ${name(representationOf(source))}.`;
      }
    }
    if (from.kind === "table" && baseOf(to).kind === "metatable") return `${head} It has no metatable.`;
    return `${head} They have no value in common.`;
  });
}

export const unknownGlobal = (name: string): Message => plain("unknown-global", `Unknown global '${name}'.`);
export const undeclaredGlobal = (name: string): Message =>
  plain("unknown-global", `Unknown global '${name}'. Declare it with 'local'.`);
export const unknownType = (name: string): Message => plain("unknown-type", `Unknown type '${name}'.`);
export const unknownExport = (module: string, name: string): Message =>
  plain("unknown-type", `'${module}' exports no type '${name}'.`);
export const packAsType = (name: string): Message =>
  plain("unknown-type", `'${name}' is a type pack. Write it as '${name}...'.`);
export const typeAsPack = (name: string): Message =>
  plain("unknown-type", `'${name}' is a type, not a type pack. Write '${name}' or '...${name}'.`);

export function unknownProperty(owner: Type, name: string, lacking: Type): Message {
  const hidesUnion = owner.kind === "nominal" && baseOf(owner).kind === "union";
  const advice = hidesUnion ? " Only what all the members of its union share can be read." : "";
  return about("unknown-property", [owner], (named) =>
    lacking === owner
      ? `${named(owner)} has no field ${field(name)}.${advice}`
      : `${named(owner)} may not have the field ${field(name)}: ${named(lacking)} lacks it.`,
  );
}

export const sealedTable = (owner: Type, name: string): Message =>
  about("unknown-property", [owner], (named) => `The field ${field(name)} cannot be added to ${named(owner)}.`);
export const notIndexable = (owner: Type): Message =>
  about("unknown-property", [owner], (name) => `${name(owner)} cannot be indexed.`);
export const unknownClass = (name: string): Message => plain("unknown-type", `There is no class ${field(name)}.`);
export const wrongAccess = (owner: Type, name: string | undefined, access: "read-only" | "write-only"): Message =>
  about(
    "property-access",
    [owner],
    (named) => `${name === undefined ? "The indexer" : `The field ${field(name)}`} of ${named(owner)} is ${access}.`,
  );
export const possiblyNil = (type: Type): Message =>
  about("possibly-nil", [type], (name) => `This value of type ${name(type)} may be 'nil'.`);
export const unnarrowed = (): Message =>
  plain("type-mismatch", "A value of type 'unknown' must be narrowed or cast before it is used.");
export const notCallable = (type: Type): Message =>
  about("not-callable", [type], (name) => `${name(type)} cannot be called.`);
export const notIterable = (type: Type): Message =>
  about("not-iterable", [type], (name) => `${name(type)} cannot be iterated over.`);

export const invalidOperator = (operator: string, operands: readonly Type[]): Message =>
  about(
    "invalid-operator",
    operands,
    (name) => `'${operator}' cannot be applied to ${operands.map(name).join(" and ")}.`,
  );
export const nominalOperator = (operator: string, operand: Type): Message =>
  about(
    "nominal-operator",
    [operand],
    (name) =>
      `'${operator}' cannot be applied to the distinct type ${name(operand)}. Cast it to ${name(insideOf(operand))} first.`,
  );
export const nominalOperands = (operator: string, operands: readonly Type[]): Message =>
  about(
    "nominal-mismatch",
    operands,
    (name) => `The metamethod for '${operator}' does not take ${operands.map(name).join(" and ")}.`,
  );
export const incomparable = (left: Type, right: Type): Message =>
  about(
    hasNominal(left) || hasNominal(right) ? "nominal-mismatch" : "invalid-operator",
    [left, right],
    (name) => `${name(left)} cannot be compared with ${name(right)}.`,
  );

function neverEqual(operator: string, types: readonly Type[], reason: (name: Namer) => string): Message {
  const head = `This comparison is always ${operator === "==" ? "false" : "true"}`;
  return { ...about("impossible-comparison", types, (name) => `${head}: ${reason(name)}`), severity: "warning" };
}

export const impossibleComparison = (
  operator: string,
  left: Type,
  right: Type,
  written: string,
  literals: readonly string[] = [],
): Message =>
  neverEqual(
    operator,
    [left, right],
    (name) => `${name(left)} and ${name(right)} have no value in common.${didYouMean(written, literals)}`,
  );
export const negationCompared = (operator: string, right: Type): Message =>
  neverEqual(
    operator,
    [right],
    (name) =>
      `'not' is applied first, so a boolean is compared with ${name(right)}. Write 'a ${operator === "==" ? "~=" : "=="} b'.`,
  );
export const comparedWithNewTable = (operator: string): Message =>
  neverEqual(operator, [], () => "a new table equals no other value. 'next(t) == nil' tests for an empty one.");
export function impossibleTypeName(operator: string, query: string, name: string, meant: readonly string[]): Message {
  const advice = meant[0] === "Instance" ? " It gives 'Instance' for every class." : didYouMean(name, meant);
  return neverEqual(operator, [], () => `'${query}' never gives ${field(name)}.${advice}`);
}

export interface Arity {
  readonly least: number;
  readonly most: number;
}

export function argumentCount(
  callee: string | undefined,
  { least, most }: Arity,
  given: number,
  hint: "colon" | "dot" | undefined,
  location: Location | undefined,
): Message {
  const range =
    least === most
      ? count(least, "argument")
      : given < least
        ? `at least ${count(least, "argument")}`
        : `at most ${count(most, "argument")}`;
  const advice = hint === undefined ? "" : ` Did you mean to call it with '${hint === "colon" ? ":" : "."}'?`;
  const subject = callee === undefined ? "This function" : `'${callee}'`;
  return about("argument-count", [], (_, naming) => {
    naming.pointAt(location, `${subject} is declared here.`);
    return `${subject} takes ${range}, but ${areGiven(given)}.${advice}`;
  });
}

export const noOverload = (args: Pack): Message =>
  about("type-mismatch", [args], (name) => `No overload takes the arguments ${name(args)}.`);
export const packMismatch = (actual: Pack, expected: Pack): Message =>
  about("type-mismatch", [actual, expected], (name) => `The values ${name(actual)} are not ${name(expected)}.`);
export const valueCount = (given: number, needed: number): Message =>
  plain("value-count", `This gives ${count(given, "value")}, but ${needed} ${needed === 1 ? "is" : "are"} needed.`);
export const returnCount = (given: number, expected: Pack): Message =>
  about(
    "value-count",
    [expected],
    (name) => `This returns ${count(given, "value")}, but the function's result is ${name(expected)}.`,
  );
export const missingReturn = (expected: Pack): Message =>
  about("missing-return", [expected], (name) => `This function can end without returning ${name(expected)}.`);

export function neverParameter(
  parameter: string,
  uses: readonly { required: Type; location: Location; isConcatenation: boolean }[],
): Message {
  return about(
    "never-parameter",
    uses.map((use) => use.required),
    (name, naming) => {
      const phrases = uses.map((use) =>
        use.isConcatenation ? "concatenated as a string" : `used as ${name(use.required)}`,
      );
      uses.forEach((use, index) => naming.pointAt(use.location, `'${parameter}' is ${phrases[index]} here.`));
      return `No type fits the parameter '${parameter}': it is ${[...new Set(phrases)].join(" and ")}. Annotate it.`;
    },
  );
}

export const invalidIntersection = (type: Type): Message =>
  about("invalid-intersection", [type], (name) => `The unique type ${name(type)} cannot be part of an intersection.`);
export const ownRepresentation = (name: string): Message =>
  plain("invalid-declaration", `'${name}' cannot be its own representation.`);
export const circularAlias = (name: string): Message =>
  plain("invalid-declaration", `'${name}' is defined as itself. A type can only recur through a table or a function.`);
export const expandingAlias = (name: string): Message =>
  plain(
    "invalid-declaration",
    `'${name}' is used inside its own declaration with other type arguments, which could expand for ever.`,
  );
export const reservedTypeName = (name: string): Message =>
  plain("invalid-declaration", `'${name}' is a built-in type and cannot be declared again.`);
export const duplicateName = (name: string, first: Location | undefined): Message =>
  about("invalid-declaration", [], (_, naming) => {
    naming.pointAt(first, `'${name}' is first declared here.`);
    return `'${name}' is already declared.`;
  });
export const invalidParent = (name: string): Message =>
  plain("invalid-declaration", `'${name}' is not an extern type that can be extended.`);
export function typeArgumentCount(name: string, { least, most }: Arity, given: number): Message {
  const range = `${least === most ? "" : `${least} to `}${count(most, "type argument")}`;
  return plain("invalid-type-arguments", `'${name}' takes ${range}, but ${areGiven(given)}.`);
}

export const misplacedPack = (name: string): Message =>
  plain("invalid-type-arguments", `'${name}' takes a type here, not a type pack.`);
export const notGenericFunction = (type: Type): Message =>
  about(
    "invalid-type-arguments",
    [type],
    (name) => `Type arguments need a single generic function, and this is ${name(type)}.`,
  );

export function reductionProblem({ code, message, location }: ReductionProblem): Message {
  return { code, text: message, related: location === undefined ? [] : [{ location, message: "It was raised here." }] };
}

export const unusedIgnore = (codes: readonly string[]): string =>
  `This '--@ignore' silences nothing${codes.length === 0 ? "" : `: there is no '${codes.join("' or '")}' on its line`}.`;
export const aliasTooDeep = (name: string, limit: number): Message =>
  plain("limit-exceeded", `'${name}' is reached through more than ${limit} aliases.`);
export const aliasTooBroad = (name: string, limit: number): Message =>
  plain("limit-exceeded", `'${name}' stands for more than ${limit} intersections and conditionals.`);
export const tooManyUnderlying = (name: string, limit: number): Message =>
  plain("limit-exceeded", `'${name}' is built on more than ${limit} other nominal types.`);
export const tooManyAssigned = (limit: number): Message =>
  plain("limit-exceeded", `This is given values of more than ${limit} different types. Annotate where it is declared.`);
export const selectOutOfRange = (): Message =>
  plain("argument-count", "'select' is asked for a value that it is not given.");
export const notATable = (type: Type): Message =>
  about("type-mismatch", [type], (name) => `${name(type)} is not a table.`);
export const formatCount = (needed: number, given: number): Message =>
  plain("argument-count", `The format takes ${count(needed, "value")}, but ${areGiven(given)}.`);
export const endlessConditional = (name: string): Message =>
  plain("limit-exceeded", `'${name}' needs its own result, so it recurses without end.`);
export const inconsistentReturn = (type: Type, first: Type): Message =>
  about(
    "type-mismatch",
    [type, first],
    (name) =>
      `This returns ${name(type)}, but an earlier 'return' gives ${name(first)}. Annotate the function's result to allow both.`,
  );
export const missingBrackets = (name: string): Message =>
  plain("invalid-type-arguments", `'${name}' is a type function. Write '${name}<>' to use it.`);
export const silentIterator = (): Message =>
  plain("value-count", "This iterator returns no values, so the loop has nothing to give its variables.");
export const impreciseFunction = (): Message =>
  plain("not-callable", "This value is only known to be some function. Cast it to the type that it has.");
export const typeAfterPack = (): Message =>
  plain("invalid-type-arguments", "A type cannot follow a type pack among type arguments.");
export const unfedParameter = (name: string): Message =>
  plain("argument-count", `This function is never given a value for '${name}'.`);
export const inferenceTooDeep = (limit: number): Message =>
  plain("limit-exceeded", `This function's result is needed through more than ${limit} others. Annotate one of them.`);
