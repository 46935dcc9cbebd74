import assert from "node:assert/strict";
import { test } from "node:test";
import { fixesFor } from "../../../checker/features/fixes";
import { fixed, open, ROJO } from "./project";

const PROJECT = {
  ".luaurc": { languageMode: "strict" },
  "ids.luau": "export distinct type UserId = number\nreturn {}",
  "users.luau": 'local Ids = require("./ids")\nreturn { greet = function(id: Ids.UserId) end }',
};
const USERS = 'local Users = require("./users")\n';
const best = (text: string) => Object.values(fixed(text, PROJECT))[0];

test("a misspelt name, type or field", () => {
  assert.equal(best("pirnt(1)"), "print(1)");
  assert.equal(best("local count = 1\nprint(Count)\nlocal x ="), "local count = 1\nprint(count)\nlocal x =");
  assert.equal(best("local _: nubmer"), "local _: number");
  assert.equal(best("print(math.flor(1))"), "print(math.floor(1))");
  assert.equal(best('print(math["flor"])'), 'print(math["floor"])');
  const ids = 'local Ids = require("./ids")\ntype T = ';
  for (const wrong of ["Ids.UserID", "Idz.UserId", "UserId"]) assert.equal(best(ids + wrong), `${ids}Ids.UserId`);
  assert.deepEqual(Object.keys(fixed("print(cuont)\nlocal count", PROJECT)), ["Ignore unknown-global on this line"]);
});

test("a type function is offered its own locals, and none from around it", () => {
  const body = (locals: string) => `local function _f() local count\ntype function F() ${locals} return cuont end end`;
  assert.deepEqual(Object.keys(fixed(body(""), PROJECT)), ["Ignore unknown-global on this line"]);
  assert.equal(best(body("local count")), body("local count").replace("cuont", "count"));
});

test("no require is offered that cannot help", () => {
  assert.deepEqual(Object.keys(fixed("type T = Ids.Missing", PROJECT)), ["Ignore unknown-type on this line"]);
  assert.deepEqual(fixed("declare id: UserId", PROJECT, "host.d.luau"), {});
});

test("a missing require or service", () => {
  assert.equal(best("print(Users.greet)"), `${USERS}print(Users.greet)`);
  assert.equal(best("type T = Ids.UserId"), 'local Ids = require("./ids")\ntype T = Ids.UserId');
  assert.equal(best("type T = UserId"), 'local ids = require("./ids")\ntype T = ids.UserId');
  assert.equal(best(`local _ = Ids\n${USERS}`), `local Ids = require("./ids")\nlocal _ = Ids\n${USERS}`);
  assert.equal(
    fixed("print(Players)", ROJO)["Get the service 'Players'"],
    'local Players = game:GetService("Players")\nprint(Players)',
  );
});

test("a cast that needs a new require is offered with the workspace, and never preferred", () => {
  const text = `${USERS}Users.greet(1)`;
  const { workspace, analysis } = open(text, PROJECT);
  assert.deepEqual(fixesFor(analysis, analysis.diagnostics[0]!), []);
  assert.deepEqual(
    fixesFor(analysis, analysis.diagnostics[0]!, workspace).map(({ title, preferred }) => [title, preferred]),
    [["Add cast to Ids.UserId and require Ids", false]],
  );
  assert.equal(best(text), `${USERS}local Ids = require("./ids")\nUsers.greet(1 :: Ids.UserId)`);
  const hidden = { ...PROJECT, "ids.luau": "distinct type Id = number\nreturn { greet = function(id: Id) end }" };
  assert.deepEqual(Object.keys(fixed('require("./ids").greet(1)', hidden)), [
    "Export Id from ids",
    "Ignore nominal-mismatch on this line",
  ]);
});

test("a cast that starts the statement after its new require has exactly one ';' before it", () => {
  const project = {
    ...PROJECT,
    "ids.luau": "export distinct type Door = {}\nreturn {}",
    "users.luau": 'local Ids = require("./ids")\nreturn { open = function(self: Ids.Door) end }',
  };
  const [users, ids] = ['local Users = require("./users")', 'local Ids = require("./ids")'];
  const cast = (between: string, receiver: string) =>
    Object.values(fixed(`${users}${between}${receiver}:open()`, project))[0];
  assert.equal(cast("\n", "Users"), `${users}\n${ids}\n;(Users :: Ids.Door):open()`);
  assert.equal(cast(";\n", "Users"), `${users};\n${ids}\n;(Users :: Ids.Door):open()`);
  assert.equal(cast("\n;", "Users"), `${users}\n${ids}\n;(Users :: Ids.Door):open()`);
  assert.equal(cast(";\n", "(Users)"), `${users};\n${ids};\n((Users) :: Ids.Door):open()`);
});

