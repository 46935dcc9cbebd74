import assert from "node:assert/strict";
import { test } from "node:test";
import * as lsp from "vscode-languageserver-protocol/node";
import { until } from "../../scripts/until";
import { connect, uriOf } from "./client";

const [LIB, MAIN] = ["/game/lib/util.luau", "/game/main.luau"];
const PROJECT = { [LIB]: "distinct type Id = number\nreturn { n = 1 }", [MAIN]: 'print(require("./lib/util").n)' };
const moving = (from: string, to: string) => ({ files: [{ oldUri: uriOf(from), newUri: uriOf(to) }] });

for (const gone of [LIB, "/game/lib"]) {
  test(`an open module stops counting when ${gone} is deleted, and counts with its unsaved text when it is back`, async (t) => {
    const client = await connect(t, PROJECT);
    client.open(LIB);
    client.open(MAIN);
    await client.shows(MAIN);
    const decorations = () => client.decorated.findLast(({ uri }) => uri === uriOf(LIB))?.decorations;
    await until(
      () => decorations()?.length,
      () => "decorations",
    );
    client.onDisk(gone, undefined);
    await client.shows(MAIN, "unknown-module");
    await until(
      () => decorations()?.length === 0,
      () => "the decorations to go",
    );
    client.edit(LIB, "return", "missing() return");
    client.edit(MAIN, "print", " print");
    await client.shows(MAIN, "unknown-module");
    client.onDisk(LIB, PROJECT[LIB]);
    await client.shows(MAIN);
    await client.shows(LIB, "unknown-global");
  });
}

test("a document that has never been saved counts, whatever happens beside it", async (t) => {
  const client = await connect(t, { [MAIN]: PROJECT[MAIN], "/game/lib/other.luau": "" });
  client.open(LIB, PROJECT[LIB]);
  client.open(MAIN);
  client.onDisk("/game/lib", undefined);
  client.edit(MAIN, "print", "missing");
  await client.shows(MAIN, "unknown-global");
});

test("a move edits the unsaved text, and one that changes no require gives no edit", async (t) => {
  const client = await connect(t, PROJECT);
  client.open(MAIN);
  client.edit(MAIN, "print", "\nprint");
  const edit = await client.connection.sendRequest(lsp.WillRenameFilesRequest.type, moving("/game/lib", "/game/x"));
  assert.deepEqual(edit!.documentChanges, [
    {
      textDocument: { uri: uriOf(MAIN), version: 2 },
      edits: [{ range: lsp.Range.create(1, 14, 1, 26), newText: '"./x/util"' }],
    },
  ]);
  assert.equal(
    await client.connection.sendRequest(lsp.WillRenameFilesRequest.type, moving(MAIN, "/game/m.luau")),
    null,
  );
});

test("the user is told of a require that a move strands", async (t) => {
  const { connection } = await connect(t, PROJECT);
  const shown: string[] = [];
  connection.onNotification(lsp.ShowMessageNotification.type, ({ message }) => void shown.push(message));
  assert.equal(await connection.sendRequest(lsp.WillRenameFilesRequest.type, moving(LIB, "/game/util.txt")), null);
  assert.match(shown.join(), /^1 require cannot be updated.*main\.luau:1\.$/);
});

test("a require is a link", async (t) => {
  const client = await connect(t, PROJECT);
  client.open(MAIN);
  const links = await client.connection.sendRequest(lsp.DocumentLinkRequest.type, {
    textDocument: { uri: uriOf(MAIN) },
  });
  assert.deepEqual(links, [{ range: lsp.Range.create(0, 14, 0, 26), target: uriOf(LIB) }]);
});

test("a document that was opened without its file stops counting once that is said to be deleted", async (t) => {
  const client = await connect(t, { [MAIN]: PROJECT[MAIN] });
  client.open(LIB, PROJECT[LIB]);
  client.open(MAIN);
  await client.shows(MAIN);
  client.onDisk(LIB, undefined);
  await client.shows(MAIN, "unknown-module");
});
