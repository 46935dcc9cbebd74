import assert from "node:assert/strict";
import { test } from "node:test";
import * as speller from "../../checker/features/casts/spell";
import { lowerFile } from "../../checker/lowering/lower";
import { hasRunOutOfStack } from "../../checker/workspace/problems";
import { Workspace } from "../../checker/workspace/workspace";
import { diskOf } from "../workspace/project";
import { lower, parseElsewhere } from "./support";

const ITEM = "type Item<T> = T is { infer E } ? E : never\n";
const ANY_ITEM = "type Item<T> = any --[[@means T is { infer E } ? E : never]]\n";

const FORMS: Record<string, [source: string, lowered: string]> = {
  "a distinct type, with a comment on its line": [
    "export distinct type Id = number -- of a user",
    "export --[[@distinct]] type Id = number -- of a user",
  ],
  "two declarations on a line": [
    "type A:number distinct --[[x]] type B = string",
    "--[[@unique]] type A = number  --[[x]] --[[@distinct]] type B = string",
  ],
  "a generic unique type over several lines": [
    "type Box<\r\n\tT\r\n>: {\n\titem: T }",
    "--[[@unique]] type Box<\r\n\tT\r\n> = {\n\titem: T }",
  ],
  "a nominal function type": ["distinct type function F<T> = (T) -> ()", "--[[@distinct]] type F<T> = (T) -> ()"],
  "a distinct type function": [
    "distinct type function F(t) return t end",
    "--[[@distinct]] type function F(t) return t end",
  ],
  "packs with leading dots, and a type that hides one": [
    "type F<...T = ...number> = (...T) -> <T>(...T) -> ()\nlocal function _f<...A>(...: A): ...A end",
    "type F<T... = ...number> = (T...) -> <T>(...T) -> ()\nlocal function _f<A...>(...: A...): A... end",
  ],
  "number literals": ["local _: { -1 | 0x2 } = {}", "local _: { number --[[@means -1 | 0x2]] } = {}"],
  "a number literal before a comparison": [
    "local _ = 1 :: 1 --[[]] < 2",
    "local _ = 1 :: (number) --[[@means 1]] --[[]] < 2",
  ],
  "a conditional that is known": [
    "type A = boolean is true ? 1 : 0",
    "type A = number --[[@means boolean is true ? 1 : 0]]",
  ],
  "a conditional that waits": [ITEM, ANY_ITEM],
  "a parameter whose fields only the conditional result declares": [
    "local function _f<T>(a: T, _: T): T is { n: number } ? number : nil return a.n end",
    "local function _f<T>(a: any --[[@means T]], _: T): any --[[@means T is { n: number } ? number : nil]] return a.n end",
  ],
  "comments inside a conditional": [
    "type A = string is string --@distinct\n\t? nil -- yes\n\t: never\nreturn 1",
    "type A = nil --[[@means string is string ? nil : never]] --@distinct\n -- yes\n\nreturn 1",
  ],
  "a result beside another token": [
    'if 1 :: nil is nil ? number : "a"then end\ntype L<T> = { T }\nlocal _: nil is nil ? L<nil> : {}= {}',
    'if 1 :: number --[[@means nil is nil ? number : "a"]]then end\ntype L<T> = { T }\nlocal _: L<nil> --[[@means nil is nil ? L<nil> : {}]]= {}',
  ],
  "a use, grouped as an operand": [
    `${ITEM}local _: Item<{ () -> () }>?\nlocal function _f<T>(_: Item<T>) end`,
    `${ANY_ITEM}local _: (() -> ())? --[[@means Item<{ () -> () }>?]]\nlocal function _f<T>(_: Item<T>) end`,
  ],
  "results that must not be named after each other": [
    `${ITEM}type A = Item<{ string? }>\ntype B = A\ntype C = Item<{ B }>`,
    `${ANY_ITEM}type A = string? --[[@means Item<{ string? }>]]\ntype B = A\ntype C = string? --[[@means Item<{ B }>]]`,
  ],
  "a result whose name is hidden": [
    `${ITEM}type Id = number --@distinct\ntype Ids = { Id }\nlocal function _f<Id>(_: Ids is { infer E } ? E : nil) end`,
    `${ANY_ITEM}type Id = number --@distinct\ntype Ids = { Id }\nlocal function _f<Id>(_: any --[[@means Ids is { infer E } ? E : nil]]) end`,
  ],
  "the draft API, and a function that calls it": [
    "type function A(types)\n\tlocal _: 1 = 1 -- one\n\treturn types.getProps().x\nend\ntype function B(t) return A(t) end",
    "type function A(_types)\n\treturn types.any -- one\n\nend\ntype function B(t) return types.any end",
  ],
  "a test for a nominal tag": [
    'type function A(t) return types.singleton(t.tag == "unique") end',
    "type function A(t) return types.any end",
  ],
  "a function that looks inside a nominal type": [
    "type Id = number --@distinct\ntype function R(t) return t:inner() end\ntype N = R<Id>",
    "type Id = number --@distinct\ntype function R(t) return types.any end\ntype N = R<Id>",
  ],
  "a function that uses a conditional": [
    `${ITEM}type function F(t) return Item(t) end`,
    `${ANY_ITEM}type function F(t) return types.any end`,
  ],
  "a file that is not checked": [
    "--!nocheck\ntype C<...T>: (...T) -> 1",
    "--!nocheck\n--[[@unique]] type C<T...> = (T...) -> number --[[@means (...T) -> 1]]",
  ],
};

