/** Takes a type apart into the pieces that hold its fields. */
import { representationOf } from "../../../types/create";
import { findMetamethod, findNamed, narrowedParts } from "../../../types/lookup";
import type { Property, Type } from "../../../types/model";
import { isDynamic } from "../../../types/query";

function layersUnder(type: Type): readonly Type[] | undefined {
  switch (type.kind) {
    case "union":
      return type.members;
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

/** The members of unions and intersections, what nominal types hide and what tables inherit, nearest first. */
export function layersOf(type: Type, found: Type[] = [], seen = new Set<Type>()): Type[] {
  if (seen.has(type)) return found;
  seen.add(type);
  const inner = layersUnder(type);
  if (inner === undefined) found.push(type);
  else for (const layer of inner) layersOf(layer, found, seen);
  return found;
}

/** The field that one layer really has, which `any` does not. */
export function fieldInLayer(layer: Type, name: string): Property | undefined {
  return isDynamic(layer) ? undefined : findNamed(layer, name);
}

/** What reading the name can give, in any layer. */
export function fieldTypesOf(type: Type, name: string): Type[] {
  return layersOf(type).flatMap((layer) => fieldInLayer(layer, name)?.read ?? []);
}
