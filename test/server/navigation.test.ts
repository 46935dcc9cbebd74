import assert from "node:assert/strict";
import { test, type TestContext } from "node:test";
import * as lsp from "vscode-languageserver-protocol/node";
import { until } from "../../scripts/until";
import { block, connect, LIKE_VS_CODE, uriOf } from "./client";

const IDS = "/game/ids.luau";
const SHOP = "/game/shop.luau";
const PROJECT = {
  [IDS]: `export distinct type Id = number
export distinct type Other = number
return {
  first = 1 :: Id,
}`,
  [SHOP]: `local Ids = require("./ids")
local other = Ids.first :: Ids.Other
local function f(v: any) return v.first end`,
};

const CAPABILITIES: lsp.ClientCapabilities = {
  workspace: {
    ...LIKE_VS_CODE.workspace,
    workspaceEdit: { documentChanges: true, changeAnnotationSupport: {} },
    codeLens: { refreshSupport: true },
  },
  textDocument: { rename: { prepareSupport: true }, documentSymbol: { hierarchicalDocumentSymbolSupport: true } },
};

const about = (path: string) => ({ textDocument: { uri: uriOf(path) } });
const at = (path: string, line: number, character: number) => ({ ...about(path), position: { line, character } });
const range = (line: number, from: number, to: number) => lsp.Range.create(line, from, line, to);
const FIRST = at(SHOP, 1, 20);

async function start(t: TestContext, capabilities = CAPABILITIES, files: Record<string, string> = PROJECT) {
  const client = await connect(t, files, { capabilities });
  client.open(SHOP);
  return client;
}

test("definitions, references and highlights", async (t) => {
  const { connection } = await start(t);
  const use = { uri: uriOf(SHOP), range: range(1, 18, 23) };
  const declaration = { uri: uriOf(IDS), range: range(3, 2, 7) };
  assert.deepEqual(await connection.sendRequest(lsp.DefinitionRequest.type, FIRST), [declaration]);
  assert.deepEqual(await connection.sendRequest(lsp.TypeDefinitionRequest.type, FIRST), [
    { uri: uriOf(IDS), range: range(0, 21, 23) },
  ]);
  const context = { includeDeclaration: true };
  assert.deepEqual(await connection.sendRequest(lsp.ReferencesRequest.type, { ...FIRST, context }), [use, declaration]);
  assert.deepEqual(await connection.sendRequest(lsp.DocumentHighlightRequest.type, FIRST), [
    { range: use.range, kind: lsp.DocumentHighlightKind.Read },
  ]);
});

test("a rename edits closed files, and asks about untyped uses", async (t) => {
  const { connection } = await start(t);
  assert.deepEqual(await connection.sendRequest(lsp.PrepareRenameRequest.type, FIRST), range(1, 18, 23));
  const edit = await connection.sendRequest(lsp.RenameRequest.type, { ...FIRST, newName: "one" });
  assert.deepEqual(edit!.documentChanges, [
    {
      textDocument: { uri: uriOf(SHOP), version: 1 },
      edits: [
        { range: range(1, 18, 23), newText: "one" },
        { range: range(2, 34, 39), newText: "one", annotationId: "doubtful" },
      ],
    },
    { textDocument: { uri: uriOf(IDS), version: null }, edits: [{ range: range(3, 2, 7), newText: "one" }] },
  ]);
  assert.equal(edit!.changeAnnotations!.doubtful!.needsConfirmation, true);
});

test("a refused rename says why", async (t) => {
  const { connection } = await start(t, LIKE_VS_CODE);
  const renameTo = (newName: string) => connection.sendRequest(lsp.RenameRequest.type, { ...FIRST, newName });
  await assert.rejects(renameTo("end"), /'end' is a keyword/);
  await assert.rejects(renameTo("one"), /shop.luau:3, on a value of unknown type/);
});

