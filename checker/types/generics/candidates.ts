/** Chooses a generic's type from those that a call has found for it. */
import * as make from "../create";
import { settle, widen } from "../literals";
import type * as T from "../model";
import { alternativesOf, isDynamic, isOpenVariable, partsOf } from "../query";
import { isSubtype } from "../relation/subtype";
import { runtimeKindOf } from "../runtime-kind";
import { union } from "../union";

/** How a type that was found bears on a generic: it is the answer, must fit it, must take it, or is only a hint. */
export type Bound = "exact" | "lower" | "upper" | "hint";

export type Candidates = Record<Bound, T.Type[]>;

/** Undefined if they decide nothing. */
export function choose({ exact, lower, upper, hint }: Candidates, keepsLiterals: boolean): T.Type | undefined {
  const keep = keepsLiterals ? settle : widen;
  if (exact.length > 0) return exact.find((type) => !isDynamic(type) && type.kind !== "never") ?? exact[0];
  const fitsUpper = (type: T.Type): boolean => upper.every((other) => isSubtype(type, other));
  const narrowest = upper.find((type) => !isDynamic(type) && fitsUpper(type)) ?? upper[0];
  // What a callback reads from a value is not all that the value has.
  if (lower.length === 0)
    return narrowest && narrowest.kind !== "unknown" && !isShape(narrowest) ? narrowest : hint[0] && keep(hint[0]);

  const given = commonType(lower);
  const wanted = hint.find((type) => !isDynamic(type) && type.kind !== "unknown");
  if (wanted !== undefined && !isDynamic(given) && isSubtype(given, wanted) && fitsUpper(wanted)) return keep(wanted);
  const kept = keep(given);
  return fitsUpper(kept) ? kept : narrowest;
}

function isShape(type: T.Type): boolean {
  return alternativesOf(type)
    .flatMap(partsOf)
    .some((part) => part.kind === "table" && part.state === "shape");
}

/** Among more types than this, one that takes all the others is not looked for. */
const MOST_COMPARED = 9;

/** One of the types if it takes all the others, or else their union. */
function commonType(types: readonly T.Type[]): T.Type {
  const typed = types.filter((type) => !isOpenVariable(type));
  if (typed.length <= 1) return typed[0] ?? types[0] ?? make.neverType;
  const structured = typed.some((type) => runtimeKindOf(type) === "table") && !typed.some(isDynamic);
  return (
    (structured &&
      typed.length <= MOST_COMPARED &&
      typed.find((wide) => typed.every((type) => isSubtype(type, wide)))) ||
    union(typed)
  );
}
