/** Go to type definition. */
import { membersOf } from "../../types/create";
import type { Location, Type } from "../../types/model";
import type { Analysis } from "../../workspace/analysis";
import { fieldTypesOf } from "./members/layers";
import { ownersIn } from "./members/owners";
import { type Occurrence, occurrenceAt } from "./occurrences";
import { isBuiltIn, withoutRepeats } from "./project";

/** The analysis must have exact places. */
export function typeDefinitionsAt(analysis: Analysis, offset: number): Location[] {
  const occurrence = occurrenceAt(analysis, offset);
  if (occurrence === undefined) return [];
  for (const places of candidatesFor(analysis, occurrence)) {
    const shown = places.filter((place) => !isBuiltIn(place));
    if (shown.length > 0) return withoutRepeats(shown);
  }
  return [];
}

/** Best first. */
function* candidatesFor(analysis: Analysis, occurrence: Occurrence): Generator<Location[]> {
  const { facts } = analysis.module;
  if (occurrence.kind === "type") {
    if (occurrence.definition?.location) yield [occurrence.definition.location];
    return;
  }
  const { node, name } = occurrence;
  const owners = ownersIn(analysis);
  const expected = occurrence.kind === "member" ? facts?.expected.get(occurrence.holder) : undefined;
  const types =
    node.kind === "TableEntry"
      ? [...(expected ? fieldTypesOf(expected, name) : []), ...owners.typesOf(node.value)]
      : owners.typesOf(node.kind === "Property" ? node.annotation : node);
  for (const type of types) yield placesOf(analysis, type, new Set());
  // An alias of a primitive leaves no trace in the type.
  const holder = occurrence.kind === "local" ? occurrence.local : node;
  const annotation = holder.kind === "Local" || holder.kind === "Property" ? holder.annotation : undefined;
  const written = annotation?.kind === "OptionalType" ? annotation.inner : annotation;
  const location = written && facts?.definitions.get(written)?.location;
  if (location) yield [location];
}

function placesOf(analysis: Analysis, type: Type, seen: Set<Type>): Location[] {
  if (seen.has(type)) return [];
  seen.add(type);
  const inside = (inner: Type): Location[] => placesOf(analysis, inner, seen);
  if ("alias" in type && type.alias?.location) return [type.alias.location];
  switch (type.kind) {
    case "nominal":
      return [type.declaration.location];
    case "extern":
      return type.location ? [type.location] : [];
    case "function":
      return type.location ? [{ ...type.location, end: type.location.start }] : [];
    case "union":
      return type.written.flatMap(inside);
    case "intersection":
      return type.members.flatMap(inside);
    case "metatable":
      return [...inside(type.table), ...inside(type.metatable)].slice(0, 1);
    case "table": {
      // A table with no name is shown by its elements' type, or else by its first field.
      const { properties, indexer } = membersOf(type);
      if (properties.size === 0) return indexer?.read ? inside(indexer.read) : [];
      return [...properties.values()].flatMap(({ location }) => location ?? []).slice(0, 1);
    }
    case "generic":
      return [...(analysis.module.facts?.definitions.values() ?? [])].flatMap((definition) =>
        definition.kind === "variable" && definition.variable === type ? [definition.location] : [],
      );
    default:
      return [];
  }
}
