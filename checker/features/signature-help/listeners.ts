/** The names of a callback's parameters. A signal's type holds only their types. */
import { eventParameterNames, robloxOwnerOf } from "../../library/roblox/editor-facts";
import type { Expression } from "../../syntax/ast";
import * as make from "../../types/create";
import { findProperty } from "../../types/lookup";
import type { Signature, Type } from "../../types/model";
import { printType } from "../../types/print";
import type { Analysis } from "../../workspace/analysis";
import { likelyType, receiverOf } from "../guesses/receivers";
import { isIdentifier } from "../imports/local-names";
import { onlyValueOf } from "../locals";

/** The class or global of Roblox that declares the member, and the member's name. */
export function robloxMemberOf(analysis: Analysis, node: Expression): [owner: string, name: string] | undefined {
  const value = node.kind === "Name" && node.local ? onlyValueOf(analysis, node.local) : node;
  if (value?.kind !== "Member") return undefined;
  const path = findProperty(receiverOf(likelyType(analysis, value.object)), value.name.text)?.location?.path;
  const owner = path === undefined ? undefined : robloxOwnerOf(path);
  return owner === undefined ? undefined : [owner, value.name.text];
}

/** For a callee such as `Players.PlayerAdded:Connect`, what the event calls the values that it fires with. */
export function eventNamesFor(analysis: Analysis, callee: Expression): string[] | undefined {
  const event = callee.kind === "Member" && callee.isMethod ? robloxMemberOf(analysis, callee.object) : undefined;
  return event && eventParameterNames(...event);
}

/** The signature with those names given to the parameters of the function that it takes. */
export function withListenerNames(signature: Signature, names: readonly string[]): Signature {
  const { head, tail } = signature.parameters;
  const named = head.map((type) =>
    type.kind === "function" ? make.functionType({ ...make.signatureOf(type), names }) : type,
  );
  return { ...signature, parameters: make.pack(named, tail) };
}

function nameAfter(type: Type): string {
  const name = /^(?:\w+\.)?([A-Z]\w+)$/.exec(printType(receiverOf(type)))?.[1] ?? "";
  const lowered = name.replace(/^[A-Z]+(?![a-z])|^[A-Z]/, (capitals) => capitals.toLowerCase());
  return isIdentifier(lowered) ? lowered : "value";
}

/** A different name for each parameter: the event's, its own, or one after its type. */
export function parameterNamesOf({ parameters, names }: Signature, ofEvent: readonly string[] | undefined): string[] {
  const wanted = parameters.head.map((type, index) => ofEvent?.[index] ?? names[index] ?? nameAfter(type));
  return wanted.map((name, index) =>
    wanted.indexOf(name) === wanted.lastIndexOf(name) ? name : `${name}${index + 1}`,
  );
}
