/** Programs whose check would double with each line, or give up on data, if a rule lost its memory or its limit. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { times } from "../../scripts/bench/shapes";
import { open } from "./project";

function check(...lines: (string | string[])[]) {
  return open({ "main.luau": lines.flat().join("\n") }).analyze("/p/main.luau")!.diagnostics;
}

const codesOf = (...lines: (string | string[])[]) => check(...lines).map(({ code }) => code);

/** Fifty declarations, in which `$` stands for each one's number and `#` for that of the one before. */
const steps = (form: string) => times(50, (index) => form.replaceAll("$", `${index + 1}`).replaceAll("#", `${index}`));

for (const [keyword, code] of [
  ["type", "type-mismatch"],
  ["distinct type", "nominal-mismatch"],
]) {
  test(`generic aliases that hold the last twice in a ${keyword} are compared`, () => {
    const aliases = [
      `${keyword} Pair<A, B> = { a: A, b: B }`,
      "type A0<T> = T",
      ...steps("type A$<T> = Pair<A#<T>, A#<T>>"),
    ];
    const use = "return function(a: A50<number>) local _same: A50<number> = a\nlocal _other: A50<string> = a end";
    assert.deepEqual(codesOf(aliases, use), [code]);
  });
}

test("aliases that multiply their intersections stop at one limit", () => {
  const found = check("type A0 = { x: number }", steps("type A$ = (A# & { a$: nil }) | (A# & { b$: nil })"));
  assert.deepEqual(
    found.map(({ code }) => code),
    ["limit-exceeded"],
  );
  assert.match(found[0]!.message, /^'A\d+' stands for more than 20000 intersections/);
});

test("unique types that each stand on both of the last stop at a limit, and nothing follows from it", () => {
  const types = [
    "type A0: number",
    "type B0: string",
    "type Z: boolean",
    ...steps("type A$: A# | B#\ntype B$: A# | B#"),
  ];
  assert.deepEqual(
    check(types, "return function(a: A50) return a :: Z, a == 1 end").map(({ message }) => message),
    [
      "'A14' is built on more than 20000 other nominal types.",
      "'B14' is built on more than 20000 other nominal types.",
    ],
  );
});

test("a field is searched for once in a class that is inherited by many ways", () => {
  const classes = ["type A0 = { x: number }", ...steps("type A$ = setmetatable<A# & { y$: nil }, { __index: A# }>")];
  assert.deepEqual(codesOf(classes, "return function(a: A50): number\nprint(a.absent)\nreturn a.x end"), [
    "unknown-property",
  ]);
});

test("a type is handed on by more modules than one alias may be reached through", () => {
  const link = (index: number) => `local next = require("./m${index + 1}")\nexport type Id = next.Id\nreturn nil`;
  const workspace = open({
    ...Object.fromEntries(times(2600, link).map((text, index) => [`m${index}.luau`, text])),
    "m2600.luau": "export distinct type Id = number\nreturn nil",
    "main.luau": 'local first = require("./m0")\nlocal _: first.Id = 1',
  });
  assert.deepEqual(
    workspace.analyze("/p/main.luau")!.diagnostics.map(({ code }) => code),
    ["nominal-mismatch"],
  );
});

test("loops in callbacks in loops do not double their passes, and still end a refinement", () => {
  const opening =
    "pcall(function() local name: string? = tostring(1) assert(name) for _ = 1, 2 do print(#name) name = nil";
  assert.deepEqual(
    codesOf(
      times(40, () => opening),
      times(40, () => "end return 1 end)"),
    ),
    times(40, () => "possibly-nil"),
  );
});

test("the target of a compound assignment is checked once", () => {
  const nest = `${"t[(function() ".repeat(40)}return absent${" end)()] += 1 return 1".repeat(40)}`;
  assert.deepEqual(codesOf("local t = { 1 }", nest), ["unknown-global"]);
});

test("a pattern whose set is never closed is read in one go", () => {
  assert.deepEqual(codesOf(`local _: number = string.match("a", "[${"%a".repeat(60)}")`), ["type-mismatch"]);
});

