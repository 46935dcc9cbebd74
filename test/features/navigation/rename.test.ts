import assert from "node:assert/strict";
import { test } from "node:test";
import { isDeepStrictEqual } from "node:util";
import { referencesAt } from "../../../checker/features/navigation/references";
import { prepareRename, rename } from "../../../checker/features/navigation/rename/rename";
import { type Files, marked, runToEnd, USE } from "./support";

const CLASS = `local C = {}
C.__index = C
function C.new() return setmetatable({ «n» = 0 }, C) end
function C:add() self.«‸n» += 1 end
function C:get() return self.«n» end
print(C.new().«n»)`;

const RENAMED: Record<string, Files> = {
  "a local, and not the key that holds it": "local function «‸f»() end\nreturn { f = «f» }, `{«f»}`",
  "a local that hides an unused outer one": "local fresh = 1\ndo local «‸a» = 2 print(«a») end",
  "a global": "function «‸g»() end\n«g»()",
  "a generic": "local function f<«T»>(x: «‸T»): «T» return x end\nlocal function g<T>(x: T) end",
  "a type in marks, and in the types that they replace":
    "type «A» = {}\n--@means T is «‸A» ? 1 : 0\ntype F<T> = «A»\nlocal function _f(): «A» --[[@means («A», nil)]] error(0) end",
  "a generic in a mark": "local x = 1\ntype F<«‸T»> = «T»? --@means «T» is typeof(x) ? 1 : «T»",
  "a type that a type function names": "type «‸A» = number\ntype function f() return «A» end",
  "an exported type": { "main.luau": `${USE}type Id = Lib.«Id»`, "lib.luau": "export distinct type «‸Id» = number" },
  "an exported local": { "main.luau": `${USE}print(Lib.«‸n»)`, "lib.luau": "export local «n» = 1\nprint(«n»)" },
  "every spelling of a key": `type P = { «‸x»: number }
    local p: P = { ["«x»"] = 1 }
    p.«x» = p['«x»'] + p[ [[«x»]] ] + rawget(p, "«x»")`,
  "tables that are used as each other": `type A = { inner: { «‸x»: number } }
    type B = { inner: { «x»: number } }
    type C = { x: number }
    local function f(a: A): B return a end`,
  "the parameter of a callback": `type A = { «‸x»: number }
    local function g(b: { «x»: number }) end
    local f: (A) -> () = g`,
  "the rows of an array": "local rows = { { «x» = 1 }, { «x» = 2 } }\nprint(rows[1].«‸x»)",
  "the results of a function": `local function f(c: boolean) if c then return { «x» = 1 } end return { «‸x» = 2 } end
    print(f(true).«x»)`,
  "only the member of a union that a literal is": `type U = { tag: "a", «‸v»: number } | { tag: "b", v: string }
    local a: U, b: U = { tag = "a", «v» = 1 }, { tag = "b", v = "" }`,
  "not what one generic function is also given": `local function id<T>(v: T): T return v end
    print(id({ «‸x» = 1 }).«x», id({ x = 2 }).x)`,
  "an unannotated parameter in another module": {
    "main.luau": `${USE}Lib.f({ «‸x» = 1 })`,
    "lib.luau": "return { f = function(p) print(p.«x») end }",
  },
  "fields that a third file links": {
    "a.luau": "return { «‸x» = 1 }",
    "b.luau": "return function(p: { «x»: number }) end",
    "c.luau": 'require("./b")(require("./a"))',
  },
  "a class": CLASS,
  "a class in nonstrict mode": `--!nonstrict\n${CLASS}`,
  "through a cast to any": "local t = { «‸x» = 1 }\nprint((t :: any).«x»)",
  "in doubt on an untyped value, in any file": {
    "main.luau": "local t = { «‸x» = 1 }\nlocal function f(v: any) return v.⟦x⟧ end",
    "unrelated.luau": "local function f(v: any) return v.⟦x⟧ end",
    "typed.luau": "local function f(v: { x: number }) return v.x end",
    "_Index/package.luau": "local function f(v: any) return v.x end",
  },
  "in doubt on an object that came through a signal": {
    "door.luau": "local Door = {}\nfunction Door:«‸open»() end\nreturn Door",
    "loose.luau": "--!nonstrict\n_G.used:Connect(function(door) door:⟦open⟧() end)",
    "strict.luau": "local function onUsed(door) door:⟦open⟧() end\n_G.used:Connect(onUsed)",
    "nested.luau": "--!nonstrict\nlocal C = {}\nfunction C:m() self.door:⟦open⟧() end",
    "unchecked.luau": "--!nocheck\nreturn function(door) door:⟦open⟧() end",
  },
  "in doubt in a module that is given the table": {
    "main.luau": `${USE}Lib.f({ «‸x» = 1 })\nLib.f({ ⟦x⟧ = 2 })`,
    "lib.luau": "--!nonstrict\nreturn { f = function(p) print(p.⟦x⟧) end }",
  },
  "broken code": "local t = { «x» = 1 }\nif t.«‸x» then\n  print(t.«x», t.",
};

