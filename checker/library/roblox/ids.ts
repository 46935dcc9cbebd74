/** The members that have one of the engine's ids, declared again with a name for each role. */
import { DefinitionFile } from "../../inference/definitions";
import { classNamed, type Environment } from "../../inference/environment";
import type { IdDeclarations } from "../../inference/roblox/engine";
import { ID_ROLES, type IdRole, ROLE_USES, type RoleUse } from "../../inference/roblox/roles";
import { parse } from "../../syntax/parse";
import * as make from "../../types/create";
import type { Type } from "../../types/model";
import { union } from "../../types/union";
import type { Redeclarations } from "../redeclarations";
import { ID_GLOBALS, ID_TYPES } from "./generated/declarations";
import { type Packed, textOf } from "./packed";

/** The type that each bound role has. That of a broken binding is the error type. */
export type EngineTypes = ReadonlyMap<IdRole, Type>;

/** The pieces have the paths of the classes and libraries that they add to, so they share their descriptions. */
function withRolesAs(environment: Environment, typeOf: (use: RoleUse) => Type): Redeclarations {
  const inner: Environment = {
    ...environment,
    type(name) {
      const use = ROLE_USES.get(name);
      return use === undefined ? environment.type(name) : { kind: "fixed", location: undefined, type: typeOf(use) };
    },
  };
  const pieces = (texts: Packed, folder: string): ((name: string) => DefinitionFile | undefined) => {
    const files = new Map<string, DefinitionFile>();
    return (name) => {
      const text = files.has(name) ? undefined : textOf(texts, name);
      if (text !== undefined)
        files.set(name, new DefinitionFile(folder + name, parse(text, { isDefinition: true }), inner, () => true));
      return files.get(name);
    };
  };
  const [classes, libraries] = [pieces(ID_TYPES, "@roblox/types/"), pieces(ID_GLOBALS, "@roblox/")];
  return {
    replaces: true,
    classMembers: (self) => classes(self.name)?.classMembers(self),
    global: (name) => libraries(name)?.global(name),
  };
}

export function boundIds(environment: Environment, engineTypes: EngineTypes): Redeclarations {
  return withRolesAs(environment, ({ role, isGiven, isAny }) => {
    const bound = engineTypes.get(role);
    if (bound === undefined) return isAny ? make.anyType : make.numberType;
    return isGiven ? union([bound, make.numberType]) : bound;
  });
}

const STAND_INS: ReadonlyMap<IdRole, Type> = new Map(
  ID_ROLES.map((role) => [role, make.externType(role, undefined, make.members())]),
);

/** `roblox` is the platform as it is built in. */
export function idDeclarations(roblox: Environment): IdDeclarations {
  const marked = withRolesAs(roblox, ({ role }) => STAND_INS.get(role) ?? make.errorType);
  return {
    member(location, name) {
      const [, isClass, owner = ""] = /^@roblox\/(types\/)?(.+)$/.exec(location.path) ?? [];
      const type = isClass ? classNamed(roblox, owner) : marked.global(owner);
      const members =
        type?.kind === "extern" ? marked.classMembers(type) : type?.kind === "table" ? make.membersOf(type) : undefined;
      return members?.properties.get(name);
    },
    roleOf: (type) => (type.kind === "extern" ? ID_ROLES.find((role) => STAND_INS.get(role) === type) : undefined),
  };
}
