import assert from "node:assert/strict";
import { test } from "node:test";
import { applyEdits } from "../../../checker/features/edits";
import { fixAll, fixesFor } from "../../../checker/features/fixes";
import { lintsOf, withLints } from "../../../checker/features/lints";
import { LINTS, LUAU_NAMES } from "../../../checker/features/lints/catalogue";
import type { DiagnosticCode } from "../../../checker/inference/diagnostics/diagnostic";
import { fixed, open, ROJO } from "./project";

/** A program with `«»` around each place that the lint marks, and then the text after each of its first mark's fixes. */
type Example = [program: string, ...fixes: string[]];

const EXAMPLES: Partial<Record<DiagnosticCode, Example[]>> = {
  "unused-local": [["local «a»\na = 1", "local _a\n_a = 1"], ["local _a, «a» = 1, 2"]],
  "unused-function": [["function «f»() end", "function _f() end"]],
  "unused-require": [['local «M» = require("./m")\nprint(1)', "print(1)", 'local _M = require("./m")\nprint(1)']],
  "unreachable-code": [['error("x")\n«print(1)»\n', 'error("x")\n']],
  deprecated: [["«wait»(1)", "task.wait(1)"], ["script:«clone»()", "script:Clone()"], ["local task = 1\n«wait»(task)"]],
  "needless-cast": [
    [
      "distinct type Id = number\nreturn function(id: Id) return id «:: Id» end",
      "distinct type Id = number\nreturn function(id: Id) return id end",
    ],
  ],
  "duplicate-key": [["return { a = 1, «a» = 2 }"]],
  "undeclared-global": [
    ["--!nocheck\n«pritn»(script, late)\nlate = 1", "--!nocheck\nprint(script, late)\nlate = 1"],
    ["--!nocheck\ntype function F() return types.any end"],
    ["pritn(1)"],
  ],
  "global-used-as-local": [
    ["function f()\n\t«n» = 1\n\treturn n\nend", "function f()\n\tlocal n = 1\n\treturn n\nend"],
    ["function f(a) if a then «n» = 1 end return n end"],
    ["function f() «n» = 1 print(n) end\nfunction g() n = 2 print(n) end"],
    ["function f() n = 1 end\nfunction g() n = n + 1 end"],
    ["function f(a) if a then n = 1 end print(n) end\nfunction g() n = 2 end"],
    ["n = 1\nfunction f() n = 2 print(n) end"],
  ],
  "builtin-global-write": [["«math» = {}\nfunction «print»() end\nlocal table\ntable = 1\nstring.x = 1"]],
  "placeholder-read": [["local _ = 1\n_ = 2\nprint(«_»)"], ["_ = 1\n«_» += 1"]],
  "local-shadow": [
    ["local a = 1\ndo local «a» = 2 print(a) end"],
    ["return function(a) local «a» = a or 1 return a end"],
    ["g = 1\nlocal «g» = 2\nprint(g)"],
    ["local a = 1\nlocal a = 2\nlocal table = {}\nreturn table, function() local a = 3 return a end"],
    ["do local a = 1 end\nlocal a = 2\nprint(a)"],
    ["for i = 1, 2 do for «i» = 1, 2 do print(i) end end"],
    ["for i = 1, 2 do for i = i, 2 do print(i) end end"],
  ],
  "duplicate-local": [["local a, «a», _, _ = ..."], ["local T = {}\nfunction T:m(«self», b, «b») end"]],
  "duplicate-function": [
    ["local T = {}\nfunction T.f() end\nfunction «T:f»() end\nlocal function f() end\nlocal function «f»() end"],
    ["if ... then function f() end else function f() end end"],
  ],
  "uninitialized-local": [
    ["local a\nprint(«a», a)", "local a = nil\nprint(a, a)"],
    ["local a, b, c = 1\nprint(«c»)", "local a, b, c = 1, nil, nil\nprint(c)"],
    ["local a, f\nlocal b, c = ...\nprint(a, c, f)\nfunction f() a = 1 end"],
  ],
  "unbalanced-assignment": [
    ["«local a, b, c = 1»", "local a, b, c = 1, nil, nil"],
    ["local a\n«a = 1, 2»"],
    ["local a, b = nil\nlocal c, d = ...\na, b = next({})"],
  ],
  "implicit-return": [
    [
      "function f(a)\n\tif a then\n\t\treturn 1\n\t«end»\nend",
      "function f(a)\n\tif a then\n\t\treturn 1\n\tend\n\treturn nil\nend",
    ],
    [
      "function f(a) while true do if a then return 1 end break «end» end",
      "function f(a) while true do if a then return 1 end break end return nil end",
    ],
    ["function f(a) while true do for _ in a do break end return 1 end end"],
    ["function f(a) if a then return 1 else error('no') end end"],
    ["function f(a) if a then return end print(function() return 1 end) end"],
    ["--!strict\nfunction f(a) if a then return 1 end end"],
  ],
  "same-line-statement": [
    ["do\n\tf() «g()»\nend", "do\n\tf()\n\tg()\nend", "do\n\tf(); g()\nend"],
    ["f(); g()\nlocal a do end\nif a then f() end"],
  ],
  "multi-line-statement": [["print(1,\n«2»,\n3)"], ["print(1,\n\t2, {\n3 }, function()\nprint(4)\nend)"]],
  "duplicate-condition": [
    ["if a.b == 1 then elseif c then elseif «a.b==1» then end"],
    ["return a and (b and «a»), if a then 1 elseif «a» then 2 else 3, a or b or «a»"],
    ['return a and a or b, a == "x y" or a == "xy", a.b or a:b(), f(function() end) or f(function() end)'],
  ],
  "misleading-and-or": [
    ["return «a and false or b»", "return if a then false else b"],
    ["return a and (nil) or b, a and true or b"],
  ],
  "comparison-precedence": [
    ["return «not a == b»", "return a ~= b", "return (not a) == b"],
    ["return «not a < b»", "return not (a < b)", "return (not a) < b"],
    ["return «0 < a.x <= 9»", "return 0 < a.x and a.x <= 9", "return (0 < a.x) <= 9"],
    ["return «0 < f() < 9»", "return (0 < f()) < 9"],
    ["return not a == not b"],
  ],
  "unknown-type-name": [
    ['return type(a) == «"nubmer"»', 'return type(a) == "number"'],
    ['return «"Vector3"» ~= type(a)', 'return "Vector3" ~= typeof(a)'],
    ['return typeof(a) == "Instance", typeof(a) == "EnumItem", type(a) == "vector", kind(a) == "x"'],
  ],
  "for-range": [
    ["for i = «#t, 1» do end", "for i = #t, 1, -1 do end"],
    ["for i = «#t, 0» do end", "for i = #t, 1, -1 do end"],
    ["for i = «0, #t» do end", "for i = 1, #t do end"],
    ["for i = «1, 2.5» do end"],
    ["for i = 0, #t, 1 do end for i = 0, #t - 1 do end for i = 0.5, 2.5 do end"],
  ],
  "integer-parsing": [
    ["return «9_007_199_254_740_993», «0xffffffffffffffff», 9007199254740992, 1e300, 9007199254740993i"],
  ],
  "format-string": [
    ['string.format(«"%y"») string.format(«"5%"») string.format("%-5.2f%% %*")'],
    ['string.pack(«"i17"») string.packsize(«"z"») string.unpack(«"c"») string.pack(«"X"») string.pack("<i4 Xh c9 z")'],
    ['local s = "" s:match(«"[a"») s:match(«"(a"») s:match(«"a)"») s:match(«"%y"») s:match(«"(%1)"») s:match(«"%b("»)'],
    ['local s = "" s:find(«"[%a-z]"») s:find(«"%f"») s:find("[", 1, true) s:find("[]]%f[%w](a)%1%b()[%]%-]")'],
    ['string.gsub("", "(a)", «"%2"») string.gsub("", "a", «"%a"») string.gsub("", "a", "%0%1%%")'],
    ['os.date(«"%Q"») os.date("!%Y %%") local log = {} log:match("[")'],
  ],
  "table-operations": [
    ["table.insert(t, «0», 1)", "table.insert(t, 1, 1)"],
    ["table.insert(t.a, «#t.a + 1», f())", "table.insert(t.a, (f()))"],
    ["table.insert(t, «#t», 1)", "table.insert(t, 1)"],
    ["table.remove(t, «#t - 1»)", "table.remove(t)"],
    ['table.insert(t, «string.gsub("", "", "")»)', 'table.insert(t, (string.gsub("", "", "")))'],
    ["table.create(3, «{} :: any»)"],
    ["local a, b: { [string]: number } = { x = 1 }, {}\nprint(«#a», «ipairs(b)»)"],
    ["local t = { 1, x = 1 }\ntable.insert(t, #u + 1, #t) table.remove(t, #t) table.insert(t, tostring(1))"],
  ],
  "comment-directive": [
    ["«--!strcit»", "--!strict"],
    ["«--!nolint LocalUnsued»", "--!nolint LocalUnused"],
    ["«--!strict please»", "--!strict"],
    ["--!strict\n«--!nocheck»\n", "--!strict\n"],
    ["print(1)\n«--!strict»\n", "--!strict\nprint(1)\n"],
    ["«--!optimize 3»\n--!optimize 2\n--! prose\n--!native\n--!nolint ForRange, LocalShadow"],
  ],
  "redundant-native-attribute": [
    ["--!native\n«@native»\nlocal function f() end", "--!native\nlocal function f() end"],
    ["@native local function f() end"],
  ],
};