for (const [name, [source, lowered]] of Object.entries(FORMS)) {
  test(name, () => {
    assert.equal(lower(source), lowered);
    assert.equal(lower(lowered), lowered);
    parseElsewhere(lowered);
  });
}

test("plain Luau that resembles our additions is untouched", () => {
  const text = `local distinct, is, infer = print, 1, 2
type Id = number --@distinct
type function Wrap(t)
	local own = { isString = function(x) return x:is("string") end }
	return if own.isString(t) then types.singleton("unique") else types.optional(t)
end
type function Inner(t) return t:inner() end
type A = Wrap<Id>`;
  assert.equal(lower(text), text);
});

test("another module's conditional is written only with this file's names", () => {
  const others = {
    "ids.luau": "export distinct type Id = number\nreturn nil",
    "lib.luau": 'local Ids = require("./ids")\nexport type Key<T> = T is nil ? Ids.Id : string\nreturn nil',
  };
  const head = 'local Lib = require("./lib")\n';
  const uses = "type A = Lib.Key<nil>\ntype B = Lib.Key<{}>";
  assert.equal(lower(head + uses, others), `${head}type A = Lib.Key<nil>\ntype B = string --[[@means Lib.Key<{}>]]`);
  const both = `${head}local Names = require("./ids")\n`;
  assert.equal(
    lower(both + uses, others),
    `${both}type A = Names.Id --[[@means Lib.Key<nil>]]\ntype B = string --[[@means Lib.Key<{}>]]`,
  );
});

test("a syntax error stops lowering, even when it is silenced", () => {
  const workspace = new Workspace(diskOf({ "a.luau": "distinct type A = --@ignore" }), ["/p"]);
  const lowered = lowerFile(workspace, "/p/a.luau", speller);
  assert.equal(lowered?.kind === "failed" && lowered.problem.code, "syntax-error");
});

test("running out of stack is told in the way that makes the command start again with more", () => {
  const workspace = new Workspace(diskOf({ "a.luau": "type A = nil is nil ? string : never" }), ["/p"]);
  const endless = (): never => endless();
  const lowered = lowerFile(workspace, "/p/a.luau", { spellerFor: endless });
  assert.equal(lowered?.kind === "failed" && lowered.problem.code, "limit-exceeded");
  assert.ok(hasRunOutOfStack());
});
