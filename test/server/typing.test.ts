import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { test } from "node:test";
import { connect, uriOf } from "./client";
import { changes, typist, wordsEndingLines } from "./line-ends";

function filesIn(folder: string): Record<string, string> {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) =>
    /\.(luau|json|luaurc)$/.test(name),
  );
  return Object.fromEntries(
    names.map((name) => [`/game/${name.replaceAll(sep, "/")}`, readFileSync(join(folder, name), "utf8")]),
  );
}

for (const folder of ["examples/sky-orchard", "examples/lantern-market", "test/checker/programs/unique"]) {
  test(`each word that ends a line in ${folder} is the item selected`, async (t) => {
    const files = filesIn(folder);
    const { connection, close } = await connect(t, files, { smartCompletion: true });
    const faults: string[] = [];
    let count = 0;
    for (const [path, text] of Object.entries(files).filter(([name]) => name.endsWith(".luau"))) {
      const type = await typist(connection, uriOf(path), text);
      for (const place of wordsEndingLines(text)) {
        const word = text.slice(place.start, place.end);
        // Into a finished file with the list asked for late, and at the end of the file with it asked for at once.
        for (const item of [await type(place, word.length, true), await type(place, 1, false)]) {
          if (item ? changes(item, word) : place.isKeyword)
            faults.push(`${path}@${place.start}: ${word} gives ${item?.label}`);
        }
        count++;
      }
      close(path);
    }
    assert.deepEqual(faults, []);
    assert.ok(count > 20, `only ${count} words`);
  });
}

test("in another editor, a whole word closes the list and half of one does not", async (t) => {
  const text = "local ending = 1\ndo\n  print(ending)\nend\nlocal other = endi\n";
  const { connection } = await connect(t, { "/game/main.luau": text });
  const type = await typist(connection, uriOf("/game/main.luau"), text);
  const [, whole, half] = wordsEndingLines(text);
  assert.equal(await type(whole!, 1, true), undefined);
  assert.equal((await type(half!, 1, true))?.label, "ending");
  const { label, preselect } = (await type(whole!, 3, true))!;
  assert.deepEqual([label, preselect], ["end", true]);
});

test("a whole word is selected before a module's type, a callback, a snippet or a call that has its name", async (t) => {
  const text = `local Ids = require("./Ids")
local a: thread
local class = pcall
class
  (print)
local f: () -> () = function
() end
`;
  const files = { "/game/main.luau": text, "/game/Ids.luau": "export type thread = number\nreturn {}" };
  const { connection } = await connect(t, files, { smartCompletion: true });
  const type = await typist(connection, uriOf("/game/main.luau"), text);
  const written = [];
  for (const place of wordsEndingLines(text)) written.push((await type(place, 1, true))?.textEdit?.newText);
  assert.deepEqual(written, ["thread", "pcall", "class", "function", "end"]);
});