test("data of more rows than one comparison may have pairs fits its annotation", () => {
  assert.deepEqual(
    codesOf(
      "local _: { [string]: {} } = {",
      times(200_100, (index) => `k${index} = {},`),
      "}",
    ),
    [],
  );
});

test("a literal is looked up in the keys of a table too wide to multiply out", () => {
  const wide = ["type Wide = {", ...times(3000, (index) => `f${index}: number,`), "last: string }"];
  const get = "local function get<K>(_key: K & keyof<Wide>): index<Wide, K> error('') end";
  const uses = [
    'local _: string = get("last")',
    'local _: index<Wide, "f7" & keyof<Wide>> = "text"',
    'local _: "absent" & keyof<Wide> = "absent"',
  ];
  assert.deepEqual(
    check(wide, get, uses).map(({ message }) => message),
    [`'"text"' is not 'number'.`, `'"absent"' is not 'never'.`],
  );
});

const assigning = (count: number, value: (index: number) => string) => [
  "return function(flag: boolean) local held = nil",
  ...times(count, (index) => `if flag then held = ${value(index)} end`),
];

test("a local that is given thousands of strings is a string", () => {
  const found = check(
    assigning(1500, (index) => `"s${index}"`),
    "local _: number? = held end",
  );
  assert.deepEqual(
    found.map(({ message }) => message),
    ["'string?' is not 'number?'. 'string' is not 'number?'."],
  );
});

test("a local that is given too many declared types is asked for an annotation, once", () => {
  assert.deepEqual(
    codesOf(
      assigning(1100, (index) => `({} :: any) :: { f${index}: number }`),
      "return held end",
    ),
    ["limit-exceeded"],
  );
});

for (const [name, row] of Object.entries({
  "filled after they are stored": "rows[#] = {} rows[#].id = # rows[#].f# = { g# = true }",
  "all unlike": "rows[#] = { id = #, f# = { g# = true } }",
})) {
  test(`rows that are ${name} keep their fields, however many there are`, () => {
    const rows = times(1100, (index) => row.replaceAll("#", `${index}`));
    const reads =
      "return function(key: number) local _: boolean? = rows[key].f500.g500\nlocal _: string = rows[key].id end";
    assert.deepEqual(
      check("local rows = {}", rows, reads).map(({ message }) => message),
      ["'number' is not 'string'."],
    );
  });
}

test("objects that are built in one local keep their class, however many there are", () => {
  const objects = times(1100, (index) => `held = setmetatable({}, Class) held.id = ${index}`);
  const head = [
    "local Class, held = { size = 1 }",
    "Class.__index = Class",
    "local function _read(): string return held.size end",
  ];
  assert.deepEqual(
    check(head, objects).map(({ message }) => message),
    ["'number' is not 'string'."],
  );
});

test("functions that each pass their parameter to the last one twice still require its fields", () => {
  const rules = [
    "local function f0(state) return state.token end",
    ...steps("local function f$(state) return { f#(state), other = f#(state) } end"),
  ];
  assert.deepEqual(codesOf(rules, "f50({ token = 1 })", "f50({ position = 1 })"), ["type-mismatch"]);
});

test("two copies of a recursive tagged union are compared, and told apart by one field", () => {
  const copy = (name: string, last: string) =>
    `type ${name} = ${times(200, (index) => `{ left: ${name}, right: ${name}?, kind: "k${index}" }`).join(" | ")} | { kind: "leaf", value: ${last} }`;
  const uses = "return function(a: A) local _same: B = a\nlocal _other: C = a end";
  assert.deepEqual(codesOf(copy("A", "number"), copy("B", "number"), copy("C", "string"), uses), ["type-mismatch"]);
});

