import { groups, re, run, token, tokens, use, type Repository, type Rule } from "./rule";
import { AFTER_OPENER, NAME, RECOVERY, TYPE_START, WORD } from "./words";

/*
 * Outside brackets nothing closes a type, so two states take turns: `operand` takes exactly one name, literal or
 * bracketed form, and `typeAfter` then waits for an operator that asks for another. Inside brackets all is type.
 */

const PRIMITIVES = "any|boolean|buffer|integer|never|nil|number|string|thread|unknown|vector";

export const AFTER_OPERAND = re`(?<=[\w"')}>])`;

/** An opener, and then one operand. */
export function operand(opener: string, ...scopes: string[]): Rule {
  return {
    ...run(opener, scopes, use("type-operand")),
    end: re`(?!\G)${AFTER_OPERAND}|(?=\S)(?!--|${TYPE_START})`,
    applyEndPatternLast: false,
  };
}

/** An opener, and then a whole type. */
export function typeAfter(opener: string, scope: string): Rule {
  return run(`(${opener})`, [scope], use("first-type-operand", "type-operator"));
}

function bracketed(open: string, close: string, kind: string, patterns: Rule[]): Rule {
  return {
    name: `meta.type.${kind}.luau`,
    begin: `(${open})`,
    beginCaptures: groups(`punctuation.definition.${kind}.begin`),
    end: `(${close})|${RECOVERY}`,
    endCaptures: groups(`punctuation.definition.${kind}.end`),
    patterns,
  };
}

/** Attributes and generics, if there are any, and then one parenthesised list. */
export function signature(begin: string, list: string): Rule {
  const patterns = use("comment", "attribute", "type-parameters", list);
  return { begin, end: re`(?<=\))|(?=[^\s(<@-])`, patterns };
}

/** What follows the name of an alias. */
export const ALIAS_BODY: readonly Rule[] = [
  ...use("type-parameters"),
  typeAfter("=", "keyword.operator.assignment"),
  ...use("annotation"),
];

export const TYPES: Repository = {
  annotation: typeAfter(":(?!:)", "keyword.operator.type.annotation"),
  "first-type-operand": operand(re`${AFTER_OPENER}(?=\s|--|${TYPE_START})`),
  "type-operator": {
    patterns: [
      operand("([|&]|->)", "keyword.operator.type"),
      token(re`\?`, "keyword.operator.type.optional"),
      token(re`(?<=\w)\.\.\.`, "keyword.operator.type.pack"),
      // It ends as a block comment does, so an operand cannot tell that it has had one.
      ...use("long-string"),
    ],
  },
  "type-operand": {
    patterns: [
      ...use("typeof", "table-type", "type-list", "number"),
      { begin: re`(?=["'])`, end: re`(?!\G)`, patterns: use("string") },
      signature(re`(?=<|@[A-Za-z_\[])`, "type-list"),
      token(re`\.\.\.`, "keyword.operator.type.pack"),
      token(re`-(?=\d)`, "constant.numeric.decimal"),
      token(re`\b(?:true|false)\b`, "constant.language.boolean"),
      token(re`\b(?:${PRIMITIVES})\b(?!\s*\.\s*\w)`, "support.type.primitive"),
      {
        begin: re`(?:(${NAME})\s*(\.)\s*)?(${NAME})\s*(?=<)`,
        beginCaptures: groups("entity.name.namespace", "punctuation.accessor", "entity.name.type"),
        end: re`(?!\G)`,
        patterns: use("type-parameters"),
      },
      tokens(
        re`(?:(${NAME})\s*(\.)\s*)?(${NAME})`,
        "entity.name.namespace",
        "punctuation.accessor",
        "entity.name.type",
      ),
    ],
  },
  "type-contents": {
    patterns: [
      ...use("comment", "type-operand", "long-string"),
      token("[|&]|->", "keyword.operator.type"),
      token(re`\?`, "keyword.operator.type.optional"),
      token(":", "keyword.operator.type.annotation"),
      token("=", "keyword.operator.assignment"),
      token("[,;]", "punctuation.separator"),
    ],
  },
  "type-parameters": bracketed("<", ">", "typeparameters", use("type-contents")),
  "type-list": bracketed(re`\(`, re`\)`, "parameters", [
    token(re`${NAME}(?=\s*:)`, "variable.parameter"),
    ...use("type-contents"),
  ]),
  "table-type": bracketed(re`\{`, re`\}`, "table", use("type-member", "type-contents")),
  "type-member": {
    patterns: [
      token(re`\b(?:read|write)\b(?=\s*\[|\s+(?:${WORD}|[{("']))`, "storage.modifier.access"),
      token(re`${NAME}(?=\s*:)`, "variable.other.property"),
      bracketed(re`\[(?!=*\[)`, re`\]`, "indexer", use("type-contents")),
    ],
  },
  typeof: {
    begin: re`\b(typeof)\s*(?=\()`,
    beginCaptures: groups("keyword.operator.expression.typeof"),
    end: re`(?!\G)`,
    patterns: use("parenthesised-expression"),
  },
  "parenthesised-expression": {
    begin: re`(\()`,
    beginCaptures: groups("punctuation.section.parens"),
    end: re`(\))`,
    endCaptures: groups("punctuation.section.parens"),
    patterns: [...use("parenthesised-expression"), { include: "source.luau" }],
  },
};
