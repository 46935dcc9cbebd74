import assert from "node:assert/strict";
import { test } from "node:test";
import { until } from "../../scripts/until";
import { connect } from "./client";
import { PROJECT, SHOP, USERS } from "./project";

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
