import * as make from "../../types/create";
import { findIndexer, findProperty, propertyNames } from "../../types/lookup";
import type { Property, Type } from "../../types/model";
import { alternativesOf } from "../../types/query";

/** The named members, and the keys of an indexer that lists them. Names are byte strings. */
export function membersIn(type: Type): [name: string, property: Property][] {
  const keys = alternativesOf(findIndexer(type)?.key ?? make.neverType).flatMap((key) =>
    key.kind === "singleton" && typeof key.value === "string" ? key.value : [],
  );
  return [...new Set([...propertyNames(type), ...keys])].flatMap((name) => {
    const property = findProperty(type, name);
    return property ? [[name, property] satisfies [string, Property]] : [];
  });
}
