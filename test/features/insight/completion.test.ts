import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { completionsAt } from "../../../checker/features/completion/completion";
import { applyEdits } from "../../../checker/features/edits";
import { type Files, open, ROBLOX } from "./marked";

function labels(marked: string, files?: Files) {
  const { workspace, analysis, offset } = open(marked, files);
  return completionsAt(workspace, analysis, offset)?.suggestions.map(({ label }) => label) ?? [];
}

function exactly(marked: string, expected: string[], files?: Files) {
  test(JSON.stringify(marked.slice(-70)), () => assert.deepEqual(labels(marked, files), expected));
}

/** A name with `-` before it must be absent, and one with `^` must come first. */
function among(marked: string, expected: string, files?: Files) {
  test(JSON.stringify(marked.slice(-70)), () => {
    const found = labels(marked, files);
    for (const name of expected.split(" ")) {
      if (name.startsWith("^")) assert.equal(found[0], name.slice(1));
      else
        assert.equal(found.includes(name.replace(/^-/, "")), !name.startsWith("-"), `${name} in ${found.slice(0, 30)}`);
    }
  });
}

function accepting(marked: string, label: string, files?: Files) {
  const { workspace, analysis, offset, text } = open(marked, files);
  const { suggestions, word } = completionsAt(workspace, analysis, offset)!;
  const { edit, declaration } = suggestions.find((each) => each.label === label)!;
  return applyEdits(text, [...(declaration ? [declaration] : []), edit ?? { ...word, text: label }]);
}

const IDS = { "/game/src/Ids.luau": "export distinct type UserId = number\ntype Hidden = string\nreturn { next = 1 }" };
const POINT = "local p = { x = 1, y = 2 }\n";
const CLASS = `local Cart = {}
Cart.__index = Cart
function Cart.new(owner: string)
  local self = setmetatable({ items = { count = 0 } }, Cart)
  self.owner = owner
  return self
end
function Cart:clear() self.cleared = true end
`;

describe("members", () => {
  exactly(`${POINT}p.‸`, ["x", "y"]);
  exactly(`${POINT}p.‸\nprint(1)`, ["x", "y"]);
  exactly(`${POINT}if p.‸ then end`, ["x", "y"]);
  exactly(`${POINT}print(1, p.‸`, ["x", "y"]);
  exactly(`${POINT}print(\`at {p.‸}\`)`, ["x", "y"]);
  exactly(`${POINT}p.z‸ = 1`, ["x", "y"]);
  exactly("local t = { index = 1 }\nlocal n = t.in‸", ["index"]);
  exactly("distinct type V = { x: number }\nlocal function f(v: V?) return v.‸ end", ["x"]);
  exactly("local function f(v: { a: number, b: number } | { a: string }) return v.‸ end", ["a"]);
  exactly('local function f(v: { ["up" | "down"]: number }) return v.‸ end', ["up", "down"]);
  exactly("local function f(v) print(v.size) return v.si‸ end", ["size"]);
  exactly("local Ids = require('./Ids')\nIds.‸", ["next"], IDS);
  exactly(`${CLASS}local cart = Cart.new("a")\ncart:‸\nlocal other = 1`, ["clear"]);
  exactly(`${CLASS}Cart.new("a").‸`, ["items", "owner", "cleared", "new", "clear", "__index"]);
  among('local s = "a"\ns:‸', "upper -char");
  exactly('local s = "a"\ns.‸', []);
  for (const mode of ["strict", "nonstrict"]) {
    among(`--!${mode}\n${CLASS}function Cart:add()\n  self.‸\nend --${mode}`, "items owner cleared clear add");
    exactly(`--!${mode}\n${CLASS}function Cart.add(self)\n  local own = self.items\n  own.‸\nend --${mode}`, ["count"]);
  }
  test("a key that is no name is written in brackets", () => {
    assert.equal(
      accepting('local t = { ["a b"] = 1 }\nprint(t.a‸)', '["a b"]'),
      'local t = { ["a b"] = 1 }\nprint(t["a b"])',
    );
  });
});

describe("names and keywords", () => {
  among("local a = 1\ndo local b = 2 end\n‸\nlocal c = 3", "^a -b -c print local export -end -break");
  among("local function f(size)\n  for i = 1, 2 do\n    ‸", "^i size f break end -export");
  among("local first = 1\nlocal second = ‸", "first -second nil function -local");
  among("local door = 1\nprint(do‸)", "door");
  among("local name = 'a'\nlocal n = 1\nlocal function f(s: string) end\nf(‸)", "^name");
  among("if true then\n  ‸\nend", "else elseif");
  among("repeat\n  ‸", "until -end");
  among("local a = 1\nlocal f = function() ‸ end", "a return");
  among("local outer = 1\ntype function F(t)\n  ‸\nend", "t types -outer -require");
  exactly("if true ‸", ["then", "and", "or"]);
  exactly("local a = 1\nwhile a > 1 d‸", ["do", "and", "or"]);
  exactly("for k, v ‸", ["in"]);
  exactly("local ‸", ["function"]);
  exactly("export distinct ‸", ["type"]);
  exactly("local function f(a, ‸) end", []);
  exactly("local n = 1.‸", []);
});

