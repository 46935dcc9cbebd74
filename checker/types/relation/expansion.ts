/** Ends the comparison of types that grow at each step. */
import * as make from "../create";
import type { Argument, Type } from "../model";

/** How deeply instances are nested in a type's arguments. */
function nestingOf(type: Argument, room = 16): number {
  if (room === 0) return 0;
  const parts =
    type.kind === "pack" ? type.head : "instance" in type ? [...(type.instance?.substitution.values() ?? [])] : [];
  return parts.reduce((deepest, part) => Math.max(deepest, 1 + nestingOf(part, room - 1)), 0);
}

export function originOf(type: Type): Type {
  return type.kind === "table" || type.kind === "function" ? (type.instance?.origin ?? type) : type;
}

/**
 * A generic method that returns its own class with new arguments would be compared for ever, never repeating. So a
 * pair of such methods that is met again is assumed to fit, unless its arguments have become smaller. `stack`
 * holds the pairs under comparison, outermost first, each as two items.
 */
export function keepsExpanding(stack: readonly Type[], sub: Type, sup: Type): boolean {
  if (sub.kind !== "function" || sup.kind !== "function" || (sub.instance ?? sup.instance) === undefined) return false;
  const [left, right] = [originOf(sub), originOf(sup)];
  for (let index = stack.length - 2; index >= 0; index -= 2) {
    const [outerSub, outerSup] = [stack[index], stack[index + 1]];
    if (outerSub === undefined || outerSup === undefined || originOf(outerSub) !== left || originOf(outerSup) !== right)
      continue;
    const isGeneric = make.signatureOf(sub).generics.length + make.signatureOf(sup).generics.length > 0;
    const growth = nestingOf(sub) + nestingOf(sup) - nestingOf(outerSub) - nestingOf(outerSup);
    return isGeneric && growth >= 0;
  }
  return false;
}
