import type { TextEdit } from "../../results";

/** A refactor that applies at a place. Making the plan is cheap, since an editor asks at each move of the cursor. */
export type Plan = { readonly title: string } & (
  | { /** Why it would change what runs. */ readonly obstacle: string }
  /** Ways to write it that all run the same, nicest first. They differ in what the checker can make of them. */
  | { readonly obstacle?: undefined; drafts(): (readonly TextEdit[])[] }
);

export const BROKEN_CODE = "There is a syntax error in this code.";
