/** What the nominal types in a hover stand for. */
import { representationOf } from "../../types/create";
import type { NominalType } from "../../types/model";
import { printType } from "../../types/print";
import type { Analysis } from "../../workspace/analysis";
import { namingAmong, printedNominals } from "../documentation/display";
import { printFully } from "../documentation/explain";
import { hoverAt } from "./hover";

/** A generic type can lead to ever more instances of itself. */
const MOST_DECLARATIONS = 20;
const MOST_CHARACTERS = 20_000;

/** Luau text that declares each nominal type of the hover at the offset, and then those that they mention. */
export function expandTypeAt(analysis: Analysis, offset: number): string | undefined {
  const found = new Set<NominalType>(hoverAt(analysis, offset)?.nominals);
  for (const type of found) {
    if (found.size >= MOST_DECLARATIONS) break;
    for (const inner of printedNominals(representationOf(type), true)) found.add(inner);
  }
  const nameOf = namingAmong([...found]);
  const declarations = [...found].slice(0, MOST_DECLARATIONS).map((type) => {
    const name = printType(type, { nameOf });
    const value = printFully(representationOf(type), { nameOf, expands: true, limit: MOST_CHARACTERS });
    return type.declaration.flavor === "distinct" ? `distinct type ${name} = ${value}` : `type ${name}: ${value}`;
  });
  return [...new Set(declarations)].join("\n\n") || undefined;
}
