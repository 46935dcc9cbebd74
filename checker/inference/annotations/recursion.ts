/** How aliases refer to themselves, found from their syntax alone so that it never depends on what was resolved first. */
import type { Node, TypeAlias, TypeArgument, TypeReference } from "../../syntax/ast";
import { withoutTypeGroups } from "../../syntax/queries";
import { forEachChild } from "../../syntax/walk";
import type { AliasDefinition, TypeScope } from "./scope";

/** Calls `found` for each reference to an alias of this module, not looking inside the nodes that `skips` picks. */
function forEachAlias(
  root: Node,
  scope: TypeScope,
  skips: (node: Node) => boolean,
  found: (alias: AliasDefinition) => void,
): void {
  const visit = (node: Node): void => {
    if (skips(node)) return;
    const definition =
      node.kind === "TypeReference" && node.prefix === undefined ? scope.lookup(node.name.text) : undefined;
    if (definition?.kind === "alias") found(definition);
    forEachChild(node, visit);
  };
  visit(root);
}

/** The aliases followed on one question. A cycle longer than this is left to the limit on comparing types. */
const MOST_FOLLOWED = 200;

function leadsTo(target: TypeAlias, roots: readonly Node[], scope: TypeScope, skips: (node: Node) => boolean): boolean {
  const reached = new Set<AliasDefinition>();
  for (const root of roots) forEachAlias(root, scope, skips, (alias) => reached.add(alias));
  for (const alias of reached) {
    if (alias.node === target) return true;
    if (reached.size < MOST_FOLLOWED && alias.node && alias.scope)
      forEachAlias(alias.node.value, alias.scope, skips, (next) => reached.add(next));
  }
  return false;
}

function isLazy(node: Node): boolean {
  const { kind } = withoutTypeGroups(node);
  return kind === "TableType" || kind === "FunctionType" || kind === "ConditionalType";
}

/** Whether resolving the reference's arguments would need the alias that is being declared. */
export function recursThroughArguments(node: TypeReference, scope: TypeScope): boolean {
  const { alias } = scope;
  if (alias === undefined || alias.nominal !== undefined || node.args === undefined || isLazy(alias.value))
    return false;
  return leadsTo(alias, node.args, scope, isLazy);
}

function mentionsAny(node: Node, names: readonly string[]): boolean {
  if ((node.kind === "TypeReference" || node.kind === "GenericPack") && names.includes(node.name.text)) return true;
  let found = false;
  forEachChild(node, (child) => (found ||= mentionsAny(child, names)));
  return found;
}

function isVariable(node: TypeArgument, scope: TypeScope): boolean {
  if (node.kind === "TypeGroup") return isVariable(node.inner, scope);
  if (node.kind === "PackList")
    return node.types.length === 0 && node.tail !== undefined && isVariable(node.tail, scope);
  if (node.kind === "VariadicPack") return isVariable(node.element, scope);
  return (
    (node.kind === "GenericPack" || node.kind === "TypeReference") && scope.lookup(node.name.text)?.kind === "variable"
  );
}

/**
 * A generic alias may recur with its own parameters, with fixed types, and with the generics of its methods, as in
 * `map: <U>(…) -> List<U>`, since none of those makes anything grow.
 */
export function expandsForEver(node: TypeReference, definition: AliasDefinition, scope: TypeScope): boolean {
  const { alias } = scope;
  const changed = (node.args ?? []).filter((argument) => !isVariable(argument, scope));
  if (alias === undefined || changed.length === 0 || !definition.node || !definition.scope) return false;

  const parameters = alias.generics.map(({ name }) => name.text);
  if (!changed.some((argument) => mentionsAny(argument, parameters))) return false;
  const isConditional = ({ kind }: Node): boolean => kind === "ConditionalType";
  return definition.node === alias || leadsTo(alias, [definition.node.value], definition.scope, isConditional);
}
