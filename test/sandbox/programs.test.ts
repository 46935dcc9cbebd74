import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { outputOf, programFiles, readPrograms } from "./support/programs";
import { printed } from "./support/run";

for (const file of programFiles()) {
  describe(`prints what Luau does: ${file}`, () => {
    for (const { code, expected } of readPrograms(file)) {
      test(code.split("\n")[0]!.slice(0, 80), () => {
        assert.notEqual(expected.length, 0, "no output is recorded");
        assert.deepEqual(outputOf(code), expected);
      });
    }
  });
}

test("every member of a standard library appears in a program", () => {
  const text = programFiles()
    .flatMap((file) => readPrograms(file).map(({ code }) => code))
    .join("\n");
  for (const library of ["math", "table", "string", "bit32", "utf8", "buffer"]) {
    const names = printed(`for name in ${library} do print(name) end`).split("\n");
    assert.deepEqual(
      names.filter((name) => !new RegExp(`${library}\\.${name}\\b`).test(text)),
      [],
    );
  }
});
