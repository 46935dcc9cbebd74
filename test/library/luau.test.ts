import assert from "node:assert/strict";
import { test } from "node:test";
import { LUAU } from "../../checker/library/luau";
import { parse } from "../../checker/syntax/parse";

function declarationIn(text) {
  const file = parse(text, { isDefinition: true });
  assert.deepEqual(file.problems, [], text);
  assert.equal(file.body.statements.length, 1, text);
  return file.body.statements[0];
}

/** Each global and library member, with its dotted name and its type. */
function* values() {
  for (const name of LUAU.globalNames()) {
    const text = LUAU.global(name);
    const declaration = declarationIn(text);
    const type = declaration.signature ?? declaration.annotation;
    yield { name, type };
    for (const member of type.properties ?? []) yield { name: `${name}.${member.name.text}`, type: member.annotation };
  }
}

function attributeOf(type, name) {
  return type.attributes?.find((attribute) => attribute.name === name);
}

const pieces = [...[...LUAU.globalNames()].map(LUAU.global), ...[...LUAU.typeNames()].map(LUAU.type)];

test("each global's piece parses and declares that global", () => {
  for (const name of LUAU.globalNames()) {
    const declaration = declarationIn(LUAU.global(name));
    assert.match(declaration.kind, /^Declare(Global|Function)$/);
    assert.equal(declaration.name.text, name);
  }
});

test("each type's piece parses and declares that type", () => {
  assert.deepEqual([...LUAU.typeNames()].sort(), ["DateTypeArg", "DateTypeResult", "vector"]);
  for (const name of LUAU.typeNames()) {
    const declaration = declarationIn(LUAU.type(name));
    assert.match(declaration.kind, /^(TypeAlias|DeclareExtern)$/);
    assert.equal(declaration.name.text, name);
  }
});

test("no member is declared twice", () => {
  const names = [...values()].map(({ name }) => name);
  assert.deepEqual(names, [...new Set(names)]);
});

test("every type that a piece mentions is a primitive, a declared type or a generic in scope", () => {
  const primitives = "any unknown never nil boolean number integer string thread buffer".split(" ");
  const check = (node, scope, text) => {
    if (typeof node !== "object" || node === null) return;
    const inner = [...scope, ...(node.generics ?? []).map((generic) => generic.name.text)];
    if (node.kind === "TypeReference" || node.kind === "GenericPack") {
      assert.ok(inner.includes(node.name.text), `${node.name.text} in ${text}`);
    }
    for (const child of Object.values(node)) check(child, inner, text);
  };
  for (const text of pieces) check(declarationIn(text), [...primitives, ...LUAU.typeNames()], text);
});

test("every declaration and member has a description on the line above", () => {
  for (const text of pieces) {
    assert.match(text, /^\n--- \S.*\.\n/);
    const declaration = declarationIn(text);
    const body = declaration.annotation ?? declaration.value ?? declaration;
    for (const member of body.properties ?? []) {
      assert.match(text.slice(0, member.start), /\n *--- \S.*\.\n[^\n]*$/, member.name.text);
    }
  }
});

test("the functions with rules of their own are marked with their own names", () => {
  const marked = [...values()].filter(({ type }) => attributeOf(type, "intrinsic"));
  for (const { name, type } of marked) assert.equal(attributeOf(type, "intrinsic").args[0].value, name);
  assert.equal(
    marked.map(({ name }) => name).join(" "),
    "assert getmetatable pcall rawget require select setmetatable type typeof xpcall " +
      "coroutine.wrap math.abs math.ceil math.clamp math.floor math.max math.min math.round string.find string.format string.gmatch string.match table.clone table.freeze table.pack",
  );
});

test("the three old table functions are deprecated", () => {
  const deprecated = [...values()].filter(({ type }) => attributeOf(type, "deprecated")).map(({ name }) => name);
  assert.deepEqual(deprecated, ["table.foreach", "table.foreachi", "table.getn"]);
});

test("overloads are intersections of function types", () => {
  const overloaded = [...values()].filter(({ type }) => type.kind === "IntersectionType");
  assert.deepEqual(
    overloaded.map(({ name, type }) => [
      name,
      type.members.filter(({ inner }) => inner.kind === "FunctionType").length,
    ]),
    [
      ["debug.info", 3],
      ["debug.traceback", 2],
      ["os.date", 2],
      ["table.insert", 2],
    ],
  );
});

test("a vector has read-only components, and multiplies by a vector or a number", () => {
  const { properties } = declarationIn(LUAU.type("vector"));
  const fields = properties.filter((property) => !property.isMethod);
  assert.deepEqual(
    fields.map(({ access, name }) => `${access} ${name.text}`),
    ["read x", "read y", "read z"],
  );
  const factors = properties
    .filter(({ name }) => name.text === "__mul")
    .flatMap(({ annotation }) => annotation.parameters.types.map(({ name }) => name.text));
  assert.deepEqual(factors, ["vector", "number"]);
});
