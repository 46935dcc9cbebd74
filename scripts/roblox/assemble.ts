import ts from "typescript";
import { type Api, describe, emptyApi } from "./api";
import { descriptionOf } from "./comments";
import { addConstructors } from "./constructors";
import type { Corrections } from "./corrections";
import { addEnums } from "./enums";
import { addObjects } from "./objects";
import { addSupplement } from "./supplement";
import { bodyOf, membersOf, nameOf, type Typings } from "./typings";

/** The supplement, given as texts by file name, goes in first. The package then fills in whatever it leaves open. */
export function assemble(typings: Typings, supplement: ReadonlyMap<string, string>, corrections: Corrections): Api {
  const api = emptyApi();
  for (const [file, text] of supplement) addSupplement(api, file, text);
  addObjects(api, typings, corrections);
  addConstructors(api, typings);
  addEnums(api, typings);
  addClassNames(api.services, typings, "Services");
  addClassNames(api.creatable, typings, "CreatableInstances");
  addServiceProperties(api);
  describeGlobals(api, typings);
  checkCorrections(api, corrections);
  return api;
}

function checkCorrections(api: Api, corrections: Corrections): void {
  const { nilableProperties, presentResults, tupleResults, variadic, takesUser } = corrections;
  for (const entry of [...nilableProperties, ...presentResults, ...tupleResults, ...variadic, ...takesUser]) {
    const [owner = "", member = ""] = entry.split(".");
    if (!api.externTypes.get(owner)?.members.has(member)) {
      throw new Error(`corrections.ts lists '${entry}', which is not in the API.`);
    }
  }
}

function addClassNames(names: Set<string>, typings: Typings, list: string): void {
  for (const name of membersOf(typings, list).map(nameOf)) {
    if (name !== undefined) names.add(name);
  }
}

/** A service is a child of `game`, so `game.Players` reaches it. */
function addServiceProperties(api: Api): void {
  const members = api.externTypes.get("DataModel")?.members;
  for (const service of api.services) {
    if (members?.has(service) === false) members.set(service, [`read ${service}: ${service}`]);
  }
}

function describeGlobals(api: Api, typings: Typings): void {
  for (const node of typings.statements) {
    if (ts.isFunctionDeclaration(node) && node.name !== undefined && api.globals.has(node.name.text)) {
      describe(api, node.name.text, "", descriptionOf(node));
    } else if (ts.isModuleDeclaration(node) && api.libraries.has(node.name.text)) {
      for (const member of bodyOf(node).filter(ts.isFunctionDeclaration)) {
        if (member.name !== undefined) describe(api, node.name.text, member.name.text, descriptionOf(member));
      }
    } else if (ts.isInterfaceDeclaration(node) && api.tableTypes.has(node.name.text)) {
      for (const member of node.members) describe(api, node.name.text, nameOf(member) ?? "", descriptionOf(member));
    }
  }
}
