/** The names that a file has for types. Each fix asks, so they are looked up by key and not listed. */
import type { TypeDefinition, TypeScope } from "../../inference/annotations/scope";
import type { ModuleExports } from "../../inference/contract";
import type { Analysis } from "../../workspace/analysis";
import { addTo, grouped } from "../../types/grouped";
import { localNamed } from "../locals";
import { remembered } from "../remembered";

export interface Named {
  readonly name: string;
  readonly definition: TypeDefinition;
  /** What the local that a qualified name starts with is called, and must hold. */
  readonly module?: { readonly name: string; readonly exports: ModuleExports };
}

/** What a definition is looked up by. Undefined leaves it out. Each such function has an index of its own. */
export type KeyOf = (definition: TypeDefinition) => string | number | undefined;
type Key = NonNullable<ReturnType<KeyOf>>;

interface Index {
  readonly groups: Map<Key, Named[]>;
  /** How many of the names are in it. */
  size: number;
}

export class NameList {
  private readonly indexes = new Map<KeyOf, Index>();

  constructor(readonly all: readonly Named[]) {}

  /** The first with the key that is accepted. A key can cost resolving an alias, so no later name is indexed. */
  find(keyOf: KeyOf, key: Key, accepts: (named: Named) => boolean): Named | undefined {
    const index = this.indexes.get(keyOf) ?? { groups: new Map<Key, Named[]>(), size: 0 };
    this.indexes.set(keyOf, index);
    const known = index.groups.get(key)?.find(accepts);
    if (known !== undefined) return known;
    for (let named = this.all[index.size]; named !== undefined; named = this.all[index.size]) {
      const own = keyOf(named.definition);
      index.size++;
      if (own !== undefined) addTo(index.groups, own, named);
      if (own === key && accepts(named)) return named;
    }
    return undefined;
  }
}

/** The names at one place. */
export interface NamesInScope {
  /** The innermost scope's first, and those of required modules last. */
  all(): string[];
  meaningOf(name: string): TypeDefinition | undefined;
  /** The first name whose definition has the key, and passes the test if there is one. */
  find(keyOf: KeyOf, key: Key, test?: (definition: TypeDefinition) => boolean): string | undefined;
}

/** A module that many functions require under one name is listed once. */
function importedNames({ module: { imports } }: Analysis): Named[] {
  const byExports = grouped(imports, ([, exports]) => exports);
  return [...byExports].flatMap(([exports, locals]) =>
    [...new Set(locals.map(([{ name }]) => name))].flatMap((prefix) =>
      [...exports.types].map(([name, definition]) => ({
        name: `${prefix}.${name}`,
        definition,
        module: { name: prefix, exports },
      })),
    ),
  );
}

export class TypeNames {
  private readonly declaredIn = remembered(({ definitions }: TypeScope) =>
    this.listOf([...definitions].map(([name, definition]) => ({ name, definition }))),
  );
  private readonly imported: NameList;

  /** A definition that is not usable has no name, though it still hides others. */
  constructor(
    private readonly analysis: Analysis,
    private readonly isUsable: (definition: TypeDefinition) => boolean = () => true,
  ) {
    this.imported = this.listOf(importedNames(analysis));
  }

  /** `added` are names that are yet to be brought into the file. */
  at(scope: TypeScope, offset: number, added: readonly NameList[] = []): NamesInScope {
    const lists: NameList[] = [];
    for (let level: TypeScope | undefined = scope; level !== undefined; level = level.parent) {
      if (level.definitions.size > 0) lists.push(this.declaredIn(level));
    }
    lists.push(this.imported, ...added);
    const isVisible = ({ name, definition, module }: Named): boolean => {
      if (module === undefined) return (scope.lookup(name) ?? definition) === definition;
      const local = localNamed(this.analysis, module.name, offset);
      return local !== undefined && this.analysis.module.imports.get(local) === module.exports;
    };
    return {
      all: () => lists.flatMap(({ all }) => all.filter(isVisible).map(({ name }) => name)),
      meaningOf: (name) => {
        const definition = scope.lookup(name);
        return definition && this.isUsable(definition) ? definition : undefined;
      },
      find(keyOf, key, test = () => true) {
        for (const list of lists) {
          const found = list.find(keyOf, key, (named) => test(named.definition) && isVisible(named));
          if (found !== undefined) return found.name;
        }
        return undefined;
      },
    };
  }

  private listOf(names: readonly Named[]): NameList {
    return new NameList(names.filter(({ definition }) => this.isUsable(definition)));
  }
}

export const typeNamesOf = remembered((analysis: Analysis) => new TypeNames(analysis));
