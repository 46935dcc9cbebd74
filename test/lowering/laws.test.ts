import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import type { Node } from "../../checker/syntax/ast";
import { parse } from "../../checker/syntax/parse";
import { forEachChild } from "../../checker/syntax/walk";
import { applyEdits } from "../../checker/features/edits";
import { convertForm } from "../../checker/features/refactors/convert-form";
import { LineMap } from "../../checker/syntax/lines";
import { lineEndsOf, lower, parseElsewhere } from "./support";

const RUNS = Number(process.env.FUZZ_RUNS ?? 300);
const gap = fc.constantFrom(" ", " ", " ", "\n\t", "\r\n\t", " -- note\n\t", " --[[ a\nb ]] ");
const pick = (...texts: string[]) => fc.constantFrom(...texts);
const spaced = (...parts: (string | fc.Arbitrary<string>)[]) =>
  fc
    .tuple(...parts.flatMap((part) => [gap, typeof part === "string" ? fc.constant(part) : part]))
    .map((texts) => texts.slice(1).join(""));

const { type } = fc.letrec<{ type: string; simple: string }>((tie) => ({
  simple: fc.oneof(
    { maxDepth: 3 },
    pick("string", "nil", "1", "-2.5", '"a"', "true", "A", "B", "T", "any", "never", "{}"),
    spaced("{", tie("type"), "}"),
    spaced("(", tie("type"), ")"),
    spaced(pick("Item<", "Same<", "Draft<"), tie("type"), ">"),
  ),
  type: fc.oneof(
    { maxDepth: 3 },
    tie("simple"),
    spaced(tie("simple"), pick("|", "&"), tie("simple")),
    spaced("(", tie("simple"), ") ->", tie("simple")),
    spaced(tie("simple"), "is", fc.oneof(tie("simple"), pick("{ infer T }")), "?", tie("type"), ":", tie("type")),
  ),
}));

const name = pick("A", "B", "C<T>", "D<T, ...P>");
const statement = fc.oneof(
  spaced(pick("type", "distinct type", "export distinct type", "distinct type function"), name, "=", type),
  spaced(
    fc.tuple(pick("type", "export type"), name).map((words) => words.join(" ")),
    ":",
    type,
  ),
  spaced("local _:", type, "= print(1)"),
  spaced("print(1 ::", type, ", 2)"),
  spaced("local function _f<T, ...P>(_:", type, ", _: (...P) -> ()) print(3) end"),
);
const program = fc.array(fc.tuple(statement, pick("\n", "\r\n", "; ", " -- end\n")), { maxLength: 5 }).map(
  (statements) => `type Item<T> = T is { infer E } ? E : T
type function Same(t) return t end
type function Draft(t) return if t:isnil() then types.string else t end
${statements.flat().join("")}`,
);

/** The nominal declarations and the calls, each with its line. */
function landmarks(text: string) {
  const found: string[] = [];
  const lineOf = (offset: number) => lineEndsOf(text.slice(0, offset)).length;
  const visit = (node: Node) => {
    if (node.kind === "TypeAlias") found.push(`${lineOf(node.name.start)} ${node.name.text} ${node.nominal?.flavor}`);
    if (node.kind === "Call") found.push(`${lineOf(node.start)} call with ${node.args.length}`);
    if (node.kind !== "TypeFunction") forEachChild(node, visit);
  };
  visit(parse(text).body);
  return found;
}

test("lowering gives standard Luau, moves no line, and done twice is done once", () => {
  const law = fc.property(program, (text) => {
    fc.pre(parse(text).problems.length === 0);
    const once = lower(text);
    parseElsewhere(once);
    assert.deepEqual(lineEndsOf(once), lineEndsOf(text));
    assert.deepEqual(landmarks(once), landmarks(text));
    assert.equal(lower(once), once);
  });
  fc.assert(law, { seed: 6, numRuns: RUNS });
});

/** The tree as we read it: with what marks mean, and without parentheses or the way that packs are spelled. */
function reading(text: string) {
  const found: string[] = [];
  const visit = (node: Node) => {
    if (node.kind === "TypeGroup") return visit(node.inner);
    if (node.kind === "Identifier") found.push(node.text);
    else if (node.kind === "SingletonType") found.push(String(node.value));
    else if (node.kind === "TypeAlias") found.push(`${node.nominal?.flavor}`);
    else if (!/Pack|TypeReference/.test(node.kind)) found.push(node.kind);
    if (node.kind === "TypeFunction") return;
    forEachChild(node, (child) => ("written" in node && node.written === child) || visit(child));
  };
  visit(parse(text).body);
  return found;
}

test("lowering and conversion keep what every type means, and leave no mark unused", () => {
  const convert = (text: string, form: "keyword" | "comment") =>
    applyEdits(text, convertForm("/p/main.luau", { source: parse(text), lines: new LineMap(text) }, form)!);
  const law = fc.property(program, (text) => {
    fc.pre(parse(text).problems.length === 0);
    const plain = convert(text, "comment");
    parseElsewhere(plain);
    for (const result of [plain, convert(plain, "keyword"), lower(text)]) {
      assert.deepEqual(reading(result), reading(text), result);
      assert.deepEqual(parse(result).unusedMarks, [], result);
    }
  });
  fc.assert(law, { seed: 7, numRuns: RUNS / 2 });
});