test("tests of one flag after another do not split a distinct value for ever", () => {
  const flags = times(60, (index) => `f${index}: boolean`).join(", ");
  const type = `distinct type D = { kind: "a", size: number, ${flags} } | { kind: "b", ${flags} }`;
  const tests = times(60, (index) => `if d.f${index} then print(d) end`);
  const body = ['if d.kind ~= "a" then return end', ...tests, "local _same: D = d", "local _: string = d.size"];
  assert.deepEqual(codesOf(type, "return function(d: D)", body, "end"), ["type-mismatch"]);
});

test("a function keeps what is known of the fields that it uses, among many others", () => {
  const asserts = times(100, (index) => `assert(t.f${index})`);
  const inner = 'return function() return t.f3 + t["f99"], t.other + 1 end';
  assert.deepEqual(codesOf("return function(t: { [string]: number? })", asserts, inner, "end"), ["possibly-nil"]);
});

test("the steps of type functions count towards what one use of a conditional may set off", () => {
  const found = check(
    "local _: Fork<number> = nil",
    'type function Slow(t) string.rep("x", 1.5e6) return t end',
    `type Fork<T> = T is ${"{ ".repeat(11)}unknown${" }".repeat(11)} ? nil : Slow<T> | Fork<{ T }> | Fork<{ read T }>`,
  );
  assert.deepEqual(
    found.map(({ message }) => message),
    ["'Fork' needs more than 50000 steps."],
  );
});

test("a type function pays for the width of what it gives an alias", () => {
  const wide = ["type Wide = {", ...times(3000, (index) => `f${index}: number,`), "}", "type Same<T> = T"];
  const calling = (count: number) =>
    codesOf(wide, `type function Again(t) for _ = 1, ${count} do Same(t) end return t end`, "type _Use = Again<Wide>");
  assert.deepEqual([calling(10), calling(1000)], [[], ["limit-exceeded"]]);
});

test("a type that doubles through packs is named in a few lines", () => {
  const aliases = ["type A0<T...> = (T...) -> ()", ...steps("type A$<T...> = A#<...(T...) -> (T...)>")];
  const [found] = check(aliases, "return function(a: A50<number>): nil return a end");
  assert.match(found!.message, /^'A0<.{10,600}' is not 'nil'\.$/);
});

test("a loop that wraps one local in many kinds of node is checked", () => {
  const rules = times(
    30,
    (index) => `if parser:is(${index}) then node = { kind = "k${index}", left = node, right = node } end`,
  );
  const body = ["local node = { kind = 'leaf' }", "while parser:more() do", ...rules, "end"];
  assert.deepEqual(codesOf("return function(parser: any)", body, "local _: number = node.kind end"), ["type-mismatch"]);
});

test("rows of a few dozen shapes still fit the tagged union that lists them", () => {
  const event = `type Event = ${times(40, (index) => `{ kind: "k${index}", f${index}: number }`).join(" | ")}`;
  const rows = times(40, (index) => `events[${index}] = { kind = "k${index}", f${index} = 1 }`);
  assert.deepEqual(codesOf(event, "local events = {}", rows, "local _: { Event } = events"), []);
});

test("a local that has been given hundreds of tables has the type of the last", () => {
  const given = times(200, (index) => `held = { id = ${index % 2 === 0 ? "1" : "'a'"}, f${index} = true }`);
  assert.deepEqual(codesOf("local held = nil", given, "held = { id = 1 }", "local _: number = held.id"), []);
});

test("outside strict mode an array takes any number of unlike objects", () => {
  const objects = times(1100, (index) => `table.insert(all, setmetatable({}, { __index = { f${index} = 1 } }))`);
  assert.deepEqual(codesOf("--!nonstrict", "local all = {}", objects), []);
});

test("a conditional of hundreds of arms is used with all its keys at once", () => {
  const arms = times(400, (index) => `K is "k${index}" ? "v${index}" :`);
  const keys = times(400, (index) => `"k${index}"`).join(" | ");
  const uses = [
    `local _: Value<${keys}> = "v399"`,
    `local _: Value<${keys}> = "none"`,
    'local _: Value<"k399" | "x"> = "none"',
  ];
  const found = check("type Value<K> =", arms, '"none"', uses);
  assert.deepEqual(
    found.map(({ code, message }) => [code, message.startsWith(`'"none"' is not`)]),
    [["type-mismatch", true]],
  );
});

