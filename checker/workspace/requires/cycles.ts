/** Cuts the cycles out of the require graph. */
import { folderOf, relativePath } from "../paths";
import { componentsFrom } from "./components";
import type { Target } from "./target";

export interface Edge {
  readonly target: Target;
  /** Whether a cycle through it is no error: it is inside a function, its result is cast, or both modules `export` values. */
  readonly mayCycle: () => boolean;
}

/** A message names at most this many modules of a cycle. */
const MOST_NAMES = 6;
/** The search for the way round is cut off here, so that a huge cycle costs time in proportion to its size. */
const MOST_SEARCHED = 64;

type Successors = (path: string) => readonly string[];

/** The shortest way from `start` to `goal`; or, if that is too far to find, some way from `start` that leads there. */
function wayBetween(start: string, goal: string, successorsOf: Successors): string[] {
  const cameFrom = new Map<string, string | undefined>([[start, undefined]]);
  let last = start;
  let searched = 0;
  for (const path of cameFrom.keys()) {
    if (cameFrom.has(goal) || ++searched > MOST_SEARCHED) break;
    for (const next of successorsOf(path)) if (!cameFrom.has(next)) cameFrom.set((last = next), path);
  }
  const way: string[] = [];
  for (let path: string | undefined = cameFrom.has(goal) ? goal : last; path; path = cameFrom.get(path)) way.push(path);
  return way.reverse();
}

function cycleFailure(from: string, to: string, successorsOf: Successors): Target {
  const way = wayBetween(to, from, successorsOf);
  const between = way.filter((path) => path !== from);
  const isWhole = way.at(-1) === from && between.length < MOST_NAMES;
  const show = (path: string): string => relativePath(folderOf(from), path);
  const names = [show(from), ...between.slice(0, MOST_NAMES - 1).map(show), ...(isWhole ? [] : ["…"]), show(from)];
  return { kind: "failed", code: "require-cycle", message: `This require is part of a cycle: ${names.join(" → ")}.` };
}

/**
 * The edges of the modules in one strongly connected component, with none left on a cycle. One on a cycle of load-time
 * requires fails, and one that may cycle becomes dynamic.
 */
export function cutCycles(component: ReadonlyMap<string, readonly Edge[]>): Map<string, readonly Edge[]> {
  const loaded = new Map<string, string[]>();
  for (const [path, edges] of component) {
    const inner = edges.flatMap(({ target, mayCycle }) =>
      target.kind === "file" && component.has(target.path) && !mayCycle() ? [target.path] : [],
    );
    loaded.set(path, inner);
  }
  const groupOf = new Map<string, readonly string[]>();
  for (const group of componentsFrom(component.keys(), (path) => loaded.get(path) ?? [])) {
    for (const path of group) groupOf.set(path, group);
  }
  for (const [path, successors] of loaded) {
    loaded.set(
      path,
      successors.filter((next) => groupOf.get(next) === groupOf.get(path)),
    );
  }

  const cut = (from: string, edge: Edge): Edge => {
    const { target } = edge;
    if (target.kind !== "file" || !component.has(target.path)) return edge;
    if (edge.mayCycle())
      return { ...edge, target: { kind: "dynamic", reason: "The module requires this one in turn." } };
    if (groupOf.get(from) !== groupOf.get(target.path)) return edge;
    return { ...edge, target: cycleFailure(from, target.path, (path) => loaded.get(path) ?? []) };
  };
  return new Map([...component].map(([path, edges]) => [path, edges.map((edge) => cut(path, edge))]));
}
