import fc from "fast-check";
import assert from "node:assert/strict";
import { test } from "node:test";
import { neverType, unknownType } from "../../checker/types/create";
import { printType } from "../../checker/types/print";
import { isEquivalent, isPureSubtype, isSubtype } from "../../checker/types/relation/subtype";
import { open, runs, SEED } from "./project";

const PRELUDE = `
distinct type Id = number
distinct type Box<T> = { x: T }
type Name: string
type Nick: Name
type List<T> = { x: T, y: List<T>? }
type Tree = { read x: Tree?, read y: number }
type Reader<T> = () -> T
type Element<T> = T is { infer E } ? E : T
`;
const PLAIN = ["number", "string", "boolean", "nil", "true", "false", '"a"', '"b"', "1", "{}"];
const LEAVES = [...PLAIN, "unknown", "never", "Id", "Name", "Nick", "Tree"];
const FORMS = [
  "(@) | (@)",
  "(@) & (@)",
  "(@)?",
  "{ @ }",
  "{ x: @ }",
  "{ read x: @ }",
  "{ write x: @ }",
  "{ x: @, y: @ }",
  "{ read x: @, read y: @ }",
  "{ [string]: @ }",
  '{ ["end"]: @, ["a b"]: @ }',
  "(@) -> (@)",
  "(@, @) -> ()",
  "(...(@)) -> (@, @)",
  "() -> ...(@)",
  "<T>(T, @) -> T",
  "<T...>(T...) -> (@, T...)",
  "setmetatable<{ x: @ }, { __index: { y: @ } }>",
  "Box<(@) | never>",
  "List<(@) | never>",
  "Reader<(@) | never>",
  "Element<(@) | never>",
];

function filled(form: string, parts: readonly string[]) {
  let next = 0;
  return form.replaceAll("@", () => parts[next++ % parts.length]!);
}

function written(leaves: string[], maxDepth: number, forms = FORMS) {
  return fc.letrec<{ type: string }>((tie) => ({
    type: fc.oneof({ maxDepth, withCrossShrink: true }, fc.constantFrom(...leaves), {
      weight: 3,
      arbitrary: fc
        .tuple(fc.constantFrom(...forms), tie("type"), tie("type"))
        .map(([form, ...parts]) => filled(form, parts)),
    }),
  })).type;
}

const check = (code: string) => open({ "main.luau": PRELUDE + code }).analyze("/p/main.luau")!;

/** The types that the texts stand for. One that is refused is left out. */
function resolved(texts: readonly string[]) {
  const analysis = check(texts.map((text, index) => `export type T${index} = ${text}\n`).join(""));
  assert.deepEqual(analysis.source.problems, [], analysis.source.text);
  const firstLine = PRELUDE.split("\n").length - 1;
  const refused = analysis.diagnostics.map(({ start }) => analysis.lines.positionAt(start).line - firstLine);
  return texts.flatMap((text, index) => {
    const definition = analysis.module.exports.types.get(`T${index}`);
    assert.ok(definition?.kind === "alias");
    return refused.includes(index) ? [] : [{ text, type: definition.body() }];
  });
}

test("every type is a subtype of itself written again, and lies between never and unknown", () => {
  const property = fc.property(written([...LEAVES, "any"], 3), (text) => {
    const [first, second] = resolved([text, text]);
    fc.pre(first !== undefined && second !== undefined);
    assert.ok(isSubtype(first.type, second.type) && isPureSubtype(first.type, second.type), "reflexive");
    assert.ok(isSubtype(neverType, first.type), "never");
    assert.ok(isSubtype(first.type, unknownType), "unknown");
  });
  fc.assert(property, { seed: SEED, numRuns: runs(400) });
});

test("nothing lies beyond never and unknown", () => {
  const inhabited = [...PLAIN, "Id", "Name", "Tree", "Box<number>", "() -> ()", "number | string"];
  for (const { text, type } of resolved(inhabited)) {
    assert.ok(!isSubtype(type, neverType) && !isSubtype(unknownType, type), text);
  }
});

/** Types that are drawn apart are seldom related, so each family puts a few parts into a few forms in every way. */
function assertTransitive(
  relation: typeof isPureSubtype,
  part: fc.Arbitrary<string>,
  forms: fc.Arbitrary<string[]>,
  extra: string[],
) {
  let chains = 0;
  const property = fc.property(part, part, forms, (left, right, chosen) => {
    const members = [left, right, `(${left}) | (${right})`, `(${left})?`, "unknown"];
    const pairs = members.flatMap((each) => [[each], [each, left]]);
    const built = chosen.flatMap((form) => pairs.map((pair) => filled(form, pair)));
    const family = resolved([...new Set([...members, ...extra, ...built])]);
    const above = new Map(family.map((sub) => [sub, family.filter((sup) => relation(sub.type, sup.type))]));
    for (const [low, middles] of above) {
      for (const middle of middles) {
        for (const high of above.get(middle)!) {
          if (new Set([low, middle, high]).size === 3 && high.type !== unknownType) chains++;
          assert.ok(middles.includes(high), `${low.text}  <:  ${middle.text}  <:  ${high.text}`);
        }
      }
    }
  });
  fc.assert(property, { seed: SEED, numRuns: runs(150) });
  assert.ok(chains > 1000, `Only ${chains} chains were tried.`);
}

