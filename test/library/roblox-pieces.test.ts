import assert from "node:assert/strict";
import { test } from "node:test";
import { LUAU } from "../../checker/library/luau";
import { ROBLOX } from "../../checker/library/roblox";
import { parse } from "../../checker/syntax/parse";

const PRIMITIVES = new Set("any boolean buffer never nil number string thread unknown".split(" "));

const pieces = [
  ...[...ROBLOX.globalNames()].map((name) => ({ name, text: ROBLOX.global(name)! })),
  ...[...ROBLOX.typeNames()].map((name) => ({ name, text: ROBLOX.type(name)! })),
].map((piece) => ({ ...piece, tree: parse(piece.text, { isDefinition: true }) }));

function nodesOf(value, found = []) {
  if (typeof value !== "object" || value === null) return found;
  if ("kind" in value) found.push(value);
  for (const child of Object.values(value)) nodesOf(child, found);
  return found;
}

test("every piece parses, and declares its own name alone", () => {
  assert.ok(pieces.length > 2000);
  const problems = pieces.flatMap(({ name, text, tree }) =>
    tree.problems.map(({ message, start }) => `${name}: ${message} At: ${text.slice(start, start + 40)}`),
  );
  assert.deepEqual(problems, []);
  for (const { name, tree } of pieces) {
    assert.deepEqual(
      tree.body.statements.map((statement) => statement.name.text),
      [name],
    );
  }
});

test("every type that a piece mentions exists", () => {
  const mentioned = new Set();
  for (const { tree } of pieces) {
    const nodes = nodesOf(tree.body);
    const generics = nodes.filter(({ kind }) => kind === "GenericParameter").map(({ name }) => name.text);
    for (const node of nodes) {
      const name = node.kind === "TypeReference" ? node.name : node.kind === "DeclareExtern" ? node.parent : undefined;
      if (name !== undefined && !generics.includes(name.text)) mentioned.add(name.text);
    }
  }
  assert.ok(mentioned.has("Vector3") && mentioned.has("FormFactorPart"));
  const unknown = [...mentioned].filter((name) => !PRIMITIVES.has(name) && !(ROBLOX.type(name) ?? LUAU.type(name)));
  assert.deepEqual(unknown, []);
});

test("a name is repeated only by a method's overloads, or by a property's read and write types", () => {
  for (const { name, tree } of pieces) {
    const properties = tree.body.statements[0].properties ?? [];
    for (const key of new Set(properties.map((property) => property.name.text))) {
      const group = properties.filter((property) => property.name.text === key);
      if (group.length === 1 || group.every(({ isMethod }) => isMethod)) continue;
      assert.deepEqual(
        group.map(({ access }) => access),
        ["read", "write"],
        `${name}.${key}`,
      );
    }
  }
});
