import { LUAU } from "../../checker/library/luau";
import { quoted } from "./lexical";
import { groups, re, run, token, tokens, use, type Repository, type Rule } from "./rule";
import { typeAfter } from "./types";
import { NAME, STATEMENT_START } from "./words";

const BACKTICK = "`";
const ARGUMENTS = re`(?=\s*(?:[({"']|\[=*\[|<<))`;

function globalsDeclaredAs(form: RegExp): string {
  return [...LUAU.globalNames()].filter((name) => form.test(LUAU.global(name) ?? "")).join("|");
}

/** The start of a table entry, where `name =` is a key. */
function entryStart(begin: string, ...scopes: string[]): Rule {
  return {
    ...run(begin, scopes, []),
    end: re`(${NAME})(?=\s*=(?!=))|(?=\S)`,
    endCaptures: groups("variable.other.property"),
  };
}

export const EXPRESSIONS: Repository = {
  keyword: {
    patterns: [
      token(re`\b(?:break|do|else|elseif|end|if|in|repeat|return|then|until|while)\b`, "keyword.control"),
      token(re`${STATEMENT_START}continue(?=\s*(?:$|;|--|\b(?:end|else|elseif|until)\b))`, "keyword.control"),
      token(re`\b(?:and|not|or)\b`, "keyword.operator.logical.word"),
      token(re`\b(?:true|false)\b`, "constant.language.boolean"),
      token(re`\bnil\b`, "constant.language.nil"),
    ],
  },
  "interpolated-string": quoted(BACKTICK, "string.template", [
    ...use("escape"),
    {
      name: "meta.template.expression.luau",
      contentName: "meta.embedded.line.luau",
      begin: re`(\{)`,
      beginCaptures: groups("punctuation.definition.template-expression.begin"),
      end: re`(\})`,
      endCaptures: groups("punctuation.definition.template-expression.end"),
      patterns: use("code"),
    },
  ]),
  table: {
    begin: re`(\{)`,
    beginCaptures: groups("punctuation.section.braces"),
    end: re`(\})`,
    endCaptures: groups("punctuation.section.braces"),
    patterns: [
      entryStart(re`\G(?<=\{)(?=\s|--|${NAME}\s*=(?!=))`),
      entryStart("([,;])", "punctuation.separator"),
      ...use("code"),
    ],
  },
  cast: typeAfter("::", "keyword.operator.type.cast"),
  instantiation: {
    name: "meta.type.typeparameters.luau",
    begin: "(<<)",
    beginCaptures: groups("punctuation.definition.typeparameters.begin"),
    end: re`(>\s*>)|(?=\b(?:end|function|local|return|then)\b)`,
    endCaptures: groups("punctuation.definition.typeparameters.end"),
    patterns: use("type-contents"),
  },
  operator: {
    patterns: [
      token(re`\.\.\.`, "variable.language.varargs"),
      token(re`[=~<>]=|[<>]`, "keyword.operator.comparison"),
      token(re`(?:[-+*/%^]|//|\.\.)?=`, "keyword.operator.assignment"),
      token(re`\.\.`, "keyword.operator.concatenation"),
      token(re`//|[-+*/%^]`, "keyword.operator.arithmetic"),
      token("#", "keyword.operator.length"),
    ],
  },
  name: {
    patterns: [
      tokens(re`([.:])\s*(${NAME})${ARGUMENTS}`, "punctuation.accessor", "entity.name.function.member"),
      // No statement has this form, but a hover shows a field so.
      typeAfter(re`:(?= \S)`, "keyword.operator.type.annotation"),
      tokens(re`(:)\s*(${NAME})`, "punctuation.accessor", "entity.name.function.member"),
      tokens(re`(\.)\s*(${NAME})`, "punctuation.accessor", "variable.other.property"),
      token(re`\bself\b`, "variable.language.self"),
      token(re`\b(?:_G|_VERSION)\b`, "support.variable"),
      token(re`\b(?:${globalsDeclaredAs(/^declare function /m)})${ARGUMENTS}`, "support.function"),
      token(re`\b(?:${globalsDeclaredAs(/^declare \w+: \{/m)})(?=\.(?!\.))`, "support.class"),
      token(`${NAME}${ARGUMENTS}`, "entity.name.function.call"),
      token(re`\b[A-Z][A-Z\d_]+\b`, "variable.other.constant"),
      token(NAME, "variable.other.readwrite"),
    ],
  },
  punctuation: {
    patterns: [
      token("[()]", "punctuation.section.parens"),
      token(re`[\[\]]`, "punctuation.section.brackets"),
      token(",", "punctuation.separator"),
      token(";", "punctuation.terminator"),
    ],
  },
};