test("even with Luau's leniencies it is transitive among tables with the same keys and functions of the same arity", () => {
  const leaves = LEAVES.filter((leaf) => leaf !== "{}" && leaf !== "Tree");
  const part = written(leaves, 2, ["(@) | (@)", "(@) & (@)", "(@)?", "{ z: @ }"]);
  // An indexer stands for the field `z`, so those two do not have the same keys.
  const form = fc.constantFrom(...FORMS.filter((each) => !each.includes("[string]"))).map((each) => [each]);
  assertTransitive(isSubtype, part, form, []);
});

test("subtyping is transitive without any, among all types", () => {
  assertTransitive(
    isPureSubtype,
    written(LEAVES, 1),
    fc.array(fc.constantFrom(...FORMS), { minLength: 1, maxLength: 3 }),
    ["{}"],
  );
});

test("a printed type parses back to an equal one", () => {
  const property = fc.property(written([...LEAVES, "any", '"\\"\\n\\0é\\255"'], 3), (text) => {
    const [original] = resolved([text]);
    fc.pre(original !== undefined);
    const printed = printType(original.type, { limit: Infinity, expands: true });
    const [first, second] = resolved([text, printed]);
    assert.ok(second && isEquivalent(first!.type, second.type), printed);
  });
  fc.assert(property, { seed: SEED, numRuns: runs(400) });
});

const REPRESENTATIONS = [
  "number",
  "string",
  "boolean",
  '"a" | "b"',
  "{ x: number }",
  "{ number }",
  "(number) -> ()",
  "{}",
];
const CONTAINERS = [
  "@",
  "@?",
  "{ @ }",
  "{ read x: @ }",
  "{ [string]: @ }",
  "() -> @",
  "(@) -> ()",
  "Box<@>",
  "List<@>",
];
/** Each gives `v` the value in `@` again, by some way round. */
const ROUTES = [
  "local v = @",
  "local v; v = @",
  "local v = ({ @ })[1]",
  "local v = ({ field = @ }).field",
  "local t = {}; t.field = @; local v = t.field",
  "local t = {}; table.insert(t, @); local v = t[1]",
  "local v = table.clone({ field = @ }).field",
  "local v = table.freeze({ field = @ }).field",
  "local v = setmetatable({}, { __index = { field = @ } }).field",
  "local function same<T>(x: T): T return x end; local v = same(@)",
  "local function same(x) return x end; local v = same(@)",
  "local function all<T...>(...: T...): T... return ... end; local v = all(@)",
  "local function get(t) return t.field end; local v = get({ field = @ })",
  "local function get() return @ end; local v = get()",
  "local _, v = pcall(function() return @ end)",
  "local v = if math.random() > 0.5 then @ else @",
  "local v = assert(@)",
  "local v = @ or @",
  "local v = @; for _, each in { @ } do v = each end",
];
const SINKS = [
  "local _: # = @",
  "local function take(_: #) end; take(@)",
  "local function _give(): # return @ end",
  "local _: { field: # } = { field = @ }",
  "local list: { # } = {}; table.insert(list, @)",
  "local function _store(into: { field: # }) into.field = @ end",
];

test("no value passes between two distinct types without a cast", () => {
  const journey = fc.record({
    representation: fc.constantFrom(...REPRESENTATIONS),
    containers: fc.array(fc.constantFrom(...CONTAINERS), { maxLength: 2 }),
    routes: fc.array(fc.constantFrom(...ROUTES), { maxLength: 3 }),
    sink: fc.constantFrom(...SINKS),
  });
  const property = fc.property(journey, ({ representation, containers, routes, sink }) => {
    const declared = ["A", "B"].flatMap((name) => [
      `distinct type ${name}0 = ${representation}`,
      ...containers.map((form, index) => `type ${name}${index + 1} = ${filled(form, [name + index])}`),
    ]);
    const steps = routes.map((route, index) => filled(route.replace(/\bv\b/g, `v${index + 1}`), [`v${index}`]));
    const codesInto = (target: string) => {
      const last = filled(sink, [`v${routes.length}`]).replace("#", target + containers.length);
      const code = [...declared, `return function(v0: A${containers.length})`, ...steps, last, "end"].join("\n");
      return check(code).diagnostics.map((diagnostic) => diagnostic.code);
    };
    assert.deepEqual(codesInto("A"), []);
    assert.deepEqual(codesInto("B"), ["nominal-mismatch"]);
  });
  fc.assert(property, { seed: SEED, numRuns: runs(300) });
});

test("a waiting conditional is printed as it would be written", () => {
  for (const text of ["<T>(T) -> T is { infer E } ? E : T", "<T>(T) -> ((T) -> ()) is (() -> ()) ? 1 : 0"]) {
    assert.equal(printType(resolved([text])[0]!.type, { expands: true }), text);
  }
});

test("a function type's generic hides an outer one of the same name", () => {
  const [hidden] = resolved(["<T>(T) -> Element< <T>(T) -> ()>"]);
  assert.equal(printType(hidden!.type, { expands: true }), "<T>(T) -> <T>(T) -> ()");
});
