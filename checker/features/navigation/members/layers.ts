/** Takes a type apart into the pieces that hold its fields. */
import { representationOf } from "../../../types/create";
import { findMetamethod, findNamed, narrowedParts } from "../../../types/lookup";
import type { Property, Type } from "../../../types/model";
import { isDynamic } from "../../../types/query";
import { remembered } from "../../remembered";

function layersUnder(type: Type): readonly Type[] | undefined {
  switch (type.kind) {
    case "union":
      return type.members;
    case "any":
      return type.presumed && [type.presumed];
    case "intersection":
      return narrowedParts(type);
    case "nominal":
      return [representationOf(type)];
    case "computed":
      return [type.computation.bound(type.args)];
    case "metatable": {
      const index = findMetamethod(type, "__index");
      return index === undefined || index.kind === "function" ? [type.table] : [type.table, index];
    }
    default:
      return undefined;
  }
}

const layersInside = remembered((type: Type): readonly Type[] => {
  const found: Type[] = [];
  const seen = new Set<Type>();
  const visit = (next: Type): void => {
    if (seen.has(next)) return;
    seen.add(next);
    const inner = layersUnder(next);
    if (inner === undefined) found.push(next);
    else inner.forEach(visit);
  };
  visit(type);
  return found;
});

/** The members of unions and intersections, what nominal types hide and what tables inherit, nearest first. */
export function layersOf(type: Type): readonly Type[] {
  // A file of data has a table for each row, and those are not worth remembering.
  return type.kind === "table" ? [type] : layersInside(type);
}

/** The field that one layer really has, which `any` does not. */
export function fieldInLayer(layer: Type, name: string): Property | undefined {
  return isDynamic(layer) ? undefined : findNamed(layer, name);
}

/** What reading the name can give, in any layer. */
export function fieldTypesOf(type: Type, name: string): Type[] {
  return layersOf(type).flatMap((layer) => fieldInLayer(layer, name)?.read ?? []);
}

/** The field of the nearest layer that has one. */
export function nearestField(types: readonly Type[], name: string): Property | undefined {
  for (const type of types) {
    for (const layer of layersOf(type)) {
      const field = fieldInLayer(layer, name);
      if (field !== undefined) return field;
    }
  }
  return undefined;
}
