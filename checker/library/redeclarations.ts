/** Declaring a built-in class or library again, which changes some of its members and leaves it one type. */
import type { TypeDefinition } from "../inference/annotations/scope";
import type { DefinitionFile } from "../inference/definitions";
import type { Environment } from "../inference/environment";
import * as make from "../types/create";
import { findNamed } from "../types/lookup";
import type { ExternType, Members, Type } from "../types/model";

export interface Redeclarations {
  /** Whether its members replace the built-in ones, or only join them where they are missing. */
  readonly replaces: boolean;
  classMembers(self: ExternType): Members | undefined;
  global(name: string): Type | undefined;
}

export function changesBy(file: DefinitionFile, replaces: boolean): Redeclarations {
  return { replaces, classMembers: (self) => file.classMembers(self), global: (name) => file.global(name) };
}

function merged(base: Members, added: Members | undefined, replaces: boolean, parent?: ExternType): Members {
  if (added === undefined) return base;
  const properties = new Map(base.properties);
  for (const [name, property] of added.properties) {
    const isMissing = !properties.has(name) && (parent === undefined || findNamed(parent, name) === undefined);
    if (replaces || isMissing) properties.set(name, property);
  }
  return make.members(properties, replaces ? (added.indexer ?? base.indexer) : (base.indexer ?? added.indexer));
}

function amendClass(self: ExternType, all: readonly Redeclarations[]): void {
  const own = self.members;
  self.members = () =>
    all.reduce(
      (members, each) => merged(members, each.classMembers(self), each.replaces, self.parent),
      typeof own === "function" ? own() : own,
    );
}

function amendGlobal(name: string, builtIn: Type, all: readonly Redeclarations[]): Type {
  return all.reduce((base: Type, each) => {
    const added = each.global(name);
    if (added === undefined) return base;
    if (base.kind !== "table" || added.kind !== "table") return each.replaces ? added : base;
    const members = (): Members => merged(make.membersOf(base), make.membersOf(added), each.replaces);
    const library = make.tableType(members, "declared", make.NO_VARIABLES);
    library.alias = base.alias;
    return library;
  }, builtIn);
}

/**
 * `own` must be used by nothing else, since its classes are changed. The list is applied in order, and may be filled
 * after this is made.
 */
export function redeclared(own: Environment, all: readonly Redeclarations[]): Environment {
  const amended = new WeakSet<Type>();
  const globals = new Map<string, Type>();
  const amend = (type: Type): Type => {
    if (type.kind === "extern" && !amended.has(type)) amendClass(type, all);
    amended.add(type);
    return type;
  };
  return {
    ...own,
    global(name) {
      const builtIn = globals.has(name) ? undefined : own.global(name);
      if (builtIn !== undefined) {
        // A redeclaration may mention the global through `typeof`, and then means the built-in one.
        globals.set(name, builtIn);
        globals.set(name, amendGlobal(name, builtIn, all));
      }
      return globals.get(name);
    },
    type(name): TypeDefinition | undefined {
      const definition = own.type(name);
      if (definition?.kind !== "fixed") return definition;
      return {
        kind: "fixed",
        location: definition.location,
        get type() {
          return amend(definition.type);
        },
      };
    },
  };
}
