/** Finds the uses of an unannotated parameter that no one type can satisfy. */
import * as make from "../../types/create";
import { intersection } from "../../types/intersection";
import { findProperty } from "../../types/lookup";
import type { Inference, Type, Use } from "../../types/model";
import { alternativesOf, hasNominal, partsOf } from "../../types/query";
import { overlaps } from "../../types/relation/overlap";
import { isSubtype } from "../../types/relation/subtype";
import { runtimeKindOf } from "../../types/runtime-kind";

/** Each use is compared with the first this many. */
export const MOST_COMPARED_USES = 32;

/** What other functions require can be an intersection of hundreds of shapes, of which this many are looked at. */
const MOST_COMPARED_PARTS = 4;

function leadingParts(type: Type): readonly Type[] {
  let shapes = 0;
  return partsOf(type).filter(
    (part) => part.kind !== "table" || part.state !== "shape" || ++shapes <= MOST_COMPARED_PARTS,
  );
}

/** Concatenation takes a number too, but beside a use as `number` it is taken as a sign of a mix-up. */
function conflicts(first: Use, second: Use): boolean {
  if (first.role === "concatenation" && second.role === "value") return !overlaps(make.stringType, second.required);
  const [left, right] = [leadingParts(first.required), leadingParts(second.required)];
  if (!overlaps(intersection(left), intersection(right), 0)) return true;
  const related = (a: Type, b: Type): boolean => alternativesOf(a).some((member) => isSubtype(member, b));
  return (
    (hasNominal(first.required) || hasNominal(second.required)) &&
    !related(first.required, second.required) &&
    !related(second.required, first.required)
  );
}

/** The uses that an argument is held to, each type once. */
export function distinctUses({ uses }: Inference): Use[] {
  const unique = new Map(
    uses
      .filter(({ isPresumed }) => !isPresumed)
      .toReversed()
      .map((use) => [`${use.role}${use.required.id}`, use]),
  );
  return [...unique.values()].reverse();
}

type Conflict = readonly Pick<Use, "required" | "span" | "role">[];

export function conflictingUses(inference: Inference): Conflict | undefined {
  if (inference.uses.length === 0 || inference.alternatives.length > 0) return undefined;
  const uses = distinctUses(inference);
  const early = uses.slice(0, MOST_COMPARED_USES);
  const clashing = uses.filter((use, index) =>
    (index < MOST_COMPARED_USES ? uses : early).some((other) => conflicts(use, other) || conflicts(other, use)),
  );
  if (clashing.length > 1) return clashing;
  const impossible = uses.find(({ required }) => isUninhabited(required));
  if (impossible !== undefined) return [impossible];
  const call = inference.calls.find(({ isPresumed }) => !isPresumed);
  const primitive = uses.find(
    ({ required, role }) => role === "value" && required.kind === "primitive" && required !== make.nilType,
  );
  if (call !== undefined && primitive !== undefined)
    return [{ required: make.anyFunctionType, span: call.span, role: "value" }, primitive];
  if (inference.writtenAt !== undefined && primitive !== undefined)
    return [{ required: make.anyTableType, span: inference.writtenAt, role: "value" }, primitive];
  // A primitive cannot be given the fields that are read from it.
  for (const [name, field] of inference.fields) {
    const { firstRead, isOptional: isTested, alternatives } = field.inference;
    const lacking = uses.find(
      ({ required, role }) =>
        role === "value" && required.kind === "primitive" && findProperty(required, name) === undefined,
    );
    if (lacking === undefined || firstRead === undefined || isTested || alternatives.length > 0) continue;
    return [{ required: make.fieldShape(name, make.unknownType), span: firstRead, role: "value" }, lacking];
  }
  return undefined;
}

function isUninhabited(type: Type): boolean {
  const parts = type.kind === "intersection" ? leadingParts(type).slice(0, MOST_COMPARED_USES) : [];
  return parts.some((part) =>
    parts.some((other) => runtimeKindOf(part) === runtimeKindOf(other) && !overlaps(part, other, 1)),
  );
}
