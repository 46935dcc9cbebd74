import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { applyEdits } from "../../checker/features/edits";
import { composeEdits } from "../../checker/server/compose-edits";

const shapes = fc.array(fc.record({ gap: fc.nat(4), length: fc.nat(3), text: fc.stringMatching(/^[A-Z]{0,3}$/) }));

function editsIn(text: string, wanted: { gap: number; length: number; text: string }[]) {
  let end = 0;
  return wanted.map((shape) => {
    const start = Math.min(end + shape.gap, text.length);
    end = Math.min(start + shape.length, text.length);
    return { start, end, text: shape.text };
  });
}

test("composed edits do what the two rounds do, and none touches the next", () => {
  const original = "abcdefghijklmnopqrstuvwxyz";
  const law = fc.property(shapes, shapes, (firstShapes, secondShapes) => {
    const first = editsIn(original, firstShapes);
    const middle = applyEdits(original, first);
    const second = editsIn(middle, secondShapes);
    const composed = composeEdits(first, second);
    assert.equal(applyEdits(original, composed), applyEdits(middle, second));
    assert.ok(composed.every((edit, index) => index === 0 || composed[index - 1].end < edit.start));
  });
  fc.assert(law, { seed: 1, numRuns: 2000 });
});

test("insertions stay insertions", () => {
  const insert = (at: number, text: string) => ({ start: at, end: at, text });
  assert.deepEqual(composeEdits([insert(2, " :: A")], [insert(1, "("), insert(7, ")")]), [
    insert(1, "("),
    insert(2, " :: A)"),
  ]);
});
