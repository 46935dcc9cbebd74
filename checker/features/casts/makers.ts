/** Finds where a plain value is made, so that one cast there serves all of its uses. */
import type { Expression } from "../../syntax/ast";
import { isMultiValued, withoutGroups } from "../../syntax/queries";
import { ancestorsOf } from "../../syntax/walk";
import { canCast } from "../../types/cast";
import { nilType } from "../../types/create";
import type { Type } from "../../types/model";
import { hasNominal, isOptional, isUntyped } from "../../types/query";
import { optional, withoutNil } from "../../types/union";
import type { Analysis } from "../../workspace/analysis";
import { type Place, typeIn } from "../flows/places";
import type { Source } from "../flows/sources";
import type { Tracer } from "../flows/tracer";

/** An expression to cast, with the type for it. */
export interface Maker {
  readonly file: Analysis;
  readonly expression: Expression;
  readonly target: Type;
}

/** A cast of a call at the end of a list would drop its further values. */
function mayGiveMore({ file, expression }: Source): boolean {
  const parent = isMultiValued(expression) ? ancestorsOf(file.source.body, expression).at(-1) : undefined;
  if (parent?.kind === "LocalStatement") return parent.locals.length > parent.values.length;
  if (parent?.kind === "Assignment") return parent.targets.length > parent.values.length;
  return parent?.kind === "Return" || parent?.kind === "Call" || (parent?.kind === "TableEntry" && !parent.key);
}

/**
 * Goes back through the unannotated places that `isPassed` allows. Undefined if one of the values on the way has no
 * expression of its own that can be cast.
 */
export function makersOf(
  tracer: Tracer,
  value: Expression,
  wanted: Type,
  isPassed: (place: Place) => boolean,
): Maker[] | undefined {
  const makers: Maker[] = [];
  const seen = new Set<Place>();
  const sources = tracer.sourcesOf(value);
  for (const source of sources) {
    const { file, expression, places, isNominal } = source;
    const type = typeIn(file, expression);
    if (
      isNominal ||
      type === undefined ||
      type === nilType ||
      isUntyped(withoutNil(type)) ||
      expression.kind === "Boolean"
    )
      continue;
    const isFollowed = expression.kind !== "Table" && places.every((place) => !place.annotation && isPassed(place));
    const flows = isFollowed ? places.flatMap((place) => tracer.flowsInto(place)) : [];
    if (flows.length > 0 && flows.every((flow) => flow.value !== undefined)) {
      const fresh = places.filter((place) => !seen.has(place));
      for (const place of fresh) seen.add(place);
      sources.push(...fresh.flatMap((place) => tracer.sourcesInto(place)));
      continue;
    }
    const target = isOptional(type) ? optional(wanted) : wanted;
    if (hasNominal(type) || !canCast(type, target) || (expression !== withoutGroups(value) && mayGiveMore(source)))
      return undefined;
    makers.push({ file, expression, target });
  }
  return makers;
}
