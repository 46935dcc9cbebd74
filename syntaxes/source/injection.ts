import { LEXICAL } from "./lexical";
import { re, run, token, tokens, use, type Grammar, type Rule } from "./rule";
import { AFTER_OPERAND, ALIAS_BODY, operand, TYPES } from "./types";
import { AFTER_OPENER, NAME, STATEMENT_START, TYPE_START } from "./words";

const EXPORT = "storage.modifier.export";
const DISTINCT = "storage.modifier.distinct";
const NOMINAL_NAME = "entity.name.type.alias.nominal";
const CONDITIONAL = "keyword.operator.type.conditional";
const COMMENT_MARK = "punctuation.definition.comment";

/** The last scope gives the colour. An operator's is nearly that of a type in the light high-contrast theme. */
function typeKeyword(word: string): string {
  return `keyword.operator.expression.${word}.luau keyword.control.type`;
}

/** Takes the indentation too, or a base grammar's rule that starts with it would come first. */
const DECLARATION_START = re`(?:^\s*)?${STATEMENT_START}(?:(export)\s+)?`;
const GENERICS = re`(?:\s*(?<generics><(?:->|[^<>]|\g<generics>)*+>))?`;

const NOMINAL_DECLARATIONS: readonly Rule[] = [
  run(
    re`${DECLARATION_START}(distinct)\s+(type(?:\s+function)?)\s+(${NAME})\b(?!${GENERICS}\s*\()`,
    [EXPORT, DISTINCT, "storage.type", NOMINAL_NAME],
    ALIAS_BODY,
  ),
  tokens(re`${DECLARATION_START}(distinct)\s+(type)\b(?!\s*[(.])`, EXPORT, DISTINCT, "storage.type"),
  tokens(re`${DECLARATION_START}(type)(?=\s+function\b)`, EXPORT, "storage.type"),
  run(
    re`${DECLARATION_START}(type)\s+(${NAME})(?=${GENERICS}\s*:(?!:))`,
    [EXPORT, "storage.type", NOMINAL_NAME],
    ALIAS_BODY,
  ),
  tokens(re`\b(export)(?=\s+--\[=*\[[ \t-]*@(?i:distinct|unique)\b)`, EXPORT),
  run(re`(?<=@distinct\]\]|@unique\]\])\s*(type)\s+(${NAME})`, ["storage.type", NOMINAL_NAME], ALIAS_BODY),
];

/** Takes the line break as any line comment does, unless it touches an operand that has yet to see its own end. */
function lineForm(start: string, ...captures: Rule[]): Rule[] {
  return [`${AFTER_OPERAND}${start}.*`, re`${start}.*\n?`].map((match) => ({
    name: "comment.line.double-dash.luau",
    match,
    captures: Object.fromEntries([scoped(COMMENT_MARK), ...captures].map((rule, index) => [index + 1, rule])),
  }));
}

function scoped(scope: string): Rule {
  return { name: `${scope}.luau` };
}

const MARK = re`@(?i:distinct|unique|sealed|quantity)(?![\w/]|-\w)`;
const MARKS = re`[ \t-]*(${MARK}(?:[ \t,-]*${MARK})*)`;
const EACH_MARK: Rule = { patterns: [token(re`@\w+`, "storage.modifier.nominal")] };

const MEANS = re`[ \t-]*((?:${MARK}[ \t,-]*)*@(?i:means))(?![\w/]|-\w)`;
/** As a capture's rule, so that a bracket left open ends with the comment. */
const MEANT_TYPE: Rule = { name: "meta.embedded.means.luau", patterns: use("meant-type") };

const COMMENT_FORMS: readonly Rule[] = [
  {
    name: "comment.block.luau",
    begin: re`(--\[(=*)\[)${MEANS}`,
    beginCaptures: { 1: scoped(COMMENT_MARK), 3: EACH_MARK },
    end: re`\]\2\]`,
    endCaptures: { 0: scoped(COMMENT_MARK) },
    patterns: [{ match: re`(?:(?!\]=*\]).)+`, captures: { 0: MEANT_TYPE } }],
  },
  ...lineForm(re`(--)${MEANS}((?:"[^"]*"|'[^']*'|(?!--).)*)`, EACH_MARK, MEANT_TYPE),
  {
    name: "comment.block.luau",
    begin: re`(--\[(=*)\[)${MARKS}`,
    beginCaptures: { 1: scoped(COMMENT_MARK), 3: EACH_MARK },
    end: re`\]\2\]`,
    endCaptures: { 0: scoped(COMMENT_MARK) },
  },
  ...lineForm(`(--)${MARKS}`, EACH_MARK),
  ...lineForm(
    re`(--)(@ignore)(?!\S)(?:[ \t]+([a-z][a-z-]*(?:,\s*[a-z][a-z-]*)*))?`,
    scoped("keyword.control.directive"),
    scoped("constant.other.directive"),
  ),
];

