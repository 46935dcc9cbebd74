import { setFlagsFromString } from "node:v8";

/**
 * A run lasts a second or two over a great deal of code, so V8's optimiser costs nearly as much as it gains. These make
 * it start later and compile smaller pieces, and keep short-lived trees out of the old generation. They take about a
 * third off a cold check. Flags come and go, so they are set only for the V8 that they were measured on.
 */
const FLAGS = "--no-turbo-inlining --interrupt-budget=300000 --no-allocation-site-pretenuring";

/** The key under which a thread tells its workers that the process is ours alone. Flags hold for a whole process. */
export const OWNS_PROCESS = "distinct-luau owns the process";

/** V8's own default. Giving it to Node keeps all the defaults, which are what the extension runs with. */
export const KEEPS_DEFAULTS = "--turbo-inlining";

/** Call it once Node's modules are loaded: after a flag changes, Node compiles them afresh. */
export function tuneEngine(): void {
  if (process.versions.v8.startsWith("11.3.") && !process.execArgv.includes(KEEPS_DEFAULTS)) setFlagsFromString(FLAGS);
}
