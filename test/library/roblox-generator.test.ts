import assert from "node:assert/strict";
import { test } from "node:test";
import { assemble } from "../../scripts/roblox/assemble";
import { parseTypings, typingsOf } from "../../scripts/roblox/typings";

const NONE = new Set<string>();

function apiOf(members, { supplement = "", corrections = {}, rest = "" } = {}) {
  const text = `
    interface Base { readonly _nominal_Base: unique symbol }
    interface Gadget extends Base { readonly _nominal_Gadget: unique symbol; ${members} }
    ${rest}`;
  return assemble(typingsOf([parseTypings("sample.d.ts", text)]), new Map([["extra.d.luau", supplement]]), {
    nilableProperties: NONE,
    presentResults: NONE,
    tupleResults: NONE,
    variadic: NONE,
    takesUser: NONE,
    ...corrections,
  });
}

function linesOf(members, options = {}) {
  return [...apiOf(members, options).externTypes.get("Gadget")!.members.values()].flat();
}

for (const [typescript, ...luau] of [
  ["readonly Size: number", "read Size: number"],
  ["get Size(): number; set Size(value: number)", "Size: number"],
  ['"Tab Width": number', '["Tab Width"]: number'],
  ["Link: Gadget | undefined", "read Link: Gadget", "write Link: Gadget?"],
  ["Links: Array<Gadget>", "read Links: { Gadget }", "write Links: { read Gadget }"],
  ["OnPing: ((count: number) => void) | undefined", "OnPing: ((count: number) -> ...any)?"],
  ["readonly Done: RBXScriptSignal<() => void>", "read Done: RBXScriptSignal<()>"],
  ["readonly Hit: RBXScriptSignal<(a: string, b?: number) => void>", "read Hit: RBXScriptSignal<string, number?>"],
  ["F(this: Gadget, end: unknown, at?: number): void", "function F(self, end_: any, at: number?)"],
  ["F(...rest: Array<string>): LuaTuple<[a: number, b?: string]>", "function F(self, ...: string): (number, string?)"],
  ["F(a?: CastsToEnum<Enum.Axis> | string): void", "function F(self, a: (EnumAxis | string)?)"],
  ["F(): Map<string, Array<unknown>>", "function F(self): { [string]: { any } }"],
  ['F(a: { Mode?: "on" | "off" }): void', 'function F(self, a: { Mode: ("on" | "off")? })'],
  ['F(): { Mode: "on"; Note?: string }', "function F(self): { Mode: string, Note: any, [string]: any }"],
  ["F(): { A: number; B: string } | { A: number }", "function F(self): { A: number, B: any, [string]: any }"],
  ["\n/** @deprecated */\nF(): void", "@deprecated function F(self)"],
  ["F(): void; F(a: number): void; F(): void", "function F(self)", "function F(self, a: number)"],
]) {
  test(`translates ${typescript.trim().replace("\n", " ")}`, () => assert.deepEqual(linesOf(typescript), luau));
}

test("a member of the supplement replaces every overload in the package, and leaves the other members", () => {
  const supplement = "declare extern type Gadget with\n\tfunction F(self): string\nend";
  assert.deepEqual(linesOf("F(): void; F(a: Odd[0]): void; G(): void", { supplement }), [
    "function F(self): string",
    "function G(self)",
  ]);
});

test("corrections change the members that they list", () => {
  const corrections = {
    nilableProperties: new Set(["Gadget.Link"]),
    presentResults: new Set(["Gadget.Find"]),
    tupleResults: new Set(["Gadget.Call"]),
    variadic: new Set(["Gadget.Call"]),
  };
  const members = "Link: Gadget | undefined; Find(): Gadget | undefined; Call(id: number, rest: unknown): unknown";
  assert.deepEqual(linesOf(members, { corrections }), [
    "Link: Gadget?",
    "function Find(self): Gadget",
    "function Call(self, id: number, ...: any): ...any",
  ]);
});

test("a description is the first two sentences, without the tags", () => {
  const api = apiOf("\n/**\n * One, e.g. `A`. Two\n * lines. Three.\n *\n * - **Tags**: Hidden\n */\nSize: number");
  assert.equal(api.descriptions.get("Gadget")!.get("Size"), "One, e.g. `A`. Two lines.");
});

test("bad input is named with its place", () => {
  assert.throws(() => apiOf("F(): Odd[0]"), /sample\.d\.ts:3: no Luau form for 'Odd\[0\]'/);
  assert.throws(() => apiOf("", { supplement: "\nlocal x = 1" }), /extra\.d\.luau:2: .*'local x = 1'/);
  assert.throws(() => apiOf("", { supplement: "declare extern type Gadget with" }), /'Gadget' lacks its 'end'/);
  assert.throws(() => apiOf("", { corrections: { variadic: new Set(["Gadget.Gone"]) } }), /lists 'Gadget\.Gone'/);
});
