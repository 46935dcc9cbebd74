import type { Packed } from "../../checker/library/roblox/packed";
import type { Api, ExternType, Members } from "./api";
import type { Ids } from "./ids";

const HEADER = `// Written by scripts/roblox/generate.ts. Do not edit. Credits are in docs/roblox.md.
import type { Packed } from "../packed";
`;

export function declarationsModule(api: Api, ids: Ids): string {
  const globals = new Map(api.globals);
  for (const [name, members] of api.libraries) globals.set(name, `declare ${name}: ${tableText(members)}`);
  const types = new Map([...api.externTypes].map(([name, type]) => [name, externText(name, type)]));
  for (const [name, { generics, members }] of api.tableTypes) {
    types.set(name, `type ${name}${generics} = ${tableText(members)}`);
  }
  const enums = new Map([...api.enums].map(([name, items]) => [name, [...items].join(" ")]));
  const idTypes = new Map(
    [...ids.externTypes].map(([name, members]) => [name, externText(name, { parent: undefined, members })]),
  );
  const idGlobals = new Map(
    [...ids.libraries].map(([name, members]) => [name, `declare ${name}: ${tableText(members)}`]),
  );
  return `${HEADER}
export const GLOBALS: Packed = ${JSON.stringify(pack(globals))};
export const TYPES: Packed = ${JSON.stringify(pack(types))};
export const ENUMS: Packed = ${JSON.stringify(pack(enums))};
export const ID_TYPES: Packed = ${JSON.stringify(pack(idTypes))};
export const ID_GLOBALS: Packed = ${JSON.stringify(pack(idGlobals))};
export const SERVICES: string = ${JSON.stringify([...api.services].sort().join(" "))};
export const CREATABLE: string = ${JSON.stringify([...api.creatable].sort().join(" "))};
`;
}

/** An owner's text has a line for each member: a newline, the name, a tab and the description. */
export function descriptionsModule(api: Api): string {
  const owners = [...api.descriptions].map(([owner, members]): [string, string] => [
    owner,
    [...members].map(([member, text]) => `\n${member}\t${text}`).join(""),
  ]);
  return `${HEADER}\nexport const DESCRIPTIONS: Packed = ${JSON.stringify(pack(new Map(owners)))};\n`;
}

function externText(name: string, { parent, members }: ExternType): string {
  const head = `declare extern type ${name}${parent === undefined ? "" : ` extends ${parent}`} with`;
  return [head, ...linesOf(members), "end"].join("\n");
}

function tableText(members: Members): string {
  return `{\n${linesOf(members).join(",\n")}\n}`;
}

function linesOf(members: Members): string[] {
  return [...members.keys()].sort().flatMap((name) => members.get(name) ?? []);
}

function pack(texts: ReadonlyMap<string, string>): Packed {
  const names = [...texts.keys()].sort();
  const pieces = names.map((name) => texts.get(name) ?? "");
  let end = 0;
  return { names: names.join(" "), ends: pieces.map((piece) => (end += piece.length)), text: pieces.join("") };
}
