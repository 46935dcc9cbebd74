/** What the text of a `.config.luau` shows of the table that it returns, and where each part is written. */
import { bind } from "../../binding/bind";
import type { Expression, Local, SourceFile, TableEntry } from "../../syntax/ast";
import { fromByteString } from "../../syntax/bytes";
import type { Field, Value } from "./values";

interface Known {
  readonly locals: Map<Local, Value>;
  readonly failure: string | undefined;
}

function fieldOf({ key, value }: TableEntry, known: Known): Field[] {
  if (!key) return [];
  if (key.kind === "Identifier") return [{ name: key.text, nameSpan: key, value: valueOf(value, known) }];
  const name = valueOf(key, known);
  if (name.kind !== "scalar" || typeof name.value !== "string") return [];
  return [{ name: name.value, nameSpan: key, value: valueOf(value, known) }];
}

function valueOf(expression: Expression, known: Known): Value {
  const span = { start: expression.start, end: expression.end };
  const computed: Value = { ...span, kind: "opaque", failure: known.failure };
  switch (expression.kind) {
    case "Boolean":
    case "Number":
      return { ...span, kind: "scalar", value: expression.value };
    case "String":
      return { ...span, kind: "scalar", value: fromByteString(expression.value) };
    case "Group":
      return valueOf(expression.inner, known);
    case "Cast":
      return valueOf(expression.operand, known);
    case "Name":
      return (expression.local && known.locals.get(expression.local)) ?? computed;
    case "Binary": {
      if (expression.operator !== "..") return computed;
      const [left, right] = [valueOf(expression.left, known), valueOf(expression.right, known)];
      if (left.kind !== "scalar" || right.kind !== "scalar") return computed;
      return { ...span, kind: "scalar", value: `${left.value}${right.value}` };
    }
    case "Table": {
      const { entries } = expression;
      if (entries.length > 0 && entries.every((entry) => !entry.key)) {
        return { ...span, kind: "list", items: entries.map((entry) => valueOf(entry.value, known)) };
      }
      const fields = entries.flatMap((entry) => fieldOf(entry, known));
      return fields.length === entries.length ? { ...span, kind: "table", fields } : computed;
    }
    default:
      return computed;
  }
}

export interface WrittenTable {
  readonly value: Value | undefined;
  /** Whether the file only declares locals and returns, so that no statement changes what is written. */
  readonly isPlain: boolean;
}

/** What would have to be run is opaque, with `failure` as the reason. */
export function writtenTable(source: SourceFile, failure: string | undefined): WrittenTable {
  const facts = bind(source).locals;
  const known = { locals: new Map<Local, Value>(), failure };
  let isPlain = true;
  for (const statement of source.body.statements) {
    if (statement.kind === "Return")
      return { value: statement.values[0] && valueOf(statement.values[0], known), isPlain };
    if (statement.kind === "LocalStatement") {
      for (const local of statement.locals) {
        const fact = facts[local.index];
        if (fact?.initializer && fact.lastWrite < 0) known.locals.set(local, valueOf(fact.initializer, known));
      }
    } else if (statement.kind !== "TypeAlias" && statement.kind !== "LocalFunction") isPlain = false;
  }
  return { value: undefined, isPlain };
}
