/** Written intersections, which have their own rules for nominal types. */
import type { IntersectionNode } from "../../syntax/ast";
import * as make from "../../types/create";
import { intersection } from "../../types/intersection";
import { findProperty } from "../../types/lookup";
import type { AliasName, Type } from "../../types/model";
import { alternativesOf, baseOf, hasNominal, isOptional } from "../../types/query";
import { READING } from "../../types/relation/kinds";
import { overlaps } from "../../types/relation/overlap";
import { isSubtype } from "../../types/relation/subtype";
import { mapUnion } from "../../types/union";
import type { Checker } from "../checker";
import * as messages from "../diagnostics/messages";
import { resolveType } from "./resolve";
import type { TypeScope } from "./scope";

export function resolveIntersection(
  cx: Checker,
  node: IntersectionNode,
  scope: TypeScope,
  alias: AliasName | undefined,
): Type {
  const parts = node.members.map((member) => resolveType(cx, member, scope));
  if (!parts.some(hasNominal)) return intersection(parts, alias);
  const unique = parts
    .flatMap(alternativesOf)
    .find((part) => part.kind === "nominal" && part.declaration.flavor === "unique");
  if (unique === undefined) return mapUnion(intersection(parts, alias), simplifyDistinct);
  cx.reportDeclaration(node, () => messages.invalidIntersection(unique));
  return make.errorType;
}

function simplifyDistinct(type: Type): Type {
  const nominal = type.kind === "intersection" ? type.members.find((part) => part.kind === "nominal") : undefined;
  if (type.kind !== "intersection" || nominal === undefined) return type;
  const inside = baseOf(nominal);
  const others: Type[] = type.members.filter((part) => part.kind !== "nominal");
  const isPossible = (member: Type): boolean =>
    others.every((other) => overlaps(member, other) && hasFieldsFor(member, other));
  if (!alternativesOf(inside).some(isPossible)) return make.neverType;
  const idle = others.filter((other) => isSubtype(inside, other, READING));
  return idle.length === 0 ? type : intersection(type.members.filter((part) => !idle.includes(part)));
}

function hasFieldsFor(inside: Type, wanted: Type): boolean {
  if (wanted.kind !== "table" || inside.kind === "generic") return true;
  return [...make.membersOf(wanted).properties].every(
    ([name, { read }]) => findProperty(inside, name) !== undefined || (read !== undefined && isOptional(read)),
  );
}
