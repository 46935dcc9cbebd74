import assert from "node:assert/strict";
import { test } from "node:test";
import { until } from "../../scripts/until";
import { connect } from "./client";
import { LONE_MISTAKE, PROJECT, SHOP, USERS } from "./project";

const CASTS = `local Users = require("./users")
local user = 1 :: Users.UserId
local plain = user :: number
local item = user :: Users.ItemId
return plain, item
`;

test("each cast is decorated by kind, and follows an edit to another file", async (t) => {
  const client = await connect(t, PROJECT);
  const casts = () =>
    client.decorated
      .findLast(({ uri }) => uri.endsWith(SHOP))
      ?.decorations.filter(({ kind }) => kind !== "nominal")
      .map(({ kind, range }) => `${range.start.line} ${kind}`);
  client.open(SHOP, CASTS);
  assert.deepEqual(await until(casts, () => "decorations"), ["1 wrap", "2 unwrap", "3 reinterpret"]);
  client.open(USERS, PROJECT[USERS].replace("distinct type UserId", "type UserId"));
  await until(
    () => casts()?.join() === "3 wrap",
    () => `only a wrap, not ${casts()}`,
  );
});

test("a client that did not ask for decorations gets none", async (t) => {
  const client = await connect(t, PROJECT, { decorations: false });
  client.open(SHOP, CASTS);
  await client.actionsAt(SHOP, "user");
  client.edit(SHOP, "plain, item", "missing");
  await client.shows(SHOP, "unknown-global");
  await client.actionsAt(SHOP, "user");
  assert.deepEqual(client.decorated, []);
});

test("a Lua file that is no longer taken for Luau loses its decorations", async (t) => {
  const client = await connect(t, { "/game/.luaurc": "{}", "/game/ids.lua": LONE_MISTAKE });
  const isDecorated = (expected: boolean) =>
    until(
      () => Boolean(client.decorated.at(-1)?.decorations.length) === expected,
      () => `${expected ? "some" : "no"} decorations, not ${JSON.stringify(client.decorated.at(-1))}`,
    );
  client.open("/game/ids.lua", LONE_MISTAKE, "lua");
  await isDecorated(true);
  client.onDisk("/game/.luaurc", undefined);
  await isDecorated(false);
  client.onDisk("/game/.luaurc", "{}");
  await isDecorated(true);
});
