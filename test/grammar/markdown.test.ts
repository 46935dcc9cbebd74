import assert from "node:assert/strict";
import { test } from "node:test";
import { scopesOf, tokenizer } from "./tokenize";

const MARKDOWN = "text.html.markdown";
const ready = tokenizer(MARKDOWN, "markdown.json");
const tokenize = async (...lines) => (await ready)(lines);

for (const [open, close] of [
  ["```luau", "```"],
  ["~~~Luau", "~~~"],
  ['````luau title="shop"', "`````"],
]) {
  test(`${open} holds Luau and our additions`, async () => {
    const result = await tokenize(open, "distinct type UserId = number", "", "local id", close, "local prose");
    assert.deepEqual(scopesOf(result, "distinct"), [
      MARKDOWN,
      "markup.fenced_code.block.markdown",
      "meta.embedded.block.luau",
      "storage.modifier.distinct.luau",
    ]);
    assert.equal(scopesOf(result, "local").at(-1), "storage.modifier.local.luau");
    assert.deepEqual(scopesOf(result, "local prose"), [MARKDOWN]);
  });
}

test("the fence ends a comment that is still open", async () => {
  const result = await tokenize("```luau", "--[[ open", "```", "prose");
  assert.deepEqual(scopesOf(result, "prose"), [MARKDOWN]);
});

for (const prefix of ["", "> "]) {
  test(`types span lines and end on time behind the prefix '${prefix}'`, async () => {
    const lines = ["```luau", "type A =", "Item", "| Other", "local b: B", "run()", "```"];
    const result = await tokenize(...lines.map((line) => prefix + line));
    assert.equal(scopesOf(result, "Item").at(-1), "entity.name.type.luau");
    assert.equal(scopesOf(result, "Other").at(-1), "entity.name.type.luau");
    assert.equal(scopesOf(result, "run").at(-1), "entity.name.function.call.luau");
  });
}

test("prose, other languages and a fence shown inside another are left alone", async () => {
  const code = "distinct type A = B";
  const tokens = await tokenize(code, "```luaux", code, "```", "````md", "```luau", code, "```", "````");
  assert.deepEqual(
    tokens.filter(({ scopes }) => scopes.some((scope) => scope.endsWith(".luau"))),
    [],
  );
});
