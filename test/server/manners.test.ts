import assert from "node:assert/strict";
import { test } from "node:test";
import * as lsp from "vscode-languageserver-protocol";
import { until } from "../../scripts/until";
import { block, connect, LIKE_VS_CODE, uriOf } from "./client";
import { LONE_MISTAKE, PROJECT, SHOP, USERS } from "./project";

const LINTED = "/game/linted.luau";
const UNUSED = "--!strict\nlocal unused = 1\nmissing()\n";

test("Lua files are left alone until their project is evidently Luau", async (t) => {
  const [closed, open, last] = ["/game/src/a.lua", "/game/src/b.lua", "/game/tools/z.luau"];
  const client = await connect(t, { [closed]: LONE_MISTAKE, [open]: LONE_MISTAKE, [last]: LONE_MISTAKE });
  client.open(open, LONE_MISTAKE, "lua");
  await client.shows(last, "nominal-mismatch");
  assert.deepEqual([client.latest(closed), client.latest(open), client.statuses], [undefined, undefined, []]);
  for (const evidence of ["/game/.luaurc", "/game/src/other.luau", "/game/wally.toml"]) {
    client.onDisk(evidence, evidence.endsWith("rc") ? "{}" : "");
    for (const path of [closed, open]) await client.shows(path, "nominal-mismatch");
    client.onDisk(evidence, undefined);
    for (const path of [closed, open]) await client.shows(path);
  }
});

test("outside the roots a Lua file needs configuration around it, or the language Luau", async (t) => {
  const client = await connect(t, { "/a/.luaurc": "{}", "/b/stray.luau": "" });
  client.open("/b/plain.lua", LONE_MISTAKE, "lua");
  client.open("/b/chosen.lua", LONE_MISTAKE, "luau");
  client.open("/a/src/configured.lua", LONE_MISTAKE, "lua");
  for (const path of ["/b/chosen.lua", "/a/src/configured.lua"]) await client.shows(path, "nominal-mismatch");
  assert.equal(client.latest("/b/plain.lua"), undefined);
});

test("lints follow the errors, and only while the file is open", async (t) => {
  const client = await connect(t, { [LINTED]: UNUSED });
  const history = () =>
    client.published.map(
      ({ diagnostics, lintsFollow }) => `${diagnostics.map(({ code }) => code)}${lintsFollow ? "…" : ""}`,
    );
  const sent = (count: number) =>
    until(
      () => history().length >= count,
      () => `${count} results in ${history()}`,
    );
  await sent(1);
  client.open(LINTED);
  await sent(3);
  assert.deepEqual(
    client.lints(LINTED).map(({ severity, tags }) => [severity, tags]),
    [[4, [1]]],
  );
  client.edit(LINTED, "missing()", "missing(unused)");
  await sent(5);
  client.edit(LINTED, "(unused)", "()");
  await sent(7);
  client.close(LINTED);
  await sent(8);
  const [error, both] = ["unknown-global", "unknown-global,unused-local"];
  assert.deepEqual(history(), [error, error, both, `${error}…`, error, error, both, error]);
});

test("a diagnostic links to its heading", async (t) => {
  const client = await connect(t, PROJECT);
  const [found] = await client.shows(SHOP, "nominal-mismatch");
  assert.equal(found!.codeDescription!.href, "file:///docs/diagnostics.md#nominal-mismatch");
});

test("a long check shows progress, which an edit ends", async (t) => {
  const paths = Array.from({ length: 60 }, (_, index) => `/game/many/${100 + index}.luau`);
  const capabilities = { ...LIKE_VS_CODE, window: { workDoneProgress: true } };
  const client = await connect(t, Object.fromEntries(paths.map((path) => [path, LONE_MISTAKE])), { capabilities });
  const seen: { kind: string; message?: string }[] = [];
  client.hooks.onChecking = () => block(60);
  client.connection.onRequest(lsp.WorkDoneProgressCreateRequest.type, ({ token }) => {
    client.connection.onProgress(lsp.WorkDoneProgress.type, token, (value) => {
      seen.push(value);
      if (value.kind !== "report") return;
      client.hooks.onChecking = () => undefined;
      client.open(LINTED, "");
    });
  });
  await until(
    () => seen.at(-1)?.kind === "end",
    () => `the end of ${JSON.stringify(seen)}`,
  );
  assert.equal(seen[0]!.kind, "begin");
  assert.match(seen[1]!.message!, /^\d+ of 60 files$/);
});

test("the editor is told to ask again for hints when another file changes them", async (t) => {
  const workspace = { ...LIKE_VS_CODE.workspace, inlayHint: { refreshSupport: true } };
  const client = await connect(t, PROJECT, { capabilities: { ...LIKE_VS_CODE, workspace } });
  let refreshes = 0;
  client.connection.onRequest(lsp.InlayHintRefreshRequest.type, () => void refreshes++);
  client.open(SHOP);
  client.edit(SHOP, "42", "43");
  await client.shows(SHOP, "nominal-mismatch");
  assert.equal(refreshes, 0);
  client.onDisk(USERS, PROJECT[USERS].replace("distinct type UserId", "type UserId"));
  await until(
    () => refreshes === 1,
    () => "a refresh",
  );
});

test("a document that is opened again is sent its status again", async (t) => {
  const client = await connect(t, PROJECT);
  client.open(SHOP);
  await until(
    () => client.statuses.length === 1,
    () => "a status",
  );
  client.close(SHOP);
  client.open(SHOP);
  const again = await until(
    () => client.statuses[1],
    () => "another",
  );
  const rest = { mode: "strict", platform: "luau", isCompanion: false, isReported: true, ownSyntax: "none" };
  assert.deepEqual(again, { uri: uriOf(SHOP), ...rest });
});

test("an untitled document has quick fixes", async (t) => {
  const client = await connect(t, PROJECT);
  client.open("untitled:Untitled-1", LONE_MISTAKE);
  assert.equal((await client.actionsAt("untitled:Untitled-1", "1\n"))[0]!.title, "Add cast to Id");
});

for (const [name, expected] of [
  ["Stock", "Users"],
  ["stock", "users"],
]) {
  test(`a new require is named as '${name}' is`, async (t) => {
    const stock = 'local Users = require("./users")\nreturn { greet = Users.greet }';
    const client = await connect(t, { ...PROJECT, "/game/stock.luau": stock });
    client.open(SHOP, `--!strict\nlocal ${name} = require("./stock")\n${name}.greet(42)\n`);
    const [action] = await client.actionsAt(SHOP, "42");
    assert.equal(action!.title, `Add cast to ${expected}.UserId and require ${expected}`);
  });
}
