/** Luau refuses code nested deeper than this. Each link of a chain such as `a.b.c` or `a + b + c` is a level. */
export const MAX_NESTING = 1000;

/**
 * Luau forgets a chain's length once it ends, so chains that start with chains could build a tree of any height.
 * This bounds their sum, and leaves room for a longest chain that starts with another.
 */
export const MAX_STACKED_LEVELS = 2 * MAX_NESTING;

/** No tree is deeper than this, since a level is at most three nodes (`If`, `IfClause`, `Block`). */
export const MAX_TREE_DEPTH = 3 * MAX_STACKED_LEVELS;

/** Luau refuses a union or intersection with more members than this. */
export const MAX_TYPE_MEMBERS = 1000;

/** A file with this many syntax errors is probably not Luau, and more would help nobody. */
export const MAX_PROBLEMS = 100;

/** How often a broken file is parsed again to try out a guess at what is missing. */
export const MAX_REPAIR_ATTEMPTS = 6;

/** How many times over recovery may scan a file's tokens, which keeps it linear on any input. */
export const SEARCH_PASSES = 32;
