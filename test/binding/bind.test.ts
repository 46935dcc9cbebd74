import assert from "node:assert/strict";
import { test } from "node:test";
import { bind } from "../../checker/binding/bind";
import type { Span } from "../../checker/syntax/ast";
import { parse } from "../../checker/syntax/parse";

function bound(text: string) {
  const source = parse(text);
  assert.deepEqual(source.problems, []);
  const bindings = bind(source);
  return {
    ...bindings,
    funcs: [...bindings.functions.keys()],
    facts: [...bindings.functions.values()],
    local: (name: string) => bindings.locals[source.locals.findIndex((local) => local.name === name)]!,
    textOf: (span: Span | undefined) => span && text.slice(span.start, span.end),
  };
}

test("a local knows its owner and its initializer", () => {
  const { local, funcs, textOf } = bound("local a, b = f() function t:m(c) local function d() end end");
  assert.deepEqual([textOf(local("a").initializer), local("b").initializer], ["f()", undefined]);
  assert.equal(local("a").owner, undefined);
  for (const name of ["self", "c", "d"]) assert.equal(local(name).owner, funcs[0]);
  assert.equal(local("d").initializer, funcs[1]);
});

test("a write lasts to the end of the outermost loop that the local outlives", () => {
  const text = "local a, b, c while x do local d for _ in y do a = 1 d = 1 end end b += 1 c.e = 1";
  const { local } = bound(text);
  assert.equal(local("a").lastWrite, text.indexOf(" b +="));
  assert.equal(local("d").lastWrite, text.indexOf(" end b"));
  assert.equal(local("b").lastWrite, text.indexOf(" c.e"));
  assert.equal(local("c").lastWrite, -1);
});

test("each function that writes an outer local is listed once", () => {
  const { local, funcs } = bound("local a, b b = 1 function f() a = 1 g(function() function a() end end) a ..= 2 end");
  assert.deepEqual(local("a").writers, funcs.slice(0, 2));
  assert.equal(local("b").writers, undefined);
});

test("captures pass through the functions between a use and its owner", () => {
  const { facts, funcs } = bound("local a, b function f(c) return function() local d: typeof(a) = c end end");
  assert.deepEqual(
    facts.map(({ captures }) => [...captures].map(({ name }) => name)),
    [["a"], ["a", "c"]],
  );
  assert.deepEqual(
    facts.map(({ returnsValues }) => returnsValues),
    [true, false],
  );
  assert.deepEqual(
    facts.map(({ parent }) => parent),
    [undefined, funcs[0]],
  );
});

const WRITES = [
  ["g = 1", true],
  ["plain += 1", true],
  ["plain.a[1] = 1", true],
  ["function plain.f() end", true],
  ["table.insert(plain, 1)", true],
  ["setmetatable(plain.a, {})", true],
  ["rawset(plain, 1, 1)", true],
  ["f(function() plain = 1 end)", true],
  ["typed = 1 typed.a = 1", false],
  ["local own f(function() own.a = 1 end)", false],
  ["table.insert(typed, plain) print(plain)", false],
  ["local rawset rawset(plain)", false],
  ["type function F() g = 1 end", false],
] as const;

for (const [body, expected] of WRITES) {
  test(`${body} ${expected ? "writes" : "does not write"} outside its function`, () => {
    assert.equal(bound(`local plain, typed: T return function() ${body} end`).facts[0]!.writesOutside, expected);
  });
}

test("requires are the one-argument calls of the global, outside type functions", () => {
  const { requires, textOf } = bound(`
    type A = typeof(require "a")
    local function f() return require(b), require(), require(c, d) end
    type function F() require(e) end
    local require = f
    require(g)`);
  assert.deepEqual(
    requires.map(({ call, isDeferred }) => [textOf(call), isDeferred]),
    [
      ['require "a"', false],
      ["require(b)", true],
    ],
  );
});

test("an assigned global keeps its first function statement", () => {
  const { assignedGlobals, funcs } = bound(
    "a = 1 function a() b += 1 end function a() end c.d = 1 type function F() e = 1 end",
  );
  assert.deepEqual(
    [...assignedGlobals],
    [
      ["a", funcs[0]],
      ["b", undefined],
    ],
  );
});
