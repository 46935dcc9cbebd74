import { parseArgs } from "node:util";
import { CommandError } from "./exit";

const FORMATS = ["text", "json", "github", "sarif"] as const;

export type Format = (typeof FORMATS)[number];

export interface CheckCommand {
  readonly kind: "check";
  readonly paths: readonly string[];
  readonly format: Format;
  readonly fix: boolean;
  readonly onlyNominal: boolean;
  readonly lints: boolean;
  readonly watch: boolean;
  readonly baseline?: string;
  readonly writeBaseline?: string;
  readonly maxWarnings?: number;
  readonly noCache?: true;
}

export interface BuildCommand {
  readonly kind: "build";
  readonly source: string;
  readonly out: string;
  readonly watch: boolean;
}

export interface AdoptCommand {
  readonly kind: "adopt";
  readonly file: string;
  readonly type: string;
  readonly dryRun: boolean;
}

export type Command = CheckCommand | AdoptCommand | BuildCommand | { readonly kind: "help" | "version" | "lsp" };

export const HELP = `Usage:
  distinct-luau check [PATH ...] [--format ${FORMATS.join("|")}] [--fix] [--only-nominal] [--watch]
                      [--lints] [--baseline FILE] [--write-baseline FILE] [--max-warnings N] [--no-cache]
  distinct-luau adopt FILE TYPE [--dry-run]
  distinct-luau build SOURCE --out FOLDER [--watch]
  distinct-luau lsp --stdio

Commands:
  check            Type-check files and folders; by default the working folder.
  adopt            Spread the nominal type that FILE declares through its project.
  build            Check a folder, and write it to another as standard Luau.
  lsp --stdio      Run the language server on standard input and output.

Options:
  --format FORMAT  Print diagnostics as text (the default), JSON, GitHub annotations or SARIF.
  --fix            Apply the preferred fixes, then report what remains.
  --only-nominal   Report only what another Luau checker cannot.
  --lints          Report lints too: as errors if 'lintErrors' is set, else as hints.
  --baseline FILE  Report only the errors and warnings that this baseline lacks.
  --write-baseline FILE
                   Record today's errors and warnings. With --baseline, only drop those that are gone.
  --max-warnings N Fail if there are more warnings than this.
  --no-cache       Neither read nor write the cache, whose folder DISTINCT_LUAU_CACHE can name.
  --dry-run        Print what adopt would change as a diff, and write nothing.
  --out FOLDER     Where to write the build.
  --watch          Run again whenever a file changes.
  -h, --help       Show this help.
  -v, --version    Show the version.

The exit status is 0 with no errors, 1 with errors, and 2 when the job could not be done.
`;

const OPTIONS = {
  format: { type: "string" },
  fix: { type: "boolean" },
  "only-nominal": { type: "boolean" },
  lints: { type: "boolean" },
  watch: { type: "boolean" },
  baseline: { type: "string" },
  "write-baseline": { type: "string" },
  "max-warnings": { type: "string" },
  "no-cache": { type: "boolean" },
  "dry-run": { type: "boolean" },
  out: { type: "string" },
  stdio: { type: "boolean" },
  // Clients built on vscode-languageclient add this, and the protocol library reads it.
  clientProcessId: { type: "string" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

const OPTIONS_OF_COMMAND = new Map([
  [
    "check",
    ["format", "fix", "only-nominal", "lints", "watch", "baseline", "write-baseline", "max-warnings", "no-cache"],
  ],
  ["adopt", ["dry-run"]],
  ["build", ["out", "watch"]],
  ["lsp", ["stdio", "clientProcessId"]],
]);

type Values = Readonly<Record<string, string | boolean | undefined>>;

function usageError(problem: string): CommandError {
  return new CommandError(`${problem} See 'distinct-luau --help'.`);
}

function flag(values: Values, name: string): boolean {
  if (typeof values[name] === "string") throw usageError(`'--${name}' takes no value.`);
  return values[name] === true;
}

function fileOption(values: Values, name: string): string | undefined {
  const value = values[name];
  // `--baseline --fix` is read as a file of that name.
  if (value === undefined || (typeof value === "string" && value !== "" && !value.startsWith("--"))) return value;
  throw usageError(`'--${name}' needs the name of a file.`);
}

function ratchetOptions(values: Values): Pick<CheckCommand, "baseline" | "writeBaseline" | "maxWarnings"> {
  const [baseline, writeBaseline] = [fileOption(values, "baseline"), fileOption(values, "write-baseline")];
  if (writeBaseline !== undefined && values.watch) {
    throw usageError("'--write-baseline' cannot go with '--watch': it would record each new error as you make it.");
  }
  const most = values["max-warnings"];
  if (most !== undefined && !/^\d+$/.test(String(most))) {
    throw usageError("'--max-warnings' needs a whole number, 0 or more.");
  }
  return {
    ...(baseline !== undefined && { baseline }),
    ...(writeBaseline !== undefined && { writeBaseline }),
    ...(most !== undefined && { maxWarnings: Number(most) }),
  };
}

function checkCommand(values: Values, paths: readonly string[]): CheckCommand {
  const format = FORMATS.find((known) => known === (values.format ?? "text"));
  if (!format) throw usageError(`'--format' must be one of ${FORMATS.map((known) => `'${known}'`).join(", ")}.`);
  const [fix, onlyNominal, watch] = [flag(values, "fix"), flag(values, "only-nominal"), flag(values, "watch")];
  if (fix && watch) throw usageError("'--fix' cannot go with '--watch': it would rewrite files as you edit them.");
  return {
    kind: "check",
    paths: paths.length > 0 ? paths : ["."],
    format,
    fix,
    onlyNominal,
    lints: flag(values, "lints"),
    watch,
    ...ratchetOptions(values),
    ...(flag(values, "no-cache") && { noCache: true }),
  };
}

function adoptCommand(values: Values, [file, type, extra]: readonly string[]): AdoptCommand {
  if (!file || !type || extra !== undefined) throw usageError("'adopt' takes a file and the name of a type in it.");
  return { kind: "adopt", file, type, dryRun: flag(values, "dry-run") };
}

function buildCommand(values: Values, [source, extra]: readonly string[]): BuildCommand {
  const { out } = values;
  // `--out --watch` is read as a folder of that name.
  if (typeof out !== "string" || out === "" || out.startsWith("--")) throw usageError("'build' needs '--out FOLDER'.");
  if (!source || extra !== undefined) throw usageError("'build' takes one source folder.");
  return { kind: "build", source, out, watch: flag(values, "watch") };
}

export function parseCommand(args: readonly string[]): Command {
  const { values, positionals, tokens } = parseArgs({ args: [...args], options: OPTIONS, strict: false, tokens: true });
  if (values.help) return { kind: "help" };
  if (values.version) return { kind: "version" };
  const [name, ...paths] = positionals;
  if (name === undefined) throw usageError("Give a command.");
  const allowed = OPTIONS_OF_COMMAND.get(name);
  if (!allowed) throw usageError(`There is no command '${name}'.`);
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    if (!allowed.includes(token.name)) throw usageError(`'${name}' has no option '${token.rawName}'.`);
  }
  if (name === "check") return checkCommand(values, paths);
  if (name === "adopt") return adoptCommand(values, paths);
  if (name === "build") return buildCommand(values, paths);
  if (values.stdio !== true || paths.length > 0) throw usageError("'lsp' takes '--stdio' and no paths.");
  return { kind: "lsp" };
}
