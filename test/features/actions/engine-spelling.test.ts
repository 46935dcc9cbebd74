import assert from "node:assert/strict";
import { test } from "node:test";
import { lintsOf } from "../../../checker/features/lints";
import { fixed, open, ROJO } from "./project";

for (const [wrong, right] of [
  ["print(game.Players.PlayerAded)", "print(game.Players.PlayerAdded)"],
  ["print(game.RunService.Heartbeet)", "print(game.RunService.Heartbeat)"],
  ["workspace:Raycats()", "workspace:Raycast()"],
  ["workspace.Gravty = 1", "workspace.Gravity = 1"],
  ['workspace:GetPropertyChangedSignal("Gravty")', 'workspace:GetPropertyChangedSignal("Gravity")'],
  [
    "game.TweenService:Create(workspace, TweenInfo.new(), { Gravty = 1 })",
    "game.TweenService:Create(workspace, TweenInfo.new(), { Gravity = 1 })",
  ],
  ["workspace.Terrain.Material = 'Sadn'", "workspace.Terrain.Material = 'Sand'"],
  ['print((... :: "low" | "high") == "HIGH")', 'print((... :: "low" | "high") == "high")'],
  ['print(typeof(...) == "Cframe")', 'print(typeof(...) == "CFrame")'],
]) {
  test(`corrects ${wrong}`, () => assert.equal(Object.values(fixed(wrong, ROJO))[0], right));
}

test("a signal's old spellings are deprecated, and its present ones are not", () => {
  const text =
    "local added = workspace.ChildAdded\nadded:connect(print)\nadded:wait()\nadded:Connect(print)\nadded:Wait()";
  const { analysis } = open(text, ROJO);
  assert.deepEqual(analysis.diagnostics, []);
  assert.deepEqual(
    lintsOf(analysis).map(({ message }) => message),
    ["'connect' is deprecated.", "'wait' is deprecated."],
  );
});
