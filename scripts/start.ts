/** `npm start`: opens the example game with the extension running. */
import { join } from "node:path";
import which from "which";
import { build, main, ROOT, run } from "./run";
import { CACHE } from "./vscode/download";
import { EXAMPLE, EXAMPLE_FILE } from "./vscode/example";
import { installExtension, startServer } from "./vscode/server";
import { packageExtension } from "./vsix";

function openOnDesktop(code: string): void {
  build();
  run(code, ["--new-window", `--extensionDevelopmentPath=${ROOT}`, EXAMPLE, join(EXAMPLE, EXAMPLE_FILE)]);
}

async function openInServer(): Promise<void> {
  const vsix = join(ROOT, "distinct-luau.vsix");
  const dataFolder = join(CACHE, "start");
  await packageExtension(vsix);
  installExtension(dataFolder, vsix);
  const server = await startServer(dataFolder);
  const address = server.address(EXAMPLE, { openFile: join(EXAMPLE, EXAMPLE_FILE) });
  console.log(`\nOpen this address in a browser. Press Ctrl+C here to stop.\n\n  ${address}\n`);
  console.log("This VS Code has no terminals, and so runs no tasks. To build, use 'Distinct Luau: Build Once'.");
  await server.ended;
  throw new Error(`The VS Code server stopped.\n${server.log()}`);
}

main(() => {
  const code = which.sync("code", { nothrow: true });
  return code === null ? openInServer() : openOnDesktop(code);
});
