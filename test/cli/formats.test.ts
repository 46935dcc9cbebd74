import assert from "node:assert/strict";
import { test } from "node:test";
import { addressOfPage } from "../../checker/cli/explanations";
import { formatAnnotation } from "../../checker/cli/github-format";
import { withProgress } from "../../checker/cli/progress";
import type { Reported } from "../../checker/cli/report";
import { formatSarif } from "../../checker/cli/sarif-format";
import { DIAGNOSTIC_CODES } from "../../checker/inference/diagnostics/diagnostic";

const RANGE = { line: 2, column: 3, endLine: 2, endColumn: 5 };
const REGION = { startLine: 2, startColumn: 3, endLine: 2, endColumn: 5 };
const MISMATCH: Reported = {
  file: "é #/a.luau",
  ...RANGE,
  severity: "error",
  code: "nominal-mismatch",
  message: "'{ [K]: V }' is wrong.",
  related: [{ file: "b.luau", ...RANGE, message: "Declared here." }],
  fixes: [true, false].map((preferred) => ({ title: "Add cast", preferred, edits: [{ ...RANGE, text: " :: Id" }] })),
};

test("an annotation has the place, the code and the related places", () => {
  assert.equal(
    formatAnnotation(MISMATCH),
    "::error file=é #/a.luau,line=2,endLine=2,col=3,endColumn=5,title=nominal-mismatch" +
      "::'{ [K]: V }' is wrong.%0Ab.luau:2: Declared here.\n",
  );
  assert.match(formatAnnotation({ ...MISMATCH, severity: "hint", endLine: 4 }), /^::notice .*line=2,endLine=4,title/);
});

test("users' text cannot start a workflow command or add a property", () => {
  const hostile = "%0A\r\n::add-mask::x,line=9 ##[error]\x1b";
  const escaped = "%250A␍%0A::add-mask::x,line=9 ## [error]␛";
  assert.equal(
    formatAnnotation({ ...MISMATCH, file: hostile, message: hostile, related: [] }),
    `::error file=${escaped.replaceAll(":", "%3A").replaceAll(",", "%2C")},` +
      `line=2,endLine=2,col=3,endColumn=5,title=nominal-mismatch::${escaped}\n`,
  );
});

test("SARIF has escaped paths and messages, and only the preferred fixes", () => {
  const [{ tool, results }] = JSON.parse(formatSarif([MISMATCH], "/p")).runs;
  const [{ ruleIndex, message, locations, relatedLocations, fixes }] = results;
  const artifactLocation = { uri: "%C3%A9%20%23/a.luau", uriBaseId: "%SRCROOT%" };
  assert.equal(tool.driver.rules[ruleIndex].id, "nominal-mismatch");
  assert.equal(message.text, "'{{ \\[K\\]: V }}' is wrong.");
  assert.deepEqual(locations, [{ physicalLocation: { artifactLocation, region: REGION } }]);
  assert.equal(relatedLocations[0].message.text, "Declared here.");
  const replacements = [{ deletedRegion: REGION, insertedContent: { text: " :: Id" } }];
  assert.deepEqual(fixes, [
    { description: { text: "Add cast" }, artifactChanges: [{ artifactLocation, replacements }] },
  ]);
});

test("each SARIF rule has the texts that code scanning requires, from the manual", () => {
  const all = DIAGNOSTIC_CODES.map((code) => ({ ...MISMATCH, code }));
  const { rules } = JSON.parse(formatSarif(all, "/p")).runs[0].tool.driver;
  assert.equal(rules.length, DIAGNOSTIC_CODES.length);
  for (const { id, shortDescription, fullDescription, help, helpUri } of rules) {
    assert.match(shortDescription.text, /^\S+ [^\n]+$/, id);
    assert.ok(fullDescription.text.startsWith(shortDescription.text) && fullDescription.text.length <= 1024, id);
    assert.doesNotMatch(help.text, /```|^## /m, id);
    assert.doesNotMatch(help.markdown, /\]\((?!http)[^)]*\.md/, id);
    assert.ok(helpUri.endsWith(`/docs/diagnostics.md#${id}`), id);
  }
  const { shortDescription, help } = rules.find(({ id }) => id === "type-mismatch");
  assert.equal(shortDescription.text, "A value does not fit the type that is required.");
  assert.match(help.text, /^local price: number = "free"/m);
  const released = { version: "1.2.3", repository: { url: "git+https://example.test/a/b.git" } };
  assert.equal(addressOfPage("/unused", released), "https://example.test/a/b/blob/v1.2.3/docs/diagnostics.md");
});

test("progress shows only on a long run: redrawn on a terminal, and seldom in a log", () => {
  const shown = (isTerminal: boolean, ...costs: number[]) => {
    let [time, text] = [0, ""];
    const output = { now: () => time, isTerminal: () => isTerminal, write: (part: string) => (text += part) };
    withProgress("Checked", costs, (cost) => (time += cost), output);
    return text.replaceAll("\r\x1b[K", "|");
  };
  assert.equal(shown(true, 400, 400, 400), "");
  assert.equal(shown(true, 1000, 10, 200, 0), "|Checked 1 of 4 files|Checked 3 of 4 files|");
  assert.equal(shown(false, 3000, 3000, 3000, 0), "Checked 2 of 4 files\n");
});
