import assert from "node:assert/strict";
import { test } from "node:test";
import { DiagnosticSeverity, DidChangeWorkspaceFoldersNotification } from "vscode-languageserver-protocol";
import { until } from "../../scripts/until";
import { connect, folder, uriOf } from "./client";
import { LONE_MISTAKE, PROJECT, SHOP, USERS } from "./project";

test("a closed file's mistake is reported, with a link to the declaration", async (t) => {
  const client = await connect(t, PROJECT);
  const [diagnostic] = await client.shows(SHOP, "nominal-mismatch");
  assert.equal(client.textIn(SHOP, diagnostic.range), "42");
  assert.equal(diagnostic.severity, DiagnosticSeverity.Error);
  assert.match(diagnostic.message, /UserId/);
  const declaration = diagnostic.relatedInformation!.find(({ location }) => location.range.start.line === 1)!;
  assert.equal(declaration.location.uri, uriOf(USERS));
  assert.match(client.textIn(USERS, declaration.location.range), /UserId/);
});

for (const state of ["open", "closed"]) {
  test(`an unsaved edit reaches a dependent that is ${state}, and closing takes it back`, async (t) => {
    const client = await connect(t, PROJECT);
    if (state === "open") client.open(SHOP);
    client.open(USERS);
    await client.shows(SHOP, "nominal-mismatch");
    client.edit(USERS, "distinct type UserId", "type UserId");
    await client.shows(SHOP);
    client.close(USERS);
    await client.shows(SHOP, "nominal-mismatch");
  });
}

test("a link into another file follows lines added there", async (t) => {
  const client = await connect(t, PROJECT);
  const linkedLines = () =>
    client.latest(SHOP)!.diagnostics[0].relatedInformation!.map(({ location }) => location.range.start.line);
  await client.shows(SHOP, "nominal-mismatch");
  const expected = linkedLines().map((line) => line + 10);
  client.open(USERS);
  client.edit(USERS, "export", "\n".repeat(10) + "export");
  await until(
    () => linkedLines().join() === expected.join(),
    () => `links to lines ${expected}, not ${linkedLines()}`,
  );
});

test("positions count UTF-16 units and any line end", async (t) => {
  const client = await connect(t, {});
  client.open("/game/a b#é.luau", 'distinct type Id = number\r\nlocal _ = "🏮" local _id: Id = 7\r\n');
  const [{ range }] = await client.shows("/game/a b#é.luau", "nominal-mismatch");
  assert.deepEqual(range, { start: { line: 1, character: 31 }, end: { line: 1, character: 32 } });
});

test("changes on disk are followed: a file, its folder and the configuration", async (t) => {
  const main = "/game/main.luau";
  const client = await connect(t, { [main]: 'local n: number = require("./lib/value")\nreturn n\n' });
  await client.shows(main, "unknown-module");
  client.onDisk("/game/lib/value.luau", "return 1");
  await client.shows(main);
  client.onDisk("/game/lib/value.luau", "return missing");
  await client.shows("/game/lib/value.luau", "unknown-global");
  client.onDisk("/game/lib", undefined);
  await client.shows(main, "unknown-module");
  await client.shows("/game/lib/value.luau");
  client.onDisk("/game/.luaurc", '{ "languageMode": "nocheck" }');
  await client.shows(main);
});

test("broken configuration is reported in its own file until it is mended", async (t) => {
  const client = await connect(t, { ...PROJECT, "/game/.luaurc": '{\n"languageMode": }' });
  const [{ range }] = await client.shows("/game/.luaurc", "invalid-configuration");
  assert.equal(range.start.line, 1);
  client.onDisk("/game/.luaurc", "{}");
  await client.shows("/game/.luaurc");
});

test("roots can be added and removed", async (t) => {
  const client = await connect(t, { ...PROJECT, "/tools/a.luau": LONE_MISTAKE });
  await client.shows(SHOP, "nominal-mismatch");
  assert.equal(client.latest("/tools/a.luau"), undefined);
  const event = { added: [folder("/tools")], removed: [folder("/game")] };
  await client.connection.sendNotification(DidChangeWorkspaceFoldersNotification.type, { event });
  await client.shows("/tools/a.luau", "nominal-mismatch");
  await client.shows(SHOP);
});

for (const path of ["/notes/lone.luau", "/notes/no-extension", "untitled:Untitled-1"]) {
  test(`${path} is checked while it is open, with no root`, async (t) => {
    const client = await connect(t, {}, { roots: [] });
    client.open(path, LONE_MISTAKE);
    const [{ relatedInformation }] = await client.shows(path, "nominal-mismatch");
    assert.equal(relatedInformation![0].location.uri, uriOf(path));
    client.close(path);
    await client.shows(path);
  });
}

test("the folders of a lone file and of what it requires are watched", async (t) => {
  const client = await connect(t, { "/lib/value.luau": "return 1" }, { roots: [] });
  client.open("/notes/lone.luau", 'return require("../lib/value")');
  await client.shows("/notes/lone.luau");
  const bases = client.watchers.flatMap(({ globPattern }) => (typeof globPattern === "string" ? [] : [globPattern]));
  assert.deepEqual(bases.map(({ baseUri }) => baseUri).sort(), [uriOf("/lib"), uriOf("/notes")]);
});

test("an installed package shows nothing, even when open", async (t) => {
  const path = "/game/node_modules/lib/init.luau";
  const client = await connect(t, { [path]: LONE_MISTAKE });
  client.open(path);
  assert.deepEqual(await client.shows(path), []);
});
