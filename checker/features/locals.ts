/** Which locals can be named at a place, and what they hold. */
import type { Expression, Local, Node } from "../syntax/ast";
import { parametersOf } from "../syntax/queries";
import { pathTo } from "../syntax/walk";
import type { Analysis } from "../workspace/analysis";
import { grouped } from "../types/grouped";
import { remembered } from "./remembered";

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

const declaredByName = remembered((node: Node) => grouped(declaredBy(node), ({ local }) => local.name));

/** Of locals with one name that a node declares, the last that can be named at the offset. */
function latest(twins: readonly Declared[], offset: number): Local | undefined {
  return twins.findLast(({ from }) => from <= offset)?.local;
}

/** What the name means at the offset. It is asked for each fix in a file, so it does not list the others. */
export function localNamed({ source }: Analysis, name: string, offset: number): Local | undefined {
  return pathTo(source.body, offset)
    .flatMap((node) => latest(declaredByName(node).get(name) ?? [], offset) ?? [])
    .at(-1);
}

/** The value that a local is declared with, unless it is assigned another. */
export function onlyValueOf({ bindings }: Pick<Analysis, "bindings">, local: Local): Expression | undefined {
  const facts = bindings.locals[local.index];
  return facts !== undefined && facts.lastWrite < 0 ? facts.initializer : undefined;
}
