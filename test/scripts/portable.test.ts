import assert from "node:assert/strict";
import { test } from "node:test";
import { scripts } from "../../package.json";

/** A program of ours or a dependency's, then plain words or a pattern in double quotes. */
const PORTABLE = /^(?:node|tsc|eslint|prettier|vscode-tmgrammar-test)(?: (?:[\w./:=-]+|"[\w./*-]+"))*$/;

test("each npm script means the same to cmd.exe as to sh", () => {
  const commands = Object.values(scripts).flatMap((script) => script.split(" && "));
  assert.deepEqual(
    commands.filter((command) => !PORTABLE.test(command)),
    [],
  );
});