function lint(text: string, code: string, project: object = {}) {
  const { analysis } = open(text, { ...ROJO, "m.luau": "return {}", ...project });
  return { analysis, found: lintsOf(analysis).filter((each) => each.code === code) };
}

const plain = (program: string) => program.replace(/[«»]/g, "");

test("there are as many lints as Luau has, and one of ours", () => assert.equal(new Set(LUAU_NAMES).size, 29 + 1));

for (const [code, { luauName }] of LINTS) {
  test(`${code} marks what it should, and its fixes remove it`, () => {
    for (const [program, ...fixes] of EXAMPLES[code]!) {
      const text = plain(program);
      const { analysis, found } = lint(text, code);
      assert.deepEqual(analysis.source.problems, [], text);
      const brackets = found.flatMap(({ start, end }) => [
        { start, end: start, text: "«" },
        { start: end, end, text: "»" },
      ]);
      assert.equal(applyEdits(text, brackets), program);
      const results = found
        .slice(0, 1)
        .flatMap((first) => fixesFor(analysis, first).map(({ edits }) => applyEdits(text, edits)));
      assert.deepEqual(results, fixes);
      for (const result of results) assert.deepEqual(lint(result, code).found, [], result);
    }
  });

  test(`${luauName} turns ${code} off`, () => {
    const text = plain(EXAMPLES[code]![0]![0]);
    assert.deepEqual(lint(`--!nolint ${luauName}\n${text}`, code).found, []);
    assert.deepEqual(lint(text, code, { ".luaurc": { lint: { [luauName]: false } } }).found, []);
    assert.notEqual(lint(text, code, { ".luaurc": { lint: { "*": false, [luauName]: true } } }).found.length, 0);
  });
}

