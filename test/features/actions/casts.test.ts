import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { applyEdits } from "../../../checker/features/edits";
import { fixesFor } from "../../../checker/features/fixes";
import type { Node } from "../../../checker/syntax/ast";
import { forEachChild } from "../../../checker/syntax/walk";
import { open } from "./project";

const PROJECT = {
  "ids.luau": "--!strict\nexport distinct type Far = number\nexport distinct type Box<T> = { value: T }\nreturn {}",
  "far.luau": `--!strict
local Ids = require("./ids")
return { take = function(_: Ids.Far) end, box = function(_: Ids.Box<Ids.Far>?) end, id = 1 :: Ids.Far }`,
};

const PRELUDE = `--!strict
local Far = require("./far")
distinct type A = number
distinct type B = number
distinct type S = string
distinct type Deep = A
type U: number
local function id<T>(value: T): T return value end
local function two(): (number, number) return 1, 2 end
local function takeA(_: A, _rest: number?) end
local function run(a: A, b: B, s: S, u: U, deep: Deep, n: number, maybe: A?, either: A | string, map: { [A]: S }, ...: number)
`;

const value = fc.constantFrom(
  ...[
    "a",
    "b",
    "s",
    "u",
    "deep",
    "n",
    "maybe",
    "either",
    "1",
    '"x"',
    "-n",
    "n + 1",
    "(a)",
    "id(a)",
    "id(n)",
    "two()",
    "...",
  ],
  ...[
    "Far.id",
    "n :: number",
    "if n > 0 then 1 else 2",
    "map[a]",
    "`{n}`",
    "#map",
    "{ value = Far.id }",
    "tonumber('1')",
  ],
);
const statement = fc.constantFrom(
  ...[
    "takeA($)",
    "takeA($, 1)",
    "Far.take($)",
    "Far.box($)",
    "local _: A = $",
    "local _: number = $",
    "local _: A? = $",
  ],
  ...[
    "local _: S = $",
    "local _: U = $",
    "local _: Deep = $",
    "local _: { A } = { $ }",
    "local _: A, _b = $",
    "n += $",
  ],
  ...["print($ + $)", "print($ == $)", "print($ < $)", "print(-($))", "print($ .. $)", "print(map[$])", "map[$] = s"],
  ...[
    "s:upper()",
    "for _ = 1, $ do end",
    "print(`{$ * 2}`)",
    "local _: A | B = $",
    "local _: () -> A = function() return $ end",
  ],
);
const before = fc.constantFrom("", "print(n)", "print(n);", "local _ = n", "local _ = 1", "repeat until n -- ;");
const INSERTED = /^(;?\({1,2}|\)? :: (?!any\b).+|\nlocal \w+ = require\("\.\/ids"\))$/;

/** The tree without its casts and parentheses. */
function skeletonOf(node: Node): string {
  if (node.kind === "Cast") return skeletonOf(node.operand);
  if (node.kind === "Group") return skeletonOf(node.inner);
  const children: string[] = [];
  forEachChild(node, (child) => children.push(skeletonOf(child)));
  return `${node.kind}(${children})`;
}

test("an offered cast removes its diagnostic, and inserts only casts, parentheses, a ';' and a require", () => {
  const { workspace } = open("", PROJECT);
  const analyze = (text: string) => (workspace.setOverlay("/p/main.luau", text), workspace.analyze("/p/main.luau")!);
  const offered = new Set<string>();
  fc.assert(
    fc.property(before, statement, value, value, (previous, template, first, second) => {
      const text = `${PRELUDE}${previous}\n${template.replace("$", first).replace("$", second)}\nend`;
      const analysis = analyze(text);
      fc.pre(analysis.source.problems.length === 0);
      const offers = analysis.diagnostics.flatMap((found) =>
        fixesFor(analysis, found, workspace).map((fix) => ({ found, fix })),
      );
      for (const { found, fix } of offers) {
        for (const edit of fix.edits) assert.ok(edit.start === edit.end && INSERTED.test(edit.text), edit.text);
        const after = analyze(applyEdits(text, fix.edits));
        const shown = after.source.text.slice(PRELUDE.length);
        assert.equal(
          skeletonOf(after.source.body.statements.at(-1)!),
          skeletonOf(analysis.source.body.statements.at(-1)!),
          shown,
        );
        assert.ok(!after.diagnostics.some(({ code }) => code === "invalid-cast" || code === "syntax-error"), shown);
        const alike = (all: typeof after) => all.diagnostics.filter(({ message }) => message === found.message).length;
        assert.ok(alike(after) < alike(analysis), shown);
        const addsRequire = fix.edits.some((edit) => edit.text.includes("require"));
        assert.ok(!(addsRequire && fix.preferred));
        offered.add(
          addsRequire ? "require" : fix.edits[0]!.text.startsWith(";") ? "semicolon" : fix.title.split(" ")[0]!,
        );
      }
    }),
    { seed: 5, numRuns: 600 },
  );
  assert.deepEqual([...offered].sort(), ["Add", "Reinterpret", "require", "semicolon"]);
});
