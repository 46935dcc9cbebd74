/** A JSON, TOML or YAML file as a module. */
import { toByteString } from "../syntax/bytes";
import * as make from "../types/create";
import { ANY } from "../types/dynamic";
import type { Type } from "../types/model";
import { union } from "../types/union";
import type { ModuleExports } from "./contract";

/** Values nested deeper than this are `any`. */
const MOST_DEPTH = 200;

export function jsonExports(value: unknown): ModuleExports {
  return { value: typeOfJson(value, 0, new Map()), types: new Map(), isPlain: true };
}

/** `shapes` makes like rows one type, so that an array of them stays small. */
function typeOfJson(value: unknown, depth: number, shapes: Map<string, Type>): Type {
  if (typeof value === "string") return make.stringType;
  if (typeof value === "number") return make.numberType;
  if (typeof value === "boolean") return make.booleanType;
  if (typeof value !== "object" || value === null) return make.nilType;
  if (depth > MOST_DEPTH) return ANY.tooDeep;
  const content = make.members();
  if (Array.isArray(value)) {
    const element = value.length === 0 ? ANY.empty : union(value.map((item) => typeOfJson(item, depth + 1, shapes)));
    content.indexer = make.indexer(make.numberType, element);
  } else {
    const [keys, items]: [Type[], Type[]] = [[], []];
    for (const [name, item] of value instanceof Map ? value : Object.entries(value)) {
      const type = typeOfJson(item, depth + 1, shapes);
      if (typeof name === "string") {
        content.properties.set(toByteString(name), make.property(type, type));
      } else {
        keys.push(typeOfJson(name, depth + 1, shapes));
        items.push(type);
      }
    }
    if (keys.length > 0) content.indexer = make.indexer(union(keys), union(items));
  }
  const key = JSON.stringify([
    content.indexer?.key.id,
    content.indexer?.read?.id,
    ...[...content.properties].map(([name, { read }]) => [name, read?.id]),
  ]);
  const table = shapes.get(key) ?? make.tableType(content, "inferred", make.NO_VARIABLES);
  shapes.set(key, table);
  return table;
}
