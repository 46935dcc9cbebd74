import ts from "typescript";
import { type Api, describe, type Members } from "./api";
import { descriptionOf } from "./comments";
import { functionOf, parametersOf, returnsOf, typeOf } from "./types";
import { membersOf, nameOf, type Typings, unsupported } from "./typings";

/** Adds the global that goes with each data type, as `Vector3` with its `new` and `zero`. */
export function addConstructors(api: Api, typings: Typings): void {
  for (const owner of api.externTypes.keys()) {
    const alias = typings.aliases.get(`${owner}Constructor`);
    const nodes = alias === undefined ? membersOf(typings, `${owner}Constructor`) : [alias.type];
    if (nodes.length === 0) continue;
    const members: Members = new Map(api.libraries.get(owner));
    for (const name of new Set(nodes.map(memberName))) {
      const overloads = nodes.filter((node) => memberName(node) === name);
      for (const node of overloads) describe(api, owner, name, descriptionOf(node));
      if (!members.has(name)) members.set(name, [`${name}: ${overloadsOf(overloads, typings)}`]);
    }
    api.libraries.set(owner, members);
  }
}

function memberName(node: ts.Node): string {
  if (ts.isConstructorTypeNode(node) || ts.isConstructSignatureDeclaration(node)) return "new";
  const name = ts.isTypeElement(node) ? nameOf(node) : undefined;
  if (name === undefined) throw unsupported(node);
  return name;
}

function overloadsOf(nodes: readonly ts.Node[], typings: Typings): string {
  const types = nodes.map((node) => memberType(node, typings));
  return types.map((type) => (types.length > 1 ? `(${type})` : type)).join(" & ");
}

function memberType(node: ts.Node, typings: Typings): string {
  const value = ts.isPropertySignature(node) ? (node.type ?? node) : node;
  if (ts.isFunctionLike(value)) {
    const parameters = parametersOf(value, { typings, direction: "in" });
    return functionOf(parameters, returnsOf(value.type, { typings, direction: "out" }));
  }
  if (!ts.isTypeNode(value)) throw unsupported(node);
  return typeOf(value, { typings, direction: "out" });
}
