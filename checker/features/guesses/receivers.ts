/** The most that an editor can say of an expression, where the checker has only `any` or a placeholder. */
import type { Expression, Local } from "../../syntax/ast";
import * as make from "../../types/create";
import { apparentType } from "../../types/dynamic";
import { intersection } from "../../types/intersection";
import { findProperty } from "../../types/lookup";
import type { Type } from "../../types/model";
import { alternativesOf, baseOf, isDynamic, partsOf } from "../../types/query";
import { asTested, mapUnion, withoutNil } from "../../types/union";
import type { Analysis } from "../../workspace/analysis";
import { onlyValueOf } from "../locals";

/** A longer chain of fields and aliases is not followed. */
const MOST_STEPS = 20;

function isVague(type: Type | undefined): boolean {
  if (type?.kind === "union" || type?.kind === "intersection") return type.members.some(isVague);
  return type === undefined || isDynamic(type);
}

/** What is presumed of an `any`, and the class of a `self`. An `any` of which nothing telling is presumed stays. */
export function likeliest(type: Type): Type {
  const known = mapUnion(asTested(apparentType(type)), (member) =>
    member.kind === "variable" ? (member.inference.self ?? member) : member,
  );
  if (type.kind !== "any") return known;
  const telling = mapUnion(known, (member) =>
    member.kind === "variable"
      ? make.neverType
      : intersection(partsOf(member).flatMap((part) => (part.kind === "variable" ? [] : apparentType(part)))),
  );
  return telling.kind === "never" || telling.kind === "unknown" || telling === make.nilType ? type : telling;
}

/** The type whose members are reached by `.` and `:`. */
export function receiverOf(type: Type): Type {
  return withoutNil(mapUnion(type, (each) => (each.kind === "computed" ? each.computation.bound(each.args) : each)));
}

/** The members of a union, with nominal types looked through and without `nil`. */
export function leavesOf(type: Type): Type[] {
  return alternativesOf(receiverOf(baseOf(type))).flatMap((each) => (each.kind === "nominal" ? leavesOf(each) : each));
}

function guessLocal(analysis: Analysis, local: Local, steps: number): Type | undefined {
  const declared = analysis.module.facts?.types.get(local);
  const value = local.annotation === undefined ? onlyValueOf(analysis, local) : undefined;
  return value ? likelyType(analysis, value, steps) : declared && likeliest(declared);
}

function guess(analysis: Analysis, node: Expression, steps: number): Type | undefined {
  if (node.kind === "Group") return likelyType(analysis, node.inner, steps);
  if (node.kind === "Name") return node.local && guessLocal(analysis, node.local, steps);
  if (node.kind !== "Member") return undefined;
  const object = likelyType(analysis, node.object, steps);
  return findProperty(receiverOf(object), node.name.text)?.read;
}

export function likelyType(analysis: Analysis, node: Expression, steps = 0): Type {
  const checked = analysis.module.facts?.types.get(node);
  const known = checked && likeliest(checked);
  const guessed = isVague(known) && steps < MOST_STEPS ? guess(analysis, node, steps + 1) : undefined;
  return (
    (guessed?.kind === "unknown" || (guessed && known && isDynamic(guessed)) ? undefined : guessed) ??
    known ??
    make.anyType
  );
}
