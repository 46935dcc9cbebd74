import assert from "node:assert/strict";
import { test } from "node:test";
import { decorationsOf } from "../../checker/features/decorations";
import { Workspace } from "../../checker/workspace/workspace";
import { memoryFiles } from "../support/memory-files";

const PATH = "/project/main.luau";
const program = (body: string) => `--!strict
distinct type Id = number
local shared: number? = 1
local loose = {}
local function annotated(): number ${body.replace("RESULT", "1")} end
local function inferred() ${body.replace("RESULT", "2")} end
assert(shared)
local function reader(): number return shared + inferred() + ((1 :: Id) :: number) end
local function counter(): number return loose.count end
local function faulty(): string return 1 end
`;

function describe(workspace: Workspace) {
  const analysis = workspace.analyze(PATH, { keepFacts: true })!;
  return [analysis.diagnostics.map(({ start, code, message }) => [start, code, message]), decorationsOf(analysis)];
}

const BODIES = [
  "print(1) return RESULT",
  "print(12) return RESULT",
  "shared = nil return RESULT",
  "loose.count = 1 return RESULT",
  'loose.count = "one" return RESULT',
  'return "text"',
  "print(( return RESULT",
];

for (const name of ["annotated", "inferred"]) {
  test(`an edit inside the ${name} function gives what a cold check gives`, () => {
    const base = program("print(0) return RESULT").split("\n");
    const texts = BODIES.map((body) => {
      const edited = program(body).split("\n");
      return base.map((line, index) => (line.includes(`function ${name}`) ? edited[index] : line)).join("\n");
    });
    for (const before of texts) {
      for (const after of texts) {
        const warm = new Workspace(memoryFiles({ [PATH]: "" }), ["/project"]);
        warm.setOverlay(PATH, before);
        warm.analyze(PATH);
        warm.setOverlay(PATH, after);
        assert.deepEqual(describe(warm), describe(new Workspace(memoryFiles({ [PATH]: after }), ["/project"])));
      }
    }
  });
}

const HELPERS = [
  "error(why)",
  "print(why)",
  "if why == '' then error(why) end",
  "return why",
  "return nil",
  "level = nil",
  "level = 2",
  "state.name = why",
  "state.name = 1",
  "table.insert(state, why)",
];

const withHelper = (body: string) => `--!strict
local level, state = 1, {}
local function fail(why: string) ${body} end
local function size(text: string?): number
	if not text then fail("none") end
	return #text
end
local function result(): string return fail("") end
local function assigned(): number return level end
local function field(): string return state.name end
local function item(): number return state[1] end
return { size, result, assigned, field, item }
`;

test("an edit to what a function returns, throws or assigns reaches the functions that rest on it", () => {
  const messages = (workspace: Workspace) =>
    workspace.analyze(PATH)!.diagnostics.map(({ start, message }) => `${start} ${message}`);
  const cold = new Map(
    HELPERS.map((body) => [body, messages(new Workspace(memoryFiles({ [PATH]: withHelper(body) }), ["/project"]))]),
  );
  const mayBeNil = (body: string) => cold.get(body)!.some((message) => message.includes("'string?' may be 'nil'"));
  assert.deepEqual([mayBeNil("error(why)"), mayBeNil("print(why)")], [false, true]);
  for (const before of HELPERS) {
    for (const after of HELPERS) {
      const warm = new Workspace(memoryFiles({ [PATH]: "" }), ["/project"]);
      warm.setOverlay(PATH, withHelper(before));
      warm.analyze(PATH);
      warm.setOverlay(PATH, withHelper(after));
      assert.deepEqual(messages(warm), cold.get(after), `${before}, then ${after}`);
    }
  }
});
