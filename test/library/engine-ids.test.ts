import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { ID_GLOBALS, ID_TYPES } from "../../checker/library/roblox/generated/declarations";
import { namesOf, textOf } from "../../checker/library/roblox/packed";
import { parse } from "../../checker/syntax/parse";
import { emptyApi } from "../../scripts/roblox/api";
import { assemble } from "../../scripts/roblox/assemble";
import { CORRECTIONS } from "../../scripts/roblox/corrections";
import { ROLE_CORRECTIONS } from "../../scripts/roblox/id-roles";
import { findIds, listIds } from "../../scripts/roblox/ids";
import { readSupplement, typingsFolder } from "../../scripts/roblox/inputs";
import { readTypings } from "../../scripts/roblox/typings";

function rewritten(line: string, corrections = new Map()) {
  const api = emptyApi();
  api.externTypes.set("Gadget", { parent: undefined, members: new Map([["M", [line]]]) });
  api.eventArguments.set("Gadget.M", ["who", "placeId"]);
  return findIds(api, corrections).externTypes.get("Gadget")?.get("M") ?? [];
}

for (const [line, ...expected] of [
  ["function M(self, count: number, outfitId: number)"],
  ["function M(self, userId: User | number, n: number)", "function M(self, userId: User | GivenUserId, n: number)"],
  ["function M(self, badgeIds: { any }?)", "function M(self, badgeIds: { read GivenBadgeIdOrAny }?)"],
  ["function M(self, a: { UserIds: { number } })", "function M(self, a: { read UserIds: { read GivenUserId } })"],
  [
    "function M(self): { { AssetId: number, PlaceId: any } }",
    "function M(self): { { AssetId: AssetId, PlaceId: PlaceIdOrAny } }",
  ],
  ["read M: RBXScriptSignal<number, number>", "read M: RBXScriptSignal<number, PlaceId>"],
  ["M: ((sale: { ProductId: number }) -> ())?", "M: ((sale: { ProductId: ProductId }) -> ())?"],
  ["@deprecated GroupId: number", "@deprecated read GroupId: GroupId", "@deprecated write GroupId: GivenGroupId"],
]) {
  test(`finds the ids in ${line}`, () => assert.deepEqual(rewritten(line), expected));
}

test("a correction gives a role or takes it away, and must name a place that exists", () => {
  const corrections = new Map([
    ["Gadget.M(groupId)", []],
    ["Gadget.M->2", ["UserId"]],
  ]);
  assert.deepEqual(rewritten("function M(self, groupId: number): (number, number)", corrections), [
    "function M(self, groupId: number): (number, UserId)",
  ]);
  assert.throws(() => rewritten("M: string", corrections), /id-roles\.ts lists 'Gadget\.M\(groupId\)'/);
});

test("the API's ids are those that have been read through; docs/roblox.md says how to renew the list", () => {
  const api = assemble(readTypings(typingsFolder()), readSupplement(), CORRECTIONS);
  const listed = readFileSync(join(import.meta.dirname, "engine-ids.txt"), "utf8");
  assert.deepEqual(listIds(findIds(api, ROLE_CORRECTIONS)).split("\n"), listed.split(/\r?\n/));
});

test("every piece with ids parses", () => {
  const texts = [ID_TYPES, ID_GLOBALS].flatMap((packed) => [...namesOf(packed)].map((name) => textOf(packed, name)!));
  assert.ok(texts.length > 30);
  assert.deepEqual(
    texts.filter((text) => parse(text, { isDefinition: true }).problems.length > 0),
    [],
  );
});
