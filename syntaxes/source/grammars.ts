import { INJECTION_GRAMMAR } from "./injection";
import { LUAU_GRAMMAR } from "./luau";
import { MARKDOWN_GRAMMAR } from "./markdown";
import type { Grammar } from "./rule";

/** Each grammar under the name of its file in `syntaxes/`. */
export const GRAMMARS: Readonly<Record<string, Grammar>> = {
  "luau.tmLanguage.json": LUAU_GRAMMAR,
  "distinct-luau.injection.json": INJECTION_GRAMMAR,
  "markdown.injection.json": MARKDOWN_GRAMMAR,
};
