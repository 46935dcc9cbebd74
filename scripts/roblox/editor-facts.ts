/** What only the editor wants to know of the API, and its types have no room for. */
import ts from "typescript";
import { descriptionOf } from "./comments";
import { parameterName } from "./luau-text";
import { luauName, membersOf, nameOf, type Typings } from "./typings";

function namesOf({ parameters }: ts.SignatureDeclarationBase): string[] {
  return parameters
    .filter(({ name, dotDotDotToken }) => dotDotDotToken === undefined && name.getText() !== "this")
    .map(({ name }) => parameterName(name.getText()));
}

function listenerOf(member: ts.TypeElement): ts.FunctionTypeNode | undefined {
  const type = ts.isPropertySignature(member) ? member.type : undefined;
  const isSignal = type !== undefined && ts.isTypeReferenceNode(type) && type.typeName.getText() === "RBXScriptSignal";
  const listener = isSignal ? type.typeArguments?.[0] : undefined;
  return listener && ts.isFunctionTypeNode(listener) ? listener : undefined;
}

/** By `Class.Event`. */
function eventParameters(typings: Typings): Record<string, string> {
  const entries = [...typings.interfaces.keys()].flatMap((owner) =>
    membersOf(typings, owner).flatMap((member): [string, string][] => {
      const listener = listenerOf(member);
      const names = listener ? namesOf(listener).join(" ") : "";
      return names === "" ? [] : [[`${luauName(owner)}.${nameOf(member)}`, names]];
    }),
  );
  return Object.fromEntries(entries);
}

/**
 * For the functions whose overloads are described differently: by `Owner.function/count`, the descriptions of those with
 * that many parameters, in order. Names and types would not do as a key, since the supplement changes both.
 */
function overloadDescriptions(typings: Typings): Record<string, string[]> {
  const descriptions: Record<string, string[]> = {};
  for (const name of typings.interfaces.keys()) {
    const owner = luauName(name.replace(/Constructor$/, ""));
    const functions = membersOf(typings, name).flatMap((node) => {
      if (!ts.isMethodSignature(node) && !ts.isConstructSignatureDeclaration(node)) return [];
      return { member: nameOf(node) ?? "new", count: namesOf(node).length, text: descriptionOf(node) ?? "" };
    });
    for (const { member, count, text } of functions) {
      const texts = new Set(functions.flatMap((other) => (other.member === member && other.text) || []));
      const key = `${owner}.${member}/${count}`;
      // The package declares some overloads twice, once more with narrower types.
      if (texts.size > 1) descriptions[key] = [...new Set([...(descriptions[key] ?? []), text])];
    }
  }
  return descriptions;
}

function brickColorNames(typings: Typings): string[] {
  const names = membersOf(typings, "BrickColorsByNumber").flatMap((member) => {
    const type = ts.isPropertySignature(member) ? member.type : undefined;
    return type && ts.isLiteralTypeNode(type) && ts.isStringLiteral(type.literal) ? type.literal.text : [];
  });
  return [...new Set(names)].sort();
}

export function editorFactsModule(typings: Typings): string {
  return `// Written by scripts/roblox/generate.ts. Do not edit. Credits are in docs/roblox.md.
export const EVENT_PARAMETERS: Readonly<Record<string, string>> = ${JSON.stringify(eventParameters(typings))};
export const OVERLOAD_DESCRIPTIONS: Readonly<Record<string, readonly string[]>> = ${JSON.stringify(overloadDescriptions(typings))};
export const BRICK_COLORS: readonly string[] = ${JSON.stringify(brickColorNames(typings))};
`;
}