test("arms are taken in order, whatever they test and whether or not their pattern is fixed", () => {
  const alias = `type Pick<K, J> = K is "a" ? "A" : K is "b" ? "B" : K is J ? "J" : K is "c" ? "C"
    : J is number ? "N" : K is { infer E } ? E : K is string ? "S" : K is "d" ? "D" : "Z"`;
  const results = {
    '"b", "b"': "B",
    '"c", "c"': "J",
    '"c", number': "C",
    '"d", number': "N",
    '{ "E" }, nil': "E",
    '"d", nil': "S",
    "never, nil": "Z",
  };
  for (const [args, result] of Object.entries(results)) {
    const given = (value: string) => codesOf(alias, `local _: Pick<${args}> = "${value}"`);
    assert.deepEqual([given(result), given("A")], [[], ["type-mismatch"]], args);
  }
});

test("a list that is linked by hundreds of assignments to one local keeps the type of every link", () => {
  const links = times(300, (index) => `list = { value = ${index === 150 ? "'text'" : index}, next = list }`);
  const taking = (value: string) =>
    codesOf(`type List = { value: ${value}, next: List? }`, "local list = nil", links, "local _: List = list");
  assert.deepEqual([taking("number | string"), taking("number")], [[], ["type-mismatch"]]);
});

test("a local that may keep its value at each of hundreds of writes fits the tagged union that lists them", () => {
  const writes = times(200, (index) => `held = if n == ${index} then { kind = "k${index}", f${index} = 1 } else held`);
  const listing = (count: number) => {
    const event = `type Event = ${times(count, (index) => `{ kind: "k${index}", f${index}: number }`).join(" | ")}`;
    return codesOf(event, "return function(n: number): Event? local held = nil", writes, "return held end");
  };
  assert.deepEqual([listing(200), listing(199)], [[], ["type-mismatch"]]);
});

test("nested loops that each wrap one local are checked", () => {
  const found = codesOf(
    "local held = nil",
    times(20, () => "for _ = 1, 2 do"),
    times(20, () => "held = { held } end"),
    "local _: number? = held",
  );
  assert.deepEqual(found, ["type-mismatch"]);
});

for (const [mode, store] of [
  ["strict", "rows[#] = ROW"],
  ["nonstrict", "table.insert(rows, ROW)"],
]) {
  test(`rows that each refer to the one before are checked in ${mode} mode`, () => {
    const row = store!.replace("ROW", "{ before = rows[# - 1], id = # :: Id, f# = true }");
    const rows = times(200, (index) => row.replaceAll("#", `${index + 1}`));
    const read = "return function(key: number) local _: Id = rows[key].id\nlocal _: Other = rows[key].id end";
    const head = [`--!${mode}`, "distinct type Id = number", "distinct type Other = number", "local rows = {}"];
    assert.deepEqual(codesOf(head, rows, read), ["nominal-mismatch"]);
  });
}

test("after a field is given a literal, the literals that it held before do not hide what this one has", () => {
  const lines = ["local box = { item = { id = 1 } }", "box.item = { name = 'a' }", "box.item = { size = 2 }"];
  assert.deepEqual(codesOf(lines, "local _: number = box.item.size", "local _: string = box.item.size"), [
    "type-mismatch",
  ]);
});

test("a large default stands in for the written type, and a large literal is not nil", () => {
  const rows = ["{", ...times(500, (index) => `item${index} = { price = 1 },`), "}"];
  const head = ["type Items = { [string]: { price: number, label: string? } }", "local DEFAULTS =", ...rows];
  const use = "return function(given: Items?) local _: number = (given or DEFAULTS).item1.label end";
  assert.deepEqual(
    check(head, use).map(({ message }) => message),
    ["'string?' is not 'number'. 'string' is not 'number'."],
  );
  assert.deepEqual(codesOf(head, "local held: typeof(DEFAULTS)?", "held =", rows, "print(held.item1.price)"), []);
});
