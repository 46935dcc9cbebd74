/** Editors spell a Windows path in a URI in several ways. */
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import * as lsp from "vscode-languageserver-protocol/node";
import { diskPathOf, fileUriOf } from "../../checker/server/uris";
import { until } from "../../scripts/until";
import { builtCommand } from "../support/built-command";
import { temporaryFolder } from "../workspace/temporary-folder";

const BUILT = builtCommand();

test("each spelling of a drive or a share names one path", () => {
  for (const drive of ["c:", "C:", "c%3A", "C%3a"]) {
    assert.equal(diskPathOf(`file:///${drive}/My%20Game/a.luau`), "c:/My Game/a.luau");
    assert.equal(diskPathOf(`file:///${drive}%5CMy%20Game%5Ca.luau`), "c:/My Game/a.luau");
    assert.equal(diskPathOf(`file:///${drive}`), "c:/");
  }
  assert.equal(diskPathOf("file://nas/team/a.luau"), "//nas/team/a.luau");
  assert.equal(fileUriOf("c:/My Game/a.luau"), "file:///c%3A/My%20Game/a.luau");
});

test("a root and a document that spell the drive differently are one project", async (t) => {
  const main = '--!strict\r\nlocal Ids = require("./ids")\r\nlocal _id: Ids.Id = 7\r\n';
  const folder = temporaryFolder(t, { "ids.luau": "return nil", "main.luau": main, "closed.luau": main });
  const spelt = (name: string, drive: (letter: string) => string) =>
    pathToFileURL(join(folder, name)).href.replace(/(?<=^file:\/\/\/)(\w):/, (_, letter) => drive(letter));
  const [ids, opened] = [
    spelt("ids.luau", (letter) => `${letter}:`),
    spelt("main.luau", (letter) => `${letter.toUpperCase()}%3A`),
  ];

  const child = spawn(process.execPath, [join(BUILT, "cli.js"), "lsp", "--stdio"]);
  t.after(() => child.kill());
  const connection = lsp.createProtocolConnection(child.stdout, child.stdin);
  const shown = new Map<string, string>();
  connection.onNotification(lsp.PublishDiagnosticsNotification.type, ({ uri, diagnostics }) => {
    shown.set(uri, diagnostics.map(({ code, range }) => `${range.start.line}:${range.start.character} ${code}`).join());
  });
  connection.listen();
  const rootUri = spelt("", (letter) => `${letter.toUpperCase()}:`);
  await connection.sendRequest(lsp.InitializeRequest.type, { processId: null, rootUri, capabilities: {} });
  await connection.sendNotification(lsp.InitializedNotification.type, {});
  // Only the unsaved text declares the type.
  for (const [uri, text] of [
    [ids, "export distinct type Id = number\r\nreturn nil"],
    [opened, main],
  ] as const) {
    const textDocument = { uri, languageId: "luau", version: 1, text };
    await connection.sendNotification(lsp.DidOpenTextDocumentNotification.type, { textDocument });
  }
  await until(
    () => [opened, fileUriOf(`${folder}/closed.luau`)].every((uri) => shown.get(uri) === "2:20 nominal-mismatch"),
    () => `a mismatch in both files, in ${[...shown].join(" ")}`,
  );
  const at = { textDocument: { uri: opened }, position: { line: 2, character: 16 } };
  const [definition] = (await connection.sendRequest(lsp.DefinitionRequest.type, at)) as lsp.Location[];
  assert.equal(definition!.uri, ids);
  child.stdin.end();
  await once(child, "exit");
});
