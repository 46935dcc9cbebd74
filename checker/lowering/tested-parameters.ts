import type { ModuleFacts } from "../inference/contract";
import type { FunctionLiteral, Local, Node } from "../syntax/ast";
import { forEachChild } from "../syntax/walk";

/**
 * The annotations of the parameters whose fields can be read only because the function's result is a conditional on
 * their type. With the conditional gone, Luau would refuse each such read of a bare generic.
 */
export function testedParameters({ parameters, returns, body }: FunctionLiteral, facts: ModuleFacts): Node[] {
  const tested = (returns?.kind === "PackList" ? returns.types : []).flatMap((node) => {
    const result = facts.types.get(node);
    return result?.kind === "computed" && result.computation.tests ? result.args : [];
  });
  if (tested.length === 0) return [];
  const read = new Set<Local | undefined>();
  const visit = (node: Node): void => {
    const owner = node.kind === "Member" ? node.object : undefined;
    if (owner?.kind === "Name") read.add(owner.local);
    forEachChild(node, visit);
  };
  visit(body);
  return parameters.flatMap((parameter) => {
    const { annotation } = parameter;
    const type = annotation && facts.types.get(annotation);
    return annotation && type?.kind === "generic" && tested.includes(type) && read.has(parameter) ? [annotation] : [];
  });
}
