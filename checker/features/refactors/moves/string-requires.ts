/** The string by which a module is to be required, in the manner of the one that is written. */
import type { Bindings } from "../../../binding/bindings";
import type { Expression, SourceFile, StringLiteral } from "../../../syntax/ast";
import { withoutCasts } from "../../../syntax/queries";
import { quoted } from "../../imports/header";
import { leadsTo, type Route, sharedLength } from "../../imports/tree-routes";
import type { TextEdit } from "../../results";

/** The string that the argument is, or that a local was given for it. */
export function stringBehind(bindings: Bindings, argument: Expression | undefined): StringLiteral | undefined {
  const value = argument && withoutCasts(argument);
  if (value?.kind === "Name" && value.local)
    return stringBehind(bindings, bindings.locals[value.local.index]?.initializer);
  return value?.kind === "String" ? value : undefined;
}

export function stringEdit({ text }: SourceFile, { start, end }: StringLiteral, path: string): TextEdit {
  return { start, end, text: quoted(path, text[start] === "'" ? "'" : '"') };
}

/** Where Roblox takes a string, which it follows through the instance tree. Undefined for an alias. */
export function routeOfString(written: string, own: Route): Route | undefined {
  const [first = "", ...rest] = written.split("/");
  const lengths = new Map([
    ["@self", own.length],
    ["@game", 1],
    [".", own.length - 1],
    ["..", own.length - 2],
  ]);
  const length = lengths.get(first.toLowerCase()) ?? 0;
  if (length < 1) return undefined;
  const route = own.slice(0, length);
  for (const name of rest) {
    if (name === "..") route.pop();
    else if (name !== "" && name !== ".") route.push(name);
  }
  return route;
}

export function stringThroughTree(written: string, own: Route, target: Route, isGame: boolean): string {
  const shared = sharedLength(own.slice(0, -1), target.slice(0, -1));
  if (isGame && (shared < 2 || written.startsWith("@game/"))) return ["@game", ...target.slice(1)].join("/");
  if (leadsTo(own, target) && target.length > own.length) return ["@self", ...target.slice(own.length)].join("/");
  return ("../".repeat(own.length - 1 - shared) || "./") + target.slice(shared).join("/");
}
