/** What completion gives back. */
import type { Span } from "../../syntax/ast";
import type { Location } from "../../types/model";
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
  | "word"
  | "snippet";

/** Lower comes first. */
export const RANK = {
  expected: 0,
  near: 1,
  usual: 2,
  far: 3,
  imported: 4,
  rareImport: 5,
  unlikely: 6,
  guessed: 7,
} as const;

/** What follows a function's name to make a call of it. */
export interface CallSnippet {
  /** In the protocol's snippet syntax. */
  readonly text: string;
  readonly hasArguments: boolean;
  /** Whether the cursor ends up where a callback is to be written. */
  readonly takesFunction: boolean;
}

export interface Suggestion {
  /** What is inserted, unless there is an `edit` or a `snippet`. */
  readonly label: string;
  readonly kind: SuggestionKind;
  readonly rank: number;
  /** Within its rank, lower comes first, and any before none. */
  readonly order?: number | undefined;
  /** What the typed letters are matched with, where that is not the label. */
  readonly filter?: string;
  /** In the protocol's snippet syntax. */
  readonly snippet?: string;
  /** It closes a block and starts its line, which an editor outdents only if the word is typed to its end. */
  readonly outdents?: boolean;
  readonly call?: CallSnippet | undefined;
  /** The places that may have its doc comment. */
  readonly declaredAt?: readonly (Pick<Location, "path" | "start"> | undefined)[];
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

/** A filter that matches as the word does, but gives way to the word itself once that is typed in full. */
export function afterWhole(word: string): string {
  return `${word}…`;
}
