import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { disk, toWorkspacePath } from "../../checker/server/disk";
import { Workspace } from "../../checker/workspace/workspace";
import { EXAMPLE, EXAMPLE_FILE } from "../../scripts/vscode/example";

const market = toWorkspacePath(EXAMPLE);
const orchard = toWorkspacePath(join(EXAMPLE, "../sky-orchard"));

/** Each file's opening comment suggests mistakes. They go before the text `before`, or else at the end. */
const suggestions = [
  { root: market, file: EXAMPLE_FILE, codes: ["nominal-mismatch", "nominal-mismatch"] },
  { root: market, file: "src/opening-night.luau", codes: ["property-access", "type-mismatch", "nominal-mismatch"] },
  {
    root: orchard,
    file: "src/server/init.server.luau",
    before: "local tree =",
    codes: ["nominal-mismatch", "nominal-mismatch"],
  },
];

for (const [name, root] of Object.entries({ "lantern-market": market, "sky-orchard": orchard })) {
  test(`${name} checks clean`, () => {
    const workspace = new Workspace(disk, [root]);
    const paths = workspace.sourceFiles();
    assert.ok(paths.length > 0);
    const messages = paths.flatMap((path) => workspace.analyze(path)!.diagnostics.map(({ message }) => path + message));
    assert.deepEqual([...messages, ...workspace.configurationProblems()], []);
  });
}

for (const { root, file, before, codes } of suggestions) {
  test(`each mistake that ${file} suggests is caught`, () => {
    const workspace = new Workspace(disk, [root]);
    const path = `${root}/${file}`;
    const text = workspace.textOf(path)!;
    const at = before ? text.indexOf(before) : text.length;
    const found = [...text.matchAll(/^-- {3}(\S.*?) {2}/gm)].map(([, mistake]) => {
      workspace.setOverlay(path, `${text.slice(0, at)}${mistake}\n${text.slice(at)}`);
      return workspace.analyze(path)!.diagnostics[0]?.code;
    });
    assert.deepEqual(found, codes);
  });
}
