import ts from "typescript";
import { addTo } from "../../checker/types/grouped";
import { type Api, describe, type Members } from "./api";
import { descriptionOf, isDeprecated } from "./comments";
import type { Corrections } from "./corrections";
import { packOf, propertyKey, withoutNil } from "./luau-text";
import { type Context, parametersOf, returnsOf, typeOf } from "./types";
import { isEngineObject, isMarker, luauName, membersOf, nameOf, parentOf, type Typings, unsupported } from "./typings";

/** These belong to Luau's standard library. */
const STANDARD_TYPES = new Set(["buffer", "vector"]);

interface Member {
  readonly name: string;
  readonly typings: Typings;
  readonly isListed: (list: keyof Corrections) => boolean;
}

/** Adds the classes and data types. A member that the supplement has declared stays as it is. */
export function addObjects(api: Api, typings: Typings, corrections: Corrections): void {
  for (const [name, declarations] of typings.interfaces) {
    if (!isEngineObject(typings, name) || STANDARD_TYPES.has(name)) continue;
    const owner = luauName(name);
    const supplied = api.externTypes.get(owner);
    const members: Members = new Map(supplied?.members);
    for (const declaration of declarations) describe(api, owner, "", descriptionOf(declaration));
    for (const [member, nodes] of byName(membersOf(typings, name))) {
      for (const node of nodes) describe(api, owner, member, descriptionOf(node));
      const argumentNames = nodes[0] && eventArgumentsOf(nodes[0]);
      if (argumentNames !== undefined) api.eventArguments.set(`${owner}.${member}`, argumentNames);
      const isListed = (list: keyof Corrections): boolean => corrections[list].has(`${owner}.${member}`);
      if (!members.has(member)) members.set(member, declarationsOf({ name: member, typings, isListed }, nodes));
    }
    const parent = supplied?.parent ?? parentOf(typings, name);
    api.externTypes.set(owner, { parent: parent === undefined ? undefined : luauName(parent), members });
  }
}

function eventArgumentsOf(node: ts.TypeElement): string[] | undefined {
  const signal = ts.isPropertySignature(node) ? node.type : undefined;
  const listener = signal && ts.isTypeReferenceNode(signal) ? signal.typeArguments?.[0] : undefined;
  return listener && ts.isFunctionTypeNode(listener)
    ? listener.parameters.map(({ name }) => name.getText())
    : undefined;
}

function byName(members: readonly ts.TypeElement[]): Map<string, ts.TypeElement[]> {
  const groups = new Map<string, ts.TypeElement[]>();
  for (const member of members) {
    const name = nameOf(member);
    if (name !== undefined && !isMarker(member)) addTo(groups, name, member);
  }
  return groups;
}

function declarationsOf(member: Member, nodes: readonly ts.TypeElement[]): string[] {
  const methods = nodes.filter(ts.isMethodSignature);
  if (methods.length === 0)
    return propertyOf(member, nodes).map((line) => (nodes.every(isDeprecated) ? `@deprecated ${line}` : line));
  return [...new Set(methods.map((method) => methodOf(member, method)))];
}

function methodOf({ name, typings, isListed }: Member, node: ts.MethodSignature): string {
  const parameters = parametersOf(node, { typings, direction: "in", isVariadic: isListed("variadic") }).map(
    ({ name = "...", type }) => `, ${name}: ${name === "userId" && isListed("takesUser") ? "User | number" : type}`,
  );
  const declared = isListed("tupleResults") ? ["...any"] : returnsOf(node.type, { typings, direction: "out" });
  const returns = isListed("presentResults") ? declared.map(withoutNil) : declared;
  const attribute = isDeprecated(node) ? "@deprecated " : "";
  return `${attribute}function ${name}(self${parameters.join("")})${returns.length > 0 ? `: ${packOf(returns)}` : ""}`;
}

/** A property that only plugins may set has a getter at one level of security and a setter at the other. */
function propertyOf({ name, typings, isListed }: Member, nodes: readonly ts.TypeElement[]): string[] {
  const [node] = nodes;
  if (node === undefined) return [];
  const key = propertyKey(name);
  const isOptional = node.questionToken !== undefined;
  const context: Context = { typings, direction: "out", isVariadic: isListed("variadic") };
  const declared = typeOf(annotationOf(node), context, isOptional);
  const read = isReference(declared, typings) && !isListed("nilableProperties") ? withoutNil(declared) : declared;
  if (!nodes.some(isWritable)) return [`read ${key}: ${read}`];
  const write = typeOf(annotationOf(node), { typings, direction: "in" }, isOptional);
  return read === write ? [`${key}: ${read}`] : [`read ${key}: ${read}`, `write ${key}: ${write}`];
}

function isReference(type: string, typings: Typings): boolean {
  const name = /^\(?(\w+)/.exec(type)?.[1];
  return name === "Object" || (name !== undefined && parentOf(typings, name) !== undefined);
}

function annotationOf(node: ts.TypeElement): ts.TypeNode | undefined {
  if (ts.isPropertySignature(node) || ts.isGetAccessorDeclaration(node)) return node.type;
  if (ts.isSetAccessorDeclaration(node)) return node.parameters[0]?.type;
  throw unsupported(node);
}

function isWritable(node: ts.TypeElement): boolean {
  if (!ts.isPropertySignature(node)) return ts.isSetAccessorDeclaration(node);
  return node.modifiers?.some((modifier) => modifier.kind === ts.SyntaxKind.ReadonlyKeyword) !== true;
}
