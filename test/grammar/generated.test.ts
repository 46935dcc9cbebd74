import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { GRAMMARS } from "../../syntaxes/source/grammars";

for (const [file, grammar] of Object.entries(GRAMMARS)) {
  test(`${file} is up to date`, () => {
    const written = JSON.parse(readFileSync(`syntaxes/${file}`, "utf8"));
    delete written.comment;
    assert.deepEqual(written, grammar, "Run `node --import tsx syntaxes/source/generate.ts`.");
  });
}

test("every rule that a grammar includes is in its own repository", () => {
  for (const grammar of [GRAMMARS["luau.tmLanguage.json"], GRAMMARS["distinct-luau.injection.json"]]) {
    const included = [...JSON.stringify(grammar).matchAll(/"include":"#([^"]+)"/g)].map((match) => match[1]);
    assert.deepEqual(new Set(included), new Set(Object.keys(grammar.repository)));
  }
});
