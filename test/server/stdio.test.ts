import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test, type TestContext } from "node:test";
import * as lsp from "vscode-languageserver-protocol/node";
import { fileUriOf } from "../../checker/server/uris";
import { until } from "../../scripts/until";
import { builtCommand } from "../support/built-command";
import { temporaryFolder } from "../workspace/temporary-folder";
import { LONE_MISTAKE } from "./project";

const BUILT = builtCommand();
const PLANTED = join(import.meta.dirname, "workers/planted.cjs");
const UNTITLED = "untitled:a";

async function start(t: TestContext, root?: string) {
  const child = spawn(process.execPath, ["--require", PLANTED, join(BUILT, "cli.js"), "lsp", "--stdio"]);
  t.after(() => child.kill());
  const exited = once(child, "close");
  const said = { errors: "", messages: [] as string[], codes: new Map<string, string>() };
  child.stderr.on("data", (data) => (said.errors += data));
  const connection = lsp.createProtocolConnection(child.stdout, child.stdin);
  connection.onNotification(lsp.ShowMessageNotification.type, ({ message }) => void said.messages.push(message));
  connection.onNotification(lsp.PublishDiagnosticsNotification.type, ({ uri, diagnostics }) => {
    said.codes.set(uri, diagnostics.map(({ code }) => code).join());
  });
  connection.listen();
  const rootUri = root === undefined ? null : fileUriOf(root);
  await connection.sendRequest(lsp.InitializeRequest.type, { processId: null, rootUri, capabilities: {} });
  await connection.sendNotification(lsp.InitializedNotification.type, {});
  const open = (text: string) => {
    const textDocument = { uri: UNTITLED, languageId: "luau", version: 0, text };
    return connection.sendNotification(lsp.DidOpenTextDocumentNotification.type, { textDocument });
  };
  const shows = (uri: string, codes: string) =>
    until(
      () => said.codes.get(uri) === codes,
      () => `${codes} in ${[...said.codes]}\n${said.errors}`,
    );
  return { child, connection, exited, said, open, shows };
}

test("the command serves over stdio, and exits with 0 after a shutdown", async (t) => {
  const { connection, exited, open, shows } = await start(t);
  await open(LONE_MISTAKE);
  await shows(UNTITLED, "nominal-mismatch");
  await connection.sendRequest(lsp.ShutdownRequest.type);
  await connection.sendNotification(lsp.ExitNotification.type);
  assert.deepEqual(await exited, [0, null]);
});

test("after a shutdown it refuses requests, and takes no notice of edits", async (t) => {
  const { connection, exited, said, open } = await start(t);
  await connection.sendRequest(lsp.ShutdownRequest.type);
  await open(LONE_MISTAKE);
  const params = { textDocument: { uri: UNTITLED }, position: { line: 2, character: 7 } };
  for (const method of ["textDocument/hover", "shutdown", "unheard/of"]) {
    await assert.rejects(connection.sendRequest(method, params), { code: lsp.ErrorCodes.InvalidRequest });
  }
  await connection.sendNotification(lsp.ExitNotification.type);
  assert.deepEqual([await exited, said.codes.size], [[0, null], 0]);
});

test("it exits with 1 when its client goes away", async (t) => {
  const { child, exited } = await start(t);
  child.stdin.end();
  assert.deepEqual(await exited, [1, null]);
});

test("code nested 900 deep is checked", async (t) => {
  const { open, shows } = await start(t);
  await open(`return ${"tostring(".repeat(900)}missing${")".repeat(900)}`);
  await shows(UNTITLED, "unknown-global");
});

test("a worker that dies is replaced and given the unsaved text, three times", async (t) => {
  const { connection, exited, said, open, shows } = await start(t);
  await open(LONE_MISTAKE);
  await connection.sendNotification(lsp.DidChangeTextDocumentNotification.type, {
    textDocument: { uri: UNTITLED, version: 1 },
    contentChanges: [{ range: lsp.Range.create(2, 7, 2, 9), text: "id, missing" }],
  });
  for (let restarts = 1; restarts <= 3; restarts++) {
    await shows(UNTITLED, "nominal-mismatch,unknown-global");
    said.codes.clear();
    await assert.rejects(connection.sendRequest("test/die"), /checker crashed\. It has been restarted/);
  }
  await assert.rejects(connection.sendRequest("test/die"), /now stopped/);
  assert.deepEqual(await exited, [2, null]);
  assert.equal(said.messages.length, 4);
  assert.match(said.errors, /now stopped.*\nThe worker ended with status 3/);
});

test("opening a project starts no program and makes no connection", async (t) => {
  const folder = temporaryFolder(t, {
    "default.project.json": '{ "tree": { "$path": "src" } }',
    "wally.toml": "",
    ".config.luau": 'os.execute("node --version")\nreturn {}',
    "src/a.luau": 'type function f() return os.execute("node --version") end\nlocal _: f<> = script.Name',
  });
  const { connection, said } = await start(t, folder);
  await until(
    () => said.codes.get(fileUriOf(`${folder}/src/a.luau`)),
    () => "diagnostics",
  );
  await connection.sendNotification("test/reach");
  const attempts = await until(
    () => said.errors,
    () => "the planted attempt",
  );
  assert.equal(attempts, "Called spawnSync.\n");
});

test("only the server's bundle holds the protocol library", () => {
  const holdsProtocol = (name: string) => readFileSync(join(BUILT, name), "utf8").includes("Content-Length");
  assert.deepEqual(["cli.js", "command.js", "stdio.js"].map(holdsProtocol), [false, false, true]);
});
