import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { disk, toWorkspacePath } from "../../checker/server/disk";
import { Workspace } from "../../checker/workspace/workspace";
import { lineEndsOf, loweredIn, parseElsewhere } from "./support";

const folder = (path: string) => toWorkspacePath(join(import.meta.dirname, "../..", path));
const PROGRAMS = folder("test/checker/programs");

/** StyLua does not know integer literals or exported values yet. */
const withoutNewerLuau = (text: string) =>
  text.replace(/\b(\d+)i\b/g, "$1").replace(/^export (?=local |const |function )/gm, "");

/** A lowered copy of each file that has no syntax error, laid over its source. */
function lowerAll(root: string) {
  const [source, lowered] = [new Workspace(disk, [root]), new Workspace(disk, [root])];
  const paths = source.sourceFiles().filter((path) => source.analyze(path)!.source.problems.length === 0);
  for (const path of paths) lowered.setOverlay(path, loweredIn(source, path));
  assert.ok(paths.some((path) => source.textOf(path) !== lowered.textOf(path)));
  return { source, lowered, paths };
}

for (const root of [PROGRAMS, folder("examples")]) {
  test(`${root.slice(root.lastIndexOf("/") + 1)} lower to standard Luau, once and for all`, () => {
    const { source, lowered, paths } = lowerAll(root);
    for (const path of paths) {
      const [before, after] = [source.textOf(path)!, lowered.textOf(path)!];
      assert.equal(lowered.analyze(path)!.source.hasOwnSyntax, false, path);
      if (after !== before) assert.doesNotThrow(() => parseElsewhere(withoutNewerLuau(after)), path);
      assert.deepEqual(lineEndsOf(after), lineEndsOf(before), path);
      assert.equal(loweredIn(lowered, path), after, path);
    }
  });
}

test("the independent parser does refuse our syntax", () => {
  assert.throws(() => parseElsewhere("distinct type Id = number"));
});

for (const name of ["distinct", "unique", "modules", "conditional", "guards"]) {
  test(`the lowered ${name} programs have the diagnostics of their sources`, () => {
    const { source, lowered, paths } = lowerAll(`${PROGRAMS}/${name}`);
    const found = (workspace: Workspace) =>
      paths.flatMap((path) => {
        const { diagnostics, lines } = workspace.analyze(path)!;
        return diagnostics.map(({ start, code, message }) => [path, lines.positionAt(start).line, code, message]);
      });
    assert.ok(found(source).length > 0);
    assert.deepEqual(found(lowered), found(source));
  });
}
