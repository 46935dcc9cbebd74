import assert from "node:assert/strict";
import { test } from "node:test";
import { scopesOf, tokenizer } from "./tokenize";

const ready = tokenizer("source.luau", "other-luau.json");

for (const [line, word, scope] of [
  ["export distinct type Id = number", "distinct", "storage.modifier.distinct"],
  ["  type Id<T>: { item: Item }", "Item", "entity.name.type"],
  ["export type function Keys(t)", "type", "storage.type"],
  ["type A<T> = T is string ? X : Y", "is", "keyword.control.type"],
  ["type A<T> = T is { infer E } ? E : never", "infer", "keyword.control.type"],
  ["type Id = number --@unique", "@unique", "storage.modifier.nominal"],
  ["export --[[@distinct]] type Id = number", "@distinct", "storage.modifier.nominal"],
  ["run() --@ignore", "@ignore", "keyword.control.directive"],
  ["local distinct = 1", "distinct", undefined],
  ["is(value)", "is", undefined],
]) {
  test(`over another base grammar: ${line}`, async () => {
    const result = (await ready)([line, "after"]);
    assert.equal(scopesOf(result, word).at(-1), scope ? `${scope}.luau` : "variable.other");
    assert.deepEqual(scopesOf(result, "after"), ["source.luau", "variable.other"]);
  });
}
