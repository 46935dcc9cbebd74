import { version } from "../../package.json";
import { tuneEngine } from "../server/engine";
import { reasonOf } from "../workspace/problems";
import { HELP, parseCommand } from "./arguments";
import { withEnoughStack } from "./deep-stack";
import { CommandError, EXIT } from "./exit";
import { harmless } from "./terminal";

function tuned<Loaded>(loaded: Loaded): Loaded {
  tuneEngine();
  return loaded;
}

async function run(args: readonly string[]): Promise<number> {
  const command = parseCommand(args);
  switch (command.kind) {
    case "help":
      process.stdout.write(HELP);
      return EXIT.clean;
    case "version":
      process.stdout.write(`${version}\n`);
      return EXIT.clean;
    case "check":
      return tuned(await import("./check")).check(command);
    case "adopt":
      return tuned(await import("./adopt")).adoptType(command);
    case "build":
      return tuned(await import("./build/build")).build(command);
    case "lsp":
      await (await import("../server/stdio")).startStdioServer();
      return EXIT.clean;
  }
}

function fail(error: unknown): void {
  const isExpected = error instanceof CommandError || !(error instanceof Error);
  const lines = isExpected ? [reasonOf(error)] : (error.stack ?? error.message).split("\n");
  process.stderr.write(`distinct-luau: ${lines.map(harmless).join("\n")}\n`);
  process.exitCode = EXIT.failed;
}

// A reader such as `head` may close the pipe once it has seen enough.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") fail(new CommandError(`Cannot write the output: ${error.message}`));
});

// `process.exit` would drop the output that a pipe has not taken yet.
withEnoughStack(() => run(process.argv.slice(2))).then((status) => (process.exitCode ??= status), fail);
