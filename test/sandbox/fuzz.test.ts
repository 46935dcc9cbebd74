import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { printType } from "../../checker/types/print";
import { isEquivalent } from "../../checker/types/relation/subtype";
import { callOf, FUNCTIONS } from "./support/calls";
import { outputOf, programFiles, readPrograms } from "./support/programs";
import { declare, evaluate, printed, run, typeOf } from "./support/run";

const seed = 735;

test("any library call returns or raises an error, the same way each time", () => {
  const program = fc.array(fc.oneof(...FUNCTIONS.map(callOf)), { minLength: 10, maxLength: 10 });
  const property = fc.property(program, (calls) => {
    const output = outputOf(calls.join("\n"));
    assert.deepEqual(
      output.map((line) => /^(true|false)\b/.test(line)),
      calls.map(() => true),
    );
    assert.deepEqual(outputOf(calls.join("\n")), output);
  });
  fc.assert(property, { seed, numRuns: 60 });
});

test("a damaged program still gets a verdict, the same one each time", () => {
  const sources = programFiles().flatMap((file) => (file.startsWith("generated") ? [] : readPrograms(file)));
  const property = fc.property(fc.constantFrom(...sources), fc.nat(), fc.nat(), ({ code }, from, to) => {
    const tokens = code.match(/\w+|\s+|./g)!;
    const damaged = tokens.with(to % tokens.length, tokens[from % tokens.length]!).join("");
    const func = declare(`type function main() local try = pcall ${damaged}\nend`, undefined, true);
    assert.deepEqual(evaluate(func), evaluate(func));
  });
  fc.assert(property, { seed, numRuns: 300 });
});

test("a number reads back from its text", () => {
  const property = fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (value) => {
    const body = `local x = ${value} print(tonumber(tostring(x)) == x, tonumber(string.format("%.17g", x)) == x)`;
    assert.equal(printed(body), "true\ttrue");
  });
  fc.assert(property, { seed, numRuns: 200 });
});

const { built } = fc.letrec<{ built: string }>((tie) => {
  const pair = (format: (left: string, right: string) => string) =>
    fc.tuple(tie("built"), tie("built")).map(([left, right]) => format(left, right));
  return {
    built: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(
        "types.number",
        "types.string",
        "types.singleton('a')",
        "types.singleton(true)",
        "types.singleton(nil)",
      ),
      pair((left, right) => `types.unionof(${left}, ${right})`),
      pair((left, right) => `types.newfunction({ head = { ${left} } }, { tail = ${right} })`),
      pair(
        (left, right) =>
          `types.newtable({ [types.singleton('x')] = ${left}, [types.singleton('y')] = { read = ${right} } })`,
      ),
      pair((left, right) => `types.newtable(nil, { index = ${left}, readresult = ${right} })`),
    ),
  };
});

const REBUILD = `
  local function all(list) local out = {} for i, t in list or {} do out[i] = main(t) end return out end
  local function values(p) return { head = all(p.head), tail = p.tail and main(p.tail) } end
  if a:is("union") then return types.unionof(unpack(all(a:components()))) end
  if a:is("function") then return types.newfunction(values(a:parameters()), values(a:returns())) end
  if not a:is("table") then return a end
  local properties = {}
  for key, sides in a:properties() do properties[key] = all(sides) end
  local copy = types.newtable(properties, a:indexer() and all(a:indexer()))
  assert(copy == a)
  return copy`;

test("a type that is taken apart and put together again is the same type", () => {
  const property = fc.property(built, (expression) => {
    const original = typeOf(run(`return ${expression}`));
    const rebuilt = typeOf(run(REBUILD, [original]));
    assert.equal(printType(rebuilt), printType(original));
    assert.ok(isEquivalent(rebuilt, original));
  });
  fc.assert(property, { seed, numRuns: 150 });
});
