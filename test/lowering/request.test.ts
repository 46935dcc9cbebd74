import assert from "node:assert/strict";
import { test } from "node:test";
import { LOWERED } from "../../checker/server/protocol";
import { connect, uriOf } from "../server/client";
import { PROJECT, SHOP } from "../server/project";

test("the server lowers a document's unsaved text, or says why it cannot", async (t) => {
  const client = await connect(t, PROJECT);
  const lowered = () => client.connection.sendRequest(LOWERED, { uri: uriOf(SHOP) });
  assert.deepEqual(await lowered(), { error: "This is not an open Luau file." });
  client.open(SHOP, "\ntype Id: nil is nil ? 1 : never");
  assert.deepEqual(await lowered(), { text: "\n--[[@unique]] type Id = number --[[@means nil is nil ? 1 : never]]" });
  client.edit(SHOP, "never", "");
  assert.match(JSON.stringify(await lowered()), /^{"error":"This file cannot be lowered. Line 2: /);
});
