import assert from "node:assert/strict";
import { basename } from "node:path";
import { mock } from "node:test";
import * as vscode from "vscode";
import { until } from "../../../scripts/until";
import { append, ask, askUntil, at, lineAtCursor, open, replace, shows, withSetting } from "./editor";

async function lineOf({ uri, range }: vscode.Location) {
  return `${basename(uri.path)}: ${(await vscode.workspace.openTextDocument(uri)).lineAt(range.start).text.trim()}`;
}

export const navigationCases = {
  async "definitions and type definitions lead into other modules"() {
    const main = await open("src/main.luau");
    const [definition] = await ask<vscode.Location>("executeDefinitionProvider", main.uri, at(main, "join"));
    assert.match(await lineOf(definition), /^players\.luau: function Players\.join/);
    const [type] = await ask<vscode.Location>("executeTypeDefinitionProvider", main.uri, at(main, "visitor.id", 8));
    assert.equal(await lineOf(type), "ids.luau: export distinct type UserId = number");
  },

  async "references cross modules, and highlights stay in the file"() {
    const main = await open("src/main.luau");
    const references = await ask<vscode.Location>("executeReferenceProvider", main.uri, at(main, "join"));
    const files = new Set(references.map(({ uri }) => basename(uri.path)));
    assert.ok(["main.luau", "players.luau", "opening-night.luau"].every((file) => files.has(file)));
    const highlights = await ask<vscode.DocumentHighlight>("executeDocumentHighlights", main.uri, at(main, "visitor"));
    assert.equal(highlights.length, 3);
  },

  async "an exported type and an exported member are renamed everywhere"() {
    const [ids, shop] = [await open("src/ids.luau"), await open("src/shop.luau")];
    for (const [text, name] of [
      ["ReceiptId: string", "Ticket"],
      ["nextReceipt", "issue"],
    ]) {
      const [edit] = await ask<vscode.WorkspaceEdit>("executeDocumentRenameProvider", ids.uri, at(ids, text), name);
      assert.ok(await vscode.workspace.applyEdit(edit));
    }
    assert.match(shop.getText(), /= Ids\.Ticket\n[^]*Ids\.issue\(\)/);
    await replace(shop, "return true", "return 1");
    await shows(shop.uri, "type-mismatch");
  },

  async "symbols list a file and search the workspace"() {
    const shop = await open("src/shop.luau");
    const symbols = await ask<vscode.DocumentSymbol>("executeDocumentSymbolProvider", shop.uri);
    assert.ok(symbols.some(({ name }) => name === "Outcome"));
    const [found] = await ask<vscode.SymbolInformation>("executeWorkspaceSymbolProvider", "saveKey");
    assert.match(await lineOf(found.location), /^players\.luau: function Players\.saveKey/);
  },

  async "semantic tokens mark nominal names, and functions fold"() {
    const ids = await open("src/ids.luau");
    const [{ tokenModifiers }] = await ask<vscode.SemanticTokensLegend>("provideDocumentSemanticTokensLegend", ids.uri);
    const [{ data }] = await ask<vscode.SemanticTokens>("provideDocumentSemanticTokens", ids.uri);
    const [line, character, length, , modifiers] = data;
    assert.equal(ids.getText(new vscode.Range(line, character, line, character + length)), "UserId");
    assert.ok(modifiers & (1 << tokenModifiers.indexOf("nominal")));

    // Indentation alone would fold nothing here.
    await append(ids, "function flat()\nprint(1)\nprint(2)\nend");
    const folds = await ask<vscode.FoldingRange>("executeFoldingRangeProvider", ids.uri);
    assert.ok(folds.some(({ start }) => start === at(ids, "function flat").line));
  },

  async "the lens counts the casts that create a type, and lists reinterpretations first"() {
    const main = await open("src/main.luau");
    await append(main, "print(Catalog.rod :: UserId)\n");
    const ids = await open("src/ids.luau");
    const [{ command }] = await askUntil<vscode.CodeLens>(
      ([lens]) => lens!.command?.command,
      "executeCodeLensProvider",
      ids.uri,
      10,
    );
    assert.match(command!.title, /^\d+ casts, 1 reinterpretation$/);
    mock.method(vscode.window, "showQuickPick", async (items: unknown[]) => items[0]);
    await vscode.commands.executeCommand(command!.command, ...command!.arguments!);
    await until(
      () => lineAtCursor() === "print(Catalog.rod :: UserId)",
      () => `the cast, not '${lineAtCursor()}'`,
    );
    await withSetting("distinctLuau.codeLens.enabled", false, async () => {
      assert.deepEqual(await vscode.commands.executeCommand("vscode.executeCodeLensProvider", ids.uri), []);
    });
  },
};
