import assert from "node:assert/strict";
import { test } from "node:test";
import { bind } from "../../checker/binding/bind";
import { MAX_PROBLEMS, MAX_TREE_DEPTH } from "../../checker/syntax/limits";
import { parse } from "../../checker/syntax/parse";
import { depthOf } from "./outline";

const nest = (start: string, open: string, core: string, close: string) => (count: number) =>
  start + open.repeat(count) + core + close.repeat(count);

/** Each with a count at least as high as the highest that Luau accepts. */
const SHAPES = {
  parentheses: [998, nest("return ", "(", "1", ")")],
  calls: [998, nest("return ", "f(", "1", ")")],
  "method arguments": [998, nest("return ", "a:f(", "1", ")")],
  tables: [998, nest("return ", "{", "1", "}")],
  "table calls": [998, nest("return ", "f{", "1", "}")],
  "method table calls": [998, nest("return ", "a:f{", "1", "}")],
  keys: [998, nest("return ", "{[", "1", "]=1}")],
  indexes: [998, nest("return ", "a[", "1", "]")],
  interpolations: [998, nest("return ", "`{", "1", "}`")],
  negations: [998, nest("return ", "not ", "1", "")],
  "if expressions": [998, nest("return ", "if a then b else ", "1", "")],
  concatenations: [998, nest("return ", "a .. ", "1", "")],
  sums: [998, nest("return ", "a + ", "1", "")],
  "method chain": [998, nest("return ", "", "a", ":b()")],
  blocks: [999, nest("", "if a then ", "", "end ")],
  loops: [999, nest("", "for a in b do ", "", "end ")],
  "elseif chain": [998, (count: number) => `if a then ${"elseif a then ".repeat(count)} end`],
  "local functions": [1000, nest("", "local function f() ", "", "end ")],
  "function name": [998, nest("function a", ".b", "() end", "")],
  "const functions": [1000, nest("", "const function f() ", "", "end ")],
  "type functions": [1000, nest("", "export type function f() ", "", "end ")],
  callbacks: [500, nest("", "a:f(function() ", "", "end) ")],
  "type arguments": [998, nest("type T = ", "F<", "A", ">")],
  "table types": [499, nest("type T = ", "{a:", "A", "}")],
  "type groups": [499, nest("type T = ", "(", "A", ")")],
  "function types": [333, nest("type T = ", "() -> ", "A", "")],
  conditionals: [900, nest("type T = ", "A is B ? C : ", "D", "")],
  casts: [499, nest("return ", "a :: typeof(", "a", ")")],
  unions: [999, nest("type T = ", "A | ", "A", "")],
} as const;

for (const [name, [count, build]] of Object.entries(SHAPES)) {
  test(`${name}: ${count} are accepted, and 20,000 are one problem`, () => {
    const source = parse(build(count));
    assert.deepEqual(source.problems, []);
    assert.equal(bind(source).locals.length, source.locals.length);
    const { problems } = parse(build(20_000));
    assert.deepEqual(
      problems.map(({ code }) => code),
      ["limit-exceeded"],
    );
    assert.match(problems[0]!.message, /more than 1000/);
  });
}

test("chains that start with chains cannot build a tree of any depth", () => {
  const build = (count: number) => nest("return ", "(", "a", `${":b()".repeat(990)})`)(count);
  const source = parse(build(2));
  assert.deepEqual(source.problems, []);
  assert.ok(depthOf(source.body) <= MAX_TREE_DEPTH);
  assert.equal(bind(source).requires.length, 0);
  assert.deepEqual(
    parse(build(3)).problems.map(({ code }) => code),
    ["limit-exceeded"],
  );
});

test("length is no limit", () => {
  const source = parse(`return {${"a.b + 1,".repeat(50_000)}}`);
  assert.deepEqual(source.problems, []);
});

test("a file of junk gives a bounded number of problems", () => {
  assert.equal(parse("local = )\n\nlocal a\n".repeat(5000)).problems.length, MAX_PROBLEMS);
});