test("half-typed code has no lints on its broken line, and keeps those of other lines", () => {
  const codes = (text: string) => lintsOf(open(text).analysis).map(({ code }) => code);
  assert.deepEqual(codes("for i = 3, 1 do end\nlocal _a, _b = 1 +"), ["for-range"]);
  assert.deepEqual(codes("local function _f(a)\n\tif a then\n\t\treturn 1\nprint(1) print(2)"), []);
  for (const [program] of Object.values(EXAMPLES).flat()) {
    const text = plain(program);
    for (let end = 1; end < text.length; end += 5) {
      const { analysis } = open(text.slice(0, end));
      const spans = lintsOf(analysis).flatMap((each) => [
        each,
        ...fixesFor(analysis, each).flatMap(({ edits }) => edits),
      ]);
      for (const span of spans)
        assert.ok(0 <= span.start && span.start <= span.end && span.end <= end, text.slice(0, end));
    }
  }
});

test("a fix turns the lint off in the file, and no lint is fixed in bulk", () => {
  const title = "Turn off ForRange in this file";
  const loop = "for _i = 3, 1 do end";
  assert.equal(fixed(`--!strict\r\n${loop}`)[title], `--!strict\r\n--!nolint ForRange\r\n${loop}`);
  assert.equal(fixed(`#!/bin/luau\n${loop}`)[title], `#!/bin/luau\n--!nolint ForRange\n${loop}`);
  const { workspace, analysis } = open(loop);
  assert.deepEqual(fixAll(withLints(workspace, analysis)), []);
});
