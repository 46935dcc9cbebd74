/** The parentheses that follow a function's name once it is accepted. */
import type { Signature, Type } from "../../types/model";
import { isOfPrimitive, isOptional, isTop, isTypeVariable } from "../../types/query";
import * as make from "../../types/create";
import { receiverOf } from "../guesses/receivers";
import { callablesIn, signaturesOf } from "../signature-help/callees";
import type { Cursor } from "./cursor";
import { placeholders } from "./snippets";
import type { CallSnippet } from "./suggestion";

/** Not where arguments follow already, the function is being defined, or it is wanted as a value. */
export function wantsCall({ analysis, word, nodes }: Cursor, expected: Type | undefined): boolean {
  if (/^[ \t]*[("'{`]|^<</.test(analysis.source.text.slice(word.end, word.end + 8))) return false;
  const [node, parent] = nodes[0]?.kind === "Identifier" ? nodes.slice(1) : nodes;
  if (parent?.kind === "FunctionStatement" || parent?.kind === "Typeof") return false;
  if (parent?.kind === "Assignment" && parent.targets.some((target) => target === node)) return false;
  return expected === undefined || callablesIn(receiverOf(expected)).length === 0;
}

/** An unannotated parameter takes `nil` too, but is meant to be given. */
function neededNames({ parameters: { head }, names }: Signature): (string | undefined)[] {
  const count = head.findLastIndex((type) => isTop(type) || isTypeVariable(type) || !isOptional(type)) + 1;
  return Array.from({ length: count }, (_, index) => names[index]);
}

function isListed(type: Type | undefined): boolean {
  return (
    type !== undefined && (callablesIn(receiverOf(type)).length > 0 || isOfPrimitive(receiverOf(type), make.stringType))
  );
}

export function callSnippetOf(type: Type, isMethod: boolean): CallSnippet | undefined {
  const signatures = callablesIn(receiverOf(type)).length > 0 ? signaturesOf(type, isMethod) : [];
  const [first] = signatures;
  if (first === undefined) return undefined;
  if (signatures.every(({ parameters }) => parameters.head.length === 0 && parameters.tail === undefined)) {
    return { text: "()", hasArguments: false, takesFunction: false };
  }
  const names = signatures.length === 1 ? neededNames(first) : [];
  const [wanted] = first.parameters.head;
  // A placeholder would be in the way of the list of strings or callbacks that a lone argument is picked from.
  const isBare = names.length === 0 || names.includes(undefined) || (names.length === 1 && isListed(wanted));
  return {
    text: `(${isBare ? "$1" : placeholders(names.map(String))})$0`,
    hasArguments: true,
    takesFunction: isBare && wanted !== undefined && callablesIn(receiverOf(wanted)).length > 0,
  };
}
