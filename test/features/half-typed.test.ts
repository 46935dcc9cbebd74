import assert from "node:assert/strict";
import { test } from "node:test";
import { completionsAt } from "../../checker/features/completion/completion";
import { decorationsOf } from "../../checker/features/decorations";
import { applyEdits } from "../../checker/features/edits";
import { quickFixesFor } from "../../checker/features/fixes";
import { hoverAt } from "../../checker/features/hover/hover";
import { inlayHintsIn } from "../../checker/features/inlay-hints";
import { lintsOf } from "../../checker/features/lints";
import { callablesAt } from "../../checker/features/navigation/calls";
import { definitionsAt } from "../../checker/features/navigation/definition";
import { highlightsAt } from "../../checker/features/navigation/references";
import { rename } from "../../checker/features/navigation/rename/rename";
import { typeDefinitionsAt } from "../../checker/features/navigation/type-definition";
import { foldsOf } from "../../checker/features/outline/folding";
import { semanticTokensOf } from "../../checker/features/outline/semantic-tokens";
import { symbolsOf } from "../../checker/features/outline/symbols";
import { refactorsAt } from "../../checker/features/refactors";
import { signatureHelpAt } from "../../checker/features/signature-help/signature-help";
import { parse } from "../../checker/syntax/parse";
import { marked, runToEnd } from "./navigation/support";

const PROGRAM = `distinct type Id = number
type Item<T> = T is { infer E } ? E : never
local Cart = { ["size"] = 0 }
function Cart:add(id: Id, tag: Item<{ "a" }>?) --[[ Adds. ]]
  if tag == "a" then self.size += Cart["size"] end
  return \`{id + 1}\`
end
for index in { 1 } do Cart:add(index, nil) end`;

test("at each character of a program being typed, every feature answers within the text, and no fix adds a syntax error", () => {
  const { project, path, analysis: analyze } = marked("");
  const { workspace } = project;
  let fixCount = 0;
  for (let length = 0; length <= PROGRAM.length; length++) {
    const text = PROGRAM.slice(0, length);
    workspace.setOverlay(path, text);
    const analysis = analyze();
    const renamed = runToEnd(rename({ workspace, openPaths: [path] }, path, length, "fresh"));
    const spans = [
      completionsAt(workspace, analysis, length)?.word ?? [],
      hoverAt(analysis, length) ?? [],
      definitionsAt(project, path, length),
      callablesAt(project, path, length),
      typeDefinitionsAt(analysis, length),
      highlightsAt(analysis, length),
      renamed.kind === "renaming" ? renamed.places : [],
      decorationsOf(analysis),
      semanticTokensOf(analysis),
      symbolsOf(analysis.source),
      inlayHintsIn(analysis, { start: 0, end: length }).map(({ offset }) => ({ start: offset, end: offset })),
    ].flat();
    for (const { start, end } of spans) assert.ok(0 <= start && start <= end && end <= length, text);
    for (const { endLine } of foldsOf(analysis.source, analysis.lines))
      assert.ok(endLine < text.split("\n").length, text);
    const help = signatureHelpAt(analysis, length);
    assert.ok(help === undefined || help.signatures[help.activeSignature], text);
    const fixes = [...analysis.diagnostics, ...lintsOf(analysis)].flatMap((each) =>
      quickFixesFor(workspace, analysis, each),
    );
    const refactors = refactorsAt(workspace, analysis, length).map((each) => each.edits() ?? []);
    for (const edits of [...fixes.map((fix) => fix.edits), ...refactors]) {
      const after = applyEdits(text, edits);
      assert.ok(parse(after).problems.length <= analysis.source.problems.length, after);
    }
    fixCount += fixes.length;
  }
  assert.ok(fixCount > 0);
});
