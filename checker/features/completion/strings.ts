/** What can stand between quotes. */
import { creatableNames, serviceNames } from "../../library/roblox";
import { brickColorNames } from "../../library/roblox/editor-facts";
import type { Call, TableEntry, TableLiteral } from "../../syntax/ast";
import { toByteString } from "../../syntax/bytes";
import { calledGlobal } from "../../syntax/nodes";
import { nameOfEntry } from "../../syntax/queries";
import * as make from "../../types/create";
import type { InstanceNode, Property } from "../../types/model";
import { quote } from "../../types/print";
import { baseOf } from "../../types/query";
import type { Analysis } from "../../workspace/analysis";
import { explainMember, explainType } from "../documentation/explain";
import { receiverOf } from "../guesses/receivers";
import { PRIMITIVES } from "../lints/type-names";
import { remembered } from "../remembered";
import { callablesIn } from "../signature-help/callees";
import { commonness } from "./common-names";
import { type Cursor, typeBefore } from "./cursor";
import { expectedAt, expectedTables } from "./expected";
import { stringsIn } from "./literals";
import { membersIn } from "./members-in";
import { propertiesOf, robloxCalleeOf } from "./roblox-properties";
import { RANK, type Suggestion } from "./suggestion";
import { enumNames } from "./type-names";

/** Finding them parses the head of every class, so it is done once. */
const classNames = remembered((environment: Analysis["environment"]) => {
  const isInstance = (name: string): boolean => {
    const definition = name.startsWith("Enum") ? undefined : environment.type(name);
    let type = definition?.kind === "fixed" && definition.type.kind === "extern" ? definition.type : undefined;
    while (type !== undefined && type.name !== "Instance") type = type.parent;
    return type !== undefined;
  };
  return [...environment.typeNames()].filter(isInstance);
});

function classes({ environment }: Analysis, names: Iterable<string>, prefix = ""): Suggestion[] {
  return [...names].map((label) => ({
    label,
    kind: prefix === "" ? "class" : "enum",
    rank: RANK.expected,
    order: commonness("class", label),
    explain() {
      const definition = environment.type(prefix + label);
      return definition && explainType(label, definition);
    },
  }));
}

function literals(cursor: Cursor, values: Iterable<string>): Suggestion[] {
  return [...values].map((bytes) => {
    const content = quote(bytes).slice(1, -1);
    const label = cursor.quote === "'" ? content.replaceAll("'", "\\'") : content;
    return { label, kind: "literal", rank: RANK.expected };
  });
}

function fields(cursor: Cursor, members: readonly [string, Property][]): Suggestion[] {
  return members.flatMap(([name, property]) => {
    const type = property.read ?? make.anyType;
    const explain: Suggestion["explain"] = () => explainMember("", name, type, property);
    const isDeprecated = property.isDeprecated === true;
    const order = property.location?.path.startsWith("@") ? commonness("member", name) : undefined;
    const rank = isDeprecated ? RANK.unlikely : RANK.expected;
    return literals(cursor, [name]).map((each) => ({ ...each, kind: "field", rank, order, isDeprecated, explain }));
  });
}

function ancestorNames(node: InstanceNode | undefined): string[] {
  return node?.parent ? [node.parent.name, ...ancestorNames(node.parent)] : [];
}

/** The first argument of the Roblox functions that take the name of a class, an instance, a property or a colour. */
function robloxNames(cursor: Cursor, call: Call): Suggestion[] | undefined {
  const [{ analysis }, { callee }] = [cursor, call];
  const receiver = callee.kind === "Member" ? baseOf(receiverOf(typeBefore(cursor, callee.object))) : undefined;
  const node = receiver?.kind === "extern" ? receiver.node : undefined;
  const declared = robloxCalleeOf(cursor, call);
  if (declared === "BrickColor.new") return literals(cursor, brickColorNames());
  if (declared?.endsWith(".GetPropertyChangedSignal") && receiver) return fields(cursor, propertiesOf(receiver));
  switch (callablesIn(typeBefore(cursor, callee))[0]?.intrinsic) {
    case "GetService":
      return classes(analysis, serviceNames());
    case "Instance.new":
      return classes(analysis, creatableNames());
    case "IsA":
    case "FindOfClass":
      return classes(analysis, classNames(analysis.environment));
    case "EnumItem.IsA":
      return classes(analysis, enumNames(analysis.environment), "Enum");
    case "FindChild":
      return literals(cursor, [...(node?.children.keys() ?? [])].map(toByteString));
    case "FindAncestor":
      return literals(cursor, ancestorNames(node).map(toByteString));
    default:
      return undefined;
  }
}

/** What `typeof` can give besides Luau's own tags: the host's types that inherit from no other. */
const hostTypeNames = remembered((environment: Analysis["environment"]) => {
  const isRoot = (name: string): boolean => {
    const definition = /^Enum(?!s?$|Item$)/.test(name) ? undefined : environment.type(name);
    const type = definition?.kind === "fixed" ? definition.type : undefined;
    return type?.kind === "extern" && type.parent === undefined && /^[A-Z]/.test(name);
  };
  return [...environment.typeNames()].filter(isRoot);
});

function typeTags(cursor: Cursor, test: string): Suggestion[] {
  const { analysis } = cursor;
  const roots = test === "typeof" ? hostTypeNames(analysis.environment) : [];
  // Roblox calls every class `Instance`, and a signal is declared as a table only so that it can be generic.
  const isRoblox = test === "typeof" && analysis.context.platform === "roblox";
  const names = isRoblox ? ["Instance", "RBXScriptSignal", ...roots.filter((name) => name !== "Object")] : roots;
  const hosts = classes(analysis, names).map((each) => ({
    ...each,
    rank: RANK.near,
    order: commonness("type", each.label),
  }));
  return [...literals(cursor, PRIMITIVES), ...hosts];
}

/** The keys that the table around `["` lacks. */
function keys(cursor: Cursor, entry: TableEntry, table: TableLiteral): Suggestion[] {
  const present = new Set(table.entries.filter((each) => each !== entry).map(nameOfEntry));
  return fields(
    cursor,
    expectedTables(cursor, table)
      .flatMap(membersIn)
      .filter(([name]) => !present.has(name)),
  );
}

export function stringSuggestions(cursor: Cursor): Suggestion[] {
  const [node, parent, outer] = cursor.nodes;
  if (node?.kind !== "String") return [];
  const test = parent?.kind === "Binary" ? calledGlobal(parent.left) : undefined;
  if (test === "type" || test === "typeof") return typeTags(cursor, test);
  if (parent?.kind === "Index") return fields(cursor, membersIn(receiverOf(typeBefore(cursor, parent.object))));
  if (parent?.kind === "TableEntry" && parent.key === node && outer?.kind === "Table")
    return keys(cursor, parent, outer);
  const named = parent?.kind === "Call" && parent.args[0] === node ? robloxNames(cursor, parent) : undefined;
  return named ?? literals(cursor, stringsIn(expectedAt(cursor) ?? make.neverType));
}
