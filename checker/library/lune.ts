import { declarationsOf } from "./declarations";

/** What Lune adds to Luau's globals. Its libraries are modules, whose types `lune setup` writes. */
export const LUNE = declarationsOf(
  "lune",
  {
    warn: `
--- Writes the values to standard error, marked as a warning.
declare function warn(...: unknown)`,
  },
  {},
);
