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
  assert.deepEqual(Object.keys(fixed('require("./ids").greet(1)', hidden)), ["Ignore nominal-mismatch on this line"]);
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
  assert.equal(ignoring("print("), undefined);
});

test("an unused ignore comment is removed, and its remark kept", () => {
  assert.equal(best("do\n\t--@ignore\n\tprint(1)\nend"), "do\n\tprint(1)\nend");
  assert.equal(best("print(1) --@ignore type-mismatch\n"), "print(1)\n");
  assert.equal(best("print(1) --@ignore -- why"), "print(1) -- why");
});
