/** What can stand between quotes. */
import { creatableNames, serviceNames } from "../../library/roblox";
import type { Call, Expression } from "../../syntax/ast";
import { toByteString } from "../../syntax/bytes";
import { calledGlobal } from "../../syntax/nodes";
import * as make from "../../types/create";
import type { InstanceNode, Type } from "../../types/model";
import { quote } from "../../types/print";
import { baseOf } from "../../types/query";
import type { Analysis } from "../../workspace/analysis";
import { explainMember, explainType } from "../documentation/explain";
import { receiverOf } from "../guesses/receivers";
import { callablesIn } from "../signature-help/callees";
import { type Cursor, typeBefore } from "./cursor";
import { expectedAt } from "./expected";
import { stringsIn } from "./literals";
import { membersIn } from "./members";
import { RANK, type Suggestion } from "./suggestion";
import { enumNames } from "./type-names";

const TYPE_TAGS = ["nil", "boolean", "number", "string", "table", "function", "thread", "buffer", "userdata", "vector"];

const instanceClasses = new WeakMap<Analysis["environment"], string[]>();

/** Finding them parses the head of every class, so it is done once. */
function classNames({ environment }: Analysis): string[] {
  const isInstance = (name: string): boolean => {
    const definition = name.startsWith("Enum") ? undefined : environment.type(name);
    let type = definition?.kind === "fixed" && definition.type.kind === "extern" ? definition.type : undefined;
    while (type !== undefined && type.name !== "Instance") type = type.parent;
    return type !== undefined;
  };
  const names = instanceClasses.get(environment) ?? [...environment.typeNames()].filter(isInstance);
  instanceClasses.set(environment, names);
  return names;
}

function classes({ environment }: Analysis, names: Iterable<string>, prefix = ""): Suggestion[] {
  return [...names].map((label) => ({
    label,
    kind: prefix === "" ? "class" : "enum",
    rank: RANK.expected,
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

function fields(cursor: Cursor, owner: Type): Suggestion[] {
  return membersIn(owner).flatMap(([name, property]) => {
    const type = property.read ?? make.anyType;
    const explain: Suggestion["explain"] = () => explainMember("", name, type, property);
    return literals(cursor, [name]).map((each) => ({ ...each, kind: "field", explain }));
  });
}

function ancestorNames(node: InstanceNode | undefined): string[] {
  return node?.parent ? [node.parent.name, ...ancestorNames(node.parent)] : [];
}

/** The first argument of the Roblox functions that take the name of a class or of an instance. */
function robloxNames(cursor: Cursor, { callee }: Call): Suggestion[] | undefined {
  const { analysis } = cursor;
  const receiver = callee.kind === "Member" ? baseOf(receiverOf(typeBefore(cursor, callee.object))) : undefined;
  const node = receiver?.kind === "extern" ? receiver.node : undefined;
  switch (callablesIn(typeBefore(cursor, callee))[0]?.intrinsic) {
    case "GetService":
      return classes(analysis, serviceNames());
    case "Instance.new":
      return classes(analysis, creatableNames());
    case "IsA":
    case "FindOfClass":
      return classes(analysis, classNames(analysis));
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

function isTypeTest(node: Expression): boolean {
  const name = calledGlobal(node);
  return name === "type" || name === "typeof";
}

export function stringSuggestions(cursor: Cursor): Suggestion[] {
  const [node, parent] = cursor.nodes;
  if (node?.kind !== "String") return [];
  if (parent?.kind === "Binary" && isTypeTest(parent.left)) return literals(cursor, TYPE_TAGS);
  if (parent?.kind === "Index") return fields(cursor, receiverOf(typeBefore(cursor, parent.object)));
  const named = parent?.kind === "Call" && parent.args[0] === node ? robloxNames(cursor, parent) : undefined;
  return named ?? literals(cursor, stringsIn(expectedAt(cursor) ?? make.neverType));
}
