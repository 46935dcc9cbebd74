/** How common a built-in name is in real projects. `scripts/count-names.ts` writes the lists. */
import { memoize } from "../../workspace/memo";
import LISTS from "./common-names.json";

const placesIn = memoize((list) => new Map(list.split(" ").map((name, index) => [name, index])));

/** From 0 for the most common. Undefined for a name that is rare. */
export function commonness(role: keyof typeof LISTS, name: string): number | undefined {
  return placesIn(LISTS[role]).get(name);
}
