/** Tells which members of a union a value is meant for, before the generics in them are known. */
import * as make from "../create";
import { findIndexer, findNamed } from "../lookup";
import type * as T from "../model";
import { ownTableOf } from "../query";
import { isSubtype } from "../relation/subtype";
import { runtimeKindOf } from "../runtime-kind";

export function aliasOf(type: T.Type): string | undefined {
  return "alias" in type ? type.alias?.name : undefined;
}

/** Whether a value of `source` could be meant for the member `target` of a union. */
export function looksLike(source: T.Type, target: T.Type): boolean {
  const kind = runtimeKindOf(target);
  if (kind !== undefined && kind !== runtimeKindOf(source) && !(kind === "table" && source.kind === "extern"))
    return false;
  if (target.kind === "nominal") return source.kind === "nominal" || source.kind === "intersection";
  if (target.kind !== "table") return true;
  const { properties, indexer } = make.membersOf(target);
  if (properties.size === 0 && indexer?.key === make.numberType && findIndexer(source) === undefined) {
    const own = ownTableOf(source);
    return own !== undefined && make.membersOf(own).properties.size === 0;
  }
  return [...properties].every(([name, { read }]) => {
    const found = findNamed(source, name);
    if (found === undefined)
      return read === undefined || isSubtype(make.nilType, read) || findIndexer(source) !== undefined;
    return read?.kind !== "singleton" || isSubtype(found.literal ?? found.read ?? make.neverType, read);
  });
}
