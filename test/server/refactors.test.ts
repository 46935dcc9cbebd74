import assert from "node:assert/strict";
import { test } from "node:test";
import type { CodeAction, TextDocumentEdit, WorkspaceEdit } from "vscode-languageserver-protocol";
import { TextDocument } from "vscode-languageserver-textdocument";
import {
  ADD_ALL_CASTS,
  ADOPT,
  ADOPTABLE,
  CONVERT_FORM,
  ERRORS_LEFT,
} from "../../checker/server/handlers/refactors/protocol";
import { connect, LIKE_VS_CODE, uriOf } from "./client";
import { PROJECT, SHOP, USERS } from "./project";

const BANK = "/game/bank.luau";
const ANNOTATING = {
  ...LIKE_VS_CODE,
  workspace: { workspaceEdit: { documentChanges: true, changeAnnotationSupport: {} } },
};

const changesTo = (edit: WorkspaceEdit, path: string) =>
  (edit.documentChanges as TextDocumentEdit[]).find(({ textDocument }) => textDocument.uri === uriOf(path))!;
const after = (edit: WorkspaceEdit, path: string, text: string) =>
  TextDocument.applyEdits(TextDocument.create("", "", 0, text), changesTo(edit, path).edits);

test("all casts are added in open and closed files, for confirmation, and nothing changes until then", async (t) => {
  const bank = `--!strict
local Users = require("./users")
local function next(id: Users.UserId): number return id + 1 end
Users.greet(next(next(1)))
Users.greet(7 :: Users.ItemId)
`;
  const client = await connect(t, { ...PROJECT, [BANK]: bank }, { capabilities: ANNOTATING });
  const unsaved = PROJECT[SHOP].replace("42", "40 + 3");
  client.open(SHOP, unsaved);
  const edit = await client.connection.sendRequest(ADD_ALL_CASTS, {});

  assert.equal(after(edit, SHOP, unsaved), unsaved.replace("40 + 3", "(40 + 3) :: UserId"));
  assert.equal(
    after(edit, BANK, bank),
    bank
      .replace("id + 1", "(id :: number) + 1")
      .replace("next(next(1))", "next(next(1 :: Users.UserId) :: Users.UserId) :: Users.UserId"),
  );
  assert.deepEqual(
    [SHOP, BANK].map((path) => changesTo(edit, path).textDocument.version),
    [1, null],
  );
  const [only, ...others] = changesTo(edit, SHOP).edits;
  assert.deepEqual(others, [], "a cast and its parentheses are one edit");
  assert.ok("annotationId" in only && edit.changeAnnotations![only.annotationId].needsConfirmation);
  assert.deepEqual(await client.connection.sendRequest(ADD_ALL_CASTS, {}), edit);

  client.onDisk(BANK, "return nil\n");
  const later = await client.connection.sendRequest(ADD_ALL_CASTS, {});
  assert.equal(later.documentChanges!.length, 1, "the closed file follows the disk again");
});

test("casts that need an export or a require are a group of their own, and what is left is explained", async (t) => {
  const [IDS, DOOR, CALLER] = ["/game/ids.luau", "/game/door.luau", "/game/caller.luau"];
  const files = {
    [IDS]: `--!strict
type Key = number --@distinct
type Lock = number
return { open = function(_: Key, _: Lock) end, master = 1 :: Key, front = 2 :: Lock, spare = function(): Key return 3 end }
`,
    [DOOR]: `--!strict\nlocal Ids = require("./ids")\nIds.open(Ids.front, Ids.master)\nreturn { open = Ids.open }\n`,
    [CALLER]: `--!strict\nlocal Door = require("./door")\nDoor.open(4, 1)\nDoor.open(5, 1)\n`,
  };
  const client = await connect(t, files, { capabilities: ANNOTATING });
  const edit = await client.connection.sendRequest(ADD_ALL_CASTS, { inGroups: true });
  const listed = (path: string) =>
    changesTo(edit, path).edits.map((each) => [
      each.newText,
      "annotationId" in each && edit.changeAnnotations![each.annotationId]!.needsConfirmation,
    ]);
  assert.deepEqual(listed(IDS), [
    ["export ", true],
    [" :: Key", false],
  ]);
  assert.deepEqual(listed(CALLER), [
    ['\nlocal Ids = require("./ids")', true],
    [" :: Ids.Key", true],
    [" :: Ids.Key", true],
  ]);
  assert.equal(changesTo(edit, DOOR), undefined, "the swapped pair is left alone");
  assert.deepEqual(await client.connection.sendRequest(ERRORS_LEFT, {}), {
    count: 5,
    summary:
      "5 errors about nominal types are left: 2 look like mix-ups, 2 need their type to be exported, 1 has a safe cast.",
  });

  client.open(CALLER, files[CALLER]);
  const at = { line: 2, character: 10 };
  const [action] = await client.connection.sendRequest<CodeAction[]>("textDocument/codeAction", {
    textDocument: { uri: uriOf(CALLER) },
    range: { start: at, end: at },
    context: { diagnostics: [] },
  });
  assert.equal(action!.title, "Export Key from ids");
  const resolved = await client.connection.sendRequest<CodeAction>("codeAction/resolve", action);
  assert.equal(after(resolved.edit!, IDS, files[IDS]), files[IDS].replace("type Key", "export type Key"));
});