test("a client that cannot ask is told of an untyped use in an unrelated file, which stays", async (t) => {
  const files = { ...PROJECT, [SHOP]: PROJECT[SHOP].replace("v.first", "v"), "/game/far.luau": "return _G.v.first" };
  const { connection } = await start(t, LIKE_VS_CODE, files);
  const shown: string[] = [];
  connection.onNotification(lsp.ShowMessageNotification.type, ({ message }) => void shown.push(message));
  const edit = await connection.sendRequest(lsp.RenameRequest.type, { ...FIRST, newName: "one" });
  assert.deepEqual(
    edit!.documentChanges!.map((change) => (change as lsp.TextDocumentEdit).textDocument.uri),
    [uriOf(SHOP), uriOf(IDS)],
  );
  assert.match(shown.join(), /far.luau:1, on a value of unknown type. Such uses were left/);
});

test("a file's name cannot put a link into a refusal", async (t) => {
  const files = { ...PROJECT, "/game/[a](command:b).luau": PROJECT[SHOP] };
  const { connection } = await start(t, LIKE_VS_CODE, { ...files, [SHOP]: PROJECT[SHOP].replace("v.first", "v") });
  const renaming = connection.sendRequest(lsp.RenameRequest.type, { ...FIRST, newName: "one" });
  await assert.rejects(renaming, /used at \[a\] \(command:b\)\.luau:3/);
});

test("a search stops when it is cancelled, or when a file changes under it", async (t) => {
  const others = Array.from({ length: 50 }, (_, index) => [`/game/m${index}.luau`, "local first"]);
  const client = await start(t, CAPABILITIES, { ...PROJECT, ...Object.fromEntries(others) });
  await client.shows(SHOP);
  const search = (interrupt: (source: lsp.CancellationTokenSource) => void) => {
    const source = new lsp.CancellationTokenSource();
    const params = { ...FIRST, context: { includeDeclaration: true } };
    // Each file takes a whole slice, so the search is still going when the interruption comes.
    client.hooks.onChecking = () => block(11);
    const answer = client.connection.sendRequest(lsp.ReferencesRequest.type, params, source.token);
    interrupt(source);
    return answer;
  };
  await assert.rejects(
    search((source) => source.cancel()),
    { code: lsp.LSPErrorCodes.RequestCancelled },
  );
  await assert.rejects(
    search(() => client.edit(SHOP, "local", "\nlocal")),
    { code: lsp.LSPErrorCodes.ContentModified },
  );
});

test("a long search shows its progress, from which it can be cancelled", async (t) => {
  const others = Array.from({ length: 200 }, (_, index) => [`/game/m${index}.luau`, "local first"]);
  const capabilities = { ...CAPABILITIES, window: { workDoneProgress: true } };
  const client = await start(t, capabilities, { ...PROJECT, ...Object.fromEntries(others) });
  const seen: { kind: string; message?: string; cancellable?: boolean }[] = [];
  client.connection.onRequest(lsp.WorkDoneProgressCreateRequest.type, ({ token }) => {
    let isSearch = false;
    client.connection.onProgress(lsp.WorkDoneProgress.type, token, (value) => {
      isSearch ||= value.kind === "begin" && value.title === "Finding references";
      if (isSearch) seen.push(value);
      if (isSearch && value.kind === "report")
        void client.connection.sendNotification(lsp.WorkDoneProgressCancelNotification.type, { token });
    });
  });
  client.hooks.onChecking = () => block(30);
  const params = { ...FIRST, context: { includeDeclaration: true } };
  await assert.rejects(client.connection.sendRequest(lsp.ReferencesRequest.type, params), {
    code: lsp.LSPErrorCodes.RequestCancelled,
  });
  assert.deepEqual([seen[0]!.cancellable, seen.at(-1)!.kind], [true, "end"]);
  assert.match(seen[1]!.message!, /^\d+ files$/);
});

test("one check that needs many modules gives a sign of life for each", async (t) => {
  const chain = Array.from({ length: 30 }, (_, index) => [`/game/m${index}.luau`, `return require("./m${index + 1}")`]);
  const client = await connect(t, Object.fromEntries(chain));
  const signs: number[] = [];
  client.hooks.onChecking = () => signs.push(0);
  client.hooks.onProgress = () => signs.push((signs.pop() ?? 0) + 1);
  client.open("/game/m0.luau");
  await client.shows("/game/m0.luau");
  assert.ok(Math.max(...signs) >= 2 * 29, `Each module is read and checked: ${signs}`);
});

