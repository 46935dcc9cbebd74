import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { Workspace } from "../../checker/workspace/workspace";
import { disagreements } from "../support/annotated";
import { memoryFiles } from "../support/memory-files";

for (const page of [
  "language.md",
  "unannotated-code.md",
  "guards.md",
  "computed-types.md",
  "getting-started.md",
  "from-luau-lsp.md",
  "limits.md",
  "differences.md",
]) {
  const text = readFileSync(join(import.meta.dirname, "../../docs", page), "utf8");
  const blocks = [...text.matchAll(/^```luau\n([^]*?)^```/gm)];
  test(`${page} has examples`, () => assert.ok(blocks.length > 0));
  for (const block of blocks) {
    test(`${page}:${text.slice(0, block.index).split("\n").length} gives the diagnostics that it shows`, () => {
      const workspace = new Workspace(memoryFiles({ "/guide/example.luau": block[1]! }), ["/guide"]);
      assert.deepEqual(disagreements(workspace.analyze("/guide/example.luau", { keepFacts: true })!), []);
    });
  }
}
