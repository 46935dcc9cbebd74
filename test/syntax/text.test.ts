import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { fromByteString, toByteString } from "../../checker/syntax/bytes";
import { LineMap } from "../../checker/syntax/lines";
import { ancestorsOf, pathTo } from "../../checker/syntax/walk";
import { parseClean } from "./outline";

test("lines end at LF, CRLF and CR, and columns count UTF-16 units", () => {
  const lines = new LineMap("a\r\n😀b\r\rc\n");
  assert.deepEqual(lines.positionAt(5), { line: 1, character: 2 });
  assert.deepEqual(lines.positionAt(99), { line: 4, character: 0 });
  assert.deepEqual(
    [0, 2, 3, 9].map((line) => lines.lineSpan(line)),
    [
      { start: 0, end: 1 },
      { start: 7, end: 7 },
      { start: 8, end: 9 },
      { start: 10, end: 10 },
    ],
  );
  assert.equal(lines.offsetAt({ line: 1, character: 99 }), 6);
  assert.deepEqual(new LineMap("a\nbc").positionAt(3), { line: 1, character: 1 });
});

test("text becomes its UTF-8 bytes and comes back", () => {
  const property = fc.property(fc.string({ unit: "binary" }), (text) => {
    assert.equal(toByteString(text), Buffer.from(text).toString("latin1"));
    assert.equal(fromByteString(toByteString(text)), text);
  });
  fc.assert(property, { seed: 1 });
});

test("bytes that are not UTF-8 survive as text", () => {
  assert.equal(fromByteString("a\xff\xed\xa0\x80"), "a\udcff\udced\udca0\udc80");
  const property = fc.property(fc.uint8Array({ min: 0x70, maxLength: 30 }), (array) => {
    const bytes = Buffer.from(array).toString("latin1");
    assert.equal(toByteString(fromByteString(bytes)), bytes);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("a path reaches annotations, and names that lie within a function's span", () => {
  const text = "function t:m(a: Id) end";
  const { body, locals } = parseClean(text);
  const kinds = (nodes: { kind: string }[]) => nodes.map(({ kind }) => kind).join(" ");
  const path = pathTo(body, text.indexOf(")"));
  assert.equal(kinds(path), "Block FunctionStatement Function Local TypeReference Identifier");
  assert.equal(kinds(pathTo(body, text.indexOf("("))), "Block FunctionStatement Member Identifier");
  assert.deepEqual(ancestorsOf(body, path.at(-1)!), path.slice(0, -1));
  assert.equal(kinds(ancestorsOf(body, locals[0]!)), "Block FunctionStatement Function");
  assert.deepEqual(pathTo(body, 99), []);
});
