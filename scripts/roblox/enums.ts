import ts from "typescript";
import { type Api, describe, type Members } from "./api";
import { descriptionOf } from "./comments";
import { propertyKey } from "./luau-text";
import { bodyOf, nameOf, type Typings } from "./typings";

const CONTAINER = /^Enum(\w+)_INTERNAL$/;

/**
 * Each enum gives two types: `EnumMaterial` for its items, and `EnumMaterial_INTERNAL` for the value `Enum.Material`
 * that holds them. The supplement adds an item, or a whole enum, by declaring the second.
 */
export function addEnums(api: Api, typings: Typings): void {
  const root = typings.statements.filter(ts.isModuleDeclaration).filter((node) => node.name.text === "Enum");
  for (const node of root.flatMap(bodyOf).filter(ts.isModuleDeclaration)) addItems(api, node);
  for (const [container, { members }] of [...api.externTypes]) {
    const name = CONTAINER.exec(container)?.[1];
    if (name === undefined) continue;
    const item = `Enum${name}`;
    members.set("GetEnumItems", [`function GetEnumItems(self): { ${item} }`]);
    members.set("FromName", [`function FromName(self, name: string): ${item}?`]);
    members.set("FromValue", [`function FromValue(self, value: number): ${item}?`]);
    api.externTypes.set(container, { parent: "Enum", members });
    api.externTypes.set(item, { parent: "EnumItem", members: new Map() });
    api.externTypes.get("Enums")?.members.set(name, [`read ${name}: ${container}`]);
  }
}

function addItems(api: Api, node: ts.ModuleDeclaration): void {
  const item = `Enum${node.name.text}`;
  const container = `${item}_INTERNAL`;
  const members: Members = new Map(api.externTypes.get(container)?.members);
  describe(api, item, "", descriptionOf(node));
  for (const statement of bodyOf(node)) {
    if (ts.isInterfaceDeclaration(statement)) describe(api, item, statement.name.text, descriptionOf(statement));
    if (!ts.isVariableStatement(statement)) continue;
    for (const name of statement.declarationList.declarations.map(nameOf)) {
      if (name !== undefined) members.set(name, [`read ${propertyKey(name)}: ${item}`]);
    }
  }
  api.externTypes.set(container, { parent: "Enum", members });
}
