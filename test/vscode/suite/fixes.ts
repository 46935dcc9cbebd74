import assert from "node:assert/strict";
import * as vscode from "vscode";
import { append, open, shows } from "./editor";

export const fixCases = {
  async "the cast is the preferred quick fix"() {
    const main = await open("src/main.luau");
    await append(main, "Shop.buy(7, Catalog.rod)");
    const [{ range }] = await shows(main.uri, "nominal-mismatch");
    const [action] = await vscode.commands.executeCommand<vscode.CodeAction[]>(
      "vscode.executeCodeActionProvider",
      ...[main.uri, range, "quickfix", 1],
    );
    assert.deepEqual([action.title, action.isPreferred], ["Add cast to UserId", true]);
    await vscode.workspace.applyEdit(action.edit!);
    assert.ok(main.getText().endsWith("Shop.buy(7 :: UserId, Catalog.rod)"));
    await shows(main.uri);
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
