import { groups, re, run, token, tokens, use, type Repository, type Rule } from "./rule";
import { ALIAS_BODY, signature } from "./types";
import { AFTER_OPENER, NAME, RECOVERY, STATEMENT_START } from "./words";

/** A keyword and the names that it declares, each with an optional annotation. */
function bindings(keyword: string, keywordScope: string, nameScope: string): Rule {
  const name: Rule = {
    ...run(re`${AFTER_OPENER}(?=\s|--)|(,)`, ["punctuation.separator"], []),
    end: re`(${NAME})|(?=\S)`,
    endCaptures: groups(nameScope),
  };
  return run(keyword, [keywordScope], [name, ...use("annotation")]);
}

const FUNCTION: Rule = {
  ...run("", [], [signature(re`${AFTER_OPENER}(?=[\s(<]|--)`, "parameters"), ...use("annotation")]),
  begin: re`\b(function)\b(?:\s+((?:${NAME}\s*[.:]\s*)*)(${NAME}))?`,
  beginCaptures: {
    1: { name: "storage.type.function.luau" },
    2: { patterns: [token(re`\w+`, "variable.other.object"), token("[.:]", "punctuation.accessor")] },
    3: { name: "entity.name.function.luau" },
  },
};

const EXTERN_TYPE: Rule = {
  name: "meta.declaration.extern.luau",
  begin: re`${STATEMENT_START}(declare)\s+(class|extern\s+type)\s+(${NAME})(?:\s+(extends)\s+(${NAME}))?(?:\s+(with)\b(?!\s*:))?`,
  beginCaptures: groups(
    "storage.modifier.declare",
    "storage.type",
    "entity.name.type",
    "storage.modifier.extends",
    "entity.other.inherited-class",
    "keyword.control",
  ),
  end: re`\b(end)\b`,
  endCaptures: groups("keyword.control"),
  patterns: [
    ...use("comment", "attribute", "function", "type-member", "annotation"),
    token(re`\bwith\b`, "keyword.control"),
  ],
};

/** The statements and function headers that introduce names. */
export const DECLARATIONS: Repository = {
  declaration: {
    patterns: [
      token(re`\blocal(?=\s+function\b)`, "storage.modifier.local"),
      token(re`${STATEMENT_START}const(?=\s+function\b)`, "storage.modifier.const"),
      token(re`${STATEMENT_START}declare(?=\s+function\b)`, "storage.modifier.declare"),
      token(re`${STATEMENT_START}type(?=\s+function\b)`, "storage.type"),
      token(
        re`${STATEMENT_START}export(?=\s+(?:--\[\[.*?\]\]\s*)?(?:const|function|local|type)\b)`,
        "storage.modifier.export",
      ),
      bindings(re`\b(local)\b`, "storage.modifier.local", "variable.other.readwrite"),
      bindings(re`${STATEMENT_START}(const)(?=\s+${NAME})`, "storage.modifier.const", "variable.other.constant"),
      bindings(re`\b(for)\b`, "keyword.control", "variable.other.readwrite"),
      EXTERN_TYPE,
      bindings(
        re`${STATEMENT_START}(declare)(?=\s+${NAME}\s*:)`,
        "storage.modifier.declare",
        "variable.other.readwrite",
      ),
      run(re`${STATEMENT_START}(type)\s+(${NAME})`, ["storage.type", "entity.name.type.alias"], ALIAS_BODY),
      ...use("function"),
    ],
  },
  function: FUNCTION,
  parameters: {
    name: "meta.parameters.luau",
    begin: re`(\()`,
    beginCaptures: groups("punctuation.definition.parameters.begin"),
    end: re`(\))|${RECOVERY}`,
    endCaptures: groups("punctuation.definition.parameters.end"),
    patterns: [
      ...use("comment", "annotation"),
      tokens(re`(${NAME})|(\.\.\.)|(,)`, "variable.parameter", "variable.parameter.varargs", "punctuation.separator"),
    ],
  },
};
