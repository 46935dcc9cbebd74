import assert from "node:assert/strict";
import { test } from "node:test";
import { definitionsAt } from "../../../checker/features/navigation/definition";
import { typeDefinitionsAt } from "../../../checker/features/navigation/type-definition";
import { type Files, marked, USE } from "./support";

const DEFINITIONS: Record<string, Files> = {
  "a shadowing local": "local a = 1\nlocal «a» = a\nprint(‸a)",
  "a global function": "print(‸f)\nfunction «f»() end",
  "a field of a type": "type P = { «x»: number }\nlocal p: P = { x = 1 }\nprint(p.‸x)",
  "a literal's key": "type P = { «x»: number }\nlocal p: P = { ‸x = 1 }",
  "a string key": 'local t = { «x» = 1 }\nprint(t["‸x"])',
  "each member of a union": "type U = { «x»: number } | { «x»: string }\nlocal function f(u: U) return u.‸x end",
  "an inherited method": "local C = {}\nC.__index = C\nfunction C:«m»() end\nsetmetatable({}, C):‸m()",
  "a method of self": "local C = {}\nfunction C:a() self:‸b() end\nfunction C:«b»() end",
  "a field that only methods set":
    "--!nonstrict\nlocal C = {}\nfunction C:a() return self.‸n end\nfunction C:b() self.«n» = 1 end",
  "a generic": "type T = number\nlocal function f<«T»>(x: ‸T) end",
  "a generic pack": "type F<«A»...> = (‸A...) -> ()",
  "an inferred type": "type E<T> = T is { infer «I» } ? ‸I : never",
  "a type function in another": "type function «a»(t) return t end\ntype function b(t) return ‸a(t) end",
  "a copied value": "local function f(size: number) return { «size» = size } end\nprint(f(1).‸size)",
  "a built-in's local name": "local «insert» = table.insert\n‸insert({}, 1)",
  "nothing for a built-in": "math.‸floor(1)",
  "broken code": "local t = { «x» = 1 }\nif t.‸x then\n  print(t.",
  "a require path": { "main.luau": 'require("./l‸ib")', "lib.luau": "«»return {}" },
  "a required module": { "main.luau": `${USE}print(‸Lib)`, "lib.luau": "«»return {}" },
  "a function that is handed on": {
    "main.luau": `${USE}local f = Lib.f\n‸f()`,
    "lib.luau": "local function «f»() end\nreturn { f = f }",
  },
  "an exported local": { "main.luau": `${USE}print(Lib.‸n)`, "lib.luau": "export local «n» = 1" },
  "a type that is handed on": {
    "main.luau": `${USE}type Id = Lib.Id\nlocal a: ‸Id`,
    "lib.luau": "export distinct type «Id» = number\nreturn {}",
  },
  "a declared global": { "main.luau": "‸host()", "api.d.luau": "declare function «host»(): ()" },
};

for (const [name, files] of Object.entries(DEFINITIONS)) {
  test(`definition: ${name}`, () => {
    const { project, path, offset, show, expected } = marked(files);
    assert.deepEqual(show(definitionsAt(project, path, offset)), expected);
  });
}

test("definition: follows an edit that only moves the declaration", () => {
  const lib = "return { x = 1 }";
  const { project, path, offset } = marked({ "main.luau": `${USE}print(Lib.‸x)`, "lib.luau": lib });
  assert.equal(definitionsAt(project, path, offset)[0]!.start, 9);
  project.workspace.setOverlay("/p/lib.luau", `\n\n${lib}`);
  assert.equal(definitionsAt(project, path, offset)[0]!.start, 11);
});

const TYPES: Record<string, Files> = {
  "a nominal type": "distinct type «Id» = number\nlocal ‸id = 1 :: Id",
  "an optional array": "type «P» = { x: number }\nlocal function f(‸list: { P }?) end",
  "a union": "type «A» = { a: number }\ntype «B» = { b: number }\nlocal function f(‸v: A | B) end",
  "an alias of a primitive": "type «N» = number\nlocal n: N = 1\nprint(‸n)",
  "a generic": "local function f<«T»>(x: T) return ‸x end",
  "a field in broken code": "type «P» = { x: number }\nlocal function f(t: { p: P })\n  print(t.‸p,",
  "nothing for a number": "local ‸n = 1",
};

for (const [name, files] of Object.entries(TYPES)) {
  test(`type definition: ${name}`, () => {
    const { analysis, offset, show, expected } = marked(files);
    assert.deepEqual(show(typeDefinitionsAt(analysis(), offset)), expected);
  });
}
