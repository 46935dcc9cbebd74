import assert from "node:assert/strict";
import { test } from "node:test";
import { LUAU } from "../../checker/library/luau";
import { creatableNames, ROBLOX, serviceNames } from "../../checker/library/roblox";
import { describeRoblox } from "../../checker/library/roblox/descriptions";

function linesOf(text, member) {
  const start = new RegExp(`^(@\\S+( "[\\w.]+"\\])? )*(function |read |write )?${member}[(:]`);
  return text
    .split("\n")
    .filter((line) => start.test(line))
    .map((line) => line.replace(/,$/, ""));
}

function ancestorsOf(name) {
  const parent = /^declare extern type \w+ extends (\w+)/.exec(ROBLOX.type(name)!)?.[1];
  return parent === undefined ? [] : [parent, ...ancestorsOf(parent)];
}

for (const [path, ...expected] of [
  ["BasePart.Anchored", "Anchored: boolean"],
  ["BasePart.Mass", "read Mass: number"],
  ["BasePart.Material", "Material: EnumMaterial"],
  ["BasePart.Touched", "read Touched: RBXScriptSignal<BasePart>"],
  ["Instance.Parent", "Parent: Instance?"],
  ["Instance.Remove", "@deprecated function Remove(self)"],
  ["Instance.Clone", '@[intrinsic "Clone"] function Clone(self): Instance'],
  [
    "Instance.WaitForChild",
    '@[intrinsic "FindChild"] function WaitForChild(self, name: string): Instance',
    '@[intrinsic "FindChild"] function WaitForChild(self, name: string, timeout: number): Instance?',
  ],
  ["ServiceProvider.FindService", '@[intrinsic "GetService"] function FindService(self, className: string): Instance?'],
  ["DataModel.Players", "read Players: Players"],
  ["DataModel.RunService", "read RunService: RunService"],
  ["Workspace.CurrentCamera", "read CurrentCamera: Camera", "write CurrentCamera: Camera?"],
  ["Player.Character", "Character: Model?"],
  ["Model.GetBoundingBox", "function GetBoundingBox(self): (CFrame, Vector3)"],
  ["HttpService.JSONDecode", "function JSONDecode(self, input: string): any"],
  ["RemoteEvent.FireClient", "function FireClient(self, player: Player, ...: any)"],
  ["RemoteEvent.OnServerEvent", "read OnServerEvent: RBXScriptSignal<(Player, ...any)>"],
  ["RemoteFunction.OnServerInvoke", "OnServerInvoke: ((player: Player, ...any) -> ...any)?"],
  ["RemoteFunction.InvokeClient", "function InvokeClient(self, player: Player, ...: any): ...any"],
  ["Players.GetNameFromUserIdAsync", "function GetNameFromUserIdAsync(self, userId: User | number): string"],
  ["ModuleScript.Source", "Source: string"],
  ["Selection.Set", "function Set(self, selection: { read Instance })"],
  ["RBXScriptConnection.disconnect", "@deprecated function disconnect(self)"],
  ["Vector2.FuzzyEq", "function FuzzyEq(self, other: Vector2, epsilon: number?): boolean"],
  ["Vector3.__unm", "function __unm(self): Vector3"],
  ["CFrame.__mul", "function __mul(self, other: CFrame): CFrame", "function __mul(self, point: Vector3): Vector3"],
  ["Enums.Material", "read Material: EnumMaterial_INTERNAL"],
  ["EnumMaterial_INTERNAL.Neon", "read Neon: EnumMaterial"],
  ["EnumMaterial_INTERNAL.GetEnumItems", "function GetEnumItems(self): { EnumMaterial }"],
  ["EnumFont_INTERNAL.GothamSemibold", "read GothamSemibold: EnumFont"],
]) {
  const [owner, member] = path.split(".");
  test(`declares ${path}`, () => assert.deepEqual(linesOf(ROBLOX.type(owner), member), expected));
}

test("declares the globals", () => {
  assert.equal(ROBLOX.global("workspace"), "declare workspace: Workspace");
  assert.deepEqual(linesOf(ROBLOX.global("Vector3"), "new"), ["new: (x: number?, y: number?, z: number?) -> Vector3"]);
  assert.deepEqual(linesOf(ROBLOX.global("Vector3"), "zero"), ["zero: Vector3"]);
  assert.deepEqual(linesOf(ROBLOX.global("task"), "wait"), ["wait: (seconds: number?) -> number"]);
});

test("has nothing under other names", () => {
  for (const name of ["", "constructor", "Part Model", "RBXObject", "vector", "EnumNope", "Enum_INTERNAL"]) {
    assert.equal(ROBLOX.type(name), undefined);
    assert.equal(ROBLOX.global(name), undefined);
  }
});

test("replaces only the standard libraries that Roblox extends, and keeps their members", () => {
  const replaced = [...ROBLOX.globalNames()].filter((name) => LUAU.global(name) !== undefined);
  assert.deepEqual(replaced, ["debug", "utf8"]);
  for (const name of replaced) {
    const members = [...LUAU.global(name)!.matchAll(/^ {2}(\w+):/gm)].map((match) => match[1]);
    assert.notEqual(members.length, 0);
    for (const member of members) assert.equal(linesOf(ROBLOX.global(name), member).length, 1, `${name}.${member}`);
  }
});

test("classes inherit as in the engine", () => {
  assert.deepEqual(ancestorsOf("Part"), ["FormFactorPart", "BasePart", "PVInstance", "Instance", "Object"]);
  assert.deepEqual(ancestorsOf("EnumMaterial"), ["EnumItem"]);
  assert.deepEqual(ancestorsOf("AvatarRules"), ["Instance", "Object"]);
});

test("lists the services and the classes that can be created", () => {
  for (const name of [...serviceNames(), ...creatableNames()]) assert.ok(ancestorsOf(name).includes("Object"), name);
  const kinds = (name) => [serviceNames().has(name), creatableNames().has(name)];
  assert.deepEqual(kinds("Players"), [true, false]);
  assert.deepEqual(kinds("Selection"), [true, false]);
  assert.deepEqual(kinds("Part"), [false, true]);
  assert.deepEqual(kinds("Hint"), [false, true]);
  assert.deepEqual(kinds("BasePart"), [false, false]);
});

test("describes types, globals, members and enums", () => {
  assert.match(describeRoblox("Object")!, /base class/);
  assert.match(describeRoblox("Part", "IsA")!, /^Returns true if an object's class matches/);
  assert.match(describeRoblox("task", "wait")!, /^Delay the current thread/);
  assert.equal(describeRoblox("game"), "The root of the instance tree.");
  assert.match(describeRoblox("Enums", "AccessoryType")!, /accessories/);
  assert.match(describeRoblox("EnumAccessoryType_INTERNAL", "Hat")!, /^A hat accessory/);
  assert.equal(describeRoblox("Part", "NoSuchMember"), undefined);
  assert.equal(describeRoblox("NoSuchClass"), undefined);
});