test("the call hierarchy goes on through files that are not open", async (t) => {
  const files = {
    [IDS]: "local function log() end\nreturn function() log() end",
    [SHOP]: 'local f = require("./ids")\nf()',
  };
  const { connection } = await start(t, CAPABILITIES, files);
  const [item] = (await connection.sendRequest(lsp.CallHierarchyPrepareRequest.type, at(SHOP, 1, 0)))!;
  assert.deepEqual([item!.name, item!.uri, item!.selectionRange], ["ids", uriOf(IDS), range(1, 7, 15)]);
  const [caller] = (await connection.sendRequest(lsp.CallHierarchyIncomingCallsRequest.type, { item: item! }))!;
  assert.deepEqual([caller!.from.name, caller!.fromRanges], ["shop.luau", [range(1, 0, 1)]]);
  const callsOf = async (item: lsp.CallHierarchyItem) =>
    (await connection.sendRequest(lsp.CallHierarchyOutgoingCallsRequest.type, { item }))!.map(({ to, fromRanges }) => [
      to.name,
      fromRanges,
    ]);
  assert.deepEqual(await callsOf(item!), [["log", [range(1, 18, 21)]]]);
  assert.deepEqual(await callsOf(caller!.from), [["ids", [range(1, 0, 1)]]]);
});

test("symbols, folds and tokens", async (t) => {
  const { connection, open } = await start(t);
  open(IDS);
  const symbols = await connection.sendRequest(lsp.DocumentSymbolRequest.type, about(IDS));
  assert.deepEqual(
    symbols!.map(({ name }) => name),
    ["Id", "Other", "first"],
  );
  assert.deepEqual(await connection.sendRequest(lsp.WorkspaceSymbolRequest.type, { query: "frst" }), [
    { name: "first", kind: lsp.SymbolKind.Field, location: { uri: uriOf(IDS), range: range(3, 2, 7) } },
  ]);
  const folds = await connection.sendRequest(lsp.FoldingRangeRequest.type, about(IDS));
  assert.deepEqual(folds, [{ startLine: 2, endLine: 3 }]);
  const params = { ...about(IDS), range: range(1, 0, 27) };
  assert.deepEqual(await connection.sendRequest(lsp.SemanticTokensRangeRequest.type, params), {
    data: [1, 21, 5, 1, 0b10001],
  });
  assert.equal((await connection.sendRequest(lsp.SemanticTokensRequest.type, about(IDS)))!.data.length, 6 * 5);
});

test("a lens is counted when it is resolved, and refreshed when another document changes", async (t) => {
  const { connection, open, edit } = await start(t);
  let refreshes = 0;
  connection.onRequest(lsp.CodeLensRefreshRequest.type, () => void refreshes++);
  open(IDS);
  const lens = (await connection.sendRequest(lsp.CodeLensRequest.type, about(IDS)))![1]!;
  const resolve = async () => (await connection.sendRequest(lsp.CodeLensResolveRequest.type, lens)).command!;
  assert.equal(lens.command, undefined);
  const cast = { uri: uriOf(SHOP), range: range(1, 14, 36), kind: "reinterpret", text: "Ids.first :: Ids.Other" };
  assert.deepEqual(await resolve(), {
    title: "1 cast, 1 reinterpretation",
    command: "distinctLuau.showCasts",
    arguments: [uriOf(IDS), { line: 1, character: 21 }, [cast]],
  });
  edit(SHOP, " :: Ids.Other", "");
  await connection.sendRequest(lsp.CodeLensRequest.type, about(SHOP));
  await until(
    () => refreshes === 1,
    () => "a refresh",
  );
  assert.equal((await resolve()).title, "no casts");
  edit(IDS, "export", "\nexport");
  await assert.rejects(resolve(), { code: lsp.LSPErrorCodes.ContentModified });
});
