/** Reads the table that a `.config.luau` returns from its syntax tree, without running it. */
import { bind } from "../../binding/bind";
import type { Expression, Local, TableEntry } from "../../syntax/ast";
import { fromByteString } from "../../syntax/bytes";
import { parse } from "../../syntax/parse";
import { FILE_START } from "../problems";
import type { Field, Value, ValueReader } from "./values";

type LocalValues = ReadonlyMap<Local, Value>;

function fieldOf({ key, value }: TableEntry, locals: LocalValues): Field[] {
  if (!key) return [];
  if (key.kind === "Identifier") return [{ name: key.text, nameSpan: key, value: valueOf(value, locals) }];
  const name = valueOf(key, locals);
  if (name.kind !== "scalar" || typeof name.value !== "string") return [];
  return [{ name: name.value, nameSpan: key, value: valueOf(value, locals) }];
}

function valueOf(expression: Expression, locals: LocalValues): Value {
  const span = { start: expression.start, end: expression.end };
  const computed: Value = { ...span, kind: "computed" };
  switch (expression.kind) {
    case "Boolean":
    case "Number":
      return { ...span, kind: "scalar", value: expression.value };
    case "String":
      return { ...span, kind: "scalar", value: fromByteString(expression.value) };
    case "Group":
      return valueOf(expression.inner, locals);
    case "Cast":
      return valueOf(expression.operand, locals);
    case "Name":
      return (expression.local && locals.get(expression.local)) ?? computed;
    case "Binary": {
      if (expression.operator !== "..") return computed;
      const [left, right] = [valueOf(expression.left, locals), valueOf(expression.right, locals)];
      if (left.kind !== "scalar" || right.kind !== "scalar") return computed;
      return { ...span, kind: "scalar", value: `${left.value}${right.value}` };
    }
    case "Table": {
      const { entries } = expression;
      if (entries.length > 0 && entries.every((entry) => !entry.key)) {
        return { ...span, kind: "list", items: entries.map((entry) => valueOf(entry.value, locals)) };
      }
      const fields = entries.flatMap((entry) => fieldOf(entry, locals));
      return fields.length === entries.length ? { ...span, kind: "table", fields } : computed;
    }
    default:
      return computed;
  }
}

export function readLuauTable(text: string, reader: ValueReader): Value | undefined {
  const source = parse(text);
  const [problem] = source.problems;
  if (problem) reader.complain(problem, problem.message);
  const facts = bind(source).locals;
  const locals = new Map<Local, Value>();
  for (const statement of source.body.statements) {
    if (statement.kind === "Return" && statement.values[0]) return valueOf(statement.values[0], locals);
    if (statement.kind === "LocalStatement") {
      for (const local of statement.locals) {
        const fact = facts[local.index];
        if (fact?.initializer && fact.lastWrite < 0) locals.set(local, valueOf(fact.initializer, locals));
      }
    } else if (statement.kind !== "TypeAlias" && statement.kind !== "LocalFunction") {
      reader.complain(statement, "This file is not run, so it can only declare locals and return a table.");
    }
  }
  reader.complain(FILE_START, "This file must return a table.");
  return undefined;
}
