import assert from "node:assert/strict";
import { test } from "node:test";
import { isOurs, needsEverything, onlyNominal } from "../../../checker/features/only-nominal";
import { open } from "./project";

const PRELUDE = `type A = number --@distinct
type B = number --@distinct
type U = number --@unique
type V = number --@unique
type Shape = { kind: "a", size: number } | { kind: "b" } --@unique
local a, b, u, shape = 1 :: A, 1 :: B, 1 :: U, (nil :: any) :: Shape
type function Plain(t) assert(t:is("number")) return t end
`;

const CASES: [code: string, isOurs: boolean, mode?: string][] = [
  ["local _: A = 1", true],
  ["local _: A = b", true],
  ["local _: { A } = { b }", true],
  ['local _: A = "one"', false],
  ['local _: A = "one"', true, "nonstrict"],
  ['local _: number = "one"', false],
  ["print(a + 1)", true],
  ["a += 1", true],
  ["print(a + {})", false],
  ["print(a == b)", true],
  ['print(a == "one")', false],
  ["print(u :: V)", true],
  ['print("one" :: A)', false],
  ['print("one" :: number)', false],
  ["type _T = U & { x: number }", true],
  ["type A = string --@distinct", false],
  ["--@unique\ntype function F(t) return t end", true],
  ["type _T = Plain<A>", true],
  ["type _T = Plain<string>", false],
  ["type _T = number is Missing ? 1 : 0", true],
  ['if shape.kind == "a" then print(shape.size) end', true],
  ["print(1) --@ignore", true],
  ["print(missing)", false],
  ["print(", false],
];

for (const [code, expected, mode = "strict"] of CASES) {
  test(`${code} is ${expected ? "ours" : "Luau's too"} in ${mode} mode`, () => {
    const { analysis } = open(`--!${mode}\n${PRELUDE}${code}`);
    assert.deepEqual(
      analysis.diagnostics.map((diagnostic) => isOurs(analysis, diagnostic)),
      [expected],
    );
  });
}

test("a file needs everything if it, or a module that it requires, has our keywords", () => {
  const project = { "keyword.luau": "distinct type A = number\nreturn 1", "comment.luau": `${PRELUDE}return 1` };
  const needs = (text: string) => {
    const { workspace, analysis } = open(text, project);
    return needsEverything(workspace, analysis);
  };
  assert.deepEqual(["type U: number", 'require("./keyword")', 'require("./comment")', "print("].map(needs), [
    true,
    true,
    false,
    false,
  ]);
});

test("what a sealed type or the engine's ids cause is kept for a file that luau-lsp can read", () => {
  const project = { "wally.toml": "", "chat.luau": "export type Clean = string --@distinct @sealed\nreturn {}" };
  const text = `--!strict
local chat = require("./chat")
print("raw" :: chat.Clean)
local function _onRemote(sent: any): chat.Clean return sent end
game:GetService("TeleportService"):Teleport(game.GameId)
local _name: string = 1`;
  const { workspace, analysis } = open(text, project);
  const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code);
  const ours = ["sealed-cast", "unchecked-nominal", "swapped-id"];
  assert.deepEqual(codesOf(analysis), [...ours, "type-mismatch"]);
  assert.deepEqual(codesOf(onlyNominal(workspace, analysis)), ours);
});

const LIBRARY = `export type Coins = number --@distinct @quantity
export type Gems = number --@distinct @quantity
export type Component<T> = number --@unique
return { health = 1 :: Component<number>, set = function<T>(_: Component<T>, value: T): T return value end }`;

for (const [code, isKept] of [
  ["print(coins + gems)", true],
  ["print(coins + {})", false],
  ["print(double(id))", true],
  ["print(double(true))", false],
  ['Lib.set(Lib.health, "full")', true],
  ["Lib.set(Lib.health, 1, 2)", false],
  ['local _: Id = "one"', false],
  ['print(id == "one")', false],
] as const) {
  test(`beside luau-lsp, ${code} is ${isKept ? "reported" : "left to it"}`, () => {
    const text = `--!strict
local Lib = require("./lib")
type Id = number --@distinct
local function double(x) return x * 2 end
local coins, gems, id = 1 :: Lib.Coins, 1 :: Lib.Gems, 1 :: Id
${code}`;
    const { workspace, analysis } = open(text, { "lib.luau": LIBRARY });
    assert.equal(analysis.diagnostics.length, 1);
    assert.equal(onlyNominal(workspace, analysis).diagnostics.length, isKept ? 1 : 0);
  });
}
