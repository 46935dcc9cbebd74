import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { colorsIn, spellingsOf } from "../../../checker/features/colors";
import { open, ROBLOX } from "./marked";

const bytesIn = (text: string, files: Record<string, string> = ROBLOX) =>
  colorsIn(open(text, files).analysis).map(({ color }) => Object.values(color).map((each) => Math.round(each * 255)));

test("each constructor with literal arguments is a colour, in broken code too", () => {
  const calls = [
    "fromRGB(255, 128, 0)",
    "new(1, 128 / 255, 0)",
    "fromHSV(0.0837, 1, 1)",
    "fromHex('#ff8000')",
    "fromRGB(300, 128, 0)",
  ];
  assert.deepEqual(
    bytesIn(`if x then print(${calls.map((call) => `Color3.${call}`)},`),
    calls.map(() => [255, 128, 0]),
  );
  assert.deepEqual(bytesIn('print(Color3.new(), Color3.fromHex "0F8")'), [
    [0, 0, 0],
    [0, 255, 136],
  ]);
});

test("what is computed, unfinished or not Roblox's is no colour", () => {
  for (const call of ["new(r, 0, 0)", "fromHex('red')", "fromRGB(1, 2", "fromRGB(1, 2, 3", "new(1 / 0, 0, 0)"]) {
    assert.deepEqual(bytesIn(`local c = Color3.${call}`), [], call);
  }
  assert.deepEqual(bytesIn("local Color3 = {}\nprint(Color3.new(1, 1, 1))"), []);
  assert.deepEqual(bytesIn("print(Color3.new(1, 1, 1))", { "/game/distinct-luau.json": '{ "platform": "luau" }' }), []);
});

test("a picked colour keeps its constructor and quotes, and every spelling reads back as that colour", () => {
  const { analysis } = open("print(Color3.fromHex('000'))", ROBLOX);
  const [place] = colorsIn(analysis);
  assert.equal(spellingsOf(analysis, place!, { red: 1, green: 0.5, blue: 0 })[0], "Color3.fromHex('#FF8000')");
  const byte = fc.integer({ min: 0, max: 255 });
  const roundTrips = fc.property(byte, byte, byte, (r, g, b) => {
    const spellings = spellingsOf(analysis, place!, { red: r / 255, green: g / 255, blue: b / 255 });
    assert.deepEqual(bytesIn(`print(${spellings})`), Array(4).fill([r, g, b]));
  });
  fc.assert(roundTrips, { seed: 1, numRuns: 60 });
});
