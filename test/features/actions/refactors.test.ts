import assert from "node:assert/strict";
import { test } from "node:test";
import { applyEdits } from "../../../checker/features/edits";
import { refactorsAt } from "../../../checker/features/refactors";
import { convertForm } from "../../../checker/features/refactors/convert-form";
import type { Project } from "../../workspace/project";
import { open } from "./project";

function refactored(text: string, at: string, project?: Project) {
  const { workspace, analysis } = open(text, project);
  const offers = refactorsAt(workspace, analysis, text.indexOf(at));
  return Object.fromEntries(offers.map(({ title, edits }) => [title, applyEdits(text, edits()!)]));
}

const converted = (text: string, form: "keyword" | "comment") =>
  applyEdits(text, convertForm("/p/main.luau", open(text).analysis, form)!);

test("a plain alias is made nominal in either form, the usual one first", () => {
  assert.deepEqual(refactored("export type Id<T = nil> = number", "Id"), {
    "Make distinct": "export type Id<T = nil> = number --@distinct",
    "Make unique": "export type Id<T = nil> = number --@unique",
    "Make distinct (keyword form)": "export distinct type Id<T = nil> = number",
    "Make unique (keyword form)": "export type Id<T = nil>: number",
  });
  const project = { "other.luau": "type Gold: number" };
  assert.equal(refactored("type Id = number", "Id", project)["Make unique"], "type Id: number");
  assert.equal(
    refactored("type Id = number\ntype B = Id --@unique", "Id", project)["Make unique"],
    "type Id = number --@unique\ntype B = Id --@unique",
  );
  assert.deepEqual(Object.keys(refactored("type function F(t) return t end", "F")), [
    "Make distinct",
    "Make distinct (keyword form)",
  ]);
});

test("a broken declaration has no refactor, but one beside broken code has", () => {
  assert.deepEqual(refactored("type Id =", "Id"), {});
  assert.equal(
    refactored("type Id: number\nlocal x = (", "Id")["Convert this file to the comment form"],
    "type Id = number --@unique\nlocal x = (",
  );
});

const PAIRS = [
  ["export distinct type A = number", "export type A = number --@distinct"],
  ["type A<T>: {\r\n\tx: T,\r\n}", "type A<T> = { --@unique\r\n\tx: T,\r\n}"],
  ["distinct type A = number -- why", "--[[@distinct]] type A = number -- why"],
  ["type A: number type B = A", "--[[@unique]] type A = number type B = A"],
  [
    "do\n\tdistinct type function F(t)\n\treturn t end\nend",
    "do\n\ttype function F(t) --@distinct\n\treturn t end\nend",
  ],
  ["type A --[[=]]: --[[=]] number", "type A --[[=]] = --[[=]] number --@unique"],
];

test("the forms convert to each other", () => {
  for (const [keyword, comment] of PAIRS) {
    assert.equal(converted(keyword!, "comment"), comment);
    assert.equal(converted(comment!, "keyword"), keyword);
  }
  assert.equal(converted("distinct type function F = () -> ()", "comment"), "type F = () -> () --@distinct");
  assert.equal(
    converted("--@distinct\ntype A = number type B = number", "keyword"),
    "distinct type A = number distinct type B = number",
  );
  assert.equal(converted("type A = number --@unique -- why", "keyword"), "type A: number -- why");
});
