import assert from "node:assert/strict";
import { test } from "node:test";
import { applyEdits } from "../../../checker/features/edits";
import { quickFixesFor } from "../../../checker/features/fixes";
import { lintsOf } from "../../../checker/features/lints";
import { fixed, open } from "./project";

const HEAD =
  "--!strict\ndistinct type UserId = number\ndistinct type AssetId = number\ntype Slot = number\nlocal function kick(_: UserId) end\n";
const after = (body: string, title: string) => fixed(HEAD + body)[title]?.slice(HEAD.length);

test("a declaration can be changed in place of a cast", () => {
  const changes = (body: string, role: string) =>
    assert.equal(after(body, `Change ${role} to UserId`), body.replace("number", "UserId"));
  changes("return function(id: number) kick(id) end", "parameter");
  changes("local function log(_: number?) end\nreturn function(id: UserId) log(id) end", "parameter");
  changes("return function(row: { owner: number }) kick(row.owner) end", "field");
  changes("return function(id: UserId): number return id end", "result");
  changes("return function(id: UserId, names: { [number]: string }) print(names[id]) end", "key");
  changes("return function(data: any) kick(data.id :: number) end", "cast");
});

test("a parameter in another module is changed there, with the require that it needs", () => {
  const log = "--!strict\nreturn function(_: number) end";
  const { workspace, analysis } = open('--!strict\nlocal Ids = require("./ids")\nrequire("./log")(1 :: Ids.UserId)', {
    "ids.luau": "export distinct type UserId = number\nreturn {}",
    "log.luau": log,
  });
  const fix = quickFixesFor(workspace, analysis, analysis.diagnostics[0]!).find(({ title }) =>
    title.startsWith("Change"),
  )!;
  assert.deepEqual(fix.edits, []);
  assert.equal(
    applyEdits(log, fix.elsewhere![0]!.edits),
    '--!strict\nlocal ids = require("./ids")\nreturn function(_: ids.UserId) end',
  );
});

test("a local is cast where it is declared", () => {
  const title = "Cast where it is declared";
  assert.equal(
    after("local id = 40 + 2\nlocal copy = id\nkick(copy)", title),
    "local id = (40 + 2) :: UserId\nlocal copy = id\nkick(copy)",
  );
  assert.equal(after("kick(7)", title), undefined);
  assert.equal(after("local function two() return 1, 2 end\nlocal id, _ = math.modf(1)\nkick(id)", title), undefined);
});

test("no step is offered across a mix-up", () => {
  for (const body of [
    "return function(asset: AssetId) kick(asset :: number) end",
    "return function(slot: Slot) kick(slot) end",
    "return function(asset: AssetId) local id: number = asset :: number kick(id) end",
  ])
    assert.deepEqual(
      Object.keys(fixed(HEAD + body)).filter((title) => /^(Change|Cast where)/.test(title)),
      [],
      body,
    );
});

test("a cast to the nominal type that a value has is a hint, and one that does something is not", () => {
  const hints = (cast: string) =>
    lintsOf(
      open(
        `${HEAD}local function get<T>(): T return nil :: any end\nreturn function(id: UserId, maybe: UserId?, data: any, n: number) print(${cast}) end`,
      ).analysis,
    ).filter(({ code }) => code === "needless-cast").length;
  assert.deepEqual(["id :: UserId", "maybe :: UserId?"].map(hints), [1, 1]);
  const useful = [
    "maybe :: UserId",
    "id :: UserId?",
    "data :: UserId",
    "n :: UserId",
    "id :: AssetId",
    "n :: number",
    "get() :: UserId",
  ];
  assert.deepEqual(useful.filter(hints), []);
});

test("removing a needless cast keeps a call to its first value", () => {
  assert.equal(
    after("return function(id: UserId) kick(id :: UserId) end", "Remove the cast"),
    "return function(id: UserId) kick(id) end",
  );
  assert.equal(
    after("return function(get: () -> (UserId, number)) kick(get() :: UserId) end", "Remove the cast"),
    "return function(get: () -> (UserId, number)) kick((get())) end",
  );
});
