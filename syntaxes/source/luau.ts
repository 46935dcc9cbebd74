import { DECLARATIONS } from "./declarations";
import { EXPRESSIONS } from "./expressions";
import { LEXICAL } from "./lexical";
import { re, token, use, type Grammar } from "./rule";
import { TYPES } from "./types";

/** Standard Luau. Blocks are not tracked, so a missing `end` disturbs nothing after it. */
export const LUAU_GRAMMAR: Grammar = {
  scopeName: "source.luau",
  patterns: [token(re`\A#!.*`, "comment.line.shebang"), ...use("code")],
  repository: {
    code: {
      patterns: [
        ...use("comment", "string", "interpolated-string", "number", "attribute", "declaration", "keyword"),
        ...use("table", "cast", "instantiation", "operator", "name", "punctuation"),
      ],
    },
    ...DECLARATIONS,
    ...EXPRESSIONS,
    ...TYPES,
    ...LEXICAL,
  },
};
