import assert from "node:assert/strict";
import { test } from "node:test";
import { Conversation, notification } from "../../checker/server/conversation";

const INITIALIZE = { jsonrpc: "2.0", id: 0, method: "initialize", params: {} };
const answerTo = (request: object) => ({ jsonrpc: "2.0", id: (request as { id: unknown }).id, result: null });
const diagnostics = (uri: string, ...found: object[]) =>
  notification("textDocument/publishDiagnostics", { uri, diagnostics: found });
const progress = (token: string, kind: string) => notification("$/progress", { token, value: { kind } });

test("what a dead worker left on show is taken back, once", () => {
  const conversation = new Conversation();
  const [mended, stillWrong] = [diagnostics("a", {}), diagnostics("b", {})];
  const said = [
    mended,
    stillWrong,
    diagnostics("a"),
    progress("p", "begin"),
    progress("q", "begin"),
    progress("p", "end"),
  ];
  for (const message of said) conversation.fromWorker(message);
  assert.deepEqual(conversation.abandon("gone"), [progress("q", "end"), diagnostics("b")]);
  assert.deepEqual(conversation.abandon("gone"), []);
});

test("the client gets one answer to 'initialize', from whichever worker gives it first", () => {
  const conversation = new Conversation();
  conversation.fromClient(INITIALIZE);
  assert.deepEqual(conversation.abandon("gone"), []);
  const isPassedOn = () => conversation.fromWorker(answerTo(conversation.replay()[0]!));
  assert.deepEqual([isPassedOn(), isPassedOn()], [true, false]);
});

test("a new worker is told of the settings and folders, and of no closed document", () => {
  const conversation = new Conversation();
  const lasting = ["initialized", "distinctLuau/settings", "workspace/didChangeWorkspaceFolders"].map((method) =>
    notification(method, {}),
  );
  const textDocument = { uri: "a", languageId: "luau", version: 1, text: "" };
  const passing = ["didOpen", "didClose"].map((name) => notification(`textDocument/${name}`, { textDocument }));
  for (const message of [INITIALIZE, ...lasting, ...passing]) conversation.fromClient(message);
  assert.deepEqual(conversation.replay(), [INITIALIZE, ...lasting]);
});
