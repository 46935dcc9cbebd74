/** What the rules in this folder need to know of Roblox, beyond its declarations. */
import * as make from "../../types/create";
import { findNamed } from "../../types/lookup";
import type { ExternType, Location, Property, Type } from "../../types/model";
import { inherits } from "../../types/query";
import { classNamed, type Environment } from "../environment";
import type { IdRole } from "./roles";

/** The members that have ids, with a stand-in for each role in place of `number`. */
export interface IdDeclarations {
  /** `location` is that of the member's usual declaration. */
  member(location: Location, name: string): Property | undefined;
  /** The role that the type stands in for. */
  roleOf(type: Type): IdRole | undefined;
}

export interface Engine {
  readonly ids: IdDeclarations;
  isService(className: string): boolean;
  /** Every class that declares the member, and perhaps others. No declaration is parsed to find them. */
  classesMentioning(member: string): readonly string[];
}

/** Whether it was declared by Luau's or Roblox's own definitions, and not by the user. */
export function isBuiltIn(location: Location | undefined): boolean {
  return location?.path.startsWith("@") === true;
}

export function isSignal(type: Type): boolean {
  return type.kind === "table" && type.alias?.location?.path === "@roblox/types/RBXScriptSignal";
}

/** The class of an instance, without the children that the tree gives it. */
export function classOf(type: ExternType): ExternType {
  return (type.node && type.parent) ?? type;
}

/** The classes at or below `base` that have the member, since an instance may be of any of them. */
export function subclassesWith(environment: Environment, base: ExternType, member: string): ExternType[] {
  if (findNamed(base, member) !== undefined) return [base];
  return (environment.engine?.classesMentioning(member) ?? []).flatMap((name) => {
    const candidate = classNamed(environment, name);
    return candidate && inherits(candidate, base) && findNamed(candidate, member) ? [candidate] : [];
  });
}

/** The names of an enum's items, or undefined if the type is not that of an enum's items. */
export function itemNamesOf(environment: Environment, type: Type): string[] | undefined {
  if (type.kind !== "extern" || type.parent?.name !== "EnumItem") return undefined;
  const container = classNamed(environment, `${type.name}_INTERNAL`);
  const members = container ? [...make.membersOf(container).properties] : [];
  return members.flatMap(([name, { read }]) => (read?.kind === "extern" ? [name] : []));
}
