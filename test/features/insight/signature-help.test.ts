import assert from "node:assert/strict";
import { test } from "node:test";
import { describeCalled, describeOverloads } from "../../../checker/features/signature-help/overloads";
import { signatureHelpAt } from "../../../checker/features/signature-help/signature-help";
import { open, ROBLOX } from "./marked";

const PRELUDE = `local function move(x: number, y: number, ...: string): boolean return true end
local Door = {}
function Door:open(speed: number) end
function Door:swing() end
`;

/** The active parameter is shown between `«` and `»`. */
const CASES: [marked: string, expected: string | undefined][] = [
  ["move(‸)", "move(«x: number», y: number, ...string): boolean"],
  ["move(1, ‸", "move(x: number, «y: number», ...string): boolean"],
  ["move(1 ‸\nlocal z = 1", "move(«x: number», y: number, ...string): boolean"],
  ["move(1‸, 2)", "move(«x: number», y: number, ...string): boolean"],
  ["move(math.abs(1)‸", "move(«x: number», y: number, ...string): boolean"],
  ['move(1 --[[ , ]], 2, "a,b", ‸)', "move(x: number, y: number, «...string»): boolean"],
  ["move(Door:open(‸), 2)", "open(«speed: number»): ()"],
  ["function Door:close() self:open(‸) end", "open(«speed: number»): ()"],
  ["table.insert({}, ‸)", "insert<V>(list: { V }, «value: V»): ()"],
  ["table.insert({}, 1, ‸)", "insert<V>(list: { V }, index: number, «value: V»): ()"],
  ["local f: ((n: number) -> ()) & ((s: string) -> ())\nf('a'‸)", "f(«s: string»): ()"],
  ["local t = setmetatable({}, { __call = function(_, n: number) end })\nt(‸)", "t(«n: number»): ()"],
  ["move(1, 2)‸", undefined],
  ["move(1, 2) ‸", undefined],
  ["mo‸ve(1, 2)", undefined],
  ["pcall(function() ‸ end)", undefined],
  ["missing(‸)", undefined],
];

for (const [marked, expected] of CASES) {
  test(JSON.stringify(marked), () => {
    const { analysis, offset } = open(PRELUDE + marked);
    const help = signatureHelpAt(analysis, offset);
    if (expected === undefined) return assert.equal(help, undefined);
    const { label, parameters, activeParameter } = help!.signatures[help!.activeSignature]!;
    const { start, end } = parameters[activeParameter]!;
    assert.equal(`${label.slice(0, start)}«${label.slice(start, end)}»${label.slice(end)}`, expected);
  });
}

test("a listener's parameters have the names that its event gives them", () => {
  for (const marked of [
    "game.Players.PlayerAdded:Connect(‸",
    "local added = game.Players.PlayerAdded\nadded:Once(‸)",
  ]) {
    const { analysis, offset } = open(marked, ROBLOX);
    assert.match(signatureHelpAt(analysis, offset)!.signatures[0]!.label, /\(listener: \(player: Player\) -> \(\)\)/);
  }
});

async function descriptions(marked: string) {
  const { workspace, analysis, offset } = open(marked, ROBLOX);
  const { callee, origins, activeSignature } = signatureHelpAt(analysis, offset)!;
  const all = (await describeOverloads(workspace, analysis, callee, origins)).map((each) => each?.markdown);
  const hovered = (await describeCalled(workspace, analysis, callee.end, origins))?.markdown;
  return { all, active: all[activeSignature], hovered };
}

test("each of Roblox's overloads has its own description", async () => {
  const { all, active } = await descriptions("CFrame.new(1, 2, ‸");
  assert.match(active!, /from position \(x, y, z\)\.$/);
  assert.equal(new Set(all).size, all.length);
  assert.match((await descriptions("CFrame.new(‸1, 2, 3)")).hovered!, /from position/);
  assert.match((await descriptions("BrickColor.new('Red'‸)")).active!, /name/);
  assert.match((await descriptions("BrickColor.new(1‸)")).active!, /numerical/);
  assert.match((await descriptions("BrickColor.new(Color3.new()‸)")).active!, /Color3/);
});

test("a user's overloads have the comments above them, or share the one above all", async () => {
  const parts =
    "\n  --- By number.\n  & ((n: number) -> ())\n  & ((b: boolean) -> ())\n  --- By name.\n  & ((s: string) -> ())";
  assert.deepEqual((await descriptions(`--- Finds.\nlocal find:${parts}\nfind(‸)`)).all, [
    "By number.",
    "Finds.",
    "By name.",
  ]);
  const shared = (await descriptions("table.insert(‸)")).all;
  assert.deepEqual([shared.length, new Set(shared).size, typeof shared[0]], [2, 1, "string"]);
});
