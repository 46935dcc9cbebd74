import { groups, re, token, tokens, use, type Repository, type Rule } from "./rule";

const COMMENT_MARK = "punctuation.definition.comment";

/** A line comment takes its line break, so that no rule mistakes its last word for the end of a type. */
function lineComment(opener: string, scope: string, patterns: Rule[]): Rule {
  return { name: `${scope}.luau`, begin: opener, beginCaptures: groups(COMMENT_MARK), end: re`\n`, patterns };
}

function longBrackets(opener: string, scope: string, marks: string, patterns: Rule[]): Rule {
  return {
    name: `${scope}.luau`,
    begin: opener,
    beginCaptures: { 0: { name: `${marks}.begin.luau` } },
    end: re`\]\1\]`,
    endCaptures: { 0: { name: `${marks}.end.luau` } },
    patterns,
  };
}

/** A string that is never closed ends with its line. */
export function quoted(quote: string, scope: string, patterns: Rule[]): Rule {
  return {
    name: `${scope}.luau`,
    begin: `(${quote})`,
    beginCaptures: groups("punctuation.definition.string.begin"),
    end: re`(${quote})|(?=\n)`,
    endCaptures: groups("punctuation.definition.string.end"),
    patterns,
  };
}

/** Comments, strings, numbers and attributes. */
export const LEXICAL: Repository = {
  comment: {
    patterns: [
      longBrackets(re`--\[(=+)\[`, "comment.block.documentation", COMMENT_MARK, use("doc-tag")),
      longBrackets(re`--\[()\[`, "comment.block", COMMENT_MARK, use("doc-tag")),
      {
        name: "comment.line.double-dash.luau",
        match: re`^\s*(--)(!(?:strict|nonstrict|nocheck|nolint|native|optimize))\b(.*)\n?`,
        captures: groups(COMMENT_MARK, "keyword.control.directive", "constant.other.directive"),
      },
      lineComment("(---)(?!-)", "comment.line.documentation", use("doc-tag")),
      lineComment("(--)", "comment.line.double-dash", []),
    ],
  },
  "doc-tag": {
    patterns: [
      tokens(re`(?<![^\s-])(@(?:param|prop|field))\s+(\w+|\.\.\.)`, "storage.type.documentation", "variable.parameter"),
      tokens(
        re`(?<![^\s-])(@(?:class|interface|type|within))\s+([\w.]+)`,
        "storage.type.documentation",
        "entity.name.type",
      ),
      token(re`(?<![^\s-])@[A-Za-z]\w*(?![\w/])`, "storage.type.documentation"),
    ],
  },
  string: {
    patterns: [
      quoted('"', "string.quoted.double", use("escape")),
      quoted("'", "string.quoted.single", use("escape")),
      ...use("long-string"),
    ],
  },
  "long-string": longBrackets(re`\[(=*)\[`, "string.quoted.other.long", "punctuation.definition.string", []),
  escape: {
    patterns: [
      { begin: re`(\\z)`, beginCaptures: groups("constant.character.escape"), end: re`(?=\S)` },
      token(re`\\(?:25[6-9]|2[6-9]\d|[3-9]\d\d|x(?!\h\h)|u(?!\{\h+\}))`, "invalid.illegal.escape"),
      token(re`\\(?:\d{1,3}|x\h\h|u\{\h+\}|.|\n)`, "constant.character.escape"),
    ],
  },
  number: {
    patterns: [
      token(re`\b0_*[xX][\h_]+i?\b`, "constant.numeric.hex"),
      token(re`\b0_*[bB][01_]+i?\b`, "constant.numeric.binary"),
      token(re`\b\d[\d_]*i\b`, "constant.numeric.integer"),
      token(re`(?:\b\d[\d_]*(?:\.[\d_]*)?|\.\d[\d_]*)(?:[eE][+-]?[\d_]+)?(?!\w)`, "constant.numeric.decimal"),
    ],
  },
  attribute: {
    patterns: [
      {
        name: "meta.attribute.luau",
        begin: re`(@\[)`,
        beginCaptures: groups("storage.modifier.attribute"),
        end: re`(\])|(?=\b(?:function|local)\b)`,
        endCaptures: groups("storage.modifier.attribute"),
        patterns: [
          token(re`\b(?!(?:true|false|nil)\b)[A-Za-z_]\w*`, "storage.modifier.attribute"),
          { include: "source.luau" },
        ],
      },
      token(re`@[A-Za-z_]\w*`, "storage.modifier.attribute"),
    ],
  },
};
