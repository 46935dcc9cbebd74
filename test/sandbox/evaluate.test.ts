import assert from "node:assert/strict";
import { describe, test } from "node:test";
import type { SandboxAlias } from "../../checker/reduction/sandbox/declarations";
import * as make from "../../checker/types/create";
import type { Type } from "../../checker/types/model";
import { printType } from "../../checker/types/print";
import { declare, errorOf, evaluate, printed, run, typeOf, type Scope } from "./support/run";

const alias = (type: Type): SandboxAlias => ({ kind: "alias", isGeneric: false, instantiate: () => type });

function raisedAt(source: string): string {
  const evaluation = evaluate(declare(source));
  assert.equal(evaluation.kind, "error");
  assert.equal(evaluation.location?.path, "main.luau");
  return source.slice(evaluation.location.start, evaluation.location.end);
}

describe("failures", () => {
  test("carry the function's own text, and what it printed", () => {
    const evaluation = run('print("first", 1) error("größer")');
    assert.equal(errorOf(evaluation), "größer");
    assert.deepEqual(evaluation.prints, ["first\t1"]);
    assert.equal(errorOf(run('assert(false, "why")')), "why");
    assert.equal(errorOf(run("error(12)")), "12");
  });

  test("point at what raised them", () => {
    assert.equal(raisedAt('type function f() local _ = 1\n error("x") end'), 'error("x")');
    assert.equal(raisedAt("type function g(t) return t.x end type function f() return g() end"), "t.x");
    assert.equal(raisedAt('type function g() error("x", 2) end type function f() return g() end'), "g()");
    assert.equal(raisedAt("type function f() return types.optional(1) end"), "types.optional(1)");
  });

  test("describe an error that is no message", () => {
    assert.equal(errorOf(run("error({})")), "raised an error whose value is a table, not a message");
    assert.equal(errorOf(run('error(setmetatable({}, { __tostring = function() return "mine" end }))')), "mine");
  });

  test("tell no result from a wrong one", () => {
    assert.equal(errorOf(run("")), "Failed to reduce main type function with no return values");
    assert.equal(errorOf(run("return nil")), "Failed to reduce main type function: it returned nil, not a type");
    assert.equal(errorOf(run('return "x"')), "Failed to reduce main type function: it returned a string, not a type");
  });

  test("name a run-time value that the function tried to use", () => {
    const func = declare("local secret = 1 type function f() return secret end", undefined, true);
    assert.match(errorOf(evaluate(func)), /cannot use 'secret', which is a run-time value/);
  });
});

describe("isolation", () => {
  test("nothing built in can be changed", () => {
    const attempts = [
      "string.rep = nil",
      'rawset(math, "pi", 3)',
      "table.clear(table)",
      "table.insert(types, 1)",
      "table.move({ 1 }, 1, 1, 1, utf8)",
      "setmetatable(bit32, {})",
      'getmetatable("").__index = {}',
      "_G.leak = 1",
      "typelib.new = nil",
    ];
    for (const attempt of attempts) assert.equal(errorOf(run(attempt)), "attempt to modify a readonly table", attempt);
    assert.equal(errorOf(run("leak = 1")), "a type function cannot assign to the global 'leak'");
    assert.equal(printed('print(math.pi, ("a"):rep(2), leak, #types, #utf8)'), "3.141592653589793\taa\tnil\t0\t0");
  });

  test("random numbers and addresses start afresh", () => {
    const body = "print(math.random(1e6), {}, print, buffer.create(1))";
    const first = printed(body);
    printed("math.randomseed(5) print({}, {}, math.random())");
    assert.equal(printed(body), first);
    assert.match(first, /\ttable: 0x0+1\tfunction: 0x0+2\tbuffer: 0x0+3$/);
  });

  test("names of the host are ordinary properties of a type", () => {
    const body = `local t = types.newtable()
      for _, name in { "__proto__", "constructor" } do t:setproperty(types.singleton(name), types.number) end
      assert(t.constructor == nil and t.__proto__ == nil and t.content == nil and t:getprops().toString == nil)
      return t`;
    assert.equal(printType(typeOf(run(body))), "{ __proto__: number, constructor: number }");
  });
});

describe("declarations in scope", () => {
  test("type functions call each other with any values, each in its own scope", () => {
    const hidden: Scope = new Map([["Unit", alias(make.stringType)]]);
    const scope: Scope = new Map([["Unit", alias(make.numberType)]]);
    scope.set("pair", declare("type function pair(n) return n + 1, Unit.tag end", hidden));
    assert.equal(printed("print(Unit.tag, pair(1))", [], scope), "number\t2\tstring");
  });

  test("hide `typelib`, but none of Luau's globals", () => {
    const scope: Scope = new Map(["table", "types", "typelib"].map((name) => [name, alias(make.numberType)]));
    assert.equal(printed("print(typeof(table), typeof(types), typeof(typelib))", [], scope), "table\ttable\ttype");
  });

  test("an alias is frozen, and its copy is not", () => {
    const scope: Scope = new Map([["Empty", alias(make.tableType(make.members()))]]);
    const change = ':setproperty(types.singleton("k"), types.number)';
    assert.match(errorOf(run(`Empty${change}`, [], scope)), /type\.setproperty: .*frozen.*types\.copy/);
    assert.equal(printed(`local t = types.copy(Empty) t${change} print(t, Empty)`, [], scope), "{ k: number }\t{}");
  });

  test("a generic alias is called with types, and its error is passed on", () => {
    const instantiate = ([item]: readonly Type[]) => (item ? make.mapType(make.numberType, item) : "List needs a type");
    const scope: Scope = new Map([["List", { kind: "alias", isGeneric: true, instantiate }]]);
    assert.equal(printType(typeOf(run("return List(types.string)", [], scope))), "{ string }");
    assert.equal(errorOf(run("return List()", [], scope)), "List needs a type");
    assert.match(errorOf(run("return List(1)", [], scope)), /#1 to 'List' \(type expected, got number\)/);
  });

  test("a distinct type function wraps its result, also for another type function", () => {
    const wrap = (args: readonly Type[], result: Type) => make.mapType(args[0]!, result);
    const func = { ...declare("type function Tagged(_) return types.boolean end"), wrap };
    const expected = make.mapType(make.stringType, make.booleanType);
    assert.equal(typeOf(evaluate(func, [make.stringType])), expected);
    assert.equal(typeOf(run("return Tagged(types.string)", [], new Map([["Tagged", func]]))), expected);
  });
});
