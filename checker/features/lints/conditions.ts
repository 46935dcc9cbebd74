/** Conditions that are tested twice, or that do not group as they seem to. */
import type { Binary, Expression, IfExpression } from "../../syntax/ast";
import { nextTokenAt } from "../../syntax/between-tokens";
import { withoutGroups } from "../../syntax/queries";
import { insertion, mend, replacement } from "../edits";
import { COMPARISONS } from "../flows/sources";
import type { Fix } from "../results";
import { hint, type Lint, repetition } from "./catalogue";
import { fingerprint } from "./fingerprint";
import type { Survey } from "./survey";

function isBinary(node: Expression, operator: string): node is Binary {
  return node.kind === "Binary" && node.operator === operator;
}

/** `links` gains the chain's inner operators, which start no chain of their own. */
function operandsOf(chain: Binary, links: Set<Expression>): Expression[] {
  const operands: Expression[] = [];
  const pending: Expression[] = [chain];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const inner = withoutGroups(next);
    if (isBinary(inner, chain.operator)) {
      links.add(inner);
      pending.push(inner.right, inner.left);
    } else operands.push(inner);
  }
  return operands;
}

function branchConditions(first: IfExpression, links: Set<Expression>): Expression[] {
  const conditions: Expression[] = [];
  for (let link: Expression = first; link.kind === "IfExpression"; link = link.whenFalse) {
    links.add(link);
    conditions.push(link.condition);
  }
  return conditions;
}

function* conditionLists(survey: Survey): Iterable<readonly Expression[]> {
  for (const { clauses } of survey.all("If")) if (clauses.length > 1) yield clauses.map(({ condition }) => condition);
  const links = new Set<Expression>();
  for (const node of survey.all("IfExpression")) if (!links.has(node)) yield branchConditions(node, links);
  for (const node of survey.all("Binary")) {
    const { operator, left } = node;
    // `a and a or b` is a common way to write "a, if there is one".
    if (operator === "or" && isBinary(left, "and") && !isBinary(left.left, "and")) links.add(left);
    if ((operator === "and" || operator === "or") && !links.has(node)) yield operandsOf(node, links);
  }
}

export function* duplicateConditions(survey: Survey): Iterable<Lint> {
  const { path } = survey.analysis;
  for (const conditions of conditionLists(survey)) {
    if (conditions.length < 2 || (conditions.length === 2 && conditions[0]?.kind !== conditions[1]?.kind)) continue;
    const seen = new Map<string, Expression>();
    for (const condition of conditions) {
      const key = fingerprint(condition);
      const first = seen.get(key);
      if (first === undefined) seen.set(key, condition);
      else yield repetition(path, condition, "duplicate-condition", "This condition is already tested.", first);
    }
  }
}

function operatorSpan({ analysis: { source } }: Survey, { left, operator }: Binary): { start: number; end: number } {
  const start = nextTokenAt(source, left.end);
  return { start, end: start + operator.length };
}

export function* misleadingAndOrs(survey: Survey): Iterable<Lint> {
  for (const node of survey.all("Binary")) {
    const { left } = node;
    if (node.operator !== "or" || !isBinary(left, "and")) continue;
    if (left.right.kind !== "Nil" && (left.right.kind !== "Boolean" || left.right.value)) continue;
    const message = `This always gives the value after 'or', since the one before it is ${survey.textOf(left.right)}.`;
    yield hint(node, "misleading-and-or", message, () => [
      mend(
        "Change to an if expression",
        insertion(node.start, /\w/.test(survey.analysis.source.text.charAt(node.start - 1)) ? " if " : "if "),
        replacement(operatorSpan(survey, left), "then"),
        replacement(operatorSpan(survey, node), "else"),
      ),
    ]);
  }
}

function isNegation(node: Expression): boolean {
  return node.kind === "Unary" && node.operator === "not";
}

function negateWhole(survey: Survey, node: Binary, operand: Expression): Fix {
  const opposite = node.operator === "==" ? "~=" : node.operator === "~=" ? "==" : undefined;
  if (opposite === undefined) {
    return mend("Negate the whole comparison", insertion(operand.start, "("), insertion(node.end, ")"));
  }
  const not = { start: node.start, end: operand.start };
  return mend(`Compare with '${opposite}'`, replacement(not, ""), replacement(operatorSpan(survey, node), opposite));
}

/** Only where reading the middle value a second time cannot run anything. */
function compareTwice(survey: Survey, { right: middle }: Binary): Fix[] {
  let root = middle;
  while (root.kind === "Member") root = root.object;
  if (root.kind !== "Name" && root.kind !== "Number") return [];
  return [mend("Join two comparisons with 'and'", insertion(middle.end, ` and ${survey.textOf(middle)}`))];
}

export function* comparisonPrecedence(survey: Survey): Iterable<Lint> {
  for (const node of survey.all("Binary")) {
    const { left, right, operator } = node;
    if (!COMPARISONS.has(operator)) continue;
    const keep = (): Fix => mend("Add parentheses", insertion(left.start, "("), insertion(left.end, ")"));
    // `not a == not b` compares two truth values, and means to.
    if (left.kind === "Unary" && isNegation(left) && !isNegation(right)) {
      const message = `'not a ${operator} b' means '(not a) ${operator} b'.`;
      yield hint(node, "comparison-precedence", message, () => [negateWhole(survey, node, left.operand), keep()]);
    } else if (left.kind === "Binary" && COMPARISONS.has(left.operator)) {
      const message = `'a ${left.operator} b ${operator} c' means '(a ${left.operator} b) ${operator} c'.`;
      yield hint(node, "comparison-precedence", message, () => [...compareTwice(survey, left), keep()]);
    }
  }
}
