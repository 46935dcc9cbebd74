import assert from "node:assert/strict";
import { test } from "node:test";
import { DiagnosticSeverity, DiagnosticTag } from "vscode-languageserver-protocol";
import { ADD_ALL_CASTS, ERRORS_LEFT } from "../../checker/server/handlers/refactors/protocol";
import { FIX_ALL_KIND } from "../../checker/server/protocol";
import { writeBaseline } from "../../checker/workspace/configuration/baseline";
import { until } from "../../scripts/until";
import { connect, uriOf } from "./client";

const { Error: ERROR, Warning: WARNING, Hint: HINT } = DiagnosticSeverity;
const [FILE, SETTINGS, BASELINE] = ["/game/a.luau", "/game/distinct-luau.json", "/game/old.txt"];
const TEXT = "--!strict\ntype Id = number --@distinct\nlocal _old: Id = 1\nlocal _new: Id = 2\n";
const MISMATCHES = ["nominal-mismatch", "nominal-mismatch"];

type Client = Awaited<ReturnType<typeof connect>>;

const hasSeverities = (client: Client, path: string, ...expected: number[]) =>
  until(
    () => String(client.latest(path)?.diagnostics.map(({ severity }) => severity)) === String(expected),
    () => `severities ${expected}, in ${JSON.stringify(client.latest(path))}`,
  );

/** Adds a baseline of the first error to the project. */
async function withBaseline(client: Client) {
  const [old] = await client.shows(FILE, ...MISMATCHES);
  const entry = { code: "nominal-mismatch", source: "local _old: Id = 1", message: old!.message };
  client.onDisk(BASELINE, writeBaseline(new Map([["a.luau", [entry]]])));
  client.onDisk(SETTINGS, '{ "baseline": "old.txt" }');
  await hasSeverities(client, FILE, HINT, ERROR);
  return client;
}

test("an old error is faded until its line is edited, and only a single fix touches it", async (t) => {
  const client = await withBaseline(await connect(t, { [FILE]: TEXT }));
  client.open(FILE);
  client.edit(FILE, "local _old", "\nlocal _old");
  const [old, fresh] = await client.shows(FILE, ...MISMATCHES);
  assert.deepEqual([old!.severity, old!.tags, fresh!.tags], [HINT, [DiagnosticTag.Unnecessary], undefined]);
  assert.match(old!.message, /In the baseline/);
  assert.equal((await client.actionsAt(FILE, "1\n"))[0]!.title, "Add cast to Id");
  const [all] = await client.actionsAt(FILE, "1\n", [FIX_ALL_KIND]);
  assert.match(client.textAfter(FILE, await client.resolve(all!)), /= 1\n.*= 2 :: Id\n$/);
  client.edit(FILE, "= 1", "= 3");
  await hasSeverities(client, FILE, ERROR, ERROR);
});

test("the editor watches the baseline, and keeps the last good one while it is broken", async (t) => {
  const client = await withBaseline(await connect(t, { [FILE]: TEXT }));
  assert.deepEqual(client.watchers.at(-1)!.globPattern, { baseUri: uriOf("/game"), pattern: "*" });
  client.onDisk(BASELINE, "<<<<<<< HEAD");
  await client.shows(BASELINE, "invalid-configuration");
  await hasSeverities(client, FILE, HINT, ERROR);
  client.onDisk(BASELINE, writeBaseline(new Map()));
  await hasSeverities(client, FILE, ERROR, ERROR);
});

test("severities apply to open and closed files, and a raised lint is shown once", async (t) => {
  const text = "local idle = missing\nlocal function unused() end";
  const severity = { "unknown-global": "warning", "unused-local": "error", "unused-function": "off" };
  const client = await connect(t, { [FILE]: text, "/game/closed.luau": text });
  client.open(FILE);
  await hasSeverities(client, FILE, ERROR, HINT, HINT);
  client.onDisk(SETTINGS, JSON.stringify({ severity }));
  await hasSeverities(client, "/game/closed.luau", ERROR, WARNING);
  await hasSeverities(client, FILE, ERROR, WARNING);
});

test("the errors left after adding all casts are those that are shown as errors", async (t) => {
  const client = await withBaseline(await connect(t, { [FILE]: TEXT }));
  const countLeft = async () => (await client.connection.sendRequest(ERRORS_LEFT, {})).count;
  assert.equal(await countLeft(), 1);
  client.onDisk(SETTINGS, '{ "severity": { "nominal-mismatch": "warning" } }');
  await hasSeverities(client, FILE, WARNING, WARNING);
  assert.equal(await countLeft(), 0);
});

test("adding all casts exports no type for an error that is turned off", async (t) => {
  const client = await connect(t, {
    "/game/ids.luau": "type Id = number --@distinct\nreturn function(_: Id) end",
    [FILE]: '--!strict\nlocal use = require("./ids")\nuse(1)',
  });
  const edits = async () => JSON.stringify(await client.connection.sendRequest(ADD_ALL_CASTS, { inGroups: true }));
  assert.match(await edits(), /"export "/);
  client.onDisk(SETTINGS, '{ "severity": { "nominal-mismatch": "off" } }');
  assert.doesNotMatch(await edits(), /newText/);
});
