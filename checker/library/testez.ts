import { declarationsOf } from "./declarations";

const GROUP = "(phrase: string, body: (context: any) -> ...unknown)";
const HOOK = "(body: (context: any) -> ...unknown)";

function declared(name: string, parameters: string, description: string): [string, string] {
  return [name, `\n--- ${description}\ndeclare function ${name}${parameters}`];
}

const FUNCTIONS = [
  declared("describe", GROUP, "Groups the tests that its body declares."),
  ...["describeFOCUS", "fdescribe"].map((name) => declared(name, GROUP, "A group that runs while others are skipped.")),
  ...["describeSKIP", "xdescribe"].map((name) => declared(name, GROUP, "A group that is skipped.")),
  declared("it", GROUP, "Declares a test."),
  ...["itFOCUS", "fit"].map((name) => declared(name, GROUP, "A test that runs while others are skipped.")),
  ...["itSKIP", "xit"].map((name) => declared(name, GROUP, "A test that is skipped.")),
  declared("itFIXME", GROUP, "A test that is skipped with a warning."),
  declared("beforeAll", HOOK, "Runs once, before the tests of this group."),
  declared("afterAll", HOOK, "Runs once, after the tests of this group."),
  declared("beforeEach", HOOK, "Runs before each test of this group."),
  declared("afterEach", HOOK, "Runs after each test of this group."),
  declared("FOCUS", "()", "Runs this group while others are skipped."),
  declared("SKIP", "()", "Skips this group."),
  declared("FIXME", "(message: string?)", "Skips this group with a warning."),
  declared("HACK_NO_XPCALL", "()", "Has no effect. Old tests that yield call it."),
];

const EXPECT = `
--- Starts an assertion about a value, as in expect(total).to.equal(3).
declare expect: ((value: unknown, ...unknown) -> Expectation) & {
  --- Adds matchers, by name, for the tests of this group.
  extend: (matchers: { [string]: any }) -> (),
}`;

const EXPECTATION = `
--- An assertion about a value. Further names are the matchers that expect.extend adds.
type Expectation = {
  ${["to", "be", "been", "have", "was", "at"].map((word) => `${word}: Expectation,`).join("\n  ")}
  --- Reverses the assertion that follows.
  never: Expectation,
  --- Asserts that the value has the type of this name.
  a: (typeName: string) -> Expectation,
  --- Asserts that the value has the type of this name.
  an: (typeName: string) -> Expectation,
  --- Asserts that the value is not nil.
  ok: (...unknown) -> Expectation,
  --- Asserts that the value is equal to another.
  equal: (...unknown) -> Expectation,
  --- Asserts that the value is within a limit of another number.
  near: (other: number, limit: number?) -> Expectation,
  --- Asserts that calling the value raises an error, with this text in its message.
  throw: (message: string?) -> Expectation,
  [string]: any,
}`;

/** What TestEZ puts in the environment of the function that a `.spec` module returns. */
export const TESTEZ = declarationsOf(
  "testez",
  { ...Object.fromEntries(FUNCTIONS), expect: EXPECT },
  { Expectation: EXPECTATION },
);
