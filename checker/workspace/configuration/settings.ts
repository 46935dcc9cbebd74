/** `distinct-luau.json`. Keep `schemas/distinct-luau.schema.json` in step with it. */
import { ID_ROLES, type IdRole } from "../../inference/roblox/roles";
import type { Platform } from "../../library/environment";
import type { Span } from "../../syntax/ast";
import { isWithin, resolvePath } from "../paths";
import { type PathMatcher, readGlobs } from "./globs";
import { readJson } from "./json";
import { readSeverities, type SeverityRule } from "./severities";
import type { Value, ValueReader } from "./values";

export type { Platform };

/** A path as written, relative to the settings file. */
export interface WrittenPath extends Span {
  readonly text: string;
}

/** The two folders of a `build`, as written. */
export interface WrittenBuild {
  readonly source: string;
  readonly out: string;
}

/** An entry of `engineTypes`. The span is that of its value. */
export interface WrittenBinding extends Span {
  readonly role: IdRole;
  readonly file: string;
  readonly name: string;
}

export interface Settings {
  readonly platform: Platform | "auto";
  readonly definitions: readonly WrittenPath[];
  readonly isIgnored: PathMatcher;
  readonly sourcemap: WrittenPath | undefined;
  /** From an editor's defaults: the sourcemap and the Rojo project to prefer. */
  readonly treeFiles: readonly WrittenPath[];
  /** False where an editor's defaults turn the instance tree off. */
  readonly readsTreeFiles: boolean;
  readonly strictInstances: boolean;
  readonly uncheckedNominals: boolean;
  readonly builds: readonly WrittenBuild[];
  readonly baseline: WrittenPath | undefined;
  readonly severity: readonly SeverityRule[];
  readonly engineTypes: readonly WrittenBinding[];
  /** The keys that the file has. */
  readonly given: ReadonlySet<string>;
}

export const SETTING_NAMES = [
  "$schema",
  "platform",
  "definitions",
  "ignore",
  "sourcemap",
  "strictInstances",
  "uncheckedNominals",
  "engineTypes",
  "builds",
  "baseline",
  "severity",
];
export const PLATFORMS = ["auto", "roblox", "luau"] as const;

export const DEFAULT_SETTINGS: Settings = {
  platform: "auto",
  definitions: [],
  isIgnored: () => false,
  sourcemap: undefined,
  treeFiles: [],
  readsTreeFiles: true,
  strictInstances: false,
  uncheckedNominals: false,
  builds: [],
  baseline: undefined,
  severity: [],
  engineTypes: [],
  given: new Set(),
};

function readBuild(item: Value, reader: ValueReader): WrittenBuild | [] {
  const fields = reader.record(item, "Each item of 'builds'", ["source", "out"]);
  const [source, out] = ["source", "out"].map((name) => reader.string(fields.get(name), `'${name}'`));
  // Any folder will do to compare the two from, if `..` cannot climb out of it.
  const base = "/_".repeat(`${source}${out}`.length);
  if (!source || !out) reader.complain(item, "Each item of 'builds' needs a 'source' and an 'out' folder.");
  else if (!isWithin(resolvePath(base, source), resolvePath(base, out))) return { source, out };
  else reader.complain(item, "The 'out' folder of a build cannot be its 'source' or contain it.");
  return [];
}

function readBindings(value: Value | undefined, reader: ValueReader): WrittenBinding[] {
  const bindings = reader.fields(value, "'engineTypes'").flatMap(({ name: key, nameSpan, value }) => {
    const role = ID_ROLES.find((each) => each === key);
    if (role === undefined) {
      reader.complain(nameSpan, `'${key}' is not one of the engine's ids, which are ${ID_ROLES.join(", ")}.`);
      return [];
    }
    const text = reader.string(value, `'${role}'`);
    if (text === undefined) return [];
    const [, file = text, name = role] = /^(.*)#([^#/\\]*)$/.exec(text) ?? [];
    return [{ start: value.start, end: value.end, role, file, name }];
  });
  return [...new Map(bindings.map((binding) => [binding.role, binding])).values()];
}

export function readSettings(text: string, reader: ValueReader): Settings {
  const fields = reader.record(readJson(text, reader), "The configuration", SETTING_NAMES);
  const pathOf = (value: Value | undefined, what: string): WrittenPath | undefined => {
    const text = reader.string(value, what);
    return value && text !== undefined ? { start: value.start, end: value.end, text } : undefined;
  };
  const definitions = reader.items(fields.get("definitions"), "'definitions'");
  return {
    ...DEFAULT_SETTINGS,
    platform: reader.choice(fields.get("platform"), "'platform'", PLATFORMS) ?? "auto",
    definitions: definitions.flatMap((item) => pathOf(item, "Each item of 'definitions'") ?? []),
    isIgnored: readGlobs(fields.get("ignore"), "'ignore'", reader),
    sourcemap: pathOf(fields.get("sourcemap"), "'sourcemap'"),
    strictInstances: reader.boolean(fields.get("strictInstances"), "'strictInstances'") ?? false,
    uncheckedNominals: reader.boolean(fields.get("uncheckedNominals"), "'uncheckedNominals'") ?? false,
    builds: reader.items(fields.get("builds"), "'builds'").flatMap((item) => readBuild(item, reader)),
    baseline: pathOf(fields.get("baseline"), "'baseline'"),
    severity: readSeverities(fields.get("severity"), reader),
    engineTypes: readBindings(fields.get("engineTypes"), reader),
    given: new Set(fields.keys()),
  };
}
