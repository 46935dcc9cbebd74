import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { decode, encode } from "../../checker/workspace/encoding";

const TEXT = 'local face = "é😀"\r\nreturn face';
const utf16le = Buffer.from(TEXT, "utf16le");
const utf16be = Buffer.from(utf16le).swap16();

test("every encoding gives the same text, without its byte-order mark", () => {
  for (const [mark, body] of [
    [[], Buffer.from(TEXT)],
    [[0xef, 0xbb, 0xbf], Buffer.from(TEXT)],
    [[0xff, 0xfe], utf16le],
    [[0xfe, 0xff], utf16be],
    [[], utf16le],
    [[], utf16be],
  ] as const) {
    assert.equal(decode(Uint8Array.from([...mark, ...body])).text, TEXT);
  }
});

test("each stray byte is one lone surrogate, and the text around it is untouched", () => {
  assert.equal(decode(Uint8Array.from([0x63, 0xe9, 0xc3, 0xa9, 0xf0, 0x9f, 0x21])).text, "c\udce9é\udcf0\udc9f!");
  assert.equal(decode(Uint8Array.from([0xed, 0xb2, 0x80, 0xc0, 0x80])).text, "\udced\udcb2\udc80\udcc0\udc80");
});

test("any bytes survive decoding and encoding", () => {
  const piece = fc.oneof(
    fc.uint8Array({ maxLength: 4 }),
    fc.string({ unit: "binary", maxLength: 3 }).map((text) => Buffer.from(text)),
    fc.constant(Buffer.from("💀\ufeff")),
  );
  const mark = fc.constantFrom<number[]>([], [0xef, 0xbb, 0xbf], [0xff, 0xfe], [0xfe, 0xff]);
  const property = fc.property(mark, fc.array(piece), (start, pieces) => {
    const bytes = Uint8Array.from([...start, ...Buffer.concat(pieces)]);
    const { text, encoding } = decode(bytes);
    assert.deepEqual(encode(text, encoding), bytes);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
