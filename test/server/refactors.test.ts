import assert from "node:assert/strict";
import { test } from "node:test";
import type { TextDocumentEdit, WorkspaceEdit } from "vscode-languageserver-protocol";
import { TextDocument } from "vscode-languageserver-textdocument";
import { ADD_ALL_CASTS, CONVERT_FORM } from "../../checker/server/handlers/refactors/protocol";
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
