/** A key that a table, or a table type, has twice. */
import type { Span, TableEntry, TableLiteral, TableTypeNode } from "../../syntax/ast";
import { fromByteString } from "../../syntax/bytes";
import { type Lint, repetition } from "./catalogue";
import type { Survey } from "./survey";

type Key = string | number | boolean;

function duplicate(path: string, key: Key, span: Span, earlier: Span): Lint {
  const shown = typeof key === "string" ? `'${fromByteString(key)}'` : String(key);
  return repetition(path, span, "duplicate-key", `The key ${shown} appears twice in this table.`, earlier);
}

function constantOf(key: NonNullable<TableEntry["key"]>): Key | undefined {
  if (key.kind === "Identifier") return key.text || undefined;
  if (key.kind === "Number") return key.isInteger ? undefined : key.value;
  return key.kind === "String" || key.kind === "Boolean" ? key.value : undefined;
}

function duplicateEntries(path: string, { entries }: TableLiteral, found: Lint[]): void {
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

function duplicateProperties(path: string, { properties }: TableTypeNode, found: Lint[]): void {
  const seen = { read: new Map<string, Span>(), write: new Map<string, Span>() };
  for (const { name, access } of properties) {
    const sides = access === "both" ? [seen.read, seen.write] : [seen[access]];
    const earlier = sides.find((side) => side.has(name.text))?.get(name.text);
    if (earlier !== undefined && name.text !== "") found.push(duplicate(path, name.text, name, earlier));
    for (const side of sides) side.set(name.text, name);
  }
}

export function duplicateKeys(survey: Survey): Lint[] {
  const found: Lint[] = [];
  for (const table of survey.all("Table")) duplicateEntries(survey.analysis.path, table, found);
  for (const table of survey.all("TableType")) duplicateProperties(survey.analysis.path, table, found);
  return found;
}
