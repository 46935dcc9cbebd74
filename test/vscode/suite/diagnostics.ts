import assert from "node:assert/strict";
import { mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { mock } from "node:test";
import * as vscode from "vscode";
import { until } from "../../../scripts/until";
import { append, codeOf, lineAtCursor, open, replace, shows, uriOf } from "./editor";

const MISTAKE = "distinct type Id = number\nlocal id: Id = 1\nreturn id\n";
const pathOf = (path: string) => uriOf(path).fsPath;

/** VS Code starts a watcher some time after it is asked to, and says nothing when it has. */
async function writeUntilNoticed(path: string, text: string, reportedIn: string) {
  let lastWritten = 0;
  await until(
    () => {
      if (Date.now() - lastWritten > 2000) {
        writeFileSync(pathOf(path), text);
        lastWritten = Date.now();
      }
      return vscode.languages.getDiagnostics(uriOf(reportedIn)).length > 0;
    },
    () => `a change to ${path} to be noticed`,
  );
}

export const diagnosticCases = {
  async "the extension starts for a Luau project before any file is opened"() {
    const extension = vscode.extensions.getExtension("distinct-luau.distinct-luau")!;
    await until(
      () => extension.isActive,
      () => "activation",
    );
  },

  async "a mixed-up id names both types and links to their declarations"() {
    const main = await open("src/main.luau");
    await append(main, "Shop.buy(Catalog.rod, Catalog.rod)");
    const [{ message, range, relatedInformation }] = await shows(main.uri, "nominal-mismatch");
    assert.equal(main.getText(range), "Catalog.rod");
    assert.match(message, /ItemId.*UserId/);
    assert.ok(relatedInformation!.some(({ location }) => location.uri.fsPath === pathOf("src/ids.luau")));
  },

  async "a diagnostic links to its heading in the shipped page"() {
    const main = await open("src/main.luau");
    await append(main, "Players.find(1)");
    const [{ code }] = await shows(main.uri, "nominal-mismatch");
    await vscode.commands.executeCommand("vscode.open", (code as { target: vscode.Uri }).target);
    await until(
      () => /^#+ `?nominal-mismatch/.test(lineAtCursor()),
      () => `the heading, not '${lineAtCursor()}'`,
    );
  },

  async "lints fade or strike out code, and obey --!nolint"() {
    const main = await open("src/main.luau");
    await append(
      main,
      "local spare = { a = 1, a = 2 }\n@deprecated local function old() end\nold()\nerror(1)\nprint(2)\n",
    );
    const lints = () =>
      vscode.languages
        .getDiagnostics(main.uri)
        .map((lint) => `${codeOf(lint)} ${lint.tags ?? ""}`.trim())
        .sort();
    const expected = ["deprecated 2", "duplicate-key", "unreachable-code 1", "unused-local 1"];
    await until(
      () => String(lints()) === String(expected),
      () => `four lints, not ${lints()}`,
    );
    await replace(main, "-- An evening", "--!nolint\n-- An evening");
    await until(
      () => lints().length === 0,
      () => `no lints, not ${lints()}`,
    );
  },

  async "a Lua file of a Luau project becomes Luau, and one elsewhere is left alone"() {
    for (const path of ["../plain.lua", "src/old.lua"]) writeFileSync(pathOf(path), "return 1 :: number");
    const [outside, inside] = [await open("../plain.lua"), await open("src/old.lua")];
    await until(
      () => inside.languageId === "luau",
      () => "the language to change",
    );
    assert.equal(outside.languageId, "lua");
    await append(inside, " + missing");
    await shows(inside.uri, "unknown-global");
  },

  async "an unsaved edit reaches a closed file"() {
    const players = await open("src/players.luau");
    await replace(players, "accountNumber: number", "accountNumber: UserId");
    await shows(uriOf("src/main.luau"), "nominal-mismatch");
    await replace(players, "accountNumber: UserId", "accountNumber: number");
    await shows(uriOf("src/main.luau"));
  },

  async "an untitled document is checked"() {
    const document = await vscode.workspace.openTextDocument({ language: "luau", content: MISTAKE });
    await vscode.window.showTextDocument(document);
    const [{ range }] = await shows(document.uri, "nominal-mismatch");
    assert.equal(document.getText(range), "1");
  },

  async "a file outside the workspace follows what it requires on disk"() {
    mkdirSync(pathOf("../outside"));
    writeFileSync(pathOf("../outside/value.luau"), "return 1");
    writeFileSync(pathOf("../outside/lone.luau"), 'local n: number = require("./value")\nreturn missing(n)');
    const lone = await open("../outside/lone.luau");
    await shows(lone.uri, "unknown-global");
    await replace(lone, "missing", "tostring");
    await shows(lone.uri);
    await writeUntilNoticed("../outside/value.luau", 'return "one"', "../outside/lone.luau");
    await shows(lone.uri, "type-mismatch");
    writeFileSync(pathOf("../outside/value.luau"), "return 1");
    await lone.save();
    await shows(lone.uri);
  },

  async "files, folders and configuration are followed on disk"() {
    await writeUntilNoticed("probe.luau", MISTAKE, "probe.luau");
    rmSync(pathOf("probe.luau"));
    await shows(uriOf("probe.luau"));

    mkdirSync(pathOf("old"));
    writeFileSync(pathOf("old/a.luau"), MISTAKE);
    await shows(uriOf("old/a.luau"), "nominal-mismatch");
    renameSync(pathOf("old"), pathOf("new"));
    await shows(uriOf("new/a.luau"), "nominal-mismatch");
    await shows(uriOf("old/a.luau"));
    rmSync(pathOf("new"), { recursive: true });
    await shows(uriOf("new/a.luau"));

    writeFileSync(pathOf(".luaurc"), '{ "languageMode": ');
    await until(
      () =>
        vscode.languages.getDiagnostics(uriOf(".luaurc")).some((found) => codeOf(found) === "invalid-configuration"),
      () => "the broken configuration to be reported",
    );
    writeFileSync(pathOf(".luaurc"), '{ "languageMode": "strict" }');
    await shows(uriOf(".luaurc"));
  },

  async "a long check of the workspace shows its progress"() {
    const progress = mock.method(vscode.window, "withProgress");
    const isShown = () => progress.mock.calls.some(({ arguments: [options] }) => options!.title === "Checking Luau");
    const text = "do local function f(n: number) return { n + 1, tostring(n) } end f(1) end\n".repeat(500);
    try {
      // However fast the machine, some number of files is enough.
      for (let count = 20; !isShown(); count *= 2) {
        assert.ok(count < 3000, "No progress was shown.");
        mkdirSync(pathOf("../staged"));
        for (let index = 0; index < count; index++) writeFileSync(pathOf(`../staged/${index}.luau`), text);
        writeFileSync(pathOf("../staged/last.luau"), MISTAKE);
        renameSync(pathOf("../staged"), pathOf("many"));
        await shows(uriOf("many/last.luau"), "nominal-mismatch");
        rmSync(pathOf("many"), { recursive: true });
        await shows(uriOf("many/last.luau"));
      }
    } finally {
      rmSync(pathOf("many"), { recursive: true, force: true });
    }
  },
};
