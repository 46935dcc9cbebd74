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
    "Make distinct": "--@distinct\nexport type Id<T = nil> = number",
    "Make unique": "--@unique\nexport type Id<T = nil> = number",
    "Make distinct (keyword form)": "export distinct type Id<T = nil> = number",
    "Make unique (keyword form)": "export type Id<T = nil>: number",
  });
  const project = { "other.luau": "type Gold: number" };
  assert.equal(refactored("type Id = number", "Id", project)["Make unique"], "type Id: number");
  assert.equal(
    refactored("type Id = number\ntype B = Id --@unique", "Id", project)["Make unique"],
    "--@unique\ntype Id = number\ntype B = Id --@unique",
  );
  assert.deepEqual(Object.keys(refactored("type function F(t) return t end", "F")), [
    "Make distinct",
    "Make distinct (keyword form)",
  ]);
});

test("an alias with a type that Luau lacks offers the other form", () => {
  const [keyword, comment] = ["type Die = 1 | 2", "--@means 1 | 2\ntype Die = number"];
  assert.equal(refactored(keyword, "Die")["Convert this file to the comment form"], comment);
  assert.equal(refactored(comment, "Die")["Convert this file to the keyword form"], keyword);
});

test("a broken declaration has no refactor, but one beside broken code has", () => {
  assert.deepEqual(refactored("type Id =", "Id"), {});
  assert.equal(
    refactored("type Id: number\nlocal x = (", "Id")["Convert this file to the comment form"],
    "--@unique\ntype Id = number\nlocal x = (",
  );
});

const PAIRS = [
  ["export distinct type A = number", "--@distinct\nexport type A = number"],
  ["type A<T>: {\r\n\tx: T,\r\n}", "--@unique\r\ntype A<T> = {\r\n\tx: T,\r\n}"],
  ["distinct type A = number -- why", "--@distinct\ntype A = number -- why"],
  ["type A: number type B = A", "--[[@unique]] type A = number type B = A"],
  [
    "do\n\tdistinct type function F(t)\n\treturn t end\nend",
    "do\n\t--@distinct\n\ttype function F(t)\n\treturn t end\nend",
  ],
  ["type A --[[=]]: --[[=]] number", "--@unique\ntype A --[[=]] = --[[=]] number"],
  ["--- Doc.\n--@ignore\ntype A: Zzz", "--- Doc.\n--@unique\n--@ignore\ntype A = Zzz"],
  ["--@sealed Checked.\ndistinct type A = string", "--@distinct @sealed Checked.\ntype A = string"],
];

test("the forms convert to each other", () => {
  for (const [keyword, comment] of PAIRS) {
    assert.equal(converted(keyword!, "comment"), comment);
    assert.equal(converted(comment!, "keyword"), keyword);
  }
  assert.equal(converted("distinct type function F = () -> ()", "comment"), "--@distinct\ntype F = () -> ()");
  assert.equal(
    converted("--@distinct\ntype A = number type B = number", "keyword"),
    "distinct type A = number distinct type B = number",
  );
  assert.equal(converted("type A = number --@unique -- why", "keyword"), "type A: number -- why");
  assert.equal(converted("--- @Unique A seat.\ntype A = number", "keyword"), "--- A seat.\ntype A: number");
  assert.equal(converted("type A = {\n} ---@distinct\n", "keyword"), "distinct type A = {\n}\n");
  assert.equal(converted("--@sealed @unique\ntype A = number", "keyword"), "--@sealed\ntype A: number");
});
