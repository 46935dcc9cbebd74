/** A key that a table, or a table type, has twice. */
import type { Diagnostic } from "../../inference/diagnostics/diagnostic";
import type { Span, TableEntry, TableLiteral, TableTypeNode } from "../../syntax/ast";
import { fromByteString } from "../../syntax/bytes";
import { hint } from "./catalogue";

type Key = string | number | boolean;

function duplicate(path: string, key: Key, span: Span, { start, end }: Span): Diagnostic {
  const shown = typeof key === "string" ? `'${fromByteString(key)}'` : String(key);
  const related = [{ location: { path, start, end }, message: "It is also given here." }];
  return hint(span, "duplicate-key", `The key ${shown} appears twice in this table.`, related);
}

function constantOf(key: NonNullable<TableEntry["key"]>): Key | undefined {
  if (key.kind === "Identifier") return key.text || undefined;
  if (key.kind === "Number") return key.isInteger ? undefined : key.value;
  return key.kind === "String" || key.kind === "Boolean" ? key.value : undefined;
}

export function duplicateEntries(path: string, { entries }: TableLiteral, found: Diagnostic[]): void {
  if (entries.length < 2 || entries.every(({ key }) => key === undefined)) return;
  const seen = new Map<Key, Span>();
  let position = 0;
  for (const entry of entries) {
    const key = entry.key === undefined ? ++position : constantOf(entry.key);
    if (key === undefined) continue;
    const [span, earlier] = [entry.key ?? entry.value, seen.get(key)];
    if (earlier !== undefined) found.push(duplicate(path, key, span, earlier));
    seen.set(key, span);
  }
}

export function duplicateProperties(path: string, { properties }: TableTypeNode, found: Diagnostic[]): void {
  const seen = { read: new Map<string, Span>(), write: new Map<string, Span>() };
  for (const { name, access } of properties) {
    const sides = access === "both" ? [seen.read, seen.write] : [seen[access]];
    const earlier = sides.find((side) => side.has(name.text))?.get(name.text);
    if (earlier !== undefined && name.text !== "") found.push(duplicate(path, name.text, name, earlier));
    for (const side of sides) side.set(name.text, name);
  }
}
