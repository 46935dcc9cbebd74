/** The types that can be named at the cursor. */
import type { TypeDefinition } from "../../inference/annotations/scope";
import type { Environment } from "../../inference/environment";
import type { Local, Name } from "../../syntax/ast";
import type { Analysis } from "../../workspace/analysis";
import { explainType } from "../documentation/explain";
import { explainDeclaration } from "../documentation/values";
import { visibleLocals } from "../locals";
import { scopeAt } from "../scopes";
import { commonness } from "./common-names";
import type { Cursor } from "./cursor";
import { afterWhole, keywords, RANK, type Suggestion, type SuggestionKind } from "./suggestion";

const ENUM_HOLDER = /^Enum(\w+)_INTERNAL$/;

export function enumNames(environment: Environment): string[] {
  return [...environment.typeNames()].flatMap((name) => ENUM_HOLDER.exec(name)?.[1] ?? []);
}

export function environmentAt(cursor: Cursor): Environment {
  const { environment } = cursor.analysis;
  return (
    (scopeAt(cursor.analysis, cursor.word.start)?.inTypeFunction === true ? environment.inTypeFunctions : undefined) ??
    environment
  );
}

function named(label: string, kind: SuggestionKind, rank: number, find: () => TypeDefinition | undefined): Suggestion {
  const explain: Suggestion["explain"] = () => {
    const definition = find();
    return definition && explainType(label, definition);
  };
  return { label, kind, rank, explain };
}

function declared([name, definition]: [string, TypeDefinition]): Suggestion {
  const isVariable = definition.kind === "variable";
  const rank = isVariable ? RANK.expected : RANK.near;
  return {
    ...named(name, isVariable ? "type-parameter" : "type", rank, () => definition),
    declaredAt: [definition.location],
  };
}

/** What follows `Module.` or `Enum.` in a type. */
export function qualifiedTypeSuggestions({ analysis, word }: Cursor, prefix: Name): Suggestion[] {
  const { environment, module } = analysis;
  const local = visibleLocals(analysis, word.start).get(prefix.name);
  const exports = local && module.imports.get(local);
  if (exports !== undefined) return [...exports.types].map(declared);
  const names = prefix.name === "Enum" ? enumNames(environment) : [];
  return names.map((name) => named(name, "enum", RANK.near, () => environment.type(`Enum${name}`)));
}

function builtInTypes(environment: Environment): Suggestion[] {
  const enums = new Set(enumNames(environment).flatMap((name) => [`Enum${name}`, `Enum${name}_INTERNAL`]));
  return [...environment.typeNames()]
    .filter((name) => !enums.has(name))
    .map((name) => {
      const isPrimitive = /^[a-z]/.test(name);
      const rank = isPrimitive ? RANK.usual : RANK.far;
      const order = commonness("type", name) ?? commonness("class", name);
      return { ...named(name, isPrimitive ? "type" : "class", rank, () => environment.type(name)), order };
    });
}

/** A required module that exports types, and each of those, which is found by its own name. */
function throughModule(analysis: Analysis, local: Local): Suggestion[] {
  const types = [...(analysis.module.imports.get(local)?.types ?? [])].map(declared);
  if (types.length === 0) return [];
  return [
    { label: local.name, kind: "module", rank: RANK.near, explain: () => explainDeclaration(analysis, local) },
    ...types.map((type) => ({ ...type, label: `${local.name}.${type.label}`, filter: afterWhole(type.label) })),
  ];
}

export function typeSuggestions(cursor: Cursor): Suggestion[] {
  const { analysis, word, nodes } = cursor;
  const own: Suggestion[] = [];
  for (let scope = scopeAt(analysis, word.start); scope !== undefined; scope = scope.parent) {
    for (const entry of scope.definitions) own.push(declared(entry));
  }
  const modules = [...visibleLocals(analysis, word.start).values()].flatMap((local) => throughModule(analysis, local));
  const isPattern = nodes.some((node, index) => node.kind === "ConditionalType" && node.pattern === nodes[index - 1]);
  const words = ["typeof", "true", "false", ...(isPattern ? ["infer"] : [])];
  return [...own, ...modules, ...builtInTypes(environmentAt(cursor)), ...keywords(words, RANK.far)];
}
