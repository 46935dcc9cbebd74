/** Extract to a local: the expression is worked out just before its statement. */
import type { Span } from "../../../syntax/ast";
import { withoutGroups } from "../../../syntax/queries";
import type { Analysis } from "../../../workspace/analysis";
import type { Workspace } from "../../../workspace/workspace";
import { indentAt } from "../../indentation";
import { occurrencesIn } from "../../navigation/occurrences";
import type { TextEdit } from "../../results";
import { effectsOf, ownerAmong } from "./effects";
import { hasDirective, insertAbove, reindented, replacement, startWithComments, textOf } from "./layout";
import { annotationFor, nameForValue, unusedName } from "./naming";
import { frequencyAlong, isBrokenAround } from "./places";
import { BROKEN_CODE, type Plan } from "./plan";
import { type SelectedExpression, selectedExpression } from "./selection";
import { spreadsAt } from "./value-counts";

const TITLE = "Extract to a local";

function obstacleTo(
  workspace: Workspace,
  analysis: Analysis,
  { expression, statement, ancestors }: SelectedExpression,
): string | undefined {
  if (isBrokenAround(analysis.source, expression)) return BROKEN_CODE;
  if (spreadsAt(workspace, analysis, ancestors, expression, expression))
    return "This call may give several values or none, and a local holds exactly one.";
  const before = { start: statement.start, end: expression.start };
  const isInner = (span: Span): boolean => before.start <= span.start && span.start < before.end;
  const inner = occurrencesIn(analysis, expression).find((each) => each.kind === "local" && isInner(each.local));
  if (inner) return `'${inner.name}' is not declared yet where the local would go.`;
  const owner = ownerAmong(ancestors);
  const effects = effectsOf(analysis, owner, expression);
  const frequency = frequencyAlong([...ancestors.slice(ancestors.indexOf(statement)), expression]);
  if (frequency === "repeatedly" && (!effects.isConstant || effects.mayFail))
    return "This runs on each turn of the loop, and would run only once.";
  if (frequency === "perhaps" && effects.mayFail) return "This runs only under a condition, and would always run.";
  if (effects.interferesWith(effectsOf(analysis, owner, statement, before)))
    return "This would run before earlier parts of its statement, and the order may matter.";
  return undefined;
}

function draftsOf(analysis: Analysis, { expression, statement, block, ancestors }: SelectedExpression): TextEdit[][] {
  const { source, module } = analysis;
  const parent = ancestors.at(-1);
  const name = unusedName(analysis, nameForValue(expression, parent), statement.start, block.end);
  const inner = withoutGroups(expression);
  // Parentheses that hold a comment are kept for its sake.
  const isBare =
    /^[(\s]*$/.test(textOf(source, { start: expression.start, end: inner.start })) &&
    /^[)\s]*$/.test(textOf(source, { start: inner.end, end: expression.end }));
  const value = reindented(analysis, isBare ? inner : expression, [expression], indentAt(analysis, statement.start));
  const isLoneArgument = parent?.kind === "Call" && !parent.hasParentheses && parent.callee !== expression;
  const use = replacement(source, expression, isLoneArgument ? `(${name})` : name);
  const closer = source.text[statement.start] === "(" && expression.start > statement.start ? ";" : "";
  const top = hasDirective(analysis, statement) ? startWithComments(analysis, statement) : statement.start;
  // A literal or a function takes its type from where it stands, and loses that unless it is written.
  const types = [module.facts?.expected.get(expression), module.facts?.types.get(expression)];
  const annotations = new Set(["", ...types.map((type) => annotationFor(analysis, type, statement.start))]);
  return [...annotations].map((annotation) => [
    insertAbove(analysis, top, `local ${name}${annotation} = ${value}${closer}`, ""),
    use,
  ]);
}

export function extractLocal(workspace: Workspace, analysis: Analysis, selection: Span): Plan | undefined {
  const selected = selectedExpression(analysis.source, selection);
  if (selected === undefined) return undefined;
  const obstacle = obstacleTo(workspace, analysis, selected);
  return obstacle === undefined
    ? { title: TITLE, drafts: () => draftsOf(analysis, selected) }
    : { title: TITLE, obstacle };
}
