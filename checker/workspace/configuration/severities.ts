/** The `severity` setting: a level for each code, in the whole project or under some paths. */
import { DIAGNOSTIC_CODES, type DiagnosticCode } from "../../inference/diagnostics/diagnostic";
import { type PathMatcher, readGlobs } from "./globs";
import type { Field, Value, ValueReader } from "./values";

export const LEVELS = ["error", "warning", "off"] as const;

export type Level = (typeof LEVELS)[number];
export type Levels = ReadonlyMap<DiagnosticCode, Level>;

/** Where several rules match a path, the last to name a code decides. */
export interface SeverityRule {
  readonly matches: PathMatcher;
  readonly levels: Levels;
}

function codeNamed(name: string): DiagnosticCode | undefined {
  return DIAGNOSTIC_CODES.find((code) => code === name);
}

function readLevels(fields: readonly Field[], reader: ValueReader, advice = ""): Levels {
  const levels = new Map<DiagnosticCode, Level>();
  for (const { name, nameSpan, value } of fields) {
    const code = codeNamed(name);
    if (!code) reader.complain(nameSpan, `'${name}' is not the code of a diagnostic.${advice}`);
    const level = reader.choice(value, `The severity of '${name}'`, LEVELS);
    if (code && level) levels.set(code, level);
  }
  return levels;
}

function readPathRule({ name, nameSpan, value }: Field, reader: ValueReader): SeverityRule {
  const pattern: Value = { ...nameSpan, kind: "scalar", value: name };
  return {
    matches: readGlobs({ ...nameSpan, kind: "list", items: [pattern] }, "'severity'", reader),
    levels: readLevels(reader.fields(value, `'${name}'`), reader),
  };
}

/** A key that holds a table is a path, and any other is a code. A path outranks the project, wherever it is written. */
export function readSeverities(setting: Value | undefined, reader: ValueReader): SeverityRule[] {
  const fields = reader.fields(setting, "'severity'");
  const codes = fields.filter(({ value }) => value.kind !== "table");
  const paths = fields.filter(({ value }) => value.kind === "table");
  const levels = readLevels(codes, reader, ` A path takes a table of codes, such as { "type-mismatch": "off" }.`);
  return [{ matches: () => true, levels }, ...paths.map((field) => readPathRule(field, reader))];
}

export function levelsAt(rules: readonly SeverityRule[], relativePath: string): Levels {
  return new Map(rules.flatMap(({ matches, levels }) => (matches(relativePath) ? [...levels] : [])));
}
