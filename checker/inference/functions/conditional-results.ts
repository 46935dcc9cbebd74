/** The body of a function whose result is a conditional on its own generics. */
import * as make from "../../types/create";
import { addTo } from "../../types/grouped";
import type { Argument, Pack, Type, Variable } from "../../types/model";
import { collecting } from "../../types/problems";
import { alternativesOf, partsOf } from "../../types/query";
import { substitute } from "../../types/substitute";
import { mapUnion } from "../../types/union";
import type { Checker } from "../checker";

/** A recursive conditional is followed through this many of its tests. */
const MOST_TESTS = 64;

export function recordTestedTypes(cx: Checker, results: Pack): void {
  const queue = results.head.flatMap(alternativesOf).filter((type) => type.kind === "computed");
  for (const { computation, args } of queue) {
    const test = computation.tests?.(args);
    if (test === undefined) continue;
    const { subject, pattern, branches } = test;
    if (subject.kind === "generic") addTo(cx.testedTypes, subject, pattern);
    if (queue.length < MOST_TESTS)
      queue.push(...branches.flatMap(alternativesOf).filter((type) => type.kind === "computed"));
  }
}

/** Replaces each conditional among the results with the branches that narrowing has left possible. */
export function selectBranches(cx: Checker, results: Pack): Pack {
  if (cx.testedTypes.size === 0) return results;
  const known = new Map<Variable, Argument>();
  for (const { declared, narrowed } of cx.frame.flow.roots.values()) {
    if (declared?.kind === "generic" && narrowed !== undefined && partsOf(narrowed).includes(declared))
      known.set(declared, narrowed);
  }
  const select = (member: Type): Type => {
    if (member.kind !== "computed" || member.computation.tests === undefined) return member;
    const narrowed = collecting(undefined, () => substitute(member, known));
    return narrowed.kind === "computed" ? narrowed.computation.bound(narrowed.args) : narrowed;
  };
  return make.pack(
    results.head.map((type) => mapUnion(type, select)),
    results.tail,
  );
}
