/** What completion gives back. */
import type { Span } from "../../syntax/ast";
import type { Explanation } from "../documentation/explain";
import type { TextEdit } from "../results";

export type SuggestionKind =
  | "variable"
  | "constant"
  | "function"
  | "method"
  | "field"
  | "module"
  | "folder"
  | "class"
  | "enum"
  | "enum-item"
  | "type"
  | "type-parameter"
  | "keyword"
  | "literal"
  | "word";

/** Lower comes first. */
export const RANK = { expected: 0, near: 1, usual: 2, far: 3, imported: 4, unlikely: 5, guessed: 6 } as const;

export interface Suggestion {
  /** What is inserted, unless there is an `edit`. */
  readonly label: string;
  readonly kind: SuggestionKind;
  readonly rank: number;
  /** In place of the word at the cursor, and the text before it that must change too. */
  readonly edit?: TextEdit;
  /** Declares the name, further up the file. */
  readonly declaration?: TextEdit;
  readonly isDeprecated?: boolean;
  /** Too slow to work out for a whole list. */
  readonly explain?: () => Explanation | undefined;
}

export interface Completions {
  readonly context: "directive" | "string" | "member" | "type" | "name";
  /** The word at the cursor, which may be empty. */
  readonly word: Span;
  /** The best first. */
  readonly suggestions: readonly Suggestion[];
  /** The first suggestion, where the word is already that one in full. */
  readonly written?: Suggestion;
  /** Whether more letters would bring suggestions that are not here. */
  readonly isIncomplete: boolean;
}

export function keywords(words: readonly string[], rank: number): Suggestion[] {
  return words.map((label) => ({ label, kind: "keyword", rank }));
}