test("a type is adopted with the binding that it asks for, and the settings keep their comments", async (t) => {
  const [IDS, SETTINGS] = ["/game/ids.luau", "/game/distinct-luau.json"];
  const files = {
    [SETTINGS]: '{\n\t// Ours\n\t"platform": "roblox"\n}\n',
    [IDS]:
      "type UserId = number --@distinct\nlocal function greet(who: number) end\nreturn function(player: Player) greet(player.UserId) end",
  };
  const client = await connect(t, files, { capabilities: ANNOTATING });
  const type = { uri: uriOf(IDS), name: "UserId" };
  assert.deepEqual(await client.connection.sendRequest(ADOPTABLE, {}), [{ ...type, canBind: true }]);
  const { edit, changes, left } = await client.connection.sendRequest(ADOPT, { ...type, bindsRole: true });
  assert.equal(after(edit, IDS, files[IDS]), `export ${files[IDS].replace("who: number", "who: UserId")}`);
  assert.equal(
    after(edit, SETTINGS, files[SETTINGS]),
    '{\n\t// Ours\n\t"platform": "roblox",\n\t"engineTypes": {\n\t\t"UserId": "ids.luau"\n\t}\n}\n',
  );
  assert.deepEqual([changes, left], ["1 annotation, 0 casts and 0 requires in 2 files", []]);

  const unbound = await client.connection.sendRequest(ADOPT, type);
  assert.match(after(unbound.edit, IDS, files[IDS]), /greet\(player\.UserId :: UserId\)/);
  await assert.rejects(client.connection.sendRequest(ADOPT, { ...type, name: "Gone" }), /Cannot adopt 'Gone'/);
});

test("a client without versions or annotations gets plain edits", async (t) => {
  const client = await connect(t, PROJECT, { capabilities: {} });
  const { changes } = await client.connection.sendRequest(ADD_ALL_CASTS, {});
  assert.deepEqual(
    changes![uriOf(SHOP)].map(({ newText }) => newText),
    [" :: UserId"],
  );
});

test("the form is converted for one file or for the workspace", async (t) => {
  const client = await connect(t, { ...PROJECT, [BANK]: "type Gold: number\nlocal broken = \n" });
  const all = await client.connection.sendRequest(CONVERT_FORM, { form: "comment" });
  assert.equal(all.documentChanges!.length, 2);
  assert.match(after(all, USERS, PROJECT[USERS]), /^--@distinct\nexport type UserId = number$/m);
  const one = await client.connection.sendRequest(CONVERT_FORM, { form: "comment", uri: uriOf(BANK) });
  assert.deepEqual(one.documentChanges, [changesTo(all, BANK)]);
  assert.deepEqual(await client.connection.sendRequest(CONVERT_FORM, { form: "keyword" }), { documentChanges: [] });
});

test("a conversion that cannot be done names its cause", async (t) => {
  const client = await connect(t, { ...PROJECT, [BANK]: "type Gold = --@unique\nnumber\n" });
  const convert = (params: object) => client.connection.sendRequest(CONVERT_FORM.method, params);
  await assert.rejects(convert({ form: "words" }), /not "words"/);
  await assert.rejects(convert({ form: "keyword", uri: uriOf("/game/gone.luau") }), /gone\.luau' cannot be read/);
  await assert.rejects(convert({ form: "keyword" }), /bank\.luau' has a declaration whose layout/);
});
