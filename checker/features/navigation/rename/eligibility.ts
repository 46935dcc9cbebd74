/** Which names may be changed at all, and what they may become. */
import { PRIMITIVE_TYPES } from "../../../inference/annotations/references";
import { KEYWORDS } from "../../../syntax/tokens";
import type { Location } from "../../../types/model";
import { INSTALL_FOLDERS, isDefinitionFile, isScript } from "../../../workspace/file-names";
import { nameOf } from "../../../workspace/paths";
import { isIdentifier } from "../../imports/local-names";
import type { Field } from "../members/links";
import { type FieldGroup, FieldSearch, type Sighting, type Use, whole } from "../members/search";
import { occurrencesOf } from "../occurrences";
import { isBuiltIn, type Project } from "../project";
import { isOwnGlobal } from "../uses";
import { type Refusal, refuse } from "./refusals";

const METAMETHOD =
  /^__(?:index|newindex|call|concat|unm|add|sub|mul|i?div|mod|pow|tostring|metatable|eq|lt|le|mode|len|iter|type|namecall)$/;

export function checkNewName({ occurrence: { kind } }: Use, name: string): Refusal | undefined {
  if (KEYWORDS.has(name)) return refuse(`'${name}' is a keyword.`);
  if (!isIdentifier(name))
    return refuse(`'${name}' is not a name: use letters, digits and '_', and do not start with a digit.`);
  if (kind === "type" && (PRIMITIVE_TYPES.has(name) || name === "typeof")) return refuse(`'${name}' is built in.`);
  return kind === "member" && METAMETHOD.test(name) ? refuse(`'${name}' is a metamethod.`) : undefined;
}

export function isInPackage({ workspace }: Project, path: string): boolean {
  return !workspace.isReported(path) && path.split("/").some((name) => INSTALL_FOLDERS.has(name));
}

export function checkEditable(project: Project, name: string, path: string): Refusal | undefined {
  if (isInPackage(project, path)) return refuse(`'${name}' is part of an installed package, in ${nameOf(path)}.`);
  if (isDefinitionFile(path)) return refuse(`'${name}' is in ${nameOf(path)}, which describes what the host provides.`);
  const isIgnored = isScript(path) && !project.workspace.isReported(path) && !project.openPaths.includes(path);
  return isIgnored ? refuse(`'${name}' is declared in ${nameOf(path)}, which the project ignores.`) : undefined;
}

function checkDeclaration(project: Project, name: string, location: Location | undefined): Refusal | undefined {
  if (location === undefined || isBuiltIn(location)) return refuse(`'${name}' is built in.`);
  return checkEditable(project, name, location.path);
}

function checkField(project: Project, name: string, { location, isExtern }: Field): Refusal | undefined {
  if (location) return checkDeclaration(project, name, location);
  return isExtern ? refuse(`'${name}' is the name of an instance, not of a field.`) : undefined;
}

export function checkFields(project: Project, name: string, { fields }: FieldGroup<Sighting>): Refusal | undefined {
  return fields.map((field) => checkField(project, name, field)).find((refusal) => refusal !== undefined);
}

export function checkDeclared(name: string, { uses, fields }: FieldGroup<Sighting>): Refusal | undefined {
  if (fields.some(({ location }) => location) || uses.some(({ occurrence }) => occurrence.role === "declaration"))
    return undefined;
  return refuse(`No table or type is known to declare '${name}', so its other uses cannot be found.`);
}

/** What can be told without searching the workspace. */
export function checkOldName(project: Project, use: Use): Refusal | undefined {
  const { analysis, occurrence } = use;
  const { name } = occurrence;
  const refusal = checkEditable(project, name, analysis.path);
  if (refusal) return refusal;
  switch (occurrence.kind) {
    case "local":
      return occurrencesOf(analysis).some(({ node }) => node === occurrence.local)
        ? undefined
        : refuse("'self' is declared by the ':' of its method.");
    case "global":
      if (isOwnGlobal(analysis, name)) return undefined;
      return refuse(
        analysis.environment.global(name) ? `'${name}' is built in.` : `This file does not define '${name}'.`,
      );
    case "type":
      if (occurrence.definition === undefined) return refuse(`The type '${name}' is not declared.`);
      return checkDeclaration(project, name, occurrence.definition.location);
    case "member": {
      if (METAMETHOD.test(name)) return refuse(`'${name}' is a metamethod, which Luau finds by its name.`);
      const search = new FieldSearch(name, whole);
      search.add(analysis);
      return checkFields(project, name, search.groupOf(use));
    }
  }
}
