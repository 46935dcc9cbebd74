import { ENUMS } from "./generated/declarations";
import { namesOf, textOf } from "./packed";

/**
 * Each enum gives two types: `EnumMaterial` for its items, and `EnumMaterial_INTERNAL` for the value `Enum.Material`
 * that holds them. Only the items' names are bundled, since the pieces in full would outweigh all the classes.
 */
export function enumType(typeName: string): string | undefined {
  if (typeName === "Enums") return rootPiece();
  const [, name, container] = /^Enum(\w+?)(_INTERNAL)?$/.exec(typeName) ?? [];
  const items = name === undefined ? undefined : textOf(ENUMS, name);
  if (items === undefined) return undefined;
  if (container === undefined) return `declare extern type ${typeName} extends EnumItem with end`;
  return `declare extern type ${typeName} extends Enum with
${items.replace(/(\w+) ?/g, `read $1: Enum${name}\n`)}function GetEnumItems(self): { Enum${name} }
function FromName(self, name: string): Enum${name}?
function FromValue(self, value: number): Enum${name}?
end`;
}

export function enumTypeNames(): string[] {
  return ["Enums", ...[...namesOf(ENUMS)].flatMap((name) => [`Enum${name}`, `Enum${name}_INTERNAL`])];
}

/** The type of the global `Enum`. */
function rootPiece(): string {
  return `declare extern type Enums with
${ENUMS.names.replace(/(\w+) ?/g, "read $1: Enum$1_INTERNAL\n")}function GetEnums(self): { Enum }
end`;
}
