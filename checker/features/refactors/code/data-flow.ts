/** How a stretch of code is tied to what is around it: by locals, and by leaving. */
import type { Local, Node, Span } from "../../../syntax/ast";
import { isLoop } from "../../../syntax/queries";
import { descend } from "../../../syntax/nodes";
import type { Analysis } from "../../../workspace/analysis";
import { type LocalOccurrence, occurrencesIn } from "../../navigation/occurrences";
import { globalPathOf } from "./built-ins";

export interface Control {
  returns: boolean;
  /** It has a `break` or a `continue` of a loop around it. */
  leavesLoop: boolean;
  hasVarargs: boolean;
  /** The built-in by which it looks at the functions that called it. */
  stackReader: string | undefined;
}

export function controlOf({ bindings }: Analysis, roots: readonly Node[]): Control {
  const control: Control = { returns: false, leavesLoop: false, hasVarargs: false, stackReader: undefined };
  const visit = (node: Node, place: "own" | "loop" | "function"): typeof place => {
    if (place === "function" || node.kind === "Function") return "function";
    control.returns ||= node.kind === "Return";
    control.hasVarargs ||= node.kind === "Varargs";
    control.leavesLoop ||= place === "own" && (node.kind === "Break" || node.kind === "Continue");
    if (node.kind === "Call") {
      const [name, level] = [globalPathOf(bindings, node.callee) ?? "", node.args[1]];
      const blamesCaller = name === "error" && level !== undefined && !(level.kind === "Number" && level.value <= 1);
      if (blamesCaller || /^(?:[gs]etfenv|debug\.(?:info|traceback))$/.test(name)) control.stackReader ??= name;
    }
    return isLoop(node) ? "loop" : place;
  };
  for (const root of roots) descend(root, "own", visit);
  return control;
}

export interface Locals {
  /** The first mention of each local that is declared before the code. */
  readonly inputs: readonly LocalOccurrence[];
  /** Those of them that it assigns, and that may be read afterwards. */
  readonly changed: readonly Local[];
  /** Those that it declares, and that are named afterwards. */
  readonly outputs: readonly Local[];
}

/** `ancestors` are the nodes around the span. */
export function localsOf(analysis: Analysis, span: Span, ancestors: readonly Node[]): Locals {
  const localsIn = (stretch: Span): LocalOccurrence[] =>
    occurrencesIn(analysis, stretch).filter((each) => each.kind === "local");
  const later = new Set(localsIn({ start: span.end, end: Infinity }).map(({ local }) => local));
  const own = localsIn(span);
  const outer = own.filter(({ local }) => local.start < span.start);
  const comesRound = (local: Local): boolean => ancestors.some((node) => isLoop(node) && node.start > local.start);
  const written = new Set(outer.flatMap(({ role, local }) => (role === "write" ? local : [])));
  return {
    inputs: [...new Map(outer.toReversed().map((each) => [each.local, each])).values()].sort(
      (a, b) => a.start - b.start,
    ),
    changed: [...written].filter((local) => later.has(local) || comesRound(local)),
    outputs: own.flatMap(({ role, local }) => (role === "declaration" && later.has(local) ? local : [])),
  };
}

/** Whether the local is assigned, and a function inside the span holds on to it, so that a copy would not do. */
export function isShared({ bindings }: Analysis, local: Local, { start, end }: Span): boolean {
  if ((bindings.locals[local.index]?.lastWrite ?? -1) < 0) return false;
  return [...bindings.functions].some(
    ([func, { captures }]) => start <= func.start && func.end <= end && captures.has(local),
  );
}
