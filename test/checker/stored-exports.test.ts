import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { setImmediate } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import type { ModuleExports } from "../../checker/inference/contract";
import { sameExports } from "../../checker/inference/exports/compare";
import { readExports } from "../../checker/inference/exports/read";
import { writeExports } from "../../checker/inference/exports/write";
import { checkModule } from "../../checker/inference/module";
import { disk, toWorkspacePath } from "../../checker/server/disk";
import { Workspace } from "../../checker/workspace/workspace";
import { STRICT } from "../robustness/project";
import { checkingThroughText } from "../support/read-back";
import { diskOf } from "../workspace/project";

const programs = join(import.meta.dirname, "programs");
const roots = readdirSync(programs, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => [name, toWorkspacePath(join(programs, name))] as const);

const diagnosticsOf = (workspace: Workspace, path: string) =>
  workspace.analyze(path)!.diagnostics.map((found) => ({ ...found, cause: undefined }));

for (const [name, root] of roots) {
  test(`the exports in '${name}' read back the same, and give their dependents the same diagnostics`, () => {
    const verdicts = new Map<string, boolean>();
    const check = checkingThroughText((path, original, read) => verdicts.set(path, sameExports(original, read)));
    const [plain, throughText] = [new Workspace(disk, [root]), new Workspace(disk, [root], check)];
    for (const path of plain.sourceFiles())
      assert.deepEqual(diagnosticsOf(throughText, path), diagnosticsOf(plain, path));
    assert.notEqual(verdicts.size, 0);
    assert.deepEqual(
      [...verdicts].filter(([, isSame]) => !isSame),
      [],
    );
  });
}

test("a type that two modules hand on is still one type", () => {
  const files = {
    "item.luau": "export type Item = { name: string }\nreturn nil",
    "a.luau": 'local Item = require("./item")\nreturn {} :: Item.Item',
    "b.luau": 'local Item = require("./item")\nreturn {} :: Item.Item',
    "main.luau": 'local _: number = if math.random() > 0.5 then require("./a") else require("./b")',
  };
  const read = new Map<string, ModuleExports>();
  const check = checkingThroughText((path, _, exports) => read.set(path, exports));
  const [first] = diagnosticsOf(new Workspace(diskOf({ ...STRICT, ...files }), ["/p"], check), "/p/main.luau");
  assert.match(first!.message, /'Item'/);
  assert.equal(read.get("/p/a.luau")!.value, read.get("/p/b.luau")!.value);
});

test("exports of another version are refused", () => {
  const { module, environment } = new Workspace(diskOf({ "a.luau": "return 1" }), ["/p"]).analyze("/p/a.luau")!;
  const surroundings = { environment, definitions: [], script: undefined, game: undefined };
  const { text } = writeExports(module.exports, surroundings, () => undefined);
  const read = (given: string) => readExports(given, surroundings, () => undefined).exports;
  assert.equal(read(text).value, module.exports.value);
  assert.throws(() => read(text.replace('"version":1', '"version":2')), /of version 2, and only 1 can be read/);
});

test("finished exports let go of their checkers and trees", async () => {
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc");
  const kept: ModuleExports[] = [];
  const watched: [string, WeakRef<object>][] = [];
  const checkAll = (root: string) => {
    const workspace = new Workspace(disk, [root], (input) => {
      const module = checkModule(input);
      // A checker holds its input.
      for (const part of [input, input.source, input.source.body, ...input.bindings.functions.keys()])
        watched.push([input.path, new WeakRef(part)]);
      kept.push(module.exports);
      return module;
    });
    for (const path of workspace.sourceFiles()) workspace.analyze(path);
  };
  for (const [, root] of roots) checkAll(root);
  // A `WeakRef` holds on until the job that made it has ended.
  await setImmediate();
  collect();
  const alive = [...new Set(watched.filter(([, part]) => part.deref()).map(([path]) => path))];
  // An interned type is kept by its youngest part. So an exported generic that its own module has applied to an older,
  // private type keeps that type, and with it the checker. Few modules do that.
  assert.ok(alive.length <= kept.length / 50, alive.join());
  assert.ok(kept.length > 100);
});
