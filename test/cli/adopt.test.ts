import assert from "node:assert/strict";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test, type TestContext } from "node:test";
import { applyPatch } from "diff";
import { run } from "./run";

function orchard(t: TestContext) {
  const folder = mkdtempSync(join(tmpdir(), "distinct-luau-adopt-"));
  t.after(() => rmSync(folder, { recursive: true, force: true }));
  cpSync(join(import.meta.dirname, "../../examples/sky-orchard"), folder, { recursive: true });
  const file = join(folder, "src/server/Baskets.luau");
  const adopt = (...more: string[]) => run(folder, "adopt", "src/shared/Types.luau", "UserId", ...more);
  return { folder, file, adopt, original: readFileSync(file, "utf8") };
}

test("adopt gives the example its annotations back, as its README says, and keeps a file's encoding", (t) => {
  const { file, adopt, original } = orchard(t);
  const plain = original.replaceAll("user: UserId", "user: number").replace("[UserId]", "[number]");
  writeFileSync(file, plain);
  const dry = adopt("--dry-run");
  assert.equal(readFileSync(file, "utf8"), plain);
  assert.equal(applyPatch(plain, dry.stdout.slice(0, dry.stdout.indexOf("Would change"))), original);

  const onWindows = (text: string) => `\ufeff${text.replaceAll("\n", "\r\n")}`;
  writeFileSync(file, onWindows(plain));
  const { stdout, status } = adopt();
  assert.deepEqual(
    [stdout, status],
    ["Changed 4 annotations, 0 casts and 0 requires in 1 file; no error about 'UserId' is left.\n", 0],
  );
  assert.equal(readFileSync(file, "utf8"), onWindows(original));
  assert.match(adopt().stdout, /^Nothing to change;/);
});

test("adopt lists what is left with its reason, and ends with 1", (t) => {
  const { file, adopt, original } = orchard(t);
  writeFileSync(file, original.replace("return Baskets", "Baskets.save(game.CreatorId)\nreturn Baskets"));
  const { stdout, status } = adopt();
  assert.match(
    stdout,
    /^src\/server\/Baskets\.luau:42:14: 'number' is not 'UserId'.*\n {2}This may be a mix-up.*\nNothing to change; 1 error left for you\.\n$/,
  );
  assert.equal(status, 1);
});

test("adopt names the cause when it cannot start, and ends with 2", (t) => {
  const { folder } = orchard(t);
  const cases: [string[], RegExp][] = [
    [["src/shared/Types.luau"], /takes a file and the name of a type/],
    [["gone.luau", "UserId"], /There is no file 'gone\.luau'/],
    [["default.project.json", "UserId"], /not a script of this project/],
    [
      ["src/shared/Types.luau", "Trees"],
      /Cannot adopt 'Trees' from 'src\/shared\/Types\.luau': .*Did you mean 'Tree'\?/,
    ],
  ];
  for (const [args, cause] of cases) {
    const { stderr, status } = run(folder, "adopt", ...args);
    assert.match(stderr, cause);
    assert.equal(status, 2);
  }
});
