import { DESCRIPTIONS } from "./generated/descriptions";
import { ROBLOX } from "./index";
import { textOf } from "./packed";

/**
 * A sentence or two of Markdown on a type or a global, or on one of its members, inherited ones included. Only the
 * editor may import this module: its text is larger than all the declarations.
 */
export function describeRoblox(owner: string, member?: string): string | undefined {
  if (member !== undefined && (owner === "Enums" || owner === "Enum") && ROBLOX.type(`Enum${member}_INTERNAL`)) {
    return describeRoblox(`Enum${member}`);
  }
  const text = textOf(DESCRIPTIONS, owner.replace(/_INTERNAL$/, "")) ?? "";
  const key = `${member ?? ""}\t`;
  const line = text.split("\n").find((each) => each.startsWith(key));
  if (line !== undefined || member === undefined) return line?.slice(key.length);
  const parent = /^declare extern type \w+ extends (\w+)/.exec(ROBLOX.type(owner) ?? "")?.[1];
  return parent === undefined ? undefined : describeRoblox(parent, member);
}
