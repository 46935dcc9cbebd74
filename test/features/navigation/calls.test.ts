import assert from "node:assert/strict";
import { test } from "node:test";
import { callablesAt, type Calls, incomingCalls, outgoingCalls } from "../../../checker/features/navigation/calls";
import { type Files, marked, runToEnd, USE } from "./support";

/** The function at the cursor, and each of its callers and callees with the names that the calls use. */
function hierarchy(files: Files) {
  const { project, path, offset } = marked(files);
  const [callable, ...others] = callablesAt(project, path, offset);
  assert.deepEqual(others, []);
  if (callable === undefined) return undefined;
  const show = (calls: Calls[], caller?: string) =>
    calls.map(({ other, places }) => {
      const text = project.workspace.textOf(caller ?? other.path)!;
      return `${other.name}: ${places.map(({ start, end }) => text.slice(start, end)).join(" ")}`;
    });
  return {
    name: callable.name,
    incoming: show(runToEnd(incomingCalls(project, callable.path, callable.nameSpan.start))).sort(),
    outgoing: show(runToEnd(outgoingCalls(project, callable.path, callable.nameSpan.start)), callable.path),
  };
}

const CASES: Record<string, [Files, string, string[], string[]]> = {
  "a local function, which is not called by being passed": [
    "local function g() end\nlocal function ‸f() g() print(g) f() g() end\nf()\npcall(f)",
    "f",
    ["f: f", "main.luau: f"],
    ["g: g g", "f: f"],
  ],
  "a callback's calls are its outer function's, and a named function has its own": [
    "local function g() end\nlocal function ‸f() pcall(function() g() end) local function inner() g() f() end end",
    "f",
    ["inner: f"],
    ["g: g"],
  ],
  "methods, from a call in another module": [
    {
      "lib.luau": `--!nonstrict
        local C = {}
        C.__index = C
        function C.new() return setmetatable({}, C) end
        function C:log() end
        function C:add() self:log() end
        function C:twice() self:add() self:add() end
        return C`,
      "main.luau": `${USE}local t = { run = function() Lib.new():‸add() end }`,
    },
    "C:add",
    ["C:twice: add add", "run: add"],
    ["C:log: log"],
  ],
  "second names": [
    {
      "lib.luau": "local function ‸f() end\nreturn { go = f }",
      "main.luau": `${USE}local start = Lib.go\nlocal function main() start() Lib["go"]() end`,
    },
    "f",
    ["main: start go"],
    [],
  ],
  "a function that a module returns": [
    {
      "greet.luau": 'local log = require("./log")\nreturn function() log() require("./log")() end',
      "log.luau": "local function write() end\nreturn write",
      "main.luau": 'local hello = require("./greet")\n‸hello()',
    },
    "greet",
    ["main.luau: hello"],
    ['write: log require("./log")'],
  ],
  "a function behind a type, and one declared ahead": [
    `type Api = { get: () -> () }
    local later
    local api: Api = { get = function() later() end }
    function later() end
    api.‸get()`,
    "get",
    ["main.luau: get"],
    ["later: later"],
  ],
  "modules that return each other": [
    {
      "a.luau": 'return require("./b")',
      "b.luau": 'return require("./a")',
      "main.luau": 'local function ‸f() require("./a")() end',
    },
    "f",
    [],
    [],
  ],
  "broken code": [
    "local function g() end\nlocal function ‸f() g(1, end\nlocal x = f( +",
    "f",
    ["main.luau: f"],
    ["g: g"],
  ],
};

for (const [title, [files, name, incoming, outgoing]] of Object.entries(CASES)) {
  test(`calls: ${title}`, () => assert.deepEqual(hierarchy(files), { name, incoming, outgoing }));
}

test("a value that is no function, and a built-in, have no hierarchy", () => {
  assert.equal(hierarchy("local n = 1\nprint(‸n)"), undefined);
  assert.equal(hierarchy("‸print(1)"), undefined);
});

test("a module's top level calls what none of its functions holds", () => {
  const { project, path } = marked("local function g() end\nlocal function f() g() end\nf()");
  assert.deepEqual(
    runToEnd(outgoingCalls(project, path, undefined)).map(({ other }) => other.name),
    ["f"],
  );
});