describe("keywords that end a line", () => {
  among("local function f(a)\n  if not a then return e‸", "end else a");
  among("local function f(a)\n  if a then\n    print(a)\n  e‸", "else elseif end");
  among("if true then\n  if true then\n    print(1)\ne‸\nprint(2)", "end else");
  among("if true then\nelse\n  e‸", "end -else -elseif");
  among("repeat\n  print(1)\nu‸", "until -end");
  among("for i = 1, 2 do\n  if i then print(i) b‸", "break continue return end -print");
  among("for i = 1, 2 do\n  print(function()\n    b‸", "end -break");
  among("print(function(): number? e‸)", "end");
  among("print(function() end, f‸)", "false -end");
  among("local a = if true then 1 else 2\ne‸", "-end -else");
  exactly("local a = if true\n  then 1 e‸", ["else", "elseif", "and", "or"]);
  among("local a = 1\nif a\n  and a\nt‸", "then");
  among("local a = true\n  a‸", "and or");
  exactly("if not type t‸", ["then", "and", "or"]);
  among("type A<T> = T i‸", "is");
  among("print(1\nif true then\n  e‸", "end");
  among("else‸", "^else");
  among("local ending = 1\ndo\n  end‸", "^end ending");
});

describe("words that are complete", () => {
  exactly("local fn‸", ["fn", "function"]);
  exactly("local function‸", ["function"]);
  among("local partName, part = 1, 2\nlocal other = partName‸", "^partName");
  among("print(spec)\nlocal special = 1\nlocal a = s‸", "special spec");
  exactly("local t = { idle = 1 }\nprint(t.id, t.other)\nprint(t.i‸)", ["idle", "id"]);
});

describe("types", () => {
  among("type Own = number\nlocal v = 1\nlocal x: ‸", "^Own string -v -print");
  among("local function f<T>(a: ‸) end", "^T");
  among("type Box<T> = { value: ‸ }", "^T Box");
  among("local x = 1 :: nu‸", "number");
  among("type E<T> = T is { ‸ } ? 1 : 0", "infer");
  among("local Ids = require('./Ids')\nlocal x: ‸", "Ids", IDS);
  exactly("local Ids = require('./Ids')\nlocal x: Ids.‸\nlocal y = 1", ["UserId"], IDS);
  among("local x: Enum.‸", "Material -Part", ROBLOX);
  among("local x: P‸", "Part Enum -EnumMaterial -EnumMaterial_INTERNAL", ROBLOX);
});

describe("what is expected", () => {
  const EVENT = `type Event = { kind: "sale", price: number, note: string? } | { kind: "gift", from: string }
local function send(event: Event, mode: "fast" | "slow") end
`;
  exactly(`${EVENT}send({ kind = "sale", ‸ })`, ["price", "note"]);
  exactly(`${EVENT}local e: Event = {\n  kind = "gift",\n  f‸\n}`, ["from"]);
  exactly(`${EVENT}send({ kind = "‸" })`, ["sale", "gift"]);
  exactly(`${EVENT}send({}, "‸`, ["fast", "slow"]);
  exactly(`${EVENT}local function f(e: Event) if e.kind == '‸' then end end`, ["sale", "gift"]);
  exactly(`${EVENT}local all: { Event } = { { kind = "gift", ‸ } }`, ["from"]);
  among(`${EVENT}send({}, ‸)`, '^"fast" "slow"');
  among('local function f(): "a" | "b"\n  return ‸\nend', '^"a"');
  among('local mode: "a" | "b" = ‸', '^"a"');
  among('local v\nif typeof(v) == "‸"', "table number");
  exactly(`${POINT}print(p["‸"])`, ["x", "y"]);
  exactly(`local s: "it's" = '‸'`, ["it\\'s"]);
  exactly('print("a ‸")', []);
  exactly("print(`a ‸`)", []);
});

