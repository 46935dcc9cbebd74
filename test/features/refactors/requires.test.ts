import assert from "node:assert/strict";
import { test } from "node:test";
import { applyEdits } from "../../../checker/features/edits";
import { Loading, Loads } from "../../../checker/features/refactors/requires/loading";
import { organizeRequires } from "../../../checker/features/refactors/requires/organize";
import { removeUnusedRequires } from "../../../checker/features/refactors/requires/remove-unused";
import { open, ROJO } from "../actions/project";

const MODULES = {
  ...ROJO,
  "a.luau": "return {}",
  "b.luau": "return {}",
  "c.luau": "return {}",
  "loud.luau": "print(1) return {}",
  "noisy.luau": "_G.ready = true return {}",
  "curious.luau": "return _G.ready",
  "signal.luau": `local S = { count = 0 }
    S.__index = S
    function S.new() local self = setmetatable({}, S) self.list = {} return self end
    function S.counted() S.count += 1 end
    function S.again() return S.again() end
    return S`,
};
const lines = (...rows: string[]) => rows.map((row) => row.replace(/^(\w+)$/, 'local $1 = require("./$1")')).join("\n");
const service = (name: string) => `local ${name} = game:GetService("${name}")`;

function after(refactor: typeof organizeRequires, text: string) {
  const { workspace, analysis } = open(text, MODULES);
  return applyEdits(text, refactor(workspace, analysis));
}

const SORTED: Record<string, [string[], string[]]> = {
  "services first, and each by name, with its comment": [
    ["-- Imports", "c", service("Teams"), 'local B = require("./b") -- ours', service("Players"), "a"],
    ["-- Imports", service("Players"), service("Teams"), "a", 'local B = require("./b") -- ours', "c"],
  ],
  "each run by itself": [
    ["c", "b", "", "a", "print(a)", service("Teams")],
    ["b", "c", "", "a", "print(a)", service("Teams")],
  ],
  "modules that act or look stay in order, and others pass them": [
    ["noisy", "loud", "curious", "a"],
    ["a", "noisy", "loud", "curious"],
  ],
  "a module that is not found stays in order": [
    ["unknown", "loud"],
    ["unknown", "loud"],
  ],
  "a name stays on its side of a local that declares it": [
    ['local z = require("./a")', "local y = require(z.path)", 'local x = require("./b")', 'local x = require("./a")'],
    ['local x = require("./b")', 'local x = require("./a")', 'local z = require("./a")', "local y = require(z.path)"],
  ],
  "a line that a comment silences stays": [
    ["--@ignore", "c", "b", "a"],
    ["--@ignore", "c", "a", "b"],
  ],
  "above broken code": [
    ["b", "a", "print(a)", "if b. then"],
    ["a", "b", "print(a)", "if b. then"],
  ],
};

for (const [name, [before, expected]] of Object.entries(SORTED)) {
  test(`organising: ${name}`, () => {
    assert.equal(after(organizeRequires, lines(...before)), lines(...expected));
    assert.equal(after(organizeRequires, lines(...expected)), lines(...expected));
  });
}

const REMOVED: Record<string, [string[], string[]]> = {
  "what is unused, and then the service that only it used": [
    [
      service("ReplicatedStorage"),
      service("Teams"),
      "local Items = require(ReplicatedStorage.Shared.Items)",
      "a",
      "print(Teams)",
    ],
    [service("Teams"), "print(Teams)"],
  ],
  "not a module that a type names": [
    ["a", "b", "type T = a.T"],
    ["a", "type T = a.T"],
  ],
  "only the name of a module that acts": [
    ["loud", "curious", ""],
    ['require("./loud")', ""],
  ],
  "not what is marked to stay, or exported": [
    ['local _a = require("./a")', 'local b = require("./b") --@ignore', 'export local c = require("./c")'],
    ['local _a = require("./a")', 'local b = require("./b") --@ignore', 'export local c = require("./c")'],
  ],
  "not what broken code may use": [
    ["a", "b", "print(1)", "local = = a"],
    ["a", "print(1)", "local = = a"],
  ],
};

for (const [name, [before, expected]] of Object.entries(REMOVED)) {
  test(`removing: ${name}`, () => assert.equal(after(removeUnusedRequires, lines(...before)), lines(...expected)));
}

const SIGNAL = 'local S = require("./signal")\n';
const LOADING: [string, Loading][] = [
  ["local M = {} M.__index = M function M.f() print(1) end return table.freeze(M)", Loading.Builds],
  [`${service("Teams")} return { require("./a"), Vector3.new(1, 2, math.pi) }`, Loading.Builds],
  ["local function make() local t = {} t.x = 1 return t end return make()", Loading.Builds],
  ["return workspace.Gravity", Loading.Reads],
  [`${SIGNAL}return { changed = S.new(), S.again() }`, Loading.Reads],
  [`${SIGNAL}S.counted()`, Loading.Acts],
  [`${SIGNAL}S.extra = 1`, Loading.Acts],
  [`${SIGNAL}local function set(t) t.x = 1 end set(S)`, Loading.Acts],
  [`${SIGNAL}table.insert(S, 1)`, Loading.Acts],
  ['return require("./loud")', Loading.Acts],
  ['return require("./main")', Loading.Acts],
  [`${service("Players")} Players.PlayerAdded:Connect(function() end)`, Loading.Acts],
  ['Instance.new("Folder", workspace)', Loading.Acts],
  ['local f = Instance.new("Folder") f.Parent = workspace', Loading.Acts],
  ["return math.random()", Loading.Acts],
  ["return {", Loading.Acts],
];

for (const [text, expected] of LOADING) {
  test(`loading ${JSON.stringify(text)}`, () => {
    const { workspace, analysis } = open(text, MODULES);
    assert.equal(new Loads(workspace).of(analysis.path), expected);
  });
}
