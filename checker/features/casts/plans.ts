/** Which casts give one offending expression the type required of it. */
import type { Offender } from "../../inference/diagnostics/diagnostic";
import type { Expression } from "../../syntax/ast";
import { withoutGroups } from "../../syntax/queries";
import { ancestorsOf } from "../../syntax/walk";
import { canCast } from "../../types/cast";
import { membersOf, nilType, representationOf } from "../../types/create";
import { forgedBy } from "../../types/creations";
import { classifyCast } from "../../types/crossings";
import { insideOf } from "../../types/intersection";
import { widen } from "../../types/literals";
import type { NominalType, Type } from "../../types/model";
import { alternativesOf, baseOf, hasNominal, isDynamic, isOptional, nominalOf } from "../../types/query";
import { REPRESENTATION } from "../../types/relation/kinds";
import { isSubtype } from "../../types/relation/subtype";
import { mapUnion, optional, withoutNil } from "../../types/union";
import type { Analysis } from "../../workspace/analysis";
import { nominalsIn } from "../flows/sources";
import { tracerFor } from "../flows/tracer";
import { onlyValueOf } from "../locals";
import { type Doubt, doubtOfCast, gravestOf } from "./doubts";
import { mayPassNoValue } from "./missing-values";
import type { Site } from "./name-targets";
import { type MixUp, mixUpAmong, mixUpInCast, unwrappedFrom } from "./reinterpretations";

export interface Plan {
  readonly offender: Offender;
  readonly target: Type;
  readonly doubt: Doubt | undefined;
}

/** The representations of a type's nominal members, outermost first. */
function unwrappingsOf(type: Type): Type[] {
  if (!hasNominal(type)) return [];
  const inner = mapUnion(type, (member) => {
    const nominal = nominalOf(member);
    return nominal === undefined ? member : nominal === member ? representationOf(nominal) : insideOf(member);
  });
  return [inner, ...unwrappingsOf(inner)];
}

/** The nominal types of a value, or else of the items of an array or a map. */
export function nominalsHeld(type: Type): NominalType[] {
  const present = withoutNil(type);
  const content = present.kind === "table" ? membersOf(present) : undefined;
  return nominalsIn(content?.properties.size === 0 ? content.indexer?.read : type);
}

function targetsFor({ actual, required }: Offender): Type[] {
  const present = withoutNil(actual);
  if (present.kind === "never") return [];
  const keepsNil = present !== actual && isOptional(required);
  const wraps = alternativesOf(required).filter(
    (member) => nominalOf(member) !== undefined || (!hasNominal(present) && nominalsHeld(member).length > 0),
  );
  const unwrap = unwrappingsOf(present).find((layer) => isSubtype(keepsNil ? layer : withoutNil(layer), required));
  return [...(unwrap ? [isOptional(required) ? unwrap : withoutNil(unwrap)] : []), ...wraps]
    .filter((bare) => bare.kind !== "never")
    .map((bare) => (keepsNil ? optional(bare) : bare))
    .filter((target) => !isDynamic(target) && canCast(actual, target) && isSubtype(target, required));
}

function fitsWhole(member: Type, target: Type): boolean {
  if (isSubtype(member, target, REPRESENTATION)) return true;
  // A constructor's table and the primitive of a set of singletons are plain values being wrapped.
  return (
    member !== nilType &&
    member.kind !== "unknown" &&
    baseOf(member).kind !== "union" &&
    baseOf(member).kind !== "extern" &&
    canCast(widen(member), target)
  );
}

/** Whether the value is a table literal, or a local that holds one and says nothing else of it. */
function isOwnLiteral(analysis: Analysis, expression: Expression): boolean {
  const node = withoutGroups(expression);
  const local = node.kind === "Name" ? node.local : undefined;
  return (local && !local.annotation ? onlyValueOf(analysis, local) : node)?.kind === "Table";
}

function isBetweenUniqueTypes(mixUp: MixUp | undefined): boolean {
  return mixUp !== undefined && mixUp.every(({ declaration }) => declaration.flavor === "unique");
}

export function plansFor({ analysis, workspace }: Site, offender: Offender): Plan[] {
  const { expression, actual } = offender;
  const targets = targetsFor(offender).filter((target) => forgedBy(actual, target, analysis.path) === undefined);
  if (targets.length === 0) return [];
  const { kind } = expression;
  // Following a value takes the file's recorded types, and nothing lies behind a literal that stands alone.
  const isBare = (kind === "Number" || kind === "String") && !isAmongArguments(analysis, expression);
  const tracer = isBare ? undefined : tracerFor(analysis, workspace);
  if (tracer && isOptional(actual) && mayPassNoValue(tracer, expression)) return [];
  return targets.flatMap((target) => {
    const mixUp =
      mixUpInCast(actual, target) ??
      (tracer && !hasNominal(actual)
        ? mixUpAmong(unwrappedFrom(tracer.file, expression), nominalsIn(target))
        : undefined);
    if (isBetweenUniqueTypes(mixUp)) return [];
    const isReinterpretation = mixUp !== undefined || classifyCast(actual, target) === "reinterpret";
    const isShared = !hasNominal(target) && !hasNominal(actual) && !isOwnLiteral(analysis, expression);
    const doubt = gravestOf([
      isReinterpretation ? "reinterpretation" : tracer && doubtOfCast(tracer, offender, target),
      alternativesOf(actual).every((member) => fitsWhole(member, target)) ? undefined : "narrowing",
      isShared ? "shared-table" : undefined,
    ]);
    return { offender, target, doubt };
  });
}

function isAmongArguments({ source }: Analysis, expression: Expression): boolean {
  const parent = ancestorsOf(source.body, expression).at(-1);
  return parent?.kind === "Call" && parent.args.length > 1;
}