for (const [name, files] of Object.entries(RENAMED)) {
  test(`renames ${name}`, () => {
    const { project, path, offset, show, expected } = marked(files);
    const result = runToEnd(rename(project, path, offset, "fresh"));
    assert.deepEqual(result.kind === "renaming" ? show(result.places, result.doubtful) : result, expected);
    const listed = runToEnd(referencesAt(project, path, offset, true));
    for (const place of result.kind === "renaming" ? result.places : []) {
      assert.ok(
        listed.some((each) => isDeepStrictEqual(each, place)),
        `References lack ${JSON.stringify(place)}`,
      );
    }
  });
}

test("a fault in the last of many dependents refuses a rename, and no pause leaves an edit behind", () => {
  const users = Array.from({ length: 60 }, (_, index) => [`m${index}.luau`, `${USE}local p: Lib.P = { x = 1 }`]);
  const { project, path, offset, expected } = marked({
    "lib.luau": "export type P = { ‸x: number }\nreturn nil",
    ...Object.fromEntries(users),
    "z.luau": `${USE}local key: keyof<Lib.P> = "x"`,
  });
  const search = rename(project, path, offset, "y");
  let step = search.next();
  for (; step.done !== true; step = search.next()) assert.equal(project.workspace.textOf(path), expected[path]);
  assert.match(step.value.kind === "refused" ? step.value.reason : "renamed", /error at z.luau:2/);
});

const PACKAGE = { "_Index/lib.luau": "export type T = { x: number }\nreturn function(t: T) end" };
const REFUSED: [Files, string, RegExp][] = [
  ["local ‸a", "end", /'end' is a keyword/],
  ["local ‸a", "1st", /'1st' is not a name/],
  ["local ‸a", "", /is not a name/],
  ["local a = ‸1", "b", /no name here/],
  ["local ‸a, b", "b", /already in use at main.luau:1/],
  ["local ‸a = 1\ndo local b\nprint(a) end", "b", /main.luau:3 would refer to something else/],
  ["local ‸a = 1\nprint(a)", "print", /main.luau:2 would refer to something else/],
  ["local ‸a, C = 1, {}\nfunction C:m() return a end", "self", /would refer to something else/],
  ["local C = {}\nfunction C:m() return ‸self end", "me", /declared by the ':'/],
  ["function ‸f() end\nfunction g() end", "g", /already in use/],
  ["function ‸f() end", "print", /built in/],
  ["‸print(1)", "say", /built in/],
  ["math.‸abs(1)", "size", /built in/],
  ["os.time({ ‸year = 1, month = 1, day = 1 })", "y", /built in/],
  ["local a: ‸number", "N", /built in/],
  ["type ‸A = number", "string", /built in/],
  ["type ‸A = number\ntype B = string", "B", /already in use at main.luau:2/],
  ["type ‸A = number\ntype B<T> = { [T]: A }", "T", /already in use at main.luau:2/],
  ["type A = number\ntype B<‸T> = { [T]: A }", "A", /would refer to something else/],
  ["local t = { ‸x = 1, y = 2 }", "y", /already has a field 'y'/],
  ["--!nonstrict\nlocal C = { ‸x = 1 }\nfunction C:m() self.y = self.x end", "y", /already has a field 'y'/],
  ["local t = { ‸__index = {} }", "base", /metamethod/],
  ["local function f(v: any) return v.‸x end", "y", /No table or type is known to declare 'x'/],
  ['type P = { ‸x: number }\nlocal key: keyof<P> = "x"', "y", /would cause an error at main.luau:2/],
  [{ ...PACKAGE, "main.luau": 'require("./_Index/lib")({ ‸x = 1 })' }, "y", /installed package/],
  [{ ...PACKAGE, "main.luau": 'local L = require("./_Index/lib")\ntype U = L.‸T' }, "V", /installed package/],
  [{ "_Index/lib.luau": "local ‸a" }, "b", /installed package/],
  [{ "api.d.luau": "declare host: { x: number }", "main.luau": "print(host.‸x)" }, "y", /what the host provides/],
];

for (const [files, name, reason] of REFUSED) {
  test(`refuses '${name}' in ${JSON.stringify(files)}`, () => {
    const { project, path, offset, expected } = marked(files);
    const result = runToEnd(rename(project, path, offset, name));
    assert.match(result.kind === "refused" ? result.reason : "renamed", reason);
    assert.equal(project.workspace.textOf(path), expected[path]);
  });
}

test("preparing gives the name without its quotes, and refuses a built-in at once", () => {
  const { project, path, offset } = marked('local t = { ["‸key"] = math.pi }');
  assert.deepEqual(prepareRename(project, path, offset), { kind: "renamable", start: 14, end: 17 });
  assert.deepEqual(prepareRename(project, path, 28), { kind: "refused", reason: "'pi' is built in." });
});
