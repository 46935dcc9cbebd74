import assert from "node:assert/strict";
import { test, type TestContext } from "node:test";
import * as lsp from "vscode-languageserver-protocol/node";
import { connect, LIKE_VS_CODE, uriOf } from "./client";

const MAIN = "/game/main.luau";
const LAZY = {
  ...LIKE_VS_CODE,
  textDocument: { codeAction: { ...LIKE_VS_CODE.textDocument!.codeAction, disabledSupport: true } },
};

async function start(t: TestContext, text: string, options: Parameters<typeof connect>[2] = { capabilities: LAZY }) {
  const client = await connect(t, { [MAIN]: text, "/game/a.luau": "return {}", "/game/b.luau": "return {}" }, options);
  client.open(MAIN);
  /** The actions for a selection of the first `part` of the last line. */
  const actionsFor = async (part: string, only = ["refactor"]) => {
    const lines = text.split("\n");
    const [line, from] = [lines.length - 1, lines.at(-1)!.indexOf(part)];
    const range = lsp.Range.create(line, from, line, from + part.length);
    const params = { textDocument: { uri: uriOf(MAIN) }, range, context: { diagnostics: [], only } };
    return (await client.connection.sendRequest(lsp.CodeActionRequest.type, params)) as lsp.CodeAction[];
  };
  return { ...client, actionsFor };
}

const GUARDED = "local t = ...\nprint(t and t.x)";

test("what would change the run is greyed out with its reason, and the rest resolves", async (t) => {
  const client = await start(t, GUARDED);
  const [local, func] = await client.actionsFor("t.x");
  assert.deepEqual([local!.kind, func!.kind], ["refactor.extract.local", "refactor.extract.function"]);
  assert.match(local!.disabled!.reason, /only under a condition/);
  assert.match(
    client.textAfter(MAIN, await client.resolve(func!)),
    /return t\.x\nend\n\nprint\(t and extracted\(\)\)$/,
  );
});

test("a plain client gets only what can be done, with its edit", async (t) => {
  const actions = await (await start(t, GUARDED, { capabilities: {} })).actionsFor("t.x");
  assert.deepEqual(
    actions.map(({ title, edit }) => [title, edit !== undefined]),
    [["Extract to a function", true]],
  );
});

test("a local is inlined from a use only when refactors are asked for", async (t) => {
  const { actionsFor } = await start(t, "local n = 1 print(n + 1)");
  const titles = async (part: string, only: string[]) => (await actionsFor(part, only)).map(({ title }) => title);
  assert.deepEqual(await titles("n", ["quickfix", "refactor"]), ["Inline 'n'"]);
  const use = await start(t, "local k = 1\nprint(k)");
  assert.deepEqual(await use.actionsFor("k", ["quickfix", "refactor"]), []);
  assert.equal((await use.actionsFor("k"))[0]!.title, "Inline 'k'");
});

test("a refactor that would cause an error is refused aloud, and the file is as it was", async (t) => {
  const client = await start(t, "--!strict\nlocal function f(n: number?) assert(n) return n + 1 end");
  const shown: string[] = [];
  client.connection.onNotification(lsp.ShowMessageNotification.type, ({ message }) => void shown.push(message));
  const [action] = await client.actionsFor("assert(n)");
  await assert.rejects(client.resolve(action!), /would cause a new problem/);
  assert.equal(shown.length, 1);
  await client.shows(MAIN);
});

test("requires are organised and removed only when that is asked for, and never by a companion", async (t) => {
  const text = 'local b = require("./b")\nlocal a = require("./a")\nprint(b)';
  const client = await start(t, text);
  assert.deepEqual(await client.actionsFor("print"), []);
  const texts = [];
  for (const action of await client.actionsFor("print", ["source"]))
    texts.push([action.kind, client.textAfter(MAIN, await client.resolve(action))]);
  assert.deepEqual(texts, [
    ["source.organizeImports", 'local a = require("./a")\nlocal b = require("./b")\nprint(b)'],
    ["source.removeUnusedImports", 'local b = require("./b")\nprint(b)'],
  ]);
  const companion = await start(t, text, { settings: { companion: "always" } });
  assert.deepEqual(await companion.actionsFor("print", ["source"]), []);
});
