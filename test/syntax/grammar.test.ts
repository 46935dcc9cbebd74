import assert from "node:assert/strict";
import { test } from "node:test";
import { parse } from "../../checker/syntax/parse";
import { parseClean, problemsOf, statementsOf } from "./outline";

const EXPRESSIONS = [
  ["a or b and c == d .. e + f * g", "(or a (and b (== c (.. d (+ e (* f g))))))"],
  ["a - b - c", "(- (- a b) c)"],
  ["a .. b .. c", "(.. a (.. b c))"],
  ["-a ^ b ^ c // d", "(// (- (^ a (^ b c))) d)"],
  ["not a == b", "(== (not a) b)"],
  ["-a :: T + 1", "(+ (- (Cast a T)) 1)"],
  [
    "a.b[c]:d 'e' { f = 1; [2] = 3, 4 }",
    '(Call (Call (Index a.b c):d "e") (Table (TableEntry f 1) (TableEntry 2 3) (TableEntry 4)))',
  ],
  ["f<<A, (B, C), ...D>>(1)", "(Call f A [B C] (VariadicPack D) 1)"],
  ["o:m<<List<A>>>()", "(Call o:m (Ref List A))"],
  ["f<<A>>", "(Instantiation f A)"],
  ["if a then 1 elseif b then 2 else 3", "(IfExpression a 1 (IfExpression b 2 3))"],
  ["`a{b}c{`d{ { e } }`}`", "(Interpolated b (Interpolated (Table (TableEntry e))))"],
  [
    "@native function<T>(a: T, ...: T): T end",
    "(Function Attribute (GenericParameter T) a:T (VarargParameter (VariadicPack T)) [T] {})",
  ],
] as const;

for (const [text, tree] of EXPRESSIONS) {
  test(`expression ${text}`, () => assert.equal(statementsOf(`return ${text}`), `(Return ${tree})`));
}

const TYPES = [
  ["A | B?", "(UnionType A (OptionalType B))"],
  ["| 'a' | true", '(UnionType "a" true)'],
  ["& A & m.B<>", "(IntersectionType A (Ref m B))"],
  ["A??", "(OptionalType A)"],
  ["{ read A }", "(TableType (Indexer A))"],
  ["{ read: A, [B]: C, write ['d e']: nil }", "(TableType (Property read A) (Indexer B C) (Property d e nil))"],
  ["(a: A, B, C...) -> ...D", "(FunctionType a [A B (GenericPack C)] (VariadicPack D))"],
  ["() -> (A)?", "(FunctionType [] [(OptionalType (TypeGroup A))])"],
  ["() -> (A) -> ()", "(FunctionType [] [(FunctionType [A] [])])"],
  ["F<(A), (), (B)?>", "(Ref F (TypeGroup A) [] (OptionalType (TypeGroup B)))"],
  ["typeof(a.b)", "(Typeof a.b)"],
] as const;

for (const [text, tree] of TYPES) {
  test(`type ${text}`, () => assert.equal(statementsOf(`type T = ${text}`), `(TypeAlias T ${tree})`));
}

const STATEMENTS = [
  ["a, b.c = 1, 2; d ..= 3 e //= 4 e /= 5", "(Assignment a b.c 1 2) (.. d 3) (// e 4) (/ e 5)"],
  ["if a then elseif b then else c() end", "(If (IfClause a {}) (IfClause b {}) {(Call c)})"],
  ["for i: N = 1, 2, 3 do continue end", "(NumericFor i:N 1 2 3 {Continue})"],
  ["for k, v in t do break end", "(GenericFor k v t {Break})"],
  ["function a.b:c() end", "(FunctionStatement a.b:c (Function {}))"],
  ["export const a, b = f() export function g() end", "(LocalStatement a b (Call f)) (LocalFunction g (Function {}))"],
  [
    "type(a) continue = 1 export.b = 2 const {}",
    "(Call type a) (Assignment continue 1) (Assignment export.b 2) (Call const Table)",
  ],
  ["a.\nb()", "(Call a.b)"],
  ["\uFEFF#!/usr/bin/env luau\r\na() --[==[ ]] ]==] b()\r\n", "(Call a) (Call b)"],
] as const;

for (const [text, tree] of STATEMENTS) {
  test(`statements ${JSON.stringify(text)}`, () => assert.equal(statementsOf(text), tree));
}

