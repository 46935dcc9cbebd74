/** Turns what a test shows of one reference into the branches that it leads to. */
import * as make from "../../types/create";
import { intersection } from "../../types/intersection";
import type { Type } from "../../types/model";
import { alternativesOf, isOpenVariable, partsOf } from "../../types/query";
import type { Checker } from "../checker";
import { narrowByField } from "./fields";
import { type Branch, type Reference, UNCHANGED } from "./flow";
import { exclude, keepOnly, type Narrower, type Tested } from "./narrow";

export function markTested(type: Type, tested: Type): void {
  // Where the type has a `nil` of its own, that is what a test for `nil` is about.
  if (tested === make.nilType && type.kind === "union" && type.members.includes(tested)) return;
  for (const member of alternativesOf(type)) {
    if (!isOpenVariable(member)) continue;
    const { inference } = member;
    if (tested === make.nilType) inference.isOptional = true;
    else {
      inference.alternatives.push(tested);
      inference.isPresumed = true;
    }
  }
}

/** Narrows a reference that has just been read, and each value that it is a field of. */
export function branchFor(cx: Checker, reference: Reference | undefined, narrow: Narrower): Branch {
  if (reference?.seen === undefined) return UNCHANGED;
  const narrowed = narrow(reference.seen);
  if (narrowed.kind === "never" && cx.frame.flow.dropsImpossible) return undefined;
  // What was last set to `nil` here may have been set again by a call, or the code would not be testing it.
  const isOutdated = narrowed.kind === "never" && reference.isShared && reference.narrowed === make.nilType;
  const changes = new Map([[reference, isOutdated ? reference.declared && narrow(reference.declared) : narrowed]]);
  let rule = narrow;
  for (let field = reference; field.parent?.seen !== undefined; field = field.parent) {
    const name = field.name;
    const inner = rule;
    rule = (type) => narrowByField(type, name, inner);
    const owner = rule(field.parent.seen);
    if (owner === field.parent.seen) break;
    changes.set(field.parent, owner);
  }
  return changes;
}

export function sequence(first: Branch, second: Branch): Branch {
  if (first === undefined || second === undefined) return undefined;
  return first === UNCHANGED ? second : second === UNCHANGED ? first : new Map([...first, ...second]);
}

/** What a generic is not matters only where it picks the branch of a conditional result. */
export function isTested(cx: Checker, type: Type): boolean {
  return cx.testedTypes.size > 0 && partsOf(type).some((part) => part.kind === "generic" && cx.testedTypes.has(part));
}

export function testBranches(cx: Checker, reference: Reference | undefined, tested: Tested): [Branch, Branch] {
  if (reference?.seen !== undefined) markTested(reference.seen, tested);
  const pass = (type: Type): Type => (isTested(cx, type) ? intersection([type, tested]) : keepOnly(type, tested));
  const refuse = (type: Type): Type =>
    isTested(cx, type) ? intersection([type, make.negation(tested)]) : exclude(type, tested);
  return [branchFor(cx, reference, pass), branchFor(cx, reference, refuse)];
}
