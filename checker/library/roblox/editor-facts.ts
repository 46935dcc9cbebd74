/** What only the editor asks of the Roblox API. */
import { BRICK_COLORS, EVENT_PARAMETERS, OVERLOAD_DESCRIPTIONS } from "./generated/editor-facts";

/** The class or global that the built-in declarations at this path are of. */
export function robloxOwnerOf(path: string): string | undefined {
  return /^@roblox[^/]*\/(?:types\/)?(.+)$/.exec(path)?.[1];
}

export function eventParameterNames(owner: string, event: string): string[] | undefined {
  return EVENT_PARAMETERS[`${owner}.${event}`]?.split(" ");
}

/** `counts` has the number of each overload's parameters, without `self`. */
export function describeOverload(
  owner: string,
  member: string,
  counts: readonly number[],
  index: number,
): string | undefined {
  const earlier = counts.slice(0, index).filter((count) => count === counts[index]);
  return OVERLOAD_DESCRIPTIONS[`${owner}.${member}/${counts[index]}`]?.[earlier.length] || undefined;
}

export function brickColorNames(): readonly string[] {
  return BRICK_COLORS;
}
