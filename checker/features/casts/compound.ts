/** `nextId += 1` has no place for its casts, so its fix spells the assignment out. */
import type { Diagnostic } from "../../inference/diagnostics/diagnostic";
import { hasDistinct, isWalledPrimitive, unwrapped } from "../../inference/expressions/operands";
import { binaryResult } from "../../reduction/operators";
import type { CompoundAssignment, Expression } from "../../syntax/ast";
import { nextTokenAt } from "../../syntax/between-tokens";
import { pathTo } from "../../syntax/walk";
import { canCast } from "../../types/cast";
import { forgedBy } from "../../types/creations";
import { baseOf } from "../../types/query";
import type { Analysis } from "../../workspace/analysis";
import type { Workspace } from "../../workspace/workspace";
import { insertion, sortEdits } from "../edits";
import { typeHeld, typeIn } from "../flows/places";
import { nominalsIn } from "../flows/sources";
import { tracerFor } from "../flows/tracer";
import type { TextEdit } from "../results";
import { scopeAlong } from "../scopes";
import { castProposals } from "./add-cast";
import { LOOSE_KINDS } from "./cast-edits";
import { nameTargets } from "./name-targets";
import { type Proposal, titleWithRequires } from "./proposal";
import { plainAddend } from "./quantity-sums";
import { mixUpAmong } from "./reinterpretations";

/** Whether evaluating the target twice does what evaluating it once does. */
function isRepeatable(node: Expression): boolean {
  if (node.kind === "Member") return isRepeatable(node.object);
  if (node.kind === "Index") return isRepeatable(node.object) && isRepeatable(node.key);
  if (node.kind === "Group") return isRepeatable(node.inner);
  if (node.kind === "Cast") return isRepeatable(node.operand);
  return node.kind === "Name" || node.kind === "Number" || node.kind === "String";
}

function spellOut(
  file: Analysis,
  node: CompoundAssignment,
  [name, left, right]: readonly (string | undefined)[],
): TextEdit[] {
  const { target, value, operator } = node;
  const { text } = file.source;
  const written = text.slice(target.start, target.end);
  const [open, close] = LOOSE_KINDS.has(value.kind) ? ["(", ")"] : ["", ""];
  const start = nextTokenAt(file.source, target.end);
  return [
    { start, end: start + operator.length + 1, text: `= (${left ? `(${written} :: ${left})` : written} ${operator}` },
    insertion(value.start, right ? `(${open}` : open),
    insertion(
      value.end,
      `${close}${right ? ` :: ${right})` : ""}) :: ${name}${/\w/.test(text[value.end] ?? "") ? " " : ""}`,
    ),
  ].filter((edit) => edit.text !== "");
}

export function compoundProposals(
  workspace: Workspace,
  analysis: Analysis,
  { code, start, end }: Diagnostic,
): Proposal[] {
  if (code !== "nominal-operator" && code !== "nominal-mismatch") return [];
  const path = pathTo(analysis.source.body, start + 1);
  const node = path.findLast((each) => each.kind === "CompoundAssignment");
  if (node?.start !== start || node.end !== end) return [];
  const tracer = tracerFor(analysis, workspace);
  const { file } = tracer;
  const [held, given, scope] = [typeHeld(file, node.target), typeIn(file, node.value), scopeAlong(file, path)];
  if (held?.kind !== "nominal" || given === undefined || scope === undefined) return [];
  const addend = plainAddend(file, node);
  if (addend !== undefined) return castProposals({ analysis: file, scope, workspace }, [[addend]]);
  if (!isRepeatable(node.target) || forgedBy(baseOf(held), held, file.path) !== undefined) return [];
  const result = binaryResult(node.operator, unwrapped(held), unwrapped(given));
  if (result === undefined || !canCast(result, held) || (hasDistinct(held) && !isWalledPrimitive(held))) return [];

  const types = [held, ...[held, given].map((type) => (hasDistinct(type) ? unwrapped(type) : undefined))];
  const named = nameTargets(
    { analysis: file, scope, workspace },
    types.map((type) => ({ type: type ?? held, offset: start })),
  );
  if (named === undefined) return [];
  const names = types.map((type, index) => type && named.names[index]);
  const isMixed = mixUpAmong(tracer.originsOf(tracer.sourcesOf(node.value)), nominalsIn(held)) !== undefined;
  const fix = {
    title: titleWithRequires(`Write out '${node.operator}=' with a cast to ${names[0]}`, named),
    preferred: false,
    edits: sortEdits([...named.requires.map(({ edit }) => edit), ...spellOut(file, node, names)]),
  };
  return [{ fix, doubt: isMixed ? "mixed-operands" : "rewrite", unexported: [] }];
}
