/** The functions of a file that have a name to be called by. */
import type { Expression, FunctionLiteral, Node, SourceFile, Span } from "../../syntax/ast";
import { forEveryNode } from "../../syntax/nodes";
import { withoutCasts } from "../../syntax/queries";
import type { Analysis } from "../../workspace/analysis";
import { moduleNameOf } from "../imports/local-names";
import { remembered } from "../remembered";

/** The span is that of the whole declaration. */
export interface NamedFunction extends Span {
  /** As it is written: `Shop:buy`. */
  readonly name: string;
  /** The last part of the name, or the word `function` of one that a module returns as it stands. */
  readonly nameSpan: Span;
  readonly func: FunctionLiteral;
}

/** What the module's last statement returns. */
export function returnedBy({ body }: SourceFile): Expression | undefined {
  const last = body.statements.at(-1);
  const [value] = last?.kind === "Return" ? last.values : [];
  return value && withoutCasts(value);
}

export function keywordOf({ text }: SourceFile, func: FunctionLiteral): Span {
  const start = text.indexOf("function", func.attributes.at(-1)?.end ?? func.start);
  return start < 0 || start >= func.end ? func : { start, end: start + "function".length };
}

export const namedFunctionsIn = remembered(({ path, source }: Analysis): ReadonlyMap<Node, NamedFunction> => {
  const found = new Map<Node, NamedFunction>();
  const add = (whole: Span, target: Node | undefined, value: Expression | undefined): void => {
    const func = value && withoutCasts(value);
    if (target === undefined || func?.kind !== "Function") return;
    const { start, end } = target.kind === "Member" ? target.name : target.kind === "Index" ? target.key : target;
    const name = source.text.slice(target.start, target.end).replace(/\s+/g, " ");
    const span = { start: Math.min(whole.start, start), end: Math.max(whole.end, end) };
    if (start < end) found.set(func, { ...span, name, nameSpan: { start, end }, func });
  };
  forEveryNode(source.body, (node) => {
    if (node.kind === "LocalFunction") add(node, node.local, node.func);
    else if (node.kind === "FunctionStatement") add(node, node.target, node.func);
    else if (node.kind === "LocalStatement") node.locals.forEach((local, at) => add(node, local, node.values[at]));
    else if (node.kind === "Assignment") node.targets.forEach((target, at) => add(node, target, node.values[at]));
    else if (node.kind === "TableEntry") add(node, node.key, node.value);
  });
  const func = returnedBy(source);
  if (func?.kind === "Function") {
    const { start, end } = func;
    found.set(func, { start, end, name: moduleNameOf(path), nameSpan: keywordOf(source, func), func });
  }
  return found;
});

export function functionNamedAt(analysis: Analysis, offset: number): NamedFunction | undefined {
  return [...namedFunctionsIn(analysis).values()].find(
    ({ nameSpan }) => nameSpan.start <= offset && offset <= nameSpan.end,
  );
}
