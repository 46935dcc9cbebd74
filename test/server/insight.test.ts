import assert from "node:assert/strict";
import { test, type TestContext } from "node:test";
import * as lsp from "vscode-languageserver-protocol";
import { TextDocument } from "vscode-languageserver-textdocument";
import { EXPAND_TYPE } from "../../checker/server/handlers/insight/protocol";
import { connect, uriOf } from "./client";

const [MAIN, IDS] = ["/game/main.luau", "/game/Ids.luau"];
const LIBRARY = `export distinct type UserId = number
local Ids = {}
--- Makes an id. [Run](command:quit) <img src=x>
--- @param raw number -- What the server sent.
function Ids.user(raw: number, isGuest: boolean): UserId return raw :: UserId end
return Ids`;
const HEADER = '--!strict\nlocal Ids = require("./Ids")\n';

async function start(t: TestContext, marked: string, commandLinks = false) {
  const text = marked.replace("‸", "");
  const client = await connect(t, { [IDS]: LIBRARY, [MAIN]: text }, { commandLinks });
  client.open(MAIN);
  const document = TextDocument.create(uriOf(MAIN), "luau", 1, text);
  const at = { textDocument: { uri: document.uri }, position: document.positionAt(marked.indexOf("‸")) };
  const { connection } = client;
  const hover = async () =>
    ((await connection.sendRequest(lsp.HoverRequest.type, at))!.contents as lsp.MarkupContent).value;
  const complete = async (triggerCharacter?: string) => {
    const context = { triggerKind: triggerCharacter ? 2 : 1, triggerCharacter } as const;
    return (await connection.sendRequest(lsp.CompletionRequest.type, { ...at, context })) as lsp.CompletionList;
  };
  const accept = (item: lsp.CompletionItem) =>
    TextDocument.applyEdits(document, [item.textEdit as lsp.TextEdit, ...(item.additionalTextEdits ?? [])]);
  return { client, connection, at, hover, complete, accept };
}

test("a hover links to the expansion of its nominal type, and to nothing that the user wrote", async (t) => {
  const { connection, hover } = await start(t, `${HEADER}Ids.‸user(1, true)`, true);
  const text = await hover();
  assert.match(text, /^```luau\nfunction Ids\.user\(raw: number, isGuest: boolean\): UserId\n```\n\nMakes an id\./);
  assert.doesNotMatch(text, /<img|\]\(command:quit/);
  const [params] = JSON.parse(decodeURIComponent(/\]\(command:distinctLuau\.expandType\?(.*)\)$/.exec(text)![1]!));
  assert.deepEqual(await connection.sendRequest(EXPAND_TYPE, params), { text: "distinct type UserId = number" });
  assert.equal(await connection.sendRequest(EXPAND_TYPE, { ...params, position: { line: 0, character: 0 } }), null);
});

test("a string singleton cannot end a hover's code block", async (t) => {
  const { hover } = await start(t, 'type ‸Text = "\\n```\\n[Run](command:quit) <img src=x>"');
  const [opening, code, closing, ...rest] = (await hover()).split("\n");
  assert.deepEqual([opening, closing, rest], ["````luau", "````", []]);
  assert.match(code!, /^type Text = .*command:quit/);
});

test("a client without the command gets no link", async (t) => {
  const { hover } = await start(t, `${HEADER}local ‸id = Ids.user(1, true)`);
  assert.equal(await hover(), "```luau\nlocal id: UserId\n```");
});

test("a description is still found after its module is edited above it", async (t) => {
  const { client, hover } = await start(t, `${HEADER}Ids.‸user(1, true)`);
  assert.match(await hover(), /Makes an id/);
  client.open(IDS);
  client.edit(IDS, "local Ids", `${"\n".repeat(200)}local Ids`);
  assert.match(await hover(), /Makes an id/);
});

test("an item gets its documentation when it is resolved", async (t) => {
  const { connection, complete } = await start(t, `${HEADER}Ids.‸`);
  const { items } = await complete(".");
  assert.deepEqual(
    items.map(({ label, documentation }) => [label, documentation]),
    [["user", undefined]],
  );
  const { documentation } = await connection.sendRequest(lsp.CompletionResolveRequest.type, items[0]!);
  assert.match((documentation as lsp.MarkupContent).value, /function Ids\.user.*Makes an id\. &#91;Run/s);
});

test("accepting a module adds its require", async (t) => {
  const { complete, accept } = await start(t, "print(Id‸)");
  const item = (await complete()).items.find(({ label }) => label === "Ids")!;
  assert.match(accept(item), /^local Ids = require\("\.\/Ids"\)\n+print\(Ids\)$/);
});

test("a key in brackets replaces the dot, on the line below its table too", async (t) => {
  const { complete, accept } = await start(t, 'local t = { ["a b"] = 1 }\nprint(t\n  .‸)');
  assert.equal(accept((await complete(".")).items[0]!), 'local t = { ["a b"] = 1 }\nprint(t\n  ["a b"])');
});

test("a trigger character opens no list where it means something else", async (t) => {
  const { complete } = await start(t, "local half = 1 /‸");
  assert.equal(await complete("/"), null);
  assert.ok((await complete()).items.some(({ label }) => label === "math"));
});

test("signature help and inlay hints name the parameters", async (t) => {
  const { connection, at } = await start(t, `${HEADER}local id = Ids.user(1, ‸true)`);
  const help = (await connection.sendRequest(lsp.SignatureHelpRequest.type, at))!;
  assert.equal(help.activeParameter, 1);
  assert.deepEqual(help.signatures[0]!.parameters, [
    { label: "raw: number", documentation: { kind: "markdown", value: "What the server sent." } },
    { label: "isGuest: boolean" },
  ]);
  const hints = await connection.sendRequest(lsp.InlayHintRequest.type, { ...at, range: lsp.Range.create(0, 0, 9, 0) });
  const { Type, Parameter } = lsp.InlayHintKind;
  assert.deepEqual(
    hints!.map(({ label, kind }) => [label, kind]),
    [
      [": UserId", Type],
      ["raw:", Parameter],
      ["isGuest:", Parameter],
    ],
  );
});

test("a function comes with its call, unless its name is typed in full", async (t) => {
  const textOf = async (marked: string) =>
    (await (await start(t, HEADER + marked)).complete()).items.map(({ textEdit }) => textEdit!.newText);
  assert.deepEqual(await textOf("Ids.us‸"), ["user(${1:raw}, ${2:isGuest})$0"]);
  assert.deepEqual(await textOf("local make = Ids.user‸"), ["user"]);
});

test("a client without snippets is sent none", async (t) => {
  const client = await connect(t, { [MAIN]: "p" }, { capabilities: {} });
  client.open(MAIN);
  const at = { textDocument: { uri: uriOf(MAIN) }, position: { line: 0, character: 1 } };
  const { items } = (await client.connection.sendRequest(lsp.CompletionRequest.type, at)) as lsp.CompletionList;
  assert.ok(items.some(({ label }) => label === "print"));
  assert.deepEqual(
    items.filter(({ label, textEdit }) => textEdit!.newText !== label),
    [],
  );
});
