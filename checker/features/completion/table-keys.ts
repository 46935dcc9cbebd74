/** The fields that a table literal is expected to have. */
import type { TableLiteral } from "../../syntax/ast";
import { nameOfEntry } from "../../syntax/queries";
import * as make from "../../types/create";
import { printKey } from "../../types/print";
import { isOptional } from "../../types/query";
import { explainMember } from "../documentation/explain";
import { commonness } from "./common-names";
import type { Cursor } from "./cursor";
import { expectedTables } from "./expected";
import { membersIn } from "./members-in";
import { RANK, type Suggestion } from "./suggestion";

export function keySuggestions(cursor: Cursor, table: TableLiteral): Suggestion[] {
  const present = new Set(table.entries.filter((entry) => !cursor.nodes.includes(entry)).map(nameOfEntry));
  const missing = expectedTables(cursor, table)
    .flatMap(membersIn)
    .filter(([name]) => !present.has(name));
  return missing.map(([name, property]) => {
    const type = property.read ?? property.write ?? make.anyType;
    return {
      label: printKey(name),
      kind: "field",
      rank: property.isDeprecated ? RANK.unlikely : isOptional(type) ? RANK.near : RANK.expected,
      order: property.location?.path.startsWith("@") ? commonness("member", name) : undefined,
      isDeprecated: property.isDeprecated === true,
      declaredAt: [property.location],
      explain: () => explainMember("", name, type, property),
    };
  });
}