const REFUSED = [
  ["const a = 1 a = 2", /'a' is a constant/],
  ["const function f() end function f() end", /'f' is a constant/],
  ["export function f() end f += 1", /'f' is a constant/],
  ["const a, b = 1", /one value for each name/],
  ["break", /inside a loop/],
  ["while a do f(function() continue end) end", /inside a loop/],
  ["function f() return ... end", /last parameter/],
  ["local a = b\n(c)()", /put ';' between/],
  ["type T = A | B & C", /cannot mix/],
  ["type T = A & B?", /cannot mix/],
  ["return 1 f()", /Nothing can follow 'return'/],
  ["f() = 1", /Only a variable or a field/],
  ["a = ~b", /no '~' operator. Write 'not'/],
  ["a = b != c", /Write '~='/],
  ["a = b && c", /Write 'and'/],
  ["a = b || c", /Write 'or'/],
  ["a = b :: C :: D", /first cast in parentheses/],
  ["a = 1.2.3", /not a valid number/],
  ["a = 9223372036854775808i", /64 bits/],
  ["a = '\\256'", /more than 255/],
  ["a = '\\xg0'", /two hexadecimal digits/],
  ["a = `{{b}}`", /cannot have '\{\{'/],
  ["a = 1 --[[", /never closed/],
  ["a = \u201c", /U\+201C/],
  ["do export local a = 1 end", /top level/],
  ["export local a export local a", /already exported/],
  ["export local a return 1", /both export values and return/],
  ["@fast function f() end", /no attribute '@fast'/],
  ["@[intrinsic 'a'] function f() end", /no attribute '@intrinsic'/],
  ["@native @native function f() end", /twice/],
  ["@[deprecated { since = '1' }] function f() end", /'use' and 'reason'/],
  ["declare a: number", /definition file/],
  ["type T = { [A]: B, [C]: D }", /only one indexer/],
  ["type T<A..., B> = B", /before the type packs/],
  ["type T<A = B, C> = C", /needs a default/],
  ["type T<A>= A", /Put a space/],
  ["type T = (A): B", /after '->'/],
  ["type T = ()", /write 'nil'/],
  ["function f() -> T end", /after ':'/],
  ["local a type function f() return a, a end", /cannot use the local 'a'/],
] as const;

for (const [text, message] of REFUSED) {
  test(`refuses ${JSON.stringify(text)}`, () => {
    const problems = problemsOf(text);
    assert.equal(problems.length, 1, problems.join("\n"));
    assert.match(problems[0]!, message);
  });
}

function valueOf(literal: string) {
  const statement = parseClean(`return ${literal}`).body.statements[0];
  const value = statement?.kind === "Return" ? statement.values[0] : undefined;
  return value?.kind === "Interpolated" ? value.texts : value && "value" in value ? value.value : undefined;
}

test("numbers have their values", () => {
  const literals = ["1_000", ".5", "3.", "1e-2", "0xF_f", "0b101", "12345678901", "7i", "0xffffffffffffffffi"];
  assert.deepEqual(literals.map(valueOf), [1000, 0.5, 3, 0.01, 255, 5, 12345678901, 7, -1]);
});

test("strings are bytes", () => {
  assert.equal(valueOf(String.raw`"\65\x42\u{e9}\n\q\z   é"`), "AB\xc3\xa9\nq\xc3\xa9");
  assert.equal(valueOf("'\udcff😀\\\r\n'"), "\xff\xf0\x9f\x98\x80\n");
  assert.equal(valueOf("[=[\r\na\\n\r\n]]]=]"), "a\\n\n]]");
  assert.deepEqual(valueOf("`\\{\\u{41}{1}\\``"), ["{A", "`"]);
});

test("a name finds the local that is in scope", () => {
  const text = `
    local a = a
    local function f(a, b: typeof(a)) return a, f end
    repeat local c until c
    function t:m() return self, c end`;
  const source = parseClean(text);
  const found: string[] = [];
  JSON.stringify(source.body, (_, node) => {
    if (node?.kind === "Name") found.push(`${node.name}=${node.local?.index ?? "global"}`);
    return node;
  });
  assert.deepEqual(
    source.locals.map((local) => local.name),
    ["a", "f", "a", "b", "c", "self"],
  );
  assert.deepEqual(found, ["a=global", "a=0", "a=2", "f=1", "c=4", "t=global", "self=5", "c=global"]);
});

test("names with equal hashes stay apart, however many names there are", () => {
  const names = ["Aa", "BB", ...Array.from({ length: 2000 }, (_, index) => `n${index}`)];
  assert.equal(statementsOf(`f(${names}, ${names})`), `(Call f ${[...names, ...names].join(" ")})`);
});

test("a definition file declares globals, functions and extern types", () => {
  const text = `
    declare lib: { pick: @[intrinsic "pick"] <T>(T) -> T }
    @checked declare function f(a: A, ...: B)
    declare extern type Dog extends Pet with
      read name: string
      @deprecated function bark(self, times: number): string
      [string]: number
    end
    declare class Cat end`;
  assert.equal(
    statementsOf(text, { isDefinition: true }),
    [
      '(DeclareGlobal lib (TableType (Property pick (FunctionType (Attribute "pick") (GenericParameter T) [T] [T]))))',
      "(DeclareFunction f (FunctionType Attribute a [A (VariadicPack B)] []))",
      "(DeclareExtern Dog Pet (Property name string)",
      "(Property bark (FunctionType Attribute times [number] [string])) (Indexer string number))",
      "(DeclareExtern Cat)",
    ].join(" "),
  );
  assert.deepEqual(parse(text, { isDefinition: true }).locals, []);
  assert.deepEqual(problemsOf("declare function f(a)", { isDefinition: true }), [
    "1: A declared function's parameters need type annotations.",
  ]);
});