test("no cast is offered to a union with more members than can be written", () => {
  const titles = (size: number) => {
    const fields = Array.from({ length: size }, (_, at) => `f${at}: nil`).join(", ");
    const text = `distinct type K = keyof<{ ${fields} }>\nreturn function(key: K): string return key end`;
    return Object.keys(fixed(text, PROJECT));
  };
  assert.equal(titles(2)[0], 'Add cast to "f0" | "f1"');
  assert.deepEqual(titles(1001), ["Ignore nominal-mismatch on this line"]);
});

test("a cast never names a host's alias that the file's own type hides", () => {
  const project = { ...PROJECT, "host.d.luau": "export type Size = { x: number }\ndeclare size: Size" };
  const text = "type Size = string\ndistinct type D = typeof(size)\nreturn function(d: D): { x: number } return d end";
  assert.equal(Object.keys(fixed(text, project))[0], "Add cast to { x: number }");
});

test("a cast never names a class that the file's own type hides", () => {
  const titles = (alias: string) => {
    const use = 'distinct type P = typeof(Instance.new("Part"))\nreturn function(p: P): Instance return p end';
    return Object.keys(fixed(`${alias}\n${use}`, ROJO));
  };
  assert.deepEqual(titles(""), ["Add cast to Part", "Ignore nominal-mismatch on this line"]);
  assert.deepEqual(titles("type Part = number"), ["Ignore nominal-mismatch on this line"]);
});

test("a type with no name here is written out, unless it has too many parts", () => {
  const titles = (width: number, levels: number) => {
    const fields = (level: number) => Array.from({ length: width }, (_, at) => `f${at}: T${level}`).join(", ");
    const aliases = Array.from({ length: levels }, (_, level) => `type T${level + 1} = { ${fields(level)} }`);
    const lib = `type T0 = number\n${aliases.join("\n")}\ndistinct type D = T${levels}
      return { value = (nil :: any) :: D, take = function(_: T${levels}) end }`;
    return Object.keys(fixed('local L = require("./lib")\nL.take(L.value)', { ...PROJECT, "lib.luau": lib }));
  };
  assert.equal(titles(2, 1)[0], "Add cast to { f0: number, f1: number }");
  assert.deepEqual(titles(40, 6), ["Change parameter to D", "Ignore nominal-mismatch on this line"]);
});

test("a cast to any is never offered", () => {
  const { analysis } = open("--!strict\ndistinct type H = any\nlocal function _f(h: H): number return h end");
  assert.deepEqual(
    analysis.diagnostics.map((diagnostic) => fixesFor(analysis, diagnostic)),
    [[]],
  );
});

test("an ignore comment goes where it will be read", () => {
  const ignoring = (text: string) => Object.entries(fixed(text, PROJECT)).find(([title]) => /^Ignore/.test(title))?.[1];
  assert.equal(ignoring("do\r\n\tzzz()\r\nend"), "do\r\n\t--@ignore unknown-global\r\n\tzzz()\r\nend");
  assert.equal(ignoring("print([[\n]], zzz)"), "print([[\n]], zzz) --@ignore unknown-global");
  assert.equal(ignoring("--@distinct\ntype T = Zzz"), "--@distinct\ntype T = Zzz --@ignore unknown-type");
  assert.equal(
    ignoring("local _: Zzz = zzz --@ignore unknown-type -- why"),
    "local _: Zzz = zzz --@ignore unknown-type, unknown-global -- why",
  );
  assert.equal(ignoring("print([[\n]], zzz, [[\n]])"), undefined);
  assert.equal(ignoring("--[[@distinct]]\ntype T = Zzz"), "--[[@distinct]]\ntype T = Zzz --@ignore unknown-type");
  assert.equal(ignoring("print("), undefined);
});

test("an unused ignore comment is removed, and its remark kept", () => {
  assert.equal(best("do\n\t--@ignore\n\tprint(1)\nend"), "do\n\tprint(1)\nend");
  assert.equal(best("print(1) --@ignore type-mismatch\n"), "print(1)\n");
  assert.equal(best("print(1) --@ignore -- why"), "print(1) -- why");
});
