/** Prints types for a reader. */
import * as make from "../../types/create";
import { ANY } from "../../types/dynamic";
import { widen } from "../../types/literals";
import type { Argument, NominalType, Type, Variable } from "../../types/model";
import { classNameOf, isPlaceholder, type PrintOptions, printType } from "../../types/print";
import { collecting } from "../../types/problems";
import { substitute, substitutionTo } from "../../types/substitute";
import { asTested } from "../../types/union";
import { variablesOf } from "../../types/variables";
import { modulePathOf } from "../../workspace/file-names";
import { nameOf } from "../../workspace/paths";

/** More than any hover prints, and an end to types that grow as they are unfolded. */
const MOST_VISITS = 300;

/** Placeholders are named after values, which would read as the names of types. */
export function presentable(type: Type): Type {
  const placeholders = variablesOf(type).filter(
    (each) => each.kind === "variable" && isPlaceholder(each) && each.inference.self === undefined,
  );
  if (placeholders.length === 0) return widen(type);
  return widen(collecting(undefined, () => substitute(asTested(type), substitutionTo(placeholders, ANY.parameter))));
}

function printedParts(type: Argument, expands: boolean): readonly (Argument | Variable | undefined)[] {
  if (type.kind === "pack") return [...type.head, type.tail];
  if ("alias" in type && type.alias !== undefined && !expands) return type.alias.args;
  if (type.kind === "any") return [type.presumed];
  if (classNameOf(type) !== undefined && !expands) return [];
  if (type.kind === "union") return type.written;
  if (type.kind === "intersection") return type.members;
  if (type.kind === "nominal" || type.kind === "computed") return type.args;
  if (type.kind === "metatable") return [type.table, type.metatable];
  if (type.kind === "function") return [make.signatureOf(type).parameters, make.signatureOf(type).returns];
  if (type.kind !== "table") return [];
  const { properties, indexer } = make.membersOf(type);
  return [indexer?.key, indexer?.read, ...[...properties.values()].map(({ read, write }) => read ?? write)];
}

/** The nominal types that printing the type names, outermost first. */
export function printedNominals(type: Argument, expands: boolean): NominalType[] {
  const seen = new Set([type]);
  for (const next of seen) {
    if (seen.size > MOST_VISITS) break;
    for (const part of printedParts(next, expands && next === type)) {
      if (part !== undefined && part.kind !== "genericPack") seen.add(part);
    }
  }
  return [...seen].filter((each) => each.kind === "nominal");
}

/** Adds its module to a nominal type whose name another among them has. */
export function namingAmong(nominals: readonly NominalType[]): NonNullable<PrintOptions["nameOf"]> {
  return ({ name, key, location }) =>
    nominals.some(({ declaration }) => declaration.name === name && declaration.key !== key)
      ? `${nameOf(modulePathOf(location.path))}.${name}`
      : name;
}

/** On one line of at most `length` characters. */
export function printShort(type: Argument, length: number): string {
  const characters = [...printType(type, { limit: length })];
  return characters.length <= length ? characters.join("") : `${characters.slice(0, length - 1).join("")}…`;
}