describe("requires", () => {
  const FILES = {
    ...IDS,
    "/game/.luaurc": '{ "aliases": { "lib": "lib" } }',
    "/game/src/shop/cart.luau": "return 1",
    "/game/src/tool.plugin.luau": "",
    "/game/lib/signal/init.luau": "return 1",
  };
  exactly('require("./‸")', ["Ids", "shop"], FILES);
  exactly('require("./shop/c‸', ["cart"], FILES);
  exactly('require("@lib/‸")', ["signal"], FILES);
  exactly('require("‸")', [".", "..", "@lib", "@self"], FILES);
  exactly('require("@SELF/‸")', ["part"], { "/game/src/main/part.luau": "return 1" });
  const CHAINED = {
    ...FILES,
    "/game/.luaurc": '{ "aliases": { "a": "@B", "b": "@a/x", "c": "@d/shop", "d": "src" } }',
  };
  exactly('require("@C/‸")', ["cart"], CHAINED);
  exactly('require("@a/‸")', [], CHAINED);
  among('require("@Game/‸")', "ReplicatedStorage", { ...IDS, ...ROBLOX });
  among("require(script.Parent.‸)", "^Ids Name", { ...IDS, ...ROBLOX });
  among('require("@game/ReplicatedStorage/Shared/‸")', "Ids", { ...IDS, ...ROBLOX });
  test("a module is required when its name is accepted", () => {
    assert.match(accepting("print(Id‸)", "Ids", IDS), /^local Ids = require\("\.\/Ids"\)\n+print\(Ids\)$/);
    assert.match(accepting("local x: Id‸", "Ids", IDS), /^local Ids = require\("\.\/Ids"\)\n+local x: Ids$/);
  });
  test("a definition file is offered no module to require", () => {
    const text = "declare id: Id";
    const { workspace } = open("", { ...IDS, "/game/host.d.luau": text });
    const { suggestions } = completionsAt(workspace, workspace.analyze("/game/host.d.luau")!, text.length)!;
    assert.deepEqual(
      ["number", "Ids"].map((name) => suggestions.some(({ label }) => label === name)),
      [true, false],
    );
  });
  test("offering a module checks none of what it requires", () => {
    const chain = Array.from({ length: 15 }, (_, n) => [`/game/src/link${n}.luau`, `return require("./link${n + 1}")`]);
    const files = {
      ...Object.fromEntries(chain),
      "/game/src/Big.luau": 'return require("./link0")',
      "/game/src/Bigger.luau": "return 1",
    };
    const { workspace, analysis, offset } = open("print(Big‸)", files);
    const checked = workspace.checkCount;
    const { suggestions } = completionsAt(workspace, analysis, offset)!;
    const offered = suggestions.filter(({ declaration }) => declaration).map(({ label }) => label);
    assert.deepEqual([offered, workspace.checkCount], [["Big", "Bigger"], checked]);
  });
  among("local Other = require('./Ids')\nprint(Id‸)", "-Ids", IDS);
});

describe("Roblox", () => {
  among('game:GetService("‸")', "Players -Part", ROBLOX);
  among('Instance.new("‸', "Part -Players", ROBLOX);
  among('workspace:IsA("‸")', "BasePart -Vector3", ROBLOX);
  among('script.Parent:WaitForChild("‸")', "Ids", { ...IDS, ...ROBLOX });
  among("print(Enum.Material.‸)", "Plastic", ROBLOX);
  among('Instance.new("Part").Material = ‸', "Enum.Material.Plastic", ROBLOX);
  among('Instance.new("Part"):‸', "Destroy -Name", ROBLOX);
  test("a service is fetched when its name is accepted", () => {
    const text = accepting("print(Playe‸)", "Players", ROBLOX);
    assert.match(text, /^local Players = game:GetService\("Players"\)\n+print\(Players\)$/);
  });
});

describe("strings that Roblox gives a meaning", () => {
  const PART = 'local part = Instance.new("Part")\n';
  const TWEEN = `${PART}local tweens = game:GetService("TweenService")\ntweens:Create(part, TweenInfo.new(1), `;
  among(`${PART}part:GetPropertyChangedSignal("‸")`, "Position Name Parent -Touched -Destroy", ROBLOX);
  among('script.Parent:GetPropertyChangedSignal("‸', "Name -Ids", { ...IDS, ...ROBLOX });
  exactly(
    'local t = {}\nfunction t:GetPropertyChangedSignal(s: string) end\nt:GetPropertyChangedSignal("‸")',
    [],
    ROBLOX,
  );
  test("BrickColor.new lists the colours", () => assert.ok(labels('BrickColor.new("‸', ROBLOX).includes("Really red")));
  among(
    'local v\nif typeof(v) == "‸',
    "table Instance Vector3 EnumItem RBXScriptSignal -Part -Object -EnumMaterial",
    ROBLOX,
  );
  among('local v\nif type(v) ~= "‸" then end', "userdata -Instance", ROBLOX);
  among('local w\nif typeof(w) == "‸" then end', "table -Instance");
  exactly('local t: { ["up" | "far down" | "in"]: number } = { up = 1, ["‸"] = 2 }', ["far down", "in"]);
  exactly('local t: { ["a b"]: number } = { ["‸', ["a b"]);
  among(`${TWEEN}{ ‸ })`, "Position Transparency Color CanCollide -Name -Parent -Touched -Mass -print", ROBLOX);
  among(`${TWEEN}{ Size = Vector3.one, ‸`, "CFrame -Size", ROBLOX);
  among(`${TWEEN}{ Size = ‸ })`, "^Vector3", ROBLOX);
  among(`${TWEEN.replace("(part", "(part :: any")}{ ‸ })`, "part -Size", ROBLOX);
});

