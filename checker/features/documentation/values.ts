/** Explains the names of values. */
import type { Expression, Local, Member, Name, Node, TableEntry, TableLiteral } from "../../syntax/ast";
import { isGlobal } from "../../syntax/queries";
import * as make from "../../types/create";
import { apparentType } from "../../types/dynamic";
import { findNamed, findProperty } from "../../types/lookup";
import type { Type } from "../../types/model";
import { classNameOf } from "../../types/print";
import { alternativesOf } from "../../types/query";
import type { Analysis } from "../../workspace/analysis";
import { likeliest, likelyType, receiverOf } from "../guesses/receivers";
import { explainGlobal, explainLocal, explainMember, type Explanation } from "./explain";

export function explainDeclaration(analysis: Analysis, local: Local): Explanation | undefined {
  const type = likeliest(analysis.module.facts?.types.get(local) ?? make.anyType);
  return local.name === "" ? undefined : explainLocal(analysis, local, type);
}

function explainName(analysis: Analysis, node: Name): Explanation | undefined {
  const type = likelyType(analysis, node);
  if (node.local !== undefined) return explainLocal(analysis, node.local, type);
  return type.kind === "error" || !analysis.module.facts?.types.has(node) ? undefined : explainGlobal(node.name, type);
}

/** What to call the owner of a member: its class or its type's name, or else the name that holds it. */
export function ownerName(object: Expression, type: Type): string {
  if (type.kind === "extern" && !/^(typeof\()?Enum/.test(type.name)) return type.node?.name ?? type.name;
  if (type.kind === "nominal") return type.declaration.name;
  if (type === make.stringType || type.kind === "singleton") return "string";
  const alias = ("alias" in type ? type.alias?.name : undefined) ?? classNameOf(type);
  if (alias !== undefined) return alias.replace(/^typeof\((.*)\)$/, "$1");
  return object.kind === "Name" ? object.name : object.kind === "Member" ? object.name.text : "(…)";
}

function explainAccess(analysis: Analysis, node: Member): Explanation | undefined {
  const owner = receiverOf(likelyType(analysis, node.object));
  const given = likelyType(analysis, node);
  const property = findProperty(owner, node.name.text);
  // A field that is set to `nil` is shown with the type that it is given later.
  const type = apparentType(given) === make.nilType && property?.read ? likeliest(property.read) : given;
  if (node.name.text === "" || type.kind === "error") return undefined;
  const prefix = ownerName(node.object, owner) + (node.isMethod ? ":" : ".");
  const explanation = explainMember(prefix, node.name.text, type, property);
  // An instance in the tree has no declaration, but its class has.
  const placed = type.kind === "extern" && type.node !== undefined ? type.location : undefined;
  return placed ? { ...explanation, origins: [...explanation.origins, placed] } : explanation;
}

export function explainReference(analysis: Analysis, node: Expression): Explanation | undefined {
  if (node.kind === "Name") return explainName(analysis, node);
  return node.kind === "Member" ? explainAccess(analysis, node) : undefined;
}

/** A key of a table literal is the expected type's field, where there is one. */
export function explainKey(
  analysis: Analysis,
  table: TableLiteral,
  entry: TableEntry,
  around: Node | undefined,
): Explanation | undefined {
  const { facts } = analysis.module;
  if (entry.key?.kind !== "Identifier" || facts === undefined) return undefined;
  const name = entry.key.text;
  const wanted = receiverOf(facts.expected.get(table) ?? make.neverType);
  const instance =
    around?.kind === "Call" && isGlobal(around.callee, "setmetatable") && around.args[0] === table
      ? facts.types.get(around)
      : undefined;
  const owners = [
    wanted,
    ...alternativesOf(wanted),
    instance ?? make.neverType,
    facts.types.get(table) ?? make.neverType,
  ];
  const property = owners.map((owner) => findNamed(owner, name)).find((found) => found?.location !== undefined);
  return explainMember("", name, property?.read ?? facts.types.get(entry.value) ?? make.anyType, property);
}
