#!/usr/bin/env node
/** The command's entry point. It is kept tiny, so that the language server does not wait for the checker to load twice. */
import { join } from "node:path";

async function checkCompiled(): Promise<unknown> {
  const folder = (await import("../server/cache/folder")).usersCacheFolder();
  if (folder === undefined) return import("./main");
  const [{ runCompiled }, { tuneEngine }] = [
    await import("../server/cache/compiled"),
    await import("../server/engine"),
  ];
  // Asking for a stream loads its modules, which is faster before the engine is tuned.
  void process.stdout;
  tuneEngine();
  return process.on("exit", runCompiled(join(__dirname, "command.js"), folder));
}

const [command, ...rest] = process.argv.slice(2);

if (command === "lsp" && rest.join(" ") === "--stdio") {
  void import("../server/stdio").then(({ startStdioServer }) => startStdioServer());
} else void (command === "check" && !rest.includes("--no-cache") ? checkCompiled() : import("./main"));
