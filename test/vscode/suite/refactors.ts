import assert from "node:assert/strict";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import * as vscode from "vscode";
import { until } from "../../../scripts/until";
import { actionAt, append, ask, at, open, replace, shows, uriOf } from "./editor";

/** Applies the first action of the kind that is offered for a selection of the last `text`. */
async function apply(document: vscode.TextDocument, text: string, kind: string) {
  const range = new vscode.Range(at(document, text), at(document, text, text.length));
  const action = await actionAt(document, range, kind);
  assert.ok(await vscode.workspace.applyEdit(action.edit!));
}

async function move(from: string, to: string) {
  const edit = new vscode.WorkspaceEdit();
  edit.renameFile(uriOf(from), uriOf(to));
  assert.ok(await vscode.workspace.applyEdit(edit));
}

/** With these further files in the workspace. */
async function withFiles(files: Record<string, string>, body: () => Promise<void>) {
  for (const [name, text] of Object.entries(files)) {
    await vscode.workspace.fs.writeFile(uriOf(`extra/${name}`), Buffer.from(text));
  }
  try {
    await body();
  } finally {
    await vscode.workspace.saveAll();
    await vscode.workspace.fs.delete(uriOf("extra"), { recursive: true });
  }
}

export const refactorCases = {
  "moving a file and renaming a folder update the requires": () =>
    withFiles({ "a.luau": "return 1", "b.luau": 'return require("./a"), missing' }, async () => {
      const user = await open("extra/b.luau");
      await shows(user.uri, "unknown-global");
      await move("extra/a.luau", "extra/parts/a.luau");
      assert.match(user.getText(), /require\("\.\/parts\/a"\)/);
      await replace(user, ", missing", "");
      await shows(user.uri);
      await move("extra/parts", "extra/pieces");
      assert.equal(user.getText(), 'return require("./pieces/a")');
      await shows(user.uri);
      // VS Code keeps the document for minutes after its folder is deleted, so it must not depend on that.
      await replace(user, 'require("./pieces/a")', "1");
    }),

  async "a module that is deleted on disk stops counting although its tab is open"() {
    const catalog = await open("src/catalog.luau");
    const saved = readFileSync(catalog.uri.fsPath);
    rmSync(catalog.uri.fsPath);
    try {
      await until(
        () =>
          vscode.languages.getDiagnostics(uriOf("src/main.luau")).some(({ message }) => /\.\/catalog/.test(message)),
        () => "the module to be missed",
      );
    } finally {
      writeFileSync(catalog.uri.fsPath, saved);
    }
    await shows(uriOf("src/main.luau"));
  },

  async "a require is a link, and a misspelt one is offered its module"() {
    const main = await open("src/main.luau");
    await replace(main, '"./shop"', '"./shpo"');
    await shows(main.uri, "unknown-module");
    await apply(main, '"./shpo"', "quickfix");
    await shows(main.uri);
    const links = await ask<vscode.DocumentLink>("executeLinkProvider", main.uri);
    assert.equal(basename(links.at(-1)!.target!.path), "shop.luau");
  },

  async "the call hierarchy crosses modules"() {
    const main = await open("src/main.luau");
    const [item] = await ask<vscode.CallHierarchyItem>("prepareCallHierarchy", main.uri, at(main, "Shop.buy(b", 6));
    assert.equal(item.name, "Shop.buy");
    const incoming = await ask<vscode.CallHierarchyIncomingCall>("provideIncomingCalls", item);
    assert.ok(incoming.some(({ from }) => basename(from.uri.path) === "main.luau"));
    const outgoing = await ask<vscode.CallHierarchyOutgoingCall>("provideOutgoingCalls", item);
    assert.ok(outgoing.some(({ to }) => to.name === "Players.find"));
  },

  "references reach a returned function's callers, and an untyped use that rename asks about": () =>
    withFiles(
      {
        "make.luau": "local function make() return { swing = 1 } end\nreturn make",
        "user.luau": 'local new = require("./make")\nnew()',
        "far.luau": "--!nonstrict\nreturn function(door) return door.swing end",
      },
      async () => {
        const make = await open("extra/make.luau");
        const reaches = (text: string, file: string) =>
          until(
            async () => {
              const found = await ask<vscode.Location>("executeReferenceProvider", make.uri, at(make, text));
              return found.some(({ uri }) => basename(uri.path) === file);
            },
            () => `a reference in ${file}`,
          );
        await reaches("make", "user.luau");
        await reaches("swing", "far.luau");
        const [edit] = await ask<vscode.WorkspaceEdit>(
          "executeDocumentRenameProvider",
          make.uri,
          at(make, "swing"),
          "turn",
        );
        assert.ok(edit.has(uriOf("extra/far.luau")));
      },
    ),

  async "code is extracted and inlined"() {
    const main = await open("src/main.luau");
    await append(main, "local function area(side: number)\n\tprint(side * side)\nend\n");
    await apply(main, "side * side", "refactor.extract.local");
    assert.match(main.getText(), /\tlocal value = side \* side\n\tprint\(value\)\n/);
    await apply(main, "value", "refactor.inline");
    await apply(main, "print(side * side)", "refactor.extract.function");
    assert.match(
      main.getText(),
      /local function extracted\(side: number\)\n\tprint\(side \* side\)\nend\n[^]*\textracted\(side\)/,
    );
    await shows(main.uri);
  },

  async "Organize Imports sorts the requires, and an unused one is removed"() {
    const main = await open("src/main.luau");
    const [before, catalog, ids] = [
      main.getText(),
      'local Catalog = require("./catalog")\n',
      'local Ids = require("./ids")\n',
    ];
    await replace(main, catalog + ids, `local Spare = require("./ids")\n${ids}${catalog}`);
    await apply(main, "Spare", "source.removeUnusedImports");
    await until(
      async () => (await vscode.commands.executeCommand("editor.action.organizeImports"), main.getText() === before),
      () => `the requires to be sorted in ${main.getText()}`,
    );
  },
};
