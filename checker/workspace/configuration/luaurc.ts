/** Luau's own configuration: `.luaurc` and `.config.luau`. */
import type { Mode, Span } from "../../syntax/ast";
import { folderOf } from "../paths";
import type { ConfigurationPlace } from "../set-up/gap";
import { readJson } from "./json";
import { readLuauTable } from "./luau-table";
import type { Value, ValueReader } from "./values";

export interface Alias {
  readonly value: string;
  /** The folder of the file that defines it. */
  readonly folder: string;
}

/** What one file says. */
export interface LuauOptions {
  readonly mode: Mode | undefined;
  readonly typeErrors: boolean | undefined;
  readonly lint: ReadonlyMap<string, boolean>;
  readonly lintErrors: boolean | undefined;
  readonly globals: readonly string[] | undefined;
  /** A `.luaurc` adds to the globals of outer folders, and a `.config.luau` replaces them. */
  readonly replacesGlobals: boolean;
  /** By name in lower case. */
  readonly aliases: ReadonlyMap<string, Span & { readonly value: string }>;
}

/** What is in force in one folder. */
export interface LuauConfiguration {
  readonly mode: Mode;
  /** When false, type errors are warnings. */
  readonly typeErrors: boolean;
  /** By the lint's name, or `*` for those not named. */
  readonly lint: ReadonlyMap<string, boolean>;
  /** Whether `check --lints` reports lints as errors. */
  readonly lintErrors: boolean;
  readonly globals: readonly string[];
  readonly aliases: ReadonlyMap<string, Alias>;
  /** Where the path of each alias is written. */
  readonly aliasPlaces: ReadonlyMap<string, ConfigurationPlace>;
}

export const DEFAULT_CONFIGURATION: LuauConfiguration = {
  mode: "nonstrict",
  typeErrors: true,
  lint: new Map(),
  lintErrors: false,
  globals: [],
  aliases: new Map(),
  aliasPlaces: new Map(),
};

const MODES: readonly Mode[] = ["strict", "nonstrict", "nocheck"];
const KEYS = ["languageMode", "aliases", "globals", "typeErrors", "lint", "lintErrors"];
const ALIAS_NAME = /^(?!\.\.?$)@?[\w.-]+$/;

function readAliases(table: Value | undefined, reader: ValueReader): LuauOptions["aliases"] {
  const aliases = new Map<string, Span & { value: string }>();
  for (const { name, nameSpan, value } of reader.fields(table, "'aliases'")) {
    if (!ALIAS_NAME.test(name)) {
      reader.complain(nameSpan, `'${name}' cannot name an alias: use letters, digits, '-', '_' and '.'.`);
    }
    const path = reader.string(value, `The alias '${name}'`);
    if (path !== undefined) aliases.set(name.toLowerCase(), { start: value.start, end: value.end, value: path });
  }
  return aliases;
}

function readOptions(
  fields: ReadonlyMap<string, Value>,
  reader: ValueReader,
  spell: (key: string) => string,
): Omit<LuauOptions, "replacesGlobals"> {
  const setting = (key: string): [Value | undefined, string] => [fields.get(spell(key)), `'${spell(key)}'`];
  const lints = reader.fields(...setting("lint"));
  return {
    mode: reader.choice(...setting("languageMode"), MODES),
    typeErrors: reader.boolean(...setting("typeErrors")),
    lint: new Map(lints.map(({ name, value }) => [name, reader.boolean(value, `The lint '${name}'`) ?? true])),
    lintErrors: reader.boolean(...setting("lintErrors")),
    globals: fields.has("globals") ? reader.strings(...setting("globals")) : undefined,
    aliases: readAliases(fields.get("aliases"), reader),
  };
}

export function readLuaurc(text: string, reader: ValueReader): LuauOptions {
  const fields = reader.record(readJson(text, reader), "The configuration", KEYS);
  return { ...readOptions(fields, reader, (key) => key), replacesGlobals: false };
}

/** Other tools share this file, so Luau passes over keys that it does not know. */
export function readLuauConfig(text: string, reader: ValueReader): LuauOptions {
  const table = reader.record(readLuauTable(text, reader), "The returned value").get("luau");
  return { ...readOptions(reader.record(table, "'luau'"), reader, (key) => key.toLowerCase()), replacesGlobals: true };
}

/** `path` is the file that the options come from. */
export function withOptions(outer: LuauConfiguration, options: LuauOptions, path: string): LuauConfiguration {
  const [aliases, aliasPlaces] = [new Map(outer.aliases), new Map(outer.aliasPlaces)];
  for (const [name, { value, start, end }] of options.aliases) {
    aliases.set(name, { value, folder: folderOf(path) });
    aliasPlaces.set(name, { path, start, end });
  }
  const inheritedGlobals = options.globals && options.replacesGlobals ? [] : outer.globals;
  return {
    mode: options.mode ?? outer.mode,
    typeErrors: options.typeErrors ?? outer.typeErrors,
    lint: options.lint.has("*") ? options.lint : new Map([...outer.lint, ...options.lint]),
    lintErrors: options.lintErrors ?? outer.lintErrors,
    globals: [...inheritedGlobals, ...(options.globals ?? [])],
    aliases,
    aliasPlaces,
  };
}
