/** Which locals can be named at a place, and what they hold. */
import type { Expression, Local, Node } from "../syntax/ast";
import { parametersOf } from "../syntax/queries";
import { pathTo } from "../syntax/walk";
import type { Analysis } from "../workspace/analysis";

/** A local, and the offset from which it can be named. */
interface Declared {
  readonly local: Local;
  readonly from: number;
}

function declaredBy(node: Node): Declared[] {
  const from = (start: number, locals: readonly Local[]): Declared[] => locals.map((local) => ({ local, from: start }));
  if (node.kind === "Function") return from(node.start, parametersOf(node));
  if (node.kind === "NumericFor") return from(node.body.start, [node.local]);
  if (node.kind === "GenericFor") return from(node.body.start, node.locals);
  const block = node.kind === "Repeat" ? node.body : node;
  return (block.kind === "Block" ? block.statements : []).flatMap((statement) => {
    if (statement.kind === "LocalStatement") return from(statement.end, statement.locals);
    return statement.kind === "LocalFunction" ? from(statement.start, [statement.local]) : [];
  });
}

export function visibleLocals({ source }: Analysis, offset: number): Map<string, Local> {
  const declared = pathTo(source.body, offset).flatMap(declaredBy);
  return new Map(declared.filter(({ from }) => from <= offset).map(({ local }) => [local.name, local]));
}

const byName = new WeakMap<Node, Map<string, Declared[]>>();

function declaredAs(name: string, node: Node): readonly Declared[] {
  let named = byName.get(node);
  if (named === undefined) {
    byName.set(node, (named = new Map<string, Declared[]>()));
    for (const each of declaredBy(node)) {
      const twins = named.get(each.local.name) ?? [];
      twins.push(each);
      named.set(each.local.name, twins);
    }
  }
  return named.get(name) ?? [];
}

/** Those of `locals` that can be named at the offset. It is asked for each fix in a file, so it does not list them all. */
export function visibleAmong({ source }: Analysis, locals: readonly Local[], offset: number): Local[] {
  const path = locals.length === 0 ? [] : pathTo(source.body, offset);
  const meaningOf = (name: string): Local | undefined =>
    path.flatMap((node) => declaredAs(name, node).findLast(({ from }) => from <= offset) ?? []).at(-1)?.local;
  return locals.filter((local) => meaningOf(local.name) === local);
}

/** The value that a local is declared with, unless it is assigned another. */
export function onlyValueOf({ bindings }: Analysis, local: Local): Expression | undefined {
  const facts = bindings.locals[local.index];
  return facts !== undefined && facts.lastWrite < 0 ? facts.initializer : undefined;
}
