import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { bind } from "../../checker/binding/bind";
import type { Node } from "../../checker/syntax/ast";
import { parse } from "../../checker/syntax/parse";
import { childrenOf, parseClean } from "./outline";

const PROGRAM = `--!strict
export distinct type Id<T = any, U... = ()> = { read a: T, ["b"]: (c: T, U...) -> ...m.N, [string]: typeof(x)? }
type Slug: string --@ignore
type Pick<T> = T is { infer E } ? E : T is (A) -> B ? 1 : | "a" | false
@[deprecated { use = "g" }]
local function f<T>(a: T, ...: number): (T, string)
	for i = 1, #a, 2 do
		if a[i].b:c<<T>>(1, ...) then
			continue
		elseif not i then
			a.n += if i then 0x1F else -2
		else
			repeat local s = \`a{i}b{ { 1 } }\` until s
		end
	end
	while true do break end
	return a :: T, [[x]] .. 'y\\n'
end
function M.a:b()
	for k, v in pairs({ a = 1, [2] = function() end; 3 }) do (k)(v) end
end
distinct type function F(t) return t end
export const z = f "a"
`;
const DEFINITIONS = `declare a: { f: @checked <T>(T) -> () }
declare function g(a: A, ...: B): C
declare extern type D extends E with
	write b: B
	function m(self, a: A)
end
`;
const RUNS = Number(process.env["FUZZ_RUNS"] ?? 2000);

function checkSpans(node: Node, text: string) {
  assert.ok(0 <= node.start && node.start <= node.end && node.end <= text.length, `${node.kind} in ${text}`);
  for (const child of childrenOf(node)) {
    const end = node.kind === "Local" ? text.length : node.end;
    assert.ok(node.start <= child.start && child.end <= end, `${child.kind} outside ${node.kind} in ${text}`);
    checkSpans(child, text);
  }
}

function checkSound(text: string, isDefinition: boolean) {
  const source = parse(text, { isDefinition });
  checkSpans(source.body, text);
  source.locals.forEach((local, index) => assert.equal(local.index, index));
  for (const { start, end, code } of source.problems) {
    assert.ok(0 <= start && start <= end && end <= text.length && code !== "limit-exceeded", text);
  }
  if (source.problems.length === 0) assert.doesNotMatch(JSON.stringify(source.body), /"kind":"Error/, text);
  bind(source);
}

for (const [text, isDefinition] of [
  [PROGRAM, false],
  [DEFINITIONS, true],
] as const) {
  const name = isDefinition ? "a definition file" : "a module";

  test(`${name} cut off anywhere gives a sound tree`, () => {
    parseClean(text, { isDefinition });
    for (let end = 0; end <= text.length; end++) checkSound(text.slice(0, end), isDefinition);
  });

  test(`${name} with edits gives a sound tree`, () => {
    const pieces = text.match(/\w+|\s+|[^]/g)!;
    const insert = fc.constantFrom("", "", "\n", "\0", "é", "\\", "--[[", ">=", ...new Set(pieces));
    const edit = fc.tuple(fc.noBias(fc.nat(pieces.length)), fc.nat(4), insert);
    const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 5 }), (edits) => {
      const edited = [...pieces];
      for (const [at, count, piece] of edits) edited.splice(at, count, piece);
      checkSound(edited.join(""), isDefinition);
    });
    fc.assert(property, { seed: 1, numRuns: RUNS });
  });
}
