/** The type that the code around the cursor wants there. */
import type { Call, Node, ReturnStatement, TableLiteral } from "../../syntax/ast";
import { pathTo } from "../../syntax/walk";
import * as make from "../../types/create";
import { findIndexer, findProperty } from "../../types/lookup";
import type { Type } from "../../types/model";
import { isDynamic, isTypeVariable, valueAt } from "../../types/query";
import { overlaps } from "../../types/relation/overlap";
import { isSubtype } from "../../types/relation/subtype";
import { union } from "../../types/union";
import { leavesOf, receiverOf } from "../guesses/receivers";
import { callablesIn, signaturesOfCallee } from "../signature-help/callees";
import { type Cursor, twinOf, typeBefore } from "./cursor";
import { tweenGoals } from "./roblox-properties";

function expectedArgument(cursor: Cursor, call: Call, argument: Node): Type | undefined {
  const index = call.args.findIndex((each) => each === argument);
  const callee = index < 0 ? undefined : twinOf(cursor, call.callee);
  const signatures = callee ? signaturesOfCallee(cursor.analysis, callee) : [];
  const types = signatures.flatMap(({ parameters }) => valueAt(parameters, index) ?? []);
  return types.length === 0 ? undefined : union(types);
}

/** The members of the expected type that the literal's tags, such as `kind = "sale"`, leave possible. */
export function expectedTables(cursor: Cursor, table: TableLiteral): Type[] {
  const expected = tweenGoals(cursor, table) ?? expectedAt(cursor, cursor.nodes.indexOf(table));
  const tables = leavesOf(expected ?? make.neverType).filter(
    ({ kind }) => kind === "table" || kind === "intersection" || kind === "metatable",
  );
  const possible = tables.filter((type) =>
    table.entries.every((entry) => {
      const { key, value } = entry;
      if (key?.kind !== "Identifier" || cursor.nodes.includes(entry)) return true;
      const wanted = findProperty(type, key.text)?.read;
      const isTag = value.kind === "String" || value.kind === "Boolean";
      return wanted !== undefined && (!isTag || overlaps(make.singleton(value.value), wanted));
    }),
  );
  return possible.length > 0 ? possible : tables;
}

function expectedResult(cursor: Cursor, { values }: ReturnStatement, value: Node): Type | undefined {
  const index = values.findIndex((each) => each === value);
  const func = cursor.nodes.find((node) => node.kind === "Function");
  const twin = func && twinOf(cursor, func);
  const { facts } = cursor.analysis.module;
  const type = twin && (twin.returns ? facts?.types : facts?.expected)?.get(twin);
  return type?.kind === "function" ? valueAt(make.signatureOf(type).returns, index) : undefined;
}

/** What the checker noted, which has the arguments of a generic call filled in. */
function recorded({ analysis }: Cursor, node: Node): Type | undefined {
  const path = pathTo(analysis.source.body, node.start + 1);
  const twin = path.findLast(({ kind, start }) => kind === node.kind && start === node.start);
  const gap = pathTo(analysis.source.body, node.start).findLast(({ kind }) => kind === "ErrorExpression");
  const checked = twin ?? gap;
  return checked && analysis.module.facts?.expected.get(checked);
}

/** `depth` picks the expression among `cursor.nodes`. */
export function expectedAt(cursor: Cursor, depth = 0): Type | undefined {
  const [node, parent, outer] = cursor.nodes.slice(depth);
  if (node === undefined) return undefined;
  if (parent?.kind === "Binary" && (parent.operator === "==" || parent.operator === "~=")) {
    return parent.right === node ? typeBefore(cursor, parent.left) : undefined;
  }
  if (parent?.kind === "TableEntry" && outer?.kind === "Table" && parent.value === node) {
    const { key } = parent;
    const slots = expectedTables(cursor, outer).map((type) =>
      key?.kind === "Identifier" ? findProperty(type, key.text) : findIndexer(type),
    );
    return union(slots.flatMap((slot) => slot?.read ?? []));
  }
  const noted = recorded(cursor, node);
  if (parent?.kind === "Return") return noted ?? expectedResult(cursor, parent, node);
  if (parent?.kind !== "Call") return noted;
  return noted === undefined || noted.kind === "error" ? expectedArgument(cursor, parent, node) : noted;
}

function isTelling(type: Type): boolean {
  return !isDynamic(type) && !isTypeVariable(type) && type.kind !== "unknown" && type.kind !== "never";
}

/** Whether a value of the type is what is wanted, or a function that returns it. Of `any`, nothing can be said. */
export function givesExpected(type: Type, expected: Type | undefined): boolean {
  if (expected === undefined || !isTelling(expected)) return false;
  const results = callablesIn(type).flatMap((func) => make.signatureOf(func).returns.head[0] ?? []);
  return [type, ...results].some((each) => isTelling(receiverOf(each)) && isSubtype(each, expected));
}
