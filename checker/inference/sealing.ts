/** Values that become a nominal type without the check that it stands for. */
import type { FunctionLiteral, Node, Span } from "../syntax/ast";
import { forEachChild } from "../syntax/walk";
import { findCreation, forgedBy, isSealedFor } from "../types/creations";
import type { NominalType, Type } from "../types/model";
import {
  alternativesOf,
  hasNominal,
  isOpenVariable,
  mayCarryNominal,
  partsOf,
  testedPrimitiveOf,
} from "../types/query";
import type { Checker } from "./checker";
import type { ModuleInput } from "./contract";
import * as messages from "./diagnostics/messages";

/** Whether a sealed type of another module can be named or met here. Most projects have none, and pay nothing. */
export function importsSealed({ requires }: ModuleInput): boolean {
  return [...requires.values()].some((result) => result.kind === "module" && result.exports.reachesSealed === true);
}

/** The top-level functions whose written results mention the type, as other modules would call them. */
export function makersOf({ source }: ModuleInput, typeName: string): string[] {
  const mentions = (node: Node): boolean => {
    let found = node.kind === "TypeReference" && node.prefix === undefined && node.name.text === typeName;
    forEachChild(node, (child) => (found ||= mentions(child)));
    return found;
  };
  const makes = ({ returns, body }: FunctionLiteral): boolean =>
    returns
      ? mentions(returns)
      : body.statements.some(
          (node) =>
            node.kind === "Return" && node.values.some((value) => value.kind === "Cast" && mentions(value.annotation)),
        );
  return source.body.statements.flatMap((node) => {
    if (node.kind === "LocalFunction") return makes(node.func) ? [node.local.name] : [];
    return node.kind === "FunctionStatement" && makes(node.func)
      ? [source.text.slice(node.target.start, node.target.end)]
      : [];
  });
}

/** For a cast or a guard. */
export function checkSeal(cx: Checker, span: Span, from: Type, to: Type): void {
  if (!cx.importsSealed) return;
  cx.reportDeclaration(span, () => {
    const forged = forgedBy(from, to, cx.input.path);
    return forged && messages.sealedCast(forged);
  });
}

function isUnchecked(from: Type): boolean {
  return alternativesOf(from).some((member) => member.kind === "any" || testedPrimitiveOf(member) !== undefined);
}

/** Takes note of a value that fits where it goes only because it, or a part of it, is `any`. */
export function checkUnchecked(cx: Checker, span: Span, actual: Type, expected: Type): void {
  const { path, warnsOfUnchecked } = cx.input;
  const { facts } = cx;
  if (facts !== undefined && hasNominal(expected) && actual.kind === "any") {
    cx.afterwards.push(() => {
      const found = findCreation(actual, expected, ({ from }) => isUnchecked(from));
      if (found !== undefined) facts.unchecked.set(span, found.created);
    });
  }
  if ((!cx.importsSealed && warnsOfUnchecked !== true) || !mayCarryNominal(expected)) return;
  const isWatched = (type: NominalType): boolean =>
    isSealedFor(type, path) || (warnsOfUnchecked === true && type.declaration.seal === undefined);
  // In strict mode a parameter that is tested asks the type of its callers, so they are checked instead.
  const isAskedOfCallers = !cx.tolerates("unannotatedParameter") && partsOf(actual).some(isOpenVariable);
  cx.report(span, () => {
    const found = isAskedOfCallers
      ? undefined
      : findCreation(actual, expected, ({ from, created }) => isWatched(created) && isUnchecked(from));
    return found && messages.uncheckedNominal(found.created);
  });
}