describe("ranking", () => {
  const first = (marked: string, files: Files = ROBLOX) => {
    const typed = /\w*(?=‸)/.exec(marked)![0];
    return labels(marked, files).find((label) => label.startsWith(typed));
  };
  const leads = (marked: string, expected: string, files?: Files) =>
    test(JSON.stringify(marked), () => assert.equal(first(marked, files), expected));
  leads("game:‸", "GetService");
  leads("Play‸", "Players");
  leads("local Playing = 1\nPlay‸", "Playing");
  leads("Tes‸", "Tester", { ...ROBLOX, "/game/src/Tester.luau": "return 1" });
  leads('Instance.new("Par‸', "Part");
  leads('game:GetService("R‸', "ReplicatedStorage");
  leads('Instance.new("Part"):D‸', "Destroy");
  leads("pri‸", "print");
  test("an expected enum item is matched by its own name first", () => {
    const { workspace, analysis, offset } = open('Instance.new("Part").Material = Neo‸', ROBLOX);
    const { suggestions } = completionsAt(workspace, analysis, offset)!;
    assert.equal(
      suggestions.find(({ label, filter = label }) => filter.startsWith("Neo"))?.label,
      "Enum.Material.Neon",
    );
  });
  leads("local t = { a = 1, b = 'x' }\nlocal s: string = t.‸", "b");
  leads("local function name() return 'x' end\nlocal num = 1\nlocal s: string = n‸", "name");
  test("of two modules with one name, the nearer is first", () => {
    const files = { "/game/far/away/Util.luau": "return 1", "/game/src/Util.luau": "return 1" };
    assert.match(accepting("print(Ut‸)", "Util", files), /"\.\/Util"/);
  });
  test("a comment deprecates, here and in another module", () => {
    const old =
      "local M = {}\n--- @deprecated v2\nfunction M.old() end\n--- Not @deprecated.\nfunction M.fresh() end\n";
    for (const marked of [`${old}M.‸`, "require('./old').‸"]) {
      const { workspace, analysis, offset } = open(marked, { "/game/src/old.luau": `${old}return M` });
      assert.deepEqual(
        completionsAt(workspace, analysis, offset)!.suggestions.map(({ label, isDeprecated }) => [label, isDeprecated]),
        [
          ["fresh", false],
          ["old", true],
        ],
      );
    }
  });
  leads("local function zip() end\n--- @deprecated\nlocal function zap() end\nz‸", "zip");
});

describe("a module's types by their own names", () => {
  among("local Ids = require('./Ids')\nlocal x: User‸", "Ids.UserId -Ids.Hidden", IDS);
  test("with the require, where the file lacks it", () => {
    assert.match(
      accepting("local x: User‸", "Ids.UserId", IDS),
      /^local Ids = require\("\.\/Ids"\)\n+local x: Ids\.UserId$/,
    );
  });
  among("local function f(a: Hid‸", "-Ids.Hidden", IDS);
});

describe("comments", () => {
  exactly(`${POINT}-- p.‸`, []);
  exactly(`${POINT}--[[ p.‸ ]]`, []);
  exactly(`${POINT}--[[ p.‸`, []);
  among("--[[ note ]]‸", "local");
  among("--!‸", "^strict");
  exactly("--@d‸\ntype A = number", ["distinct", "unique", "sealed", "quantity", "means", "ignore"]);
  among("--!nolint Lo‸", "LocalShadow LocalUnused");
  among("type Row = {}\n--@means T is ‸\ntype A<T> = any", "Row T infer -print");
  among("type Row = {}\nlocal a: any --[[@means { R‸ }]] = 1", "Row number -print");
  among("local a = 1\nlocal b: any --@means typeof(‸)", "a print");
  exactly("type A = any --@means number -- the ‸", []);
  test("a code is replaced whole", () => {
    assert.equal(accepting("--@ignore type-m‸", "type-mismatch"), "--@ignore type-mismatch");
  });
});
