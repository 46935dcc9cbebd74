import assert from "node:assert/strict";
import * as vscode from "vscode";
import { until } from "../../../scripts/until";
import { actionAt, append, at, open, shows, uriOf } from "./editor";

/** Applies the action with this title that is offered at the last `text`. */
async function applyAction(document: vscode.TextDocument, text: string, title: RegExp) {
  const range = new vscode.Range(at(document, text), at(document, text));
  assert.ok(await vscode.workspace.applyEdit((await actionAt(document, range, undefined, title)).edit!));
}

export const fixCases = {
  async "the cast is the preferred quick fix"() {
    const main = await open("src/main.luau");
    await append(main, "Shop.buy(7, Catalog.rod)");
    const [{ range }] = await shows(main.uri, "nominal-mismatch");
    const action = await actionAt(main, range, "quickfix");
    assert.deepEqual([action.title, action.isPreferred], ["Add cast to UserId", true]);
    await vscode.workspace.applyEdit(action.edit!);
    assert.ok(main.getText().endsWith("Shop.buy(7 :: UserId, Catalog.rod)"));
    await shows(main.uri);
  },

  async "quick fixes mend a misspelt field and a missing require, and add an ignore"() {
    const main = await open("src/main.luau");
    await append(main, "print(visitor.nmae)\nprint(Stalls)\nprint(nowhere)\n");
    await shows(main.uri, "unknown-property", "unknown-global", "unknown-global");
    await applyAction(main, "nmae", /'name'/);
    await applyAction(main, "Stalls", /require/i);
    await applyAction(main, "nowhere", /ignore/i);
    await shows(main.uri);
    assert.match(main.getText(), /local Stalls = require\("\.\/stalls"\)[^]*visitor\.name[^]*--@ignore unknown-global/);
  },

  async "a lint is shown as a hint, and its fix removes it"() {
    const main = await open("src/main.luau");
    await append(main, "for index = 3, 1 do\n\tprint(index)\nend\n");
    const shown = () => vscode.languages.getDiagnostics(main.uri).find(({ message }) => message.includes("count down"));
    const lint = await until(shown, () => "the lint");
    assert.equal(lint.severity, vscode.DiagnosticSeverity.Hint);
    await applyAction(main, "3, 1", /^Count down/);
    assert.match(main.getText(), /for index = 3, 1, -1 do/);
    await until(
      () => !shown(),
      () => "the lint to go",
    );
  },

  async "a cast that cannot name its type adds the require"() {
    const night = await open("src/opening-night.luau");
    await append(night, "Players.find(7)\n");
    await shows(night.uri, "nominal-mismatch");
    await applyAction(night, "7)", /cast.*require/);
    await shows(night.uri);
    assert.match(night.getText(), /local Ids = require\("\.\/ids"\)[^]*find\(7 :: Ids\.UserId\)/);
  },

  async "a plain alias is made distinct, and another unique"() {
    const main = await open("src/main.luau");
    await append(main, "type Gold = number\ntype Tag = string\nlocal _: Gold, _: Tag = 1, 'a'\n");
    await applyAction(main, "Gold = number", /^Make distinct/);
    await applyAction(main, "Tag = string", /^Make unique/);
    await shows(main.uri, "nominal-mismatch", "nominal-mismatch");
    assert.match(main.getText(), /distinct type Gold = number\ntype Tag: string/);
  },

  async "the workspace is converted to the comment form, and a file back"() {
    const ids = await open("src/ids.luau");
    const original = ids.getText();
    await vscode.commands.executeCommand("distinctLuau.workspaceToCommentForm");
    assert.match(ids.getText(), /--@distinct/);
    assert.doesNotMatch(ids.getText(), /export distinct/);
    await vscode.commands.executeCommand("distinctLuau.fileToKeywordForm", uriOf("src/ids.luau"));
    assert.equal(ids.getText(), original);
    await vscode.commands.executeCommand("distinctLuau.workspaceToKeywordForm");
    await vscode.workspace.saveAll();
  },

  async "the fix all command adds the safe casts and leaves a mixed-up id"() {
    const main = await open("src/main.luau");
    await append(main, "Shop.buy(1, 2)\nPlayers.find(Catalog.rod)\n");
    await shows(main.uri, "nominal-mismatch", "nominal-mismatch", "nominal-mismatch");
    await vscode.commands.executeCommand("distinctLuau.fixAll");
    assert.ok(main.getText().endsWith("Shop.buy(1 :: UserId, 2 :: ItemId)\nPlayers.find(Catalog.rod)\n"));
    await shows(main.uri, "nominal-mismatch");
  },
};
