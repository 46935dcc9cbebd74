/** The extension's guards against an edit made while an answer is on its way, which a real editor cannot time. */
import assert from "node:assert/strict";
import Module, { createRequire } from "node:module";
import { test } from "node:test";

const URI = "file:///a.luau";
const document = { uri: URI, version: 1 };
const workspace = { textDocuments: [document] };

const loader = Module as unknown as { _load(name: string, ...rest: unknown[]): unknown };
const { _load: load } = loader;
loader._load = (name, ...rest) => (name === "vscode" ? { workspace } : load(name, ...rest));
const required = createRequire(import.meta.url);
const { isStale } = required("../../extension/documents");
const { middleware } = required("../../extension/middleware");

test("a result is stale unless its document is open at that very version", () => {
  const { version } = document;
  assert.deepEqual(
    [isStale(URI, version), isStale(URI, version - 1), isStale(`${URI}x`, version)],
    [false, true, true],
  );
});

test("a fix loses its edit if the document changes while it is being resolved", async () => {
  const offered = { title: "Add cast" };
  const resolved = { ...offered, edit: { entries: () => [[URI, []]] } };
  const resolve = (meanwhile: () => unknown) =>
    middleware.resolveCodeAction(offered, undefined, async () => (meanwhile(), resolved));
  assert.equal(await resolve(() => undefined), resolved);
  assert.equal(await resolve(() => document.version++), offered);
});
