/** Where a nominal value is passed as its representation with no cast. */
import * as make from "../../types/create";
import { insideOf } from "../../types/intersection";
import type { FunctionType, Type } from "../../types/model";
import { alternativesOf, hasNominal, isTypeVariable } from "../../types/query";
import { isSubtype } from "../../types/relation/subtype";
import { runtimeKindOf } from "../../types/runtime-kind";
import { mapUnion } from "../../types/union";
import type { Arguments } from "./arguments";

/** The built-in pieces whose functions work on a nominal table as on its representation. */
const TABLE_LIBRARIES = new Set(
  ["table", "pairs", "ipairs", "next", "unpack", "rawget", "rawset", "rawlen"].map((name) => `@luau/${name}`),
);

/** The type under which an argument is passed. A nominal receiver passes as itself or as its representation. */
export function passedType(args: Arguments, callee: FunctionType, index: number, parameter: Type | undefined): Type {
  const type = args.types[index] ?? make.nilType;
  if (parameter === undefined || !hasNominal(type)) return type;
  const isTableArgument =
    TABLE_LIBRARIES.has(callee.location?.path ?? "") &&
    alternativesOf(parameter).some(({ kind }) => kind === "table") &&
    isWrittenAsTable(callee, index);
  if (!isTableArgument && index >= args.implicit.length) return type;
  return mapUnion(type, (member) => {
    let layer = member;
    while (layer.kind === "nominal" && (isTableArgument || !takes(parameter, layer)))
      layer = make.representationOf(layer);
    const isNarrowed = layer.kind === "intersection" && hasNominal(layer) && !takes(parameter, layer);
    const inside = isNarrowed ? insideOf(layer) : layer;
    return runtimeKindOf(inside) === "table" || runtimeKindOf(inside) === "userdata" || index < args.implicit.length
      ? inside
      : member;
  });
}

function isWrittenAsTable(callee: FunctionType, index: number): boolean {
  return make.signatureOf(callee).parameters.head[index]?.kind !== "generic";
}

function takes(parameter: Type, type: Type): boolean {
  return isTypeVariable(parameter) || hasNominal(parameter) || isSubtype(type, parameter);
}
