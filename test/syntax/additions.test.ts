import assert from "node:assert/strict";
import { test } from "node:test";
import { parse } from "../../checker/syntax/parse";
import { outline, parseClean, problemsOf, statementsOf } from "./outline";

function marksOf(text: string) {
  return parseClean(text).body.statements.map((statement) => {
    assert.ok(statement.kind === "TypeAlias" || statement.kind === "TypeFunction");
    const { nominal, keyword, kind } = statement;
    const mark = nominal ? `${nominal.flavor} ${text.slice(nominal.start, nominal.end)}` : "plain";
    return `${kind} ${mark} ${text.slice(keyword.start, keyword.end)}`;
  });
}

test("keywords make a declaration nominal", () => {
  const text = `
    export distinct type A = number
    type B<T, ...U>: A
    distinct type function C<T = D<E> > = (T) -> ()
    distinct type function F<T>(t) return t end`;
  assert.deepEqual(marksOf(text), [
    "TypeAlias distinct distinct type",
    "TypeAlias unique : type",
    "TypeAlias distinct distinct type function",
    "TypeFunction distinct distinct type function",
  ]);
});

test("comments make a declaration nominal, and leave the file plain Luau", () => {
  const text = `
    type A = { --@distinct -- a remark
    }
    --@unique
    export type B = string
    export --[[@unique]] type C = string --@distinct
    type D = string
    --@distinct

    type E = string -- not @unique among its peers
    type function F() --@distinct
    end`;
  assert.deepEqual(marksOf(text), [
    "TypeAlias distinct --@distinct -- a remark type",
    "TypeAlias unique --@unique type",
    "TypeAlias unique --[[@unique]] type",
    "TypeAlias plain type",
    "TypeAlias plain type",
    "TypeFunction distinct --@distinct type function",
  ]);
  assert.equal(parse(text).hasOwnSyntax, false);
});

test("each form that Luau lacks is noted", () => {
  for (const text of [
    "distinct type A = B",
    "type A: B",
    "type A<...B> = C",
    "type A = 1",
    "type A = B is C ? D : E",
  ]) {
    assert.equal(parseClean(text).hasOwnSyntax, true, text);
  }
});

test("a unique type needs a supertype, and does not take the next statement for one", () => {
  const { problems, body } = parse("type Id:\nprint(1)");
  assert.deepEqual(
    problems.map(({ code }) => code),
    ["invalid-declaration"],
  );
  assert.equal(outline(body), "{(TypeAlias Id ErrorType) (Call print 1)}");
});

const CONDITIONALS = [
  ["A is B??C?:D", "(Is A (OptionalType B) (OptionalType C) D)"],
  ["A | B is C? | D ? 1 : -2", "(Is (UnionType A B) (UnionType (OptionalType C) D) 1 -2)"],
  ["A is B ? C is D ? E : F : G is H ? I : J", "(Is A B (Is C D E F) (Is G H I J))"],
  ["() -> A is B ? C : D", "(FunctionType [] [(Is A B C D)])"],
  ["() -> (A) is B ? C : D", "(FunctionType [] [(Is (TypeGroup A) B C D)])"],
  ["A is () -> infer R ? (R) : D", "(Is A (FunctionType [] [(InferType R)]) (TypeGroup R) D)"],
  ["A is () -> (B) ? () -> (C) : D", "(Is A (FunctionType [] [B]) (FunctionType [] [C]) D)"],
  ["A\nis { B? } ? infer : is", "(Is A (TableType (Indexer (OptionalType B))) infer is)"],
  ["F<A is 'a' ? B : C>", '(Ref F (Is A "a" B C))'],
] as const;

for (const [text, tree] of CONDITIONALS) {
  test(`conditional ${JSON.stringify(text)}`, () => {
    assert.equal(statementsOf(`type T = ${text}`).replaceAll("ConditionalType", "Is"), `(TypeAlias T ${tree})`);
  });
}

test("'is', 'infer' and 'distinct' stay usable as names", () => {
  const text = "type T = A is(function(a) end) type U = (A) is 'b' local c: infer d = distinct distinct = is";
  assert.equal(
    statementsOf(text),
    '(TypeAlias T A) (Call is (Function a {})) (TypeAlias U (TypeGroup A)) (Call is "b") ' +
      "(LocalStatement c:infer) (Assignment d distinct) (Assignment distinct is)",
  );
  const source = parseClean("local a: T is(typeof(function(b) end))");
  assert.deepEqual(
    source.locals.map(({ name }) => name),
    ["a", "b"],
  );
  assert.equal(source.hasOwnSyntax, false);
});

test("a half-typed conditional says what it lacks", () => {
  assert.deepEqual(problemsOf("type T = A is B\nlocal a"), ["1: Expected '?' after 'B'."]);
  assert.deepEqual(problemsOf("type T = A is B ?\nlocal a"), ["1: Expected a type after '?'."]);
  assert.match(problemsOf("type T = { infer E }").join(), /between the 'is' and the '\?'/);
});

test("an ignore silences its own line, or the next when it stands alone", () => {
  const text = "a() --@ignore\r\n  --@ignore one, two -- why\r\nb()\r\n--@ignored\r\n";
  const ignores = parseClean(text).ignores.map(({ codes, target }) => [codes, text.slice(target.start, target.end)]);
  assert.deepEqual(ignores, [
    [[], "a() --@ignore"],
    [["one", "two"], "b()"],
  ]);
});

test("only comments before the first statement set the mode", () => {
  const source = parseClean("--!native\n--!nocheck \n--!strict\na()\n--!optimize 2");
  assert.deepEqual(source.hotComments, ["native", "nocheck", "strict"]);
  assert.equal(source.mode, "nocheck");
  assert.equal(parseClean("a()\n--!strict").mode, undefined);
});
