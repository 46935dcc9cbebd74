#!/usr/bin/env node
/** The command's entry point. It is kept tiny, so that the language server does not wait for the checker to load twice. */
import { tuneEngine } from "./engine";

const [command, transport, ...others] = process.argv.slice(2);

if (command === "lsp" && transport === "--stdio" && others.length === 0) {
  void import("../server/stdio").then(({ startStdioServer }) => startStdioServer(tuneEngine));
} else void import("./main");
