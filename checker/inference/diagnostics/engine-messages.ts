/** The text of the diagnostics about Roblox's engine. */
import type { Type } from "../../types/model";
import { about, type Message } from "./messages";
import { field } from "./phrases";
import { didYouMean } from "./similar";

export type MemberSort = "member" | "method" | "property";

export function noMember(owner: Type, name: string, sort: MemberSort, members: Iterable<string>): Message {
  const advice = didYouMean(name, members);
  return about("unknown-property", [owner], (named) => `${named(owner)} has no ${sort} ${field(name)}.${advice}`);
}

export const nearlyMember = (owner: Type, name: string, meant: string): Message => ({
  ...about(
    "unknown-property",
    [owner],
    (named) => `${named(owner)} has no member ${field(name)}, so this looks for a child. Did you mean ${field(meant)}?`,
  ),
  severity: "warning",
});

export const noItem = (owner: Type, name: string, items: readonly string[]): Message =>
  about("type-mismatch", [owner], (named) => `${named(owner)} has no item ${field(name)}.${didYouMean(name, items)}`);

export const selectsNothing = (name: string): Message => ({
  code: "unknown-type",
  text: `There is no class ${field(name)}, so this selector matches nothing.`,
  severity: "warning",
});

export function swappedId(given: string, wanted: readonly string[]): Message {
  const roles = wanted.map((role) => `'${role}'`).join(" or ");
  return {
    code: "swapped-id",
    text: `This is the engine's '${given}', but ${roles} is asked for here.`,
    severity: "warning",
  };
}

export const otherParent = (name: string, parent: string): Message => ({
  code: "invalid-declaration",
  text: `The built-in class '${name}' does not extend '${parent}', and declaring it again only changes its members.`,
  severity: "warning",
});
