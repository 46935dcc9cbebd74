/** Whether checking a module again would give what the last check gave. */
import type { ModuleExports, RequireResult } from "../inference/contract";
import { sameExports } from "../inference/exports/compare";
import type { ModuleContext } from "./context";

/** Verdicts by the newer exports and then the older, since hundreds of modules may ask about one pair. */
const verdicts = new WeakMap<ModuleExports, WeakMap<ModuleExports, boolean>>();

function compareSafely(before: ModuleExports, after: ModuleExports): boolean {
  try {
    return sameExports(before, after);
  } catch {
    // Checking again is always right, and reports the fault if it matters there.
    return false;
  }
}

function equivalentExports(before: ModuleExports, after: ModuleExports): boolean {
  if (before === after) return true;
  const known = verdicts.get(after) ?? new WeakMap<ModuleExports, boolean>();
  const verdict = known.get(before) ?? compareSafely(before, after);
  verdicts.set(after, known.set(before, verdict));
  return verdict;
}

export function equivalentResults(before: RequireResult | undefined, after: RequireResult): boolean {
  if (before === after) return true;
  switch (after.kind) {
    case "dynamic":
      return before?.kind === "dynamic" && before.reason === after.reason;
    case "failed":
      return before?.kind === "failed" && before.code === after.code && before.message === after.message;
    case "module":
      return (
        before?.kind === "module" && before.path === after.path && equivalentExports(before.exports, after.exports)
      );
  }
}

/** Compares what the checker reads directly. The rest of a context acts through requires and the environment. */
export function equivalentContexts(before: ModuleContext, after: ModuleContext): boolean {
  const [old, now] = [before.configuration, after.configuration];
  return (
    before.script === after.script &&
    before.game === after.game &&
    before.strictInstances === after.strictInstances &&
    before.warnsOfUnchecked === after.warnsOfUnchecked &&
    old.mode === now.mode &&
    old.typeErrors === now.typeErrors &&
    old.globals.length === now.globals.length &&
    old.globals.every((name, index) => name === now.globals[index])
  );
}
