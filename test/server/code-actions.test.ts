import assert from "node:assert/strict";
import { test } from "node:test";
import { LSPErrorCodes, type TextDocumentEdit } from "vscode-languageserver-protocol";
import { connect, uriOf } from "./client";
import { PROJECT, SHOP, USERS } from "./project";

const FIXED = PROJECT[SHOP].replace("42", "42 :: UserId");
const SWAPPED = "local item = 7 :: Users.ItemId\nUsers.greet(item)\n";
const STALE = { code: LSPErrorCodes.ContentModified };

test("the cast is a preferred quick fix, and its edit names the version", async (t) => {
  const client = await connect(t, PROJECT);
  client.open(SHOP);
  const [action, ...others] = await client.actionsAt(SHOP, "42");
  assert.deepEqual([action.title, action.kind, action.isPreferred], ["Add cast to UserId", "quickfix", true]);
  assert.deepEqual(
    others.map(({ title }) => title),
    ["Ignore nominal-mismatch on this line"],
  );
  const resolved = await client.resolve(action);
  assert.equal(client.textAfter(SHOP, resolved), FIXED);
  const { textDocument } = resolved.edit!.documentChanges![0] as TextDocumentEdit;
  assert.deepEqual(textDocument, { uri: uriOf(SHOP), version: 1 });
  assert.deepEqual(await client.actionsAt(SHOP, "return"), []);
});

test("a client that cannot resolve gets the edit at once", async (t) => {
  const client = await connect(t, PROJECT, { capabilities: {} });
  client.open(SHOP);
  const [action] = await client.actionsAt(SHOP, "42");
  assert.equal(client.textAfter(SHOP, action), FIXED);
});

test("a fix is refused once its file has changed", async (t) => {
  const client = await connect(t, PROJECT);
  client.open(SHOP);
  const [action] = await client.actionsAt(SHOP, "42");
  client.edit(SHOP, "42", "43");
  await assert.rejects(client.resolve(action), STALE);
});

test("a fix is refused once a change elsewhere has removed its reason", async (t) => {
  const client = await connect(t, PROJECT);
  client.open(SHOP);
  const [action] = await client.actionsAt(SHOP, "42");
  client.onDisk(USERS, PROJECT[USERS].replace("id: UserId", "id: number"));
  await assert.rejects(client.resolve(action), STALE);
});

test("a reinterpretation is offered, but is neither preferred nor part of fix all", async (t) => {
  const client = await connect(t, PROJECT);
  client.open(SHOP, FIXED.replace("return", `${SWAPPED}return`));
  const actions = await client.actionsAt(SHOP, "item)");
  assert.deepEqual(
    actions.map(({ title, isPreferred }) => [title, isPreferred]),
    [
      ["Reinterpret as UserId", false],
      ["Ignore nominal-mismatch on this line", false],
    ],
  );
  assert.deepEqual(await client.actionsAt(SHOP, "item)", ["source.fixAll"]), []);
});

test("fix all leaves no preferred fix, and changes nothing until it is applied", async (t) => {
  const client = await connect(t, PROJECT);
  const nested = "local function next(id: UserId): number return id :: number end\nUsers.greet(next(next(1)))\n";
  client.open(SHOP, PROJECT[SHOP].replace("return", `${nested}${SWAPPED}return`));
  const before = await client.actionsAt(SHOP, "42");
  const [action, ...others] = await client.actionsAt(SHOP, "local", ["source.fixAll"]);
  assert.deepEqual([action.kind, others], ["source.fixAll.distinctLuau", []]);
  const fixed = client.textAfter(SHOP, await client.resolve(action));
  assert.match(fixed, /greet\(42 :: UserId\)/);
  assert.match(fixed, /greet\(next\(next\(1 :: UserId\) :: UserId\) :: UserId\)/);
  assert.match(fixed, /greet\(item\)/);
  assert.deepEqual(await client.actionsAt(SHOP, "42"), before);
});

test("with several mistakes, fix all follows the preferred fix", async (t) => {
  const client = await connect(t, PROJECT);
  client.open(SHOP, PROJECT[SHOP].replace("return", "Users.greet(43)\nreturn"));
  const [, all] = await client.actionsAt(SHOP, "42");
  assert.equal(all.title, "Add all safe casts in this file");
  assert.match(client.textAfter(SHOP, await client.resolve(all)), /42 :: UserId.*43 :: UserId/s);
});

test("a misspelt field and a lint have quick fixes too", async (t) => {
  const client = await connect(t, PROJECT);
  client.open(SHOP, FIXED.replace("Users.greet", "local spare = 1\nUsers.gret"));
  const [spelling] = await client.actionsAt(SHOP, "gret");
  assert.match(client.textAfter(SHOP, await client.resolve(spelling)), /Users\.greet\(/);
  const [rename, ignore] = await client.actionsAt(SHOP, "spare");
  assert.match(client.textAfter(SHOP, await client.resolve(rename)), /local _spare = 1/);
  assert.match(client.textAfter(SHOP, await client.resolve(ignore)), /--@ignore unused-local\nlocal spare/);
});

test("refactors come with the quick fixes, or alone when asked for", async (t) => {
  const client = await connect(t, PROJECT);
  client.open(SHOP, "type Coins = number\n");
  assert.deepEqual(await client.actionsAt(SHOP, "Coins", ["quickfix"]), []);
  const actions = await client.actionsAt(SHOP, "Coins", ["refactor"]);
  assert.deepEqual(actions, await client.actionsAt(SHOP, "Coins"));
  assert.deepEqual([actions[0].title, actions[0].kind], ["Make distinct", "refactor.rewrite"]);
  assert.equal(client.textAfter(SHOP, await client.resolve(actions[0])), "distinct type Coins = number\n");
});
