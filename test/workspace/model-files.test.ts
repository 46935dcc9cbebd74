import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { decompressLz4 } from "../../checker/workspace/formats/lz4";
import { parseModel } from "../../checker/workspace/formats/model";
import { Workspace } from "../../checker/workspace/workspace";
import { diskOf } from "./project";
import { reported, reportedIn, reportedOn } from "./reported";

const integer = (value: number) => [0, 8, 16, 24].map((shift) => (value >>> shift) & 255);
const bytesOf = (text: string) => [...new TextEncoder().encode(text)];
const string = (text: string) => [...integer(bytesOf(text).length), ...bytesOf(text)];

function referents(values: number[]) {
  const coded = values
    .map((value, index) => value - (values[index - 1] ?? 0))
    .map((step) => (step << 1) ^ (step >> 31));
  return [24, 16, 8, 0].flatMap((shift) => coded.map((value) => (value >>> shift) & 255));
}

/** Each stores a chunk of under 256 bytes without making it smaller. */
const PACKINGS: Record<string, (content: number[]) => number[] | undefined> = {
  plain: () => undefined,
  LZ4: (content) => (content.length < 15 ? [content.length << 4, ...content] : [0xf0, content.length - 15, ...content]),
  Zstandard: (content) => [
    ...[0x28, 0xb5, 0x2f, 0xfd, 0x20, content.length],
    ...integer((content.length << 3) | 1).slice(0, 3),
    ...content,
  ],
};

function binaryCart(pack = PACKINGS.plain!) {
  const chunk = (kind: string, content: number[]) => {
    const packed = pack(content);
    return [...bytesOf(kind), ...[packed?.length ?? 0, content.length, 0].flatMap(integer), ...(packed ?? content)];
  };
  return Uint8Array.from([
    ...bytesOf("<roblox!".padEnd(32, "\0")),
    ...chunk("INST", [...integer(0), ...string("Model"), 0, ...integer(1), ...referents([700])]),
    ...chunk("INST", [...integer(1), ...string("Part"), 0, ...integer(2), ...referents([300, 2])]),
    ...chunk("PROP", [...integer(0), ...string("Name"), 1, ...string("Wagon")]),
    ...chunk("PROP", [...integer(1), ...string("Name"), 1, ...string("Axle"), ...string("Rad & Nabe é")]),
    ...chunk("PROP", [...integer(1), ...string("Tags"), 1, ...string("a"), ...string("b")]),
    ...chunk("PRNT", [0, ...integer(3), ...referents([2, 300, 700]), ...referents([300, 700, -1])]),
    ...chunk("END\0", bytesOf("</roblox>")),
  ]);
}

const item = (className: string, name: string, inner = "") =>
  `<Item class="${className}"><Properties><string name="Text">x</string><string name="Name">${name}</string></Properties>${inner}</Item>`;
const xmlCart = (axle = "Part") =>
  `<roblox>${item("Model", "Wagon", item(axle, "Axle", item("Part", "Rad &amp; Nabe <![CDATA[é]]>")))}</roblox>`;

const wheel = { name: "Rad & Nabe é", className: "Part", children: [] };
const CART = [
  { name: "Wagon", className: "Model", children: [{ name: "Axle", className: "Part", children: [wheel] }] },
];

test("an XML model gives its instances", () => {
  assert.deepEqual(parseModel(Uint8Array.from(bytesOf(xmlCart()))), CART);
});

for (const [name, pack] of Object.entries(PACKINGS)) {
  test(`a binary model with ${name} chunks gives its instances`, () => {
    assert.deepEqual(parseModel(binaryCart(pack)), CART);
  });
}

test("an LZ4 match may overlap what it writes, and may not start before the output", () => {
  const block = Uint8Array.from([0x2f, ...bytesOf("ab"), 2, 0, 1, 0x10, ...bytesOf("!")]);
  assert.equal(new TextDecoder().decode(decompressLz4(block, 23)), `${"ab".repeat(11)}!`);
  assert.throws(() => decompressLz4(block, 24), /ends too soon/);
  assert.throws(() => decompressLz4(Uint8Array.from([0x10, 97, 2, 0]), 5), /before its start/);
});

const PROJECT = {
  "default.project.json": { tree: { $path: "src" } },
  "src/init.server.luau": "--!strict\nlocal _: Model = script.Cart\nlocal _: Part = script.Cart.Axle",
};

test("a model has its file's name, its own class and its children, and follows changes", () => {
  const files = diskOf({ ...PROJECT, "src/Cart.rbxmx": xmlCart() });
  const workspace = new Workspace(files, ["/p"]);
  assert.deepEqual(reportedIn(workspace), []);
  files.write("/p/src/Cart.rbxmx", xmlCart("Sound"));
  workspace.fileChanged("/p/src/Cart.rbxmx");
  assert.match(reportedIn(workspace).join(), /^src\/init.server.luau:3 error: 'Sound'/);
});

test("a model that cannot be read may be anything", () => {
  assert.deepEqual(reported({ ...PROJECT, "src/Cart.rbxm": "version https://git-lfs.github.com/spec/v1" }), []);
});

test("a damaged model is never a fault of the checker's", () => {
  const whole = binaryCart(PACKINGS.LZ4);
  const damage = fc.tuple(fc.nat(whole.length - 1), fc.nat(255));
  const property = fc.property(damage, ([index, byte]) => {
    const files = diskOf(PROJECT);
    files.write("/p/src/Cart.rbxm", whole.with(index, byte));
    assert.doesNotMatch(reportedOn(files).join(), /A fault in|too deeply/);
  });
  fc.assert(property, { seed: 15, numRuns: 100 });
});

test("a model that no code comes near is not read", () => {
  const files = diskOf({ ...PROJECT, "src/Cart.rbxmx": xmlCart(), "src/maps/Town.rbxmx": xmlCart() });
  const read: string[] = [];
  reportedOn({ ...files, read: (path) => (read.push(path), files.read(path)) });
  assert.deepEqual(
    read.filter((path) => path.endsWith(".rbxmx")),
    ["/p/src/Cart.rbxmx"],
  );
});

test("a model in a starter container is in the player's copy too", () => {
  const found = reported({
    "default.project.json": { tree: { $className: "DataModel", StarterPack: { $path: "src" } } },
    "src/Cart.rbxmx": xmlCart(),
    "src/a.luau":
      "--!strict\nlocal cart = game.Players.LocalPlayer.Backpack.Cart\nlocal _: Model = cart\nlocal _: Sky = cart.Axle",
  });
  assert.match(found.join(), /^src\/a.luau:4 error: 'Part'[^,]*$/);
});
