/** The values that can be listed for a type: its singletons and its enum's items. */
import type { Environment } from "../../inference/environment";
import * as make from "../../types/create";
import type { Type } from "../../types/model";
import { quote } from "../../types/print";
import { explainMember } from "../documentation/explain";
import { leavesOf } from "../guesses/receivers";
import { membersIn } from "./members-in";
import { keywords, RANK, type Suggestion } from "./suggestion";

/** The type's string singletons, as byte strings. */
export function stringsIn(type: Type): string[] {
  return leavesOf(type).flatMap((leaf) =>
    leaf.kind === "singleton" && typeof leaf.value === "string" ? leaf.value : [],
  );
}

function enumItems(environment: Environment, type: Type): Suggestion[] {
  if (type.kind !== "extern" || type.parent?.name !== "EnumItem") return [];
  const holder = environment.type(`${type.name}_INTERNAL`);
  const owner = `Enum.${type.name.slice("Enum".length)}.`;
  return membersIn(holder?.kind === "fixed" ? holder.type : make.neverType)
    .filter(([, { read }]) => read === type)
    .map(([name, property]) => ({
      label: owner + name,
      // An editor favours a match from the first letter, and people type the item's own name.
      filter: `${name} ${owner}`,
      kind: "enum-item",
      rank: RANK.expected,
      explain: () => explainMember(owner, name, type, property),
    }));
}

export function literalSuggestions(environment: Environment, expected: Type): Suggestion[] {
  return leavesOf(expected).flatMap((leaf): Suggestion[] => {
    if (leaf === make.booleanType) return keywords(["true", "false"], RANK.expected);
    if (leaf.kind !== "singleton") return enumItems(environment, leaf);
    const label = typeof leaf.value === "string" ? quote(leaf.value) : String(leaf.value);
    return [{ label, kind: "literal", rank: RANK.expected }];
  });
}
