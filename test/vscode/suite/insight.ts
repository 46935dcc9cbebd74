import assert from "node:assert/strict";
import * as vscode from "vscode";
import { append, ask, at, open, shows, whole, withSetting } from "./editor";

/** Types at the end of the main file, and gives what is suggested there, words of the text aside. */
async function completionsAfter(text: string, fromEnd = 0) {
  const main = await open("src/main.luau");
  await append(main, `\n${text}`);
  const position = main.positionAt(main.getText().length - fromEnd);
  const [{ items }] = await ask<vscode.CompletionList>("executeCompletionItemProvider", main.uri, position);
  return items.filter(({ kind }) => kind !== vscode.CompletionItemKind.Text);
}

const labelOf = ({ label }: vscode.CompletionItem) => (typeof label === "string" ? label : label.label);

export const insightCases = {
  async "a hover names a nominal type, and trusts only the link that expands it"() {
    const main = await open("src/main.luau");
    const [{ contents }] = await ask<vscode.Hover>("executeHoverProvider", main.uri, at(main, "visitor.id", 8));
    const { value, isTrusted } = contents[0] as vscode.MarkdownString;
    assert.match(value, /id: UserId[^]*command:distinctLuau\.expandType/);
    assert.doesNotMatch(value, /= number/);
    assert.deepEqual(isTrusted, { enabledCommands: ["distinctLuau.expandType"] });
  },

  async "a hover has doc comments, and descriptions of the library"() {
    const main = await open("src/main.luau");
    await append(main, "--- Rings the bell.\nlocal function ring() end\nring(math.floor(");
    const textAt = async (word: string) => {
      const hovers = await ask<vscode.Hover>("executeHoverProvider", main.uri, at(main, word));
      return hovers.flatMap(({ contents }) => contents.map((each) => (each as vscode.MarkdownString).value)).join();
    };
    assert.match((await textAt("ring")).replaceAll("\\", ""), /Rings the bell\./);
    assert.match(await textAt("floor"), /floor\([^]*```\s+\w+ \w+/);
  },

  async "completion offers members, types, keywords, keys, singletons and require paths"() {
    const cases = [
      ["print(visitor.)", 1, "coins"],
      ["local a: Ids. = nil", 6, "ReceiptId"],
      ["local b: Players.Player = {  }", 2, "bag"],
      ['local c: "red" | "gold" = ""', 1, "gold"],
      ['local d = require("./")', 2, "stalls"],
      ["whi", 0, "while"],
    ] as const;
    for (const [text, fromEnd, expected] of cases) {
      const labels = (await completionsAfter(text, fromEnd)).map(labelOf);
      assert.ok(labels.includes(expected), `${text} gave ${labels}`);
      await vscode.commands.executeCommand("workbench.action.files.revert");
    }
  },

  async "completion adds a missing require"() {
    const item = (await completionsAfter("Stal")).find((each) => labelOf(each) === "Stalls");
    assert.match(item!.additionalTextEdits![0]!.newText, /local Stalls = require\("\.\/stalls"\)/);
  },

  async "completion knows Roblox's services and enums, and adds GetService"() {
    const offered = async (text: string, label: string) => {
      const document = await vscode.workspace.openTextDocument({
        language: "luau",
        content: `print(game.Name)\n${text}`,
      });
      await vscode.window.showTextDocument(document);
      const end = document.positionAt(document.getText().length);
      const [{ items }] = await ask<vscode.CompletionList>("executeCompletionItemProvider", document.uri, end);
      return items.find((item) => labelOf(item) === label) ?? assert.fail(`${text} did not give ${label}`);
    };
    await offered("local _ = Enum.Material.", "Neon");
    await offered('Instance.new("', "Part");
    assert.match(
      (await offered("Twee", "TweenService")).additionalTextEdits![0]!.newText,
      /GetService\("TweenService"\)/,
    );
  },

  async "signature help follows the arguments of an unfinished call"() {
    const main = await open("src/main.luau");
    await append(main, "Shop.buy(visitor.id, ");
    const [help] = await ask<vscode.SignatureHelp>("executeSignatureHelpProvider", main.uri, at(main, ", ", 2));
    assert.match(help.signatures[0].label, /buyer: UserId, itemId: ItemId/);
    assert.equal(help.signatures[0].activeParameter ?? help.activeParameter, 1);
  },

  async "inlay hints give types, and parameters' names when asked to"() {
    const main = await open("src/main.luau");
    const labels = async () =>
      (await ask<vscode.InlayHint>("executeInlayHintProvider", main.uri, whole(main))).map(({ label }) => label);
    assert.ok((await labels()).includes(": Player"));
    assert.ok(!(await labels()).includes("accountNumber:"));
    await withSetting("distinctLuau.inlayHints.parameterNames", true, () =>
      withSetting("distinctLuau.inlayHints.variableTypes", false, async () => {
        assert.ok((await labels()).includes("accountNumber:"));
        assert.ok(!(await labels()).includes(": Player"));
      }),
    );
  },

  async "the companion setting leaves only our own diagnostics"() {
    const main = await open("src/main.luau");
    await append(main, "Players.find(1)\nmissing()\n");
    await withSetting("distinctLuau.mode", "companion", () => shows(main.uri, "nominal-mismatch"));
    await shows(main.uri, "nominal-mismatch", "unknown-global");
  },
};
