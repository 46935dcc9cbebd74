import { re, type Grammar } from "./rule";

const FENCE_CHARACTER = "[`~]";
const FENCE = { name: "punctuation.definition.markdown" };

/** Fenced `luau` blocks. The inner `while` ends the code at its fence, even inside an unclosed string or comment. */
export const MARKDOWN_GRAMMAR: Grammar = {
  scopeName: "markdown.luau.codeblock",
  injectionSelector: "L:text.html.markdown -markup.fenced_code -markup.raw -meta.embedded -comment",
  patterns: [
    {
      name: "markup.fenced_code.block.markdown",
      begin: re`(?:^|\G)\s*((${FENCE_CHARACTER})\2{2,})\s*((?i:luau))(?=[\s:,{]|$)([^\x60\n]*)$`,
      beginCaptures: {
        1: FENCE,
        3: { name: "fenced_code.block.language.markdown" },
        4: { name: "fenced_code.block.language.attributes.markdown" },
      },
      end: re`(?:^|\G)\s*(\1\2*)\s*$`,
      endCaptures: { 1: FENCE },
      patterns: [
        {
          contentName: "meta.embedded.block.luau",
          begin: re`(?:^|\G)(?=.)`,
          while: re`(?:^|\G)(?!\s*${FENCE_CHARACTER}{3,}\s*$)`,
          patterns: [{ include: "source.luau" }],
        },
      ],
    },
  ],
};
