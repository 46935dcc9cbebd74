import assert from "node:assert/strict";
import { test } from "node:test";
import { SETTINGS } from "../../checker/server/protocol";
import { until } from "../../scripts/until";
import { connect, uriOf } from "./client";

const [IDS, MAIN] = ["/game/ids.luau", "/game/main.luau"];
const FILES = {
  [IDS]: "--!strict\n--@distinct\nexport type Id = number\nreturn {}\n",
  [MAIN]: `--!strict
local Ids = require("./ids")
local id: Ids.Id = 1
local name: string = 2
local unused = "a" :: number
print(id, name)
`,
};
const EVERYTHING = ["nominal-mismatch", "type-mismatch", "invalid-cast"];
const BESIDE = { settings: { companion: "where-possible" } } as const;

type Client = Awaited<ReturnType<typeof connect>>;

function ask(client: Client, method: string, path = MAIN): Promise<unknown> {
  const position = { line: 5, character: 7 };
  const range = { start: { line: 0, character: 0 }, end: position };
  const params = { textDocument: { uri: uriOf(path) }, position, range, newName: "other", context: {} };
  return client.connection.sendRequest(`textDocument/${method}`, params);
}

const DUPLICATED = `hover completion signatureHelp inlayHint definition typeDefinition references documentHighlight
  prepareRename rename documentSymbol foldingRange semanticTokens/full semanticTokens/range`.split(/\s+/);

test("a companion reports only what our additions cause, in closed files as in open ones", async (t) => {
  const client = await connect(t, FILES, BESIDE);
  await client.shows(MAIN, "nominal-mismatch");
  client.open(MAIN);
  await client.shows(MAIN, "nominal-mismatch");
  await until(
    () => client.checked.filter((path) => path === MAIN).length > 3,
    () => "the time for lints",
  );
  assert.deepEqual(client.lints(MAIN), []);
});

test("a companion declines what the other server answers, and keeps its fixes and lenses", async (t) => {
  const client = await connect(t, FILES, BESIDE);
  client.open(MAIN);
  client.open(IDS);
  for (const method of DUPLICATED) assert.equal(await ask(client, method), null, method);
  assert.deepEqual(await client.connection.sendRequest("workspace/symbol", { query: "Id" }), []);
  assert.equal(((await ask(client, "codeLens", IDS)) as unknown[]).length, 1);
  assert.equal((await client.actionsAt(MAIN, "1"))[0]!.title, "Add cast to Ids.Id");
  assert.deepEqual(await client.actionsAt(MAIN, "2"), []);
  assert.deepEqual(await client.actionsAt(MAIN, "unused"), []);
});

test("declining a request for each queued keystroke checks none of them", async (t) => {
  const client = await connect(t, FILES, BESIDE);
  client.open(MAIN);
  await client.shows(MAIN, "nominal-mismatch");
  client.checked.length = 0;
  const answers = Array.from({ length: 30 }, () => {
    client.edit(MAIN, "print", " print");
    return ask(client, "completion");
  });
  assert.deepEqual(new Set(await Promise.all(answers)), new Set([null]));
  assert.ok(client.checked.length < answers.length, `${client.checked.length} checks`);
});

test("a file gets everything once a module that it requires has our keywords", async (t) => {
  const client = await connect(t, FILES, BESIDE);
  client.open(MAIN);
  client.open(IDS);
  await client.shows(MAIN, "nominal-mismatch");
  const statusesReach = (count: number) =>
    until(
      () => client.statuses.length >= count,
      () => `${count} statuses, which follow the diagnostics`,
    );
  await statusesReach(2);
  client.edit(IDS, "--@distinct\nexport", "export distinct");
  await client.shows(MAIN, ...EVERYTHING);
  await statusesReach(4);
  for (const method of DUPLICATED) assert.notEqual(await ask(client, method), null, method);
  const history = (path: string) =>
    client.statuses.filter(({ uri }) => uri === uriOf(path)).map((each) => `${each.isCompanion} ${each.ownSyntax}`);
  assert.deepEqual(history(MAIN), ["true none", "false none"]);
  assert.deepEqual(history(IDS), ["true none", "false keywords"]);
});

test("the setting overrides the choice, either way and at once", async (t) => {
  const client = await connect(t, { ...FILES, [IDS]: "export distinct type Id = number\nreturn {}" }, BESIDE);
  client.open(MAIN);
  await client.shows(MAIN, ...EVERYTHING);
  await client.connection.sendNotification(SETTINGS, { companion: "always" });
  await client.shows(MAIN, "nominal-mismatch");
  assert.equal(await ask(client, "hover"), null);
  await client.connection.sendNotification(SETTINGS, { companion: "never" });
  await client.shows(MAIN, ...EVERYTHING);
});

test("a file whose only own syntax has no comment form says so", async (t) => {
  const client = await connect(t, {}, BESIDE);
  client.open(MAIN, "export type A<T> = T is string ? true : false\nlocal broken = ");
  const { ownSyntax, isCompanion } = await until(
    () => client.statuses[0],
    () => "a status",
  );
  assert.deepEqual([ownSyntax, isCompanion], ["other", false]);
});

const TOWN = {
  [MAIN]: "--!strict\nprint(bell)\nlocal _: number = require(game.Sign)\n",
  "/game/sign.luau": 'return "open"',
  "/game/vendor/old.luau": "--!strict\nmissing()",
  "/game/.types/town.luau": "declare bell: string",
  "/game/maps/town.json": JSON.stringify({
    name: "Game",
    className: "DataModel",
    children: [{ name: "Sign", className: "ModuleScript", filePaths: ["sign.luau"] }],
  }),
};
const DEFAULTS = {
  uri: uriOf("/game"),
  definitions: ["absent.d.luau", ".types/town.luau"],
  sourcemaps: ["absent.json", "maps/town.json"],
  ignore: ["!kept", "vendor/**"],
};

test("the editor's defaults give definitions, a sourcemap and ignored paths, and what is absent is no fault", async (t) => {
  const client = await connect(t, TOWN);
  await client.shows("/game/vendor/old.luau", "unknown-global");
  await client.shows(MAIN, "unknown-global");
  await client.connection.sendNotification(SETTINGS, { defaults: [DEFAULTS] });
  await client.shows("/game/vendor/old.luau");
  await client.shows(MAIN, "type-mismatch");
  assert.equal(client.latest("/game/distinct-luau.json"), undefined);
});

test("a key of our own wins over its default, even when it is empty", async (t) => {
  const files = { ...TOWN, "/game/distinct-luau.json": '{ "definitions": [], "ignore": [] }' };
  const client = await connect(t, files, { settings: { defaults: [DEFAULTS] } });
  await client.shows("/game/vendor/old.luau", "unknown-global");
  await client.shows(MAIN, "unknown-global", "type-mismatch");
});

test("ignored paths start at the editor's folder, in a project below it too", async (t) => {
  const [hidden, shown] = ["/game/vendor/old.luau", "/game/vendor/zebra.luau"];
  const files = { [hidden]: TOWN[hidden], [shown]: TOWN[hidden], "/game/vendor/distinct-luau.json": "{}" };
  const client = await connect(t, files, { settings: { defaults: [{ uri: uriOf("/game"), ignore: ["vendor/o*"] }] } });
  await client.shows(shown, "unknown-global");
  assert.equal(client.latest(hidden), undefined);
});
