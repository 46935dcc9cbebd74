import type { Declarations } from "../declarations";
import { enumType, enumTypeNames } from "./enums";
import { CREATABLE, GLOBALS, SERVICES, TYPES } from "./generated/declarations";
import { namesOf, textOf } from "./packed";

/** What Roblox adds to Luau's standard library, or changes in it. */
export const ROBLOX: Declarations = {
  name: "roblox",
  global: (name) => textOf(GLOBALS, name),
  type: (name) => textOf(TYPES, name) ?? enumType(name),
  globalNames: () => namesOf(GLOBALS),
  typeNames: () => [...namesOf(TYPES), ...enumTypeNames()],
};

let services: ReadonlySet<string> | undefined;
let creatable: ReadonlySet<string> | undefined;

const mentions = new Map<string, readonly string[]>();

/** The types whose text seems to declare the member. */
export function typesMentioning(member: string): readonly string[] {
  const declares = (text = ""): boolean =>
    text.includes(member) &&
    [`${member}:`, `${member}(`, `${member}<`, `${member}"]`].some((form) => text.includes(form));
  const names = mentions.get(member) ?? [...namesOf(TYPES)].filter((name) => declares(textOf(TYPES, name)));
  mentions.set(member, names);
  return names;
}

/** The classes that `GetService` accepts, in alphabetical order. */
export function serviceNames(): ReadonlySet<string> {
  return (services ??= new Set(SERVICES.split(" ")));
}

/** The classes that `Instance.new` accepts, in alphabetical order. */
export function creatableNames(): ReadonlySet<string> {
  return (creatable ??= new Set(CREATABLE.split(" ")));
}
