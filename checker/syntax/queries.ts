/** Small questions about a node. */
import type {
  Expression,
  FunctionLiteral,
  GenericFor,
  Identifier,
  Index,
  Local,
  Member,
  Name,
  Node,
  TableEntry,
} from "./ast";

export function withoutGroups(expression: Expression): Expression {
  let inner = expression;
  while (inner.kind === "Group") inner = inner.inner;
  return inner;
}

export function withoutCasts(expression: Expression): Expression {
  if (expression.kind === "Group") return withoutCasts(expression.inner);
  return expression.kind === "Cast" ? withoutCasts(expression.operand) : expression;
}

/** The type inside any parentheses, or the one that a mark means. */
export function withoutTypeGroups(type: Node): Node {
  return type.kind === "TypeGroup" ? withoutTypeGroups(type.inner) : type;
}

/** Whether it can give any number of values at the end of a list. */
export function isMultiValued(expression: Expression): boolean {
  return expression.kind === "Call" || expression.kind === "Varargs";
}

export function isGlobal(expression: Expression, name: string): boolean {
  return expression.kind === "Name" && expression.local === undefined && expression.name === name;
}

export function nameOfEntry({ key }: TableEntry): string | undefined {
  return key?.kind === "Identifier" ? key.text : key?.kind === "String" ? key.value : undefined;
}

/** What is written after the `.` or between the brackets. */
export function keyOfAccess(access: Member | Index): Identifier | Expression {
  return access.kind === "Member" ? access.name : access.key;
}

/** The `name` of `object.name` or of `object["name"]`. */
export function nameOfAccess(access: Member | Index): string | undefined {
  return access.kind === "Member" ? access.name.text : access.key.kind === "String" ? access.key.value : undefined;
}

export function isEmptyTable(expression: Expression): boolean {
  return expression.kind === "Table" && expression.entries.length === 0;
}

/** What the loop goes over, without a `pairs` or `ipairs` around it. */
export function subjectOfLoop({ values: [value] }: GenericFor): Expression | undefined {
  const isWrapped = value?.kind === "Call" && (isGlobal(value.callee, "pairs") || isGlobal(value.callee, "ipairs"));
  return isWrapped ? value.args[0] : value;
}

/** A read of the local, placed at its declaration. */
export function readOf(local: Local): Name {
  return { kind: "Name", name: local.name, local, start: local.start, end: local.end };
}

/** A method's `self` is the first. */
export function parametersOf(literal: FunctionLiteral): readonly Local[] {
  return literal.self === undefined ? literal.parameters : [literal.self, ...literal.parameters];
}

/** Whether it is `table.name`. */
export function isTableFunction(callee: Expression, name: string): boolean {
  return callee.kind === "Member" && !callee.isMethod && callee.name.text === name && isGlobal(callee.object, "table");
}

export function isLoop({ kind }: Node): boolean {
  return kind === "While" || kind === "Repeat" || kind === "NumericFor" || kind === "GenericFor";
}
