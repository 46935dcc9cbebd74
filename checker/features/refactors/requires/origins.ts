/** Finds the expression behind a name, across modules, from their syntax alone. */
import type { Expression, Local, Node } from "../../../syntax/ast";
import { nameOfEntry, withoutCasts } from "../../../syntax/queries";
import { isDataModule } from "../../../workspace/file-names";
import type { RequireSites } from "../../../workspace/requires/sites";
import type { Workspace } from "../../../workspace/workspace";
import { onlyValueOf } from "../../locals";
import { returnedBy } from "../../navigation/named-functions";

interface Value {
  readonly module: RequireSites;
  readonly node: Expression;
}

/** The values that a module's top level gives a field of one of its locals. */
function assignedTo({ source }: RequireSites, local: Local, name: string): Expression[] {
  return source.body.statements.flatMap((node) => {
    const isField = (target: Expression): boolean =>
      target.kind === "Member" &&
      target.name.text === name &&
      target.object.kind === "Name" &&
      target.object.local === local;
    if (node.kind === "FunctionStatement") return isField(node.target) ? [node.func] : [];
    return node.kind === "Assignment"
      ? node.targets.flatMap((target, at) => (isField(target) && node.values[at]) || [])
      : [];
  });
}

/** Follows a name or a field back to the expression that gives it its value. */
export function originOf(
  workspace: Workspace,
  { module, node }: Value,
  fields: readonly string[] = [],
  seen = new Set<Node>(),
): Value | undefined {
  const value = withoutCasts(node);
  const follow = (next: Expression | undefined, rest = fields, within = module): Value | undefined =>
    next && originOf(workspace, { module: within, node: next }, rest, seen);
  const [field, ...rest] = fields;
  if (seen.has(value)) return undefined;
  seen.add(value);
  switch (value.kind) {
    case "Member":
      return follow(value.object, [value.name.text, ...fields]);
    case "Name": {
      const [given, other] = value.local && field !== undefined ? assignedTo(module, value.local, field) : [];
      if (given) return other ? undefined : follow(given, rest);
      return value.local && follow(onlyValueOf(module, value.local));
    }
    case "Table":
      return follow(
        value.entries.findLast((entry) => field !== undefined && nameOfEntry(entry) === field)?.value,
        rest,
      );
    case "Call": {
      const path = module.targets.get(value);
      const required = path === undefined || isDataModule(path) ? undefined : workspace.requiresOf(path);
      return required && follow(returnedBy(required.source), fields, required);
    }
    default:
      return field === undefined ? { module, node: value } : undefined;
  }
}
