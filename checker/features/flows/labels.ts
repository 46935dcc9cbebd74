/** What a place is to the person who wrote it: its sort and its name. */
import type { Expression, FunctionLiteral, Node } from "../../syntax/ast";
import { withoutCasts } from "../../syntax/queries";
import { ancestorsOf, pathTo } from "../../syntax/walk";
import type { Place } from "./places";

export type Role = "parameter" | "result" | "local" | "field" | "key" | "item" | "cast" | "type";

export interface Label {
  readonly role: Role;
  /** For a result, its function's. For an item, its table's. For a cast, that of what is cast. */
  readonly name: string;
  /** The sort of place whose annotation this one is a part of, or else its own. */
  readonly within: Role;
}

/** The last name in an expression, such as `UserId` in `player.UserId`. */
export function lastNameOf(expression: Expression): string {
  const node = withoutCasts(expression);
  if (node.kind === "Call") return lastNameOf(node.callee);
  return node.kind === "Name" ? node.name : node.kind === "Member" ? node.name.text : "";
}

function nameOfFunction(func: FunctionLiteral, parent: Node | undefined): string {
  if (parent?.kind === "LocalFunction") return parent.local.name;
  if (parent?.kind === "FunctionStatement") return lastNameOf(parent.target);
  if (parent?.kind === "LocalStatement") return parent.locals[parent.values.indexOf(func)]?.name ?? "";
  return parent?.kind === "TableEntry" && parent.key?.kind === "Identifier" ? parent.key.text : "";
}

function own(role: Role, name: string): Label {
  return { role, name, within: role };
}

/** `path` ends with the node that is labelled. */
function labelAlong(path: readonly Node[]): Label {
  const [node, parent, above] = [path.at(-1), path.at(-2), path.at(-3)];
  const outer = (): Label => labelAlong(path.slice(0, -1));
  if (node?.kind === "Local") return own(parent?.kind === "Function" ? "parameter" : "local", node.name);
  switch (parent?.kind) {
    case undefined:
      return own("type", "");
    case "TypeAlias":
      return own("type", parent.name.text);
    case "Cast":
      return own("cast", lastNameOf(parent.operand));
    case "VarargParameter":
      return own("parameter", "");
    case "Function":
      return own("result", nameOfFunction(parent, above));
    case "FunctionType":
      return node === parent.returns ? own("result", outer().name) : own("parameter", "");
    case "PackList": {
      const isParameter = above?.kind === "FunctionType" && above.parameters === parent;
      return isParameter
        ? own("parameter", above.names[parent.types.findIndex((each) => each === node)]?.text ?? "")
        : outer();
    }
    case "Property":
      return { role: "field", name: parent.name.text, within: outer().within };
    case "Indexer": {
      const { name, within } = outer();
      return node === parent.key ? { role: "key", name: "", within } : { role: "item", name, within };
    }
    case "TypeReference":
      return { ...outer(), role: "item" };
    default:
      return outer();
  }
}

export function labelOf({ file: { source }, span, annotation, local, sort }: Place): Label {
  const node = annotation ?? local;
  if (node !== undefined) return labelAlong([...ancestorsOf(source.body, node), node]);
  if (sort === "field") return own("field", /\w*(?=\W*$)/.exec(source.text.slice(span.start, span.end))?.[0] ?? "");
  const path = pathTo(source.body, span.start + 1).filter(({ start, end }) => start <= span.start && span.end <= end);
  const holder = path.at(-1);
  if (sort === "result") return own("result", holder?.kind === "Function" ? nameOfFunction(holder, path.at(-2)) : "");
  const { name, within } = holder?.kind === "Local" ? labelAlong(path) : own("local", "");
  return sort === "key" ? { role: "key", name: "", within } : { role: "item", name, within };
}
