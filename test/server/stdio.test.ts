import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { before, test, type TestContext } from "node:test";
import * as lsp from "vscode-languageserver-protocol/node";
import { ROOT, run } from "../../scripts/run";
import { LONE_MISTAKE } from "./project";

// A folder of its own, since other test files run the command from dist/ at the same time.
const OUT = join(ROOT, "dist", "test", "stdio");
const CLI = join(OUT, "cli.js");

before(() => run(process.execPath, ["esbuild.mjs", "cli", `--out=${OUT}`]));

async function start(t: TestContext) {
  const child = spawn(process.execPath, [CLI, "lsp", "--stdio"], { stdio: ["pipe", "pipe", "inherit"] });
  t.after(() => child.kill());
  const exited = once(child, "exit");
  const connection = lsp.createProtocolConnection(child.stdout, child.stdin);
  connection.onClose(() => connection.dispose());
  connection.listen();
  await connection.sendRequest(lsp.InitializeRequest.type, { processId: null, rootUri: null, capabilities: {} });
  await connection.sendNotification(lsp.InitializedNotification.type, {});
  const codesOf = (text: string) =>
    new Promise((resolve, reject) => {
      connection.onClose(() => reject(new Error("The server ended.")));
      connection.onNotification(lsp.PublishDiagnosticsNotification.type, ({ diagnostics }) =>
        resolve(diagnostics.map(({ code }) => code)),
      );
      const textDocument = { uri: "untitled:a", languageId: "luau", version: 0, text };
      void connection.sendNotification(lsp.DidOpenTextDocumentNotification.type, { textDocument });
    });
  return { child, connection, exited, codesOf };
}

test("the command serves over stdio, and exits with 0 after a shutdown", async (t) => {
  const { connection, exited, codesOf } = await start(t);
  assert.deepEqual(await codesOf(LONE_MISTAKE), ["nominal-mismatch"]);
  await connection.sendRequest(lsp.ShutdownRequest.type);
  await connection.sendNotification(lsp.ExitNotification.type);
  assert.deepEqual(await exited, [0, null]);
});

test("it exits with 1 when its client goes away", async (t) => {
  const { child, exited } = await start(t);
  child.stdin.end();
  assert.deepEqual(await exited, [1, null]);
});

test("code nested 900 deep is checked", async (t) => {
  const { codesOf } = await start(t);
  const nested = `${"tostring(".repeat(900)}missing${")".repeat(900)}`;
  assert.deepEqual(await codesOf(`return ${nested}`), ["unknown-global"]);
});

test("the command's own bundle holds no protocol library", () => {
  const holdsProtocol = (name: string) => readFileSync(join(OUT, name), "utf8").includes("Content-Length");
  assert.deepEqual(["cli.js", "stdio.js"].map(holdsProtocol), [false, true]);
});
