import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { productOf } from "../../checker/cli/build/product";
import { applyEdits } from "../../checker/features/edits";
import { lintsOf } from "../../checker/features/lints";
import { convertForm } from "../../checker/features/refactors/convert-form";
import { DIAGNOSTIC_CODES } from "../../checker/inference/diagnostics/diagnostic";
import { disk } from "../../checker/server/disk";
import { Workspace } from "../../checker/workspace/workspace";
import { disagreements } from "../support/annotated";
import { diskOf } from "../workspace/project";
import { temporaryFolder } from "../workspace/temporary-folder";

const page = (name: string) => readFileSync(join(import.meta.dirname, "../../docs", name), "utf8");
const examplesIn = (text: string) => [...text.matchAll(/^```(\w+)\n([^]*?)\n```/gm)];
const sections = page("diagnostics.md").split(/^## /m).slice(1);
const codeOf = (section: string) => section.slice(0, section.indexOf("\n"));

const diskWith = (example: string) =>
  diskOf({
    ".luaurc": { languageMode: "strict" },
    "wally.toml": "",
    "shop.luau": "export type Receipt = string --@distinct @sealed\nreturn {}",
    "example.luau": example,
  });
const analyze = (workspace: Workspace) => workspace.analyze("/p/example.luau", { keepFacts: true })!;

function failWith(message: string): never {
  throw new Error(message);
}

/** The codes that no Luau text gives. Each makes its diagnostics come about from the example. */
const CAUSES: Record<string, (example: string) => readonly { code: string; message: string }[]> = {
  "invalid-configuration": (example) =>
    new Workspace(diskOf({ ".luaurc": example }), ["/p"]).configurationProblems().map(({ diagnostic }) => diagnostic),
  "unreadable-file": () => {
    const files = { ...diskWith(""), read: () => failWith("EACCES: permission denied") };
    return analyze(new Workspace(files, ["/p"])).diagnostics;
  },
  "internal-error": (example) =>
    analyze(new Workspace(diskWith(""), ["/p"], () => failWith(example.replace(/^.*?: /, "")))).diagnostics,
};

test("diagnostics.md has a heading for each code, and no other", () => {
  assert.deepEqual(sections.map(codeOf).sort(), DIAGNOSTIC_CODES.toSorted());
});

for (const section of sections) {
  const code = codeOf(section);
  test(`the example of ${code} gives it`, () => {
    const [, language, example = ""] = examplesIn(section)[0]!;
    if (language !== "luau") {
      const found = CAUSES[code]!(example);
      assert.deepEqual(
        found.map((each) => each.code),
        [code],
      );
      if (language === "text") assert.equal(found[0]!.message, example);
      return;
    }
    const analysis = analyze(new Workspace(diskWith(example), ["/p"]));
    assert.deepEqual(disagreements(analysis), []);
    const found = [...analysis.diagnostics, ...lintsOf(analysis)].find((each) => each.code === code)!;
    const line = example.split("\n")[analysis.lines.positionAt(found.start).line]!;
    assert.ok(line.endsWith(`-- ${found.severity}[${code}]`), line);
  });
}

test("the examples in adopting.md give the diagnostics that they show", () => {
  const examples = examplesIn(page("adopting.md")).filter(([, language]) => language === "luau");
  assert.ok(examples.length > 0);
  for (const [, , example] of examples) {
    assert.deepEqual(disagreements(analyze(new Workspace(diskWith(example!), ["/p"]))), []);
  }
});

test("the type functions in build.md are built as it shows", (t) => {
  const [source, built] = examplesIn(page("build.md").split("### Type functions")[1]!).map(([, , text]) => text!);
  const folder = temporaryFolder(t, { "a.luau": source! });
  const product = productOf(new Workspace(disk, [folder]), `${folder}/a.luau`)!;
  assert.equal("bytes" in product && Buffer.from(product.bytes).toString(), built);
});

test("the example in refactors.md is converted as it shows, both ways", () => {
  const [keywords, comments] = examplesIn(page("refactors.md")).map(([, , text]) => text!);
  const converted = (text: string, form: "keyword" | "comment") =>
    applyEdits(text, convertForm("/p/example.luau", analyze(new Workspace(diskWith(text), ["/p"])), form)!);
  assert.equal(converted(keywords!, "comment"), comments);
  assert.equal(converted(comments!, "keyword"), keywords);
});
