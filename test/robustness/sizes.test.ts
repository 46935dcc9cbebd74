import assert from "node:assert/strict";
import { test } from "node:test";
import { SHAPES } from "../../scripts/bench/shapes";
import { open } from "./project";

for (const shape of SHAPES) {
  // Depth is cheap to test in full. Breadth is left to `npm run bench -- --sizes`.
  const size = Math.min(shape.size, 1000);
  test(`${shape.name} of ${size} gets its verdict`, () => {
    const workspace = open(shape.files(size));
    const diagnostics = workspace.sourceFiles().flatMap((path) => workspace.analyze(path)!.diagnostics);
    const codes = diagnostics.map(({ code }) => code);
    const found = diagnostics.slice(0, 3).map(({ code, message }) => `${code}: ${message}`);
    assert.ok(shape.accepts(codes, size), found.join("\n") || "There is no diagnostic.");
  });
}
