/** A cast turns a call that returns nothing into one `nil`, which `select("#", ...)` can tell from nothing. */
import type { Block, Expression, FunctionLiteral } from "../../syntax/ast";
import { calledGlobal, descend } from "../../syntax/nodes";
import { parametersOf } from "../../syntax/queries";
import { ancestorsOf } from "../../syntax/walk";
import { type Callable, typeIn } from "../flows/places";
import type { Tracer } from "../flows/tracer";

function canRunOut({ statements }: Block): boolean {
  const last = statements.at(-1);
  switch (last?.kind) {
    case "Return":
      return false;
    case "CallStatement":
      return calledGlobal(last.call) !== "error";
    case "Do":
      return canRunOut(last.body);
    case "If":
      return !last.otherwise || canRunOut(last.otherwise) || last.clauses.some(({ body }) => canRunOut(body));
    default:
      return true;
  }
}

function mayReturnNothing({ body }: FunctionLiteral): boolean {
  let hasBareReturn = false;
  descend(body, true, (node, isOwn) => {
    hasBareReturn ||= isOwn && node.kind === "Return" && node.values.length === 0;
    return isOwn && node.kind !== "Function";
  });
  return hasBareReturn || canRunOut(body);
}

function namedParameterCount({ node }: Callable): number {
  return node.kind === "Function" ? parametersOf(node).length : node.parameters.types.length;
}

/** Whether the expression is a call that may give no value, at a place where values are counted. */
export function mayPassNoValue({ file, places }: Tracer, expression: Expression): boolean {
  if (expression.kind !== "Call") return false;
  const callables = places.callables(typeIn(file, expression.callee));
  if (!callables.some(({ node }) => node.kind === "Function" && mayReturnNothing(node))) return false;
  const parent = ancestorsOf(file.source.body, expression).at(-1);
  if (parent?.kind === "Return") return parent.values.at(-1) === expression;
  if (parent?.kind !== "Call" || parent.args.at(-1) !== expression) return false;
  const count = parent.args.length + (parent.callee.kind === "Member" && parent.callee.isMethod ? 1 : 0);
  const receivers = places.callables(typeIn(file, parent.callee));
  return receivers.length === 0 || receivers.some((receiver) => namedParameterCount(receiver) < count);
}
