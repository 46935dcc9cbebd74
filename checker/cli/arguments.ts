import { parseArgs } from "node:util";
import { CommandError } from "./exit";

const FORMATS = ["text", "json"] as const;

export interface CheckCommand {
  readonly kind: "check";
  readonly paths: readonly string[];
  readonly format: (typeof FORMATS)[number];
  readonly fix: boolean;
}

export type Command = CheckCommand | { readonly kind: "help" | "version" | "lsp" };

export const HELP = `Usage:
  distinct-luau check [PATH ...] [--format ${FORMATS.join("|")}] [--fix]
  distinct-luau lsp --stdio

Commands:
  check            Type-check files and folders; by default the working folder.
  lsp --stdio      Run the language server on standard input and output.

Options:
  --format FORMAT  Print diagnostics as text (the default) or as one JSON object.
  --fix            Apply the preferred fixes, then report what remains.
  -h, --help       Show this help.
  -v, --version    Show the version.

The exit status is 0 with no errors, 1 with errors, and 2 when the job could not be done.
`;

const OPTIONS = {
  format: { type: "string" },
  fix: { type: "boolean" },
  stdio: { type: "boolean" },
  // Clients built on vscode-languageclient add this, and the protocol library reads it.
  clientProcessId: { type: "string" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

const OPTIONS_OF_COMMAND = new Map([
  ["check", ["format", "fix"]],
  ["lsp", ["stdio", "clientProcessId"]],
]);

function usageError(problem: string): CommandError {
  return new CommandError(`${problem} See 'distinct-luau --help'.`);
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
  if (name === "lsp") {
    if (values.stdio !== true || paths.length > 0) throw usageError("'lsp' takes '--stdio' and no paths.");
    return { kind: "lsp" };
  }
  const format = FORMATS.find((known) => known === (values.format ?? "text"));
  if (!format) throw usageError(`'--format' must be ${FORMATS.map((known) => `'${known}'`).join(" or ")}.`);
  if (typeof values.fix === "string") throw usageError("'--fix' takes no value.");
  return { kind: "check", paths: paths.length > 0 ? paths : ["."], format, fix: values.fix === true };
}
