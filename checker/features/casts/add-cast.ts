/** The "add cast" fix: which cast, if any, gives each offending expression the type required of it. */
import type { Offender } from "../../inference/diagnostics/diagnostic";
import { nextTokenAt } from "../../syntax/between-tokens";
import { canCast, STRIPPED } from "../../types/cast";
import { nilType, representationOf } from "../../types/create";
import { classifyCast } from "../../types/crossings";
import { insideOf } from "../../types/intersection";
import { widen } from "../../types/literals";
import type { Type } from "../../types/model";
import { alternativesOf, baseOf, hasNominal, isDynamic, isOptional, nominalOf } from "../../types/query";
import { isSubtype } from "../../types/relation/subtype";
import { mapUnion, optional, withoutNil } from "../../types/union";
import type { Analysis } from "../../workspace/analysis";
import { sortEdits } from "../edits";
import type { Fix, TextEdit } from "../results";
import { castEdits } from "./cast-edits";
import { nameTargets, type Site } from "./name-targets";

interface Plan {
  readonly offender: Offender;
  readonly target: Type;
  readonly isReinterpretation: boolean;
  /** It drops `nil` or another member of a union, or claims more than the value is known to be. */
  readonly isNarrowing: boolean;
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

function plansFor(offender: Offender): Plan[] {
  const { actual, required } = offender;
  const present = withoutNil(actual);
  if (present.kind === "never") return [];
  const keepsNil = present !== actual && isOptional(required);
  const wraps = alternativesOf(required).filter((member) => nominalOf(member) !== undefined);
  const unwrap = unwrappingsOf(present).find((layer) => isSubtype(keepsNil ? layer : withoutNil(layer), required));
  const targets = [...(unwrap ? [isOptional(required) ? unwrap : withoutNil(unwrap)] : []), ...wraps];
  return targets
    .map((bare) => (keepsNil ? optional(bare) : bare))
    .filter((target) => !isDynamic(target) && canCast(actual, target) && isSubtype(target, required))
    .map((target) => ({
      offender,
      target,
      isReinterpretation: classifyCast(actual, target) === "reinterpret",
      isNarrowing: !alternativesOf(actual).every((member) => fitsWhole(member, target)),
    }));
}

function fitsWhole(member: Type, target: Type): boolean {
  if (isSubtype(member, target, STRIPPED)) return true;
  // A constructor's table and the primitive of a set of singletons are plain values being wrapped.
  return (
    member !== nilType &&
    member.kind !== "unknown" &&
    baseOf(member).kind !== "union" &&
    baseOf(member).kind !== "extern" &&
    canCast(widen(member), target)
  );
}

/** A new `require` just above a statement that now starts with `(` would be called by it. */
function partedFrom(requires: readonly TextEdit[], { source }: Analysis, edit: TextEdit): TextEdit {
  const isNewOpening = edit.text.startsWith("(") && source.text[edit.start] !== "(";
  const follows = requires.some(({ end }) => nextTokenAt(source, end) === edit.start);
  return isNewOpening && follows ? { ...edit, text: `;${edit.text}` } : edit;
}

function fixFor(site: Site, plans: readonly Plan[], isOnlyChoice: boolean): Fix | undefined {
  const { analysis } = site;
  const named = nameTargets(
    site,
    plans.map(({ offender, target }) => ({ type: target, offset: offender.expression.start })),
  );
  if (named === undefined) return undefined;
  const { names, requires } = named;
  const isReinterpretation = plans.some((plan) => plan.isReinterpretation);
  const listed = [...new Set(names)].join(" and ");
  const action = isReinterpretation
    ? `Reinterpret as ${listed}`
    : `Add ${plans.length === 1 ? "cast" : "casts"} to ${listed}`;
  const added = requires.map(({ edit }) => edit);
  const casts = plans.flatMap(({ offender }, index) =>
    castEdits(analysis.source, offender.expression, names[index] ?? ""),
  );
  return {
    title:
      requires.length === 0
        ? action
        : `${action} and require ${requires.map(({ localName }) => localName).join(" and ")}`,
    preferred: isOnlyChoice && !isReinterpretation && requires.length === 0 && !plans.some((plan) => plan.isNarrowing),
    edits: sortEdits([...added, ...casts.map((edit) => partedFrom(added, analysis, edit))]),
  };
}

export function castFixes(site: Site, alternatives: readonly (readonly Offender[])[]): Fix[] {
  const fixes: Fix[] = [];
  for (const offenders of alternatives) {
    const choices = offenders.map(plansFor);
    if (choices.some((plans) => plans.length === 0)) continue;
    const [only] = choices;
    const combinations =
      choices.length === 1 && only ? only.map((plan) => [plan]) : [choices.flatMap((plans) => plans.slice(0, 1))];
    // Where a plain value could be wrapped as either of two types, only its author knows which it is.
    const safe = combinations.filter((plans) => !plans.some((plan) => plan.isReinterpretation || plan.isNarrowing));
    for (const plans of combinations) {
      const fix = fixFor(site, plans, safe.length === 1 && !fixes.some((other) => other.preferred));
      if (fix !== undefined) fixes.push(fix);
    }
  }
  return fixes.sort((left, right) => Number(right.preferred) - Number(left.preferred));
}
