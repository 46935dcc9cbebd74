import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { Budget } from "../../checker/reduction/sandbox/budget";
import type { SandboxAlias } from "../../checker/reduction/sandbox/declarations";
import { singleton } from "../../checker/types/create";
import { union } from "../../checker/types/union";
import { declare, evaluate, printed, run, type Scope } from "./support/run";
import { RUNAWAYS } from "./support/runaways";
import { PARTIAL, record, recordOfNumbers } from "./support/samples";

function limitOf(...args: Parameters<typeof run>): string {
  const evaluation = run(...args);
  assert.equal(evaluation.kind, "limit");
  return evaluation.message;
}

describe("a runaway program passes a limit", () => {
  for (const [title, body] of Object.entries(RUNAWAYS)) test(title, () => assert.equal(run(body).kind, "limit"));
});

test("the message names the function and the limit", () => {
  assert.match(limitOf("while true do end"), /^The type function 'main' ran for more than \d+ steps\.$/);
  assert.match(limitOf("return main()"), /nested more than 20000 calls/);
  assert.match(limitOf('string.rep("x", 1e9)'), /allocated more than 128 MB/);
});

test("pcall catches no limit", () => {
  assert.match(limitOf('pcall(string.rep, "x", 1e9) return types.any'), /allocated/);
  assert.match(limitOf("pcall(main) return types.any"), /nested/);
});

test("a limit is passed at the same point on every run", () => {
  const body = "for i = 1, math.huge do if i % 1e5 == 0 then print(i) end end";
  const first = run(body);
  assert.ok(first.prints.length > 5);
  assert.deepEqual(run(body), first);
});

test("a caught message is paid for, though no line is put before it", () => {
  const body = 'local pack = types.generic(string.rep("a", 1e6), true) for _ = 1, 200 do pcall(tostring, pack) end';
  assert.match(limitOf(body), /allocated/);
});

describe("the checker's work on the arguments is charged", () => {
  const words = (stem: string) => union(Array.from({ length: 500 }, (_, index) => singleton(`${stem}${index}`)));
  const cases = () => union(Array.from({ length: 100 }, (_, index) => record({ kind: singleton(`k${index}`) })));
  const BOX = 'local function box(item) return types.newtable({ [types.singleton("item")] = item }) end';

  for (const [title, work, args, tooOften] of [
    ["wide tables inside others", "box(a):issubtypeof(box(b))", [recordOfNumbers(3000), recordOfNumbers(3000)], 1000],
    ["unions inside tables", "box(a):issubtypeof(box(b))", [cases(), cases()], 1000],
    ["a union against a negated one", "a:issubtypeof(types.negationof(b))", [words("a"), words("b")], 100],
    [
      "a union met with a negated one",
      "tostring(types.intersectionof(a, types.negationof(b)))",
      [words("a"), words("b")],
      100,
    ],
  ] as const) {
    test(title, () => {
      const repeated = (count: number) => `${BOX} for _ = 1, ${count} do ${work} end return types.any`;
      assert.equal(run(repeated(10), [...args]).kind, "type");
      assert.match(limitOf(repeated(tooOften), [...args]), /steps/);
    });
  }
});

test("honest heavy work fits", () => {
  assert.equal(printed("local sum = 0 for i = 1, 1e6 do sum += i end print(sum)"), "500000500000");
  assert.equal(printed('local text = "" for _ = 1, 1e4 do text ..= "x" end print(#text)'), "10000");
  const words = "local t = types.never for i = 1, 1000 do t = types.unionof(t, types.singleton(`w{i}`)) end return t";
  assert.equal(run(words).kind, "type");
});

test("a chain of operators as long as Luau allows runs, and deeper syntax is a limit", () => {
  const chain = " + 1".repeat(900);
  assert.equal(printed(`print(0${chain})`), "900");
  assert.match(limitOf(`print((0${chain})${chain})`), /syntax nested/);
});

test("only the first lines and the start of a long message are kept", () => {
  const { prints } = run("for i = 1, 250 do print(i) end");
  assert.deepEqual(prints.slice(99), ["100", "(150 more printed lines are not shown)"]);
  assert.equal(printed('print(string.rep("x", 1e6))'), `${"x".repeat(4000)}…`);
});

describe("the budget of a module", () => {
  const partial = declare(`type function Partial(a) ${PARTIAL} end`);
  const heavy = "for _ = 1, 1e6 do end return types.any";

  test("serves a thousand honest uses, and a heavy one after them", () => {
    const budget = new Budget();
    const small = recordOfNumbers(20);
    for (let use = 0; use < 1000; use++) assert.equal(evaluate(partial, [small], budget).kind, "type");
    assert.equal(run(heavy, [], undefined, budget).kind, "type");
  });

  test("is not used up by one function that always runs away", () => {
    const budget = new Budget();
    const spin = declare("type function Spin() while true do end end");
    for (let use = 0; use < 50; use++) assert.equal(evaluate(spin, [], budget).kind, "limit");
    assert.equal(run(heavy, [], undefined, budget).kind, "type");
  });

  test("cuts runaways short once it is used up, and still serves ordinary uses", () => {
    const budget = new Budget();
    const messages = Array.from({ length: 10 }, () => limitOf("while true do pcall(error) end", [], undefined, budget));
    assert.match(messages[9]!, /more than 100000 steps\. It was allowed fewer than usual/);
    assert.equal(evaluate(partial, [recordOfNumbers(100)], budget).kind, "type");
  });
});

describe("an evaluation inside another", () => {
  /** `Again<T>` stands for `inner<T>`. */
  function scopeWithAlias(body: string): Scope {
    const budget = new Budget();
    const scope: Scope = new Map();
    const inner = declare(`type function inner(a) ${body} end`, scope);
    const alias: SandboxAlias = {
      kind: "alias",
      isGeneric: true,
      instantiate(args) {
        const evaluation = evaluate(inner, args, budget);
        return evaluation.kind === "type" ? evaluation.type : evaluation.message;
      },
    };
    return scope.set("Again", alias);
  }

  test("may finish", () => {
    assert.equal(printed("print(Again(types.number))", [], scopeWithAlias("return types.optional(a)")), "number?");
  });

  test("cannot recurse without end, or hide that from pcall", () => {
    const scope = scopeWithAlias("pcall(Again, a) return a");
    assert.match(limitOf("pcall(Again, types.any) return types.any", [], scope), /nested too many calls/);
  });

  test("is charged to the outer one", () => {
    const scope = scopeWithAlias("for _ = 1, 1e4 do end return a");
    assert.match(limitOf("for _ = 1, 1e4 do Again(types.any) end return types.any", [], scope), /steps/);
  });
});
