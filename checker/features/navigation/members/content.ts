/** What a table or an unannotated parameter holds, in one form. */
import { membersOf } from "../../../types/create";
import { apparentType } from "../../../types/dynamic";
import { takesName } from "../../../types/lookup";
import type { Type } from "../../../types/model";
import { isDynamic } from "../../../types/query";

interface Content {
  readonly fields: ReadonlyMap<string, unknown>;
  readonly key: Type | undefined;
  readonly element: Type | undefined;
  /** The field, or else what the indexer gives for its name. */
  read(name: string): Type | undefined;
}

const FIELDLESS: ReadonlySet<Type["kind"]> = new Set([
  "primitive",
  "singleton",
  "unknown",
  "never",
  "negation",
  "generic",
]);

export function canHoldFields(type: Type): boolean {
  const apparent = apparentType(type);
  return apparent.kind === "variable" || (!isDynamic(apparent) && !FIELDLESS.has(apparent.kind));
}

export function contentOf(layer: Type): Content | undefined {
  if (layer.kind === "variable") {
    const { fields, element } = layer.inference;
    return { fields, key: undefined, element, read: (name) => fields.get(name) ?? element };
  }
  if (layer.kind !== "table") return undefined;
  const { properties, indexer } = membersOf(layer);
  const read = (name: string): Type | undefined => {
    const property = properties.get(name);
    if (property !== undefined) return property.read ?? property.write;
    return indexer && takesName(indexer.key, name) ? indexer.read : undefined;
  };
  return { fields: properties, key: indexer?.key, element: indexer?.read, read };
}

/** They include each name that both can be read by. Many small tables may meet one large one, so it is seldom listed. */
export function namesToCompare(first: Content, second: Content): string[] {
  const [small, large] = first.fields.size <= second.fields.size ? [first, second] : [second, first];
  return [...small.fields.keys(), ...(small.element === undefined ? [] : large.fields.keys())];
}