const STRING = re`"(?:\\.|[^"\\])*+"|'(?:\\.|[^'\\])*+'`;
const BRACKETS = re`(?<brackets>[({<](?:->|${STRING}|[^(){}<>"']|\g<brackets>)*+[)}>])`;
const OPERAND = re`(?:\.\.\.|infer\s+)?(?:(?:${NAME}(?:\.\w+)?|-?[\d.]+|${STRING}|(?=[({<]))(?:\s*${BRACKETS})*+)(?<!\s)(?:\.\.\.)?`;

/** A type and then a `?` on the same line, which can follow no `is` in standard Luau. */
const TYPE_THEN_QUESTION = re`(?=\s*${TYPE_START})(?=\s*(?<operand>${OPERAND})(?:\s*(?:[|&]|->)\s*\g<operand>)*+\s*\?)`;

/** Where the `?` is on a later line: an `is` with the end of a type before it and the start of one after it. */
const AFTER_TYPE = re`(?<=[\w)}"'?] |[^\s-]> )(?<!\bdo |\b(?:for|end) |\b(?:then|else|type) |\bconst |\brepeat |\bfunction )${STATEMENT_START}`;

/** Ends with the first operand of the false branch, so that the base grammar still sees where the line ends. */
const CONDITIONAL_TYPE: Rule = {
  begin: re`(?<![.:])\b(is)\b${TYPE_THEN_QUESTION}|${AFTER_TYPE}(is)(?=\s+${TYPE_START})`,
  beginCaptures: { 0: { name: `${typeKeyword("is")}.luau` } },
  end: re`(?!\G)`,
  applyEndPatternLast: true,
  patterns: [
    run(
      AFTER_OPENER,
      [],
      [
        operand(re`(\?)(?=\s*${TYPE_START})`, CONDITIONAL),
        operand(re`(?<=\s)(\?)(?=\s*(?:$|--))`, CONDITIONAL),
        operand(re`(\?)(?=\s*(?:$|--))`, "keyword.operator.type.optional"),
        ...use("first-type-operand", "type-operator"),
      ],
    ),
    operand("(:)(?!:)", CONDITIONAL),
  ],
};

/**
 * The start of a guard, up to its type, which the rule for a result then takes. With no `asserts` or `implies`, a name in
 * lower case and no branches on the line tell it from a conditional.
 */
const GUARD: Rule = tokens(
  re`(?<=\):|\): |->|-> |@means )(?:(asserts|implies)\s+|(?=[a-z_])(?!.*\?\s*${TYPE_START}.*:))(${NAME})\s+(is)\s+(?=${TYPE_START})`,
  typeKeyword("is"),
  "variable.parameter",
  typeKeyword("is"),
);

const INFER = tokens(re`\b(infer)\s+(${NAME})`, typeKeyword("infer"), "entity.name.type");

/**
 * What Distinct Luau adds. It carries its own rules for types, since another extension may supply `source.luau`.
 */
export const INJECTION_GRAMMAR: Grammar = {
  scopeName: "distinct-luau.injection",
  injectionSelector: "L:source.luau -comment -string, L:meta.embedded.block.luau -comment -string",
  patterns: [...COMMENT_FORMS, ...NOMINAL_DECLARATIONS, GUARD, CONDITIONAL_TYPE],
  repository: {
    ...TYPES,
    "type-operand": { patterns: [INFER, ...(TYPES["type-operand"]?.patterns ?? [])] },
    "meant-type": {
      patterns: [GUARD, CONDITIONAL_TYPE, token(re`(?<=\s)is(?=\s)`, typeKeyword("is")), ...use("type-contents")],
    },
    ...LEXICAL,
  },
};
