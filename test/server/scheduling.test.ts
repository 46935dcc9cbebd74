import assert from "node:assert/strict";
import { test } from "node:test";
import { until } from "../../scripts/until";
import { block, connect, uriOf } from "./client";
import { LONE_MISTAKE, PROJECT, SHOP, USERS } from "./project";

test("queued edits are checked once, at their last version", async (t) => {
  const client = await connect(t, PROJECT);
  client.open(SHOP);
  await client.shows(SHOP, "nominal-mismatch");
  for (let edit = 0; edit < 50; edit++) client.edit(SHOP, "return", " return");
  await client.shows(SHOP, "nominal-mismatch");
  const versions = client.published.flatMap(({ uri, version }) => (uri === uriOf(SHOP) ? (version ?? []) : []));
  assert.deepEqual(versions, [1, 51]);
});

test("the edited file comes first, then other open files, then the rest", async (t) => {
  const [closed, open] = ["/game/a.luau", "/game/b.luau"];
  const client = await connect(t, { ...PROJECT, [closed]: PROJECT[SHOP], [open]: PROJECT[SHOP] });
  for (const path of [SHOP, open, USERS]) client.open(path);
  for (const path of [SHOP, open, closed]) await client.shows(path, "nominal-mismatch");
  client.published.length = 0;
  client.edit(USERS, "distinct type UserId", "type UserId");
  await client.shows(closed);
  assert.deepEqual(
    client.published.map(({ uri }) => uri),
    [USERS, open, SHOP, closed].map(uriOf),
  );
});

test("an edit interrupts the check of the workspace", async (t) => {
  const paths = Array.from({ length: 40 }, (_, index) => `/game/many/${100 + index}.luau`);
  const client = await connect(t, { ...PROJECT, ...Object.fromEntries(paths.map((path) => [path, LONE_MISTAKE])) });
  client.open(SHOP);
  let isEdited = false;
  client.hooks.onChecking = (path) => {
    // Each file outlasts a slice, as a large one would.
    block(15);
    if (path !== paths[5] || isEdited) return;
    isEdited = true;
    client.edit(SHOP, "42", "42 :: UserId");
  };
  await client.shows(paths.at(-1)!, "nominal-mismatch");
  assert.equal(client.checked[client.checked.indexOf(paths[5]) + 1], SHOP);
  assert.deepEqual(client.codes(SHOP), []);
});

test("a file whose diagnostics have not changed is not sent again", async (t) => {
  const last = "/game/z.luau";
  const client = await connect(t, { ...PROJECT, [last]: "return nil" });
  await until(
    () => client.checked.includes(last),
    () => "the first pass",
  );
  client.onDisk(last, LONE_MISTAKE);
  await client.shows(last, "nominal-mismatch");
  assert.deepEqual(
    client.published.map(({ uri }) => uri),
    [SHOP, last].map(uriOf),
  );
});

test("an edit inside a function is answered from that function, and its lints follow the pause", async (t) => {
  const path = "/game/typed.luau";
  const text = "local function greet()\n\tprint(1)\nend\nlocal unused = 1\nreturn greet\n";
  const client = await connect(t, { [path]: text });
  const lintLines = ({ diagnostics } = client.latest(path)!) =>
    diagnostics.flatMap(({ code, range }) => (code === "unknown-global" ? [] : range.start.line));
  client.open(path);
  await until(
    () => client.lints(path).length === 1,
    () => "the lint",
  );
  client.edit(path, "print(1)", "local idle = 1\n\tabsent()");
  await until(
    () => client.lints(path).length === 2,
    () => "the new lint",
  );
  const [draft, ...later] = client.published.filter(({ version }) => version === 2);
  assert.deepEqual([draft!.diagnostics[0]!.code, lintLines(draft)], ["unknown-global", [4]]);
  assert.deepEqual(lintLines(later.at(-1)), [1, 4]);
});
