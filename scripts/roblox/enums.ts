import ts from "typescript";
import { type Api, describe } from "./api";
import { descriptionOf } from "./comments";
import { isName } from "./luau-text";
import { bodyOf, nameOf, type Typings, unsupported } from "./typings";

/** Adds the enums. The supplement adds an item, or a whole enum, by declaring the type that holds the items. */
export function addEnums(api: Api, typings: Typings): void {
  for (const [typeName, { members }] of api.externTypes) {
    const name = /^Enum(\w+)_INTERNAL$/.exec(typeName)?.[1];
    if (name === undefined) continue;
    api.enums.set(name, new Set(members.keys()));
    api.externTypes.delete(typeName);
  }
  const root = typings.statements.filter(ts.isModuleDeclaration).filter((node) => node.name.text === "Enum");
  for (const node of root.flatMap(bodyOf).filter(ts.isModuleDeclaration)) addItems(api, node);
}

function addItems(api: Api, node: ts.ModuleDeclaration): void {
  const items = api.enums.get(node.name.text) ?? new Set<string>();
  api.enums.set(node.name.text, items);
  const owner = `Enum${node.name.text}`;
  describe(api, owner, "", descriptionOf(node));
  for (const statement of bodyOf(node)) {
    if (ts.isInterfaceDeclaration(statement)) describe(api, owner, statement.name.text, descriptionOf(statement));
    if (!ts.isVariableStatement(statement)) continue;
    for (const name of statement.declarationList.declarations.map(nameOf)) {
      if (name === undefined || !isName(name)) throw unsupported(statement);
      items.add(name);
    }
  }
}
