/** Finds the nominal type that `engineTypes` names, from its module's text alone. */
import { DefinitionFile } from "../inference/definitions";
import { didYouMean } from "../inference/diagnostics/similar";
import type { SourceFile, TypeAlias } from "../syntax/ast";
import * as make from "../types/create";
import type { Type } from "../types/model";
import { baseOf } from "../types/query";
import { createEnvironment } from "./environment";

/**
 * The module is not checked, since its own code may use the engine's ids. The result is still its type, whose identity
 * is its path and name. `written` is the path as the setting has it. A string says why there is no such type.
 */
export function boundType(path: string, source: SourceFile, name: string, written: string): Type | string {
  const aliases = source.body.statements.filter((node): node is TypeAlias => node.kind === "TypeAlias");
  const alias = aliases.find((node) => node.name.text === name);
  if (alias === undefined) {
    const exported = aliases.flatMap((node) => (node.isExported ? [node.name.text] : []));
    const advice = didYouMean(name, exported) || " To name another, write 'FILE#Type'.";
    return `'${written}' declares no type '${name}'.${advice}`;
  }
  const subject = `'${name}' in '${written}'`;
  if (!alias.isExported) return `${subject} is not exported. Write 'export' before it.`;
  if (alias.generics.length > 0) return `${subject} is generic. Bind an alias that gives its arguments.`;
  if (alias.value.kind === "TypeReference" && alias.value.prefix !== undefined)
    return `${subject} is built on a type of another module. Bind a type whose own module declares it over 'number'.`;
  const definition = new DefinitionFile(path, source, createEnvironment("luau", []).environment).type(name);
  const type = definition?.kind === "alias" ? definition.body() : make.errorType;
  if (type.kind !== "nominal") return `${subject} is a plain alias. Mark it '--@distinct' or '--@unique'.`;
  return baseOf(type) === make.numberType ? type : `${subject} is not over 'number', as the engine's ids are.`;
}
