import assert from "node:assert/strict";
import { test } from "node:test";
import { TYPE_FUNCTION_API, TYPE_FUNCTION_GLOBALS } from "../../checker/library/type-functions";
import { parse } from "../../checker/syntax/parse";
import { printed } from "./support/run";

function declaredMembers(text: string | undefined): string[] {
  const file = parse(text!, { isDefinition: true });
  assert.deepEqual(file.problems, []);
  const [statement] = file.body.statements;
  const holder = statement?.kind === "DeclareGlobal" ? statement.annotation : statement;
  assert.ok(holder?.kind === "TableType" || holder?.kind === "DeclareExtern");
  return holder.properties.map(({ name }) => name.text).sort();
}

test("the declared libraries have exactly the members that the sandbox has", () => {
  assert.deepEqual([...TYPE_FUNCTION_API.globalNames()], ["types", "typelib"]);
  for (const name of TYPE_FUNCTION_API.globalNames()) {
    const provided = printed(`for member in ${name} do print(member) end`).split("\n").sort();
    assert.deepEqual(declaredMembers(TYPE_FUNCTION_API.global(name)), provided);
  }
});

test("the sandbox has every declared member of `type`", () => {
  const names = declaredMembers(TYPE_FUNCTION_API.type("type"));
  assert.ok(names.includes("issubtypeof") && names.includes("getProps") && names.includes("arguments"));
  assert.deepEqual(
    names.filter((name) => printed(`print(types.any.${name})`) === "nil"),
    [],
  );
});

test("the listed globals are those that work in the sandbox", () => {
  const unlisted = ["types", "_VERSION", "gcinfo", "getfenv", "setfenv", "newproxy"];
  const provided = printed("for name in _G do print(name) end").split("\n");
  assert.deepEqual(provided.sort(), [...TYPE_FUNCTION_GLOBALS, ...unlisted].sort());
});
