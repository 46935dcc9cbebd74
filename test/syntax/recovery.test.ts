import assert from "node:assert/strict";
import { test } from "node:test";
import { parse } from "../../checker/syntax/parse";
import { pathTo } from "../../checker/syntax/walk";
import { outline, problemsOf, statementsOf } from "./outline";

/** The marked text is left out (`«…»`) or added by mistake (`‹…›`). The tree must be that of the intended program. */
const TYPOS = [
  ["function f()\n\tif a then\n\t\tb()\n«\tend\n»\tc()\nend\nd()", "2: This 'if' has no 'end'."],
  ["local function f()\n\ta()\n«end\n»\nlocal function g()\nend", "1: This 'function' has no 'end'."],
  ["if a then\n\tfor b in c do\n\t\td()\n«\tend\n»else\n\te()\nend", "2: This 'for' has no 'end'."],
  ["if a then\n\tif b then\n\t\tc()\n«\tend\n»else\n\td()\nend", "2: This 'if' has no 'end'."],
  ["function f()\n\tif a then return« end»\n\tb()\nend", "2: This 'if' has no 'end'."],
  ["f(function()\n\ta()\n«end»)\nb()", "1: This 'function' has no 'end'."],
  ["if a then\nb()\n  end\nwhile c do\n\td()\n«end\n»e()", "4: This 'while' has no 'end'."],
  ["function f()\n\ta()\n‹\tend\n›\tb()\nend", "3: This 'end' belongs to no block."],
  ["if a« then»\n\tb()\nend", "1: Expected 'then' after 'a'."],
  ["f(a«)»\ng()", "1: This '(' has no ')'."],
  ["f(a«,» b)\ng()", "1: Expected ',' or ')', but found 'b'."],
  ["t = {\n\ta = 1«,»\n\tb = 2,\n}", "2: Expected ',' or '}' after '1'."],
  ["t = {\n\ta = {\n\t\t1,\n«\t},\n»\tb = 2,\n}", "2: This '{' has no '}'."],
  ["t = {\n\ta = 1,\n«}\n»f()", "1: This '{' has no '}'."],
  ["return {\n\ta = 1,‹ }›\n\tb = 2,\n}", "2: This '}' closes the table too early."],
  ["type T = {\n\ta: A«,»\n\tb: B,\n}", "2: Expected ',' or '}' after 'A'."],
  ["function f(a«)»\n\treturn a\nend", "1: This '(' has no ')'."],
] as const;

for (const [marked, problem] of TYPOS) {
  test(`one typo in ${JSON.stringify(marked)}`, () => {
    const broken = marked.replace(/«[^»]*»|[‹›]/g, "");
    assert.deepEqual(problemsOf(broken), [problem]);
    assert.equal(outline(parse(broken).body), `{${statementsOf(marked.replace(/‹[^›]*›|[«»]/g, ""))}}`);
  });
}

const HALF_TYPED = [
  ["a.\nlocal b", "(ErrorStatement a._) (LocalStatement b)"],
  ["a.\ntype B = C", "(ErrorStatement a._) (TypeAlias B C)"],
  ["a:\nb.c = 1", "(ErrorStatement a:_) (Assignment b.c 1)"],
  ["local a = b.\nc.d = 1", "(LocalStatement a b._) (Assignment c.d 1)"],
  ["f(a, \ng()", "(Call f a ErrorExpression) (Call g)"],
  ["f(a.)\ng()", "(Call f a._) (Call g)"],
  ["if a. then b() end", "(If (IfClause a._ {(Call b)}))"],
  ["if a.\nb()", "(If (IfClause a._ {})) (Call b)"],
  ["local a =\nb = 1", "(LocalStatement a ErrorExpression) (Assignment b 1)"],
  ["local a: m.\nb.c()", "(LocalStatement a:(Ref m _)) (Call b.c)"],
  ["t = {\n\ta = b.\n\tc = 1,\n}", "(Assignment t (Table (TableEntry a b._) (TableEntry c 1)))"],
  ["f('a)\ng()", "(Call f ErrorExpression) (Call g)"],
  ["t = {\n\t`a{b\n}", "(Assignment t (Table (TableEntry (Interpolated b))))"],
  [
    "fucntion f()\n\treturn ...\nend\ng()",
    "(ErrorStatement fucntion) (Call f) (If (IfClause ErrorExpression {(Return Varargs)})) (Call g)",
  ],
] as const;

for (const [text, tree] of HALF_TYPED) {
  test(`half-typed ${JSON.stringify(text)}`, () => {
    assert.equal(outline(parse(text).body), `{${tree}}`);
    assert.match(problemsOf(text).join("\n"), /^[12]: .*$/);
  });
}

test("separate typos are each reported", () => {
  const text = "local a = = 1\nfunction f()\n\tif a then\n\t\tg(1 2)\n\t\tg()\n\th()\nend\nlocal b = )";
  assert.deepEqual(
    problemsOf(text).map((problem) => parseInt(problem)),
    [1, 3, 4, 8],
  );
});

test("the cursor is inside what is being typed", () => {
  const kindsAt = (marked: string) =>
    pathTo(parse(marked.replace("|", "")).body, marked.indexOf("|")).map(({ kind }) => kind);
  assert.deepEqual(kindsAt("a.|\nlocal b"), ["Block", "ErrorStatement", "Member", "Identifier"]);
  assert.deepEqual(kindsAt("f(a, |\ng()"), ["Block", "CallStatement", "Call", "ErrorExpression"]);
  assert.deepEqual(kindsAt("f( |\nlocal b"), ["Block", "CallStatement", "Call"]);
  assert.deepEqual(kindsAt("function f(a)\n\t|\n"), ["Block", "FunctionStatement", "Function", "Block"]);
});
