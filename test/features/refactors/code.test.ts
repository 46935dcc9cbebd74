import assert from "node:assert/strict";
import { test } from "node:test";
import { applyEdits } from "../../../checker/features/edits";
import { codeRefactorAt, type CodeRefactorKind } from "../../../checker/features/refactors/code";
import { open } from "../actions/project";

/** The text after the refactor, or the reason against it. `«…»` marks the selection, and `‸` an empty one. */
function refactored(kind: CodeRefactorKind, marked: string) {
  const written = marked.replace("‸", "«»");
  const text = written.replace(/[«»]/g, "");
  const { workspace, analysis } = open(text, { "wally.toml": "" });
  const selection = { start: written.indexOf("«"), end: written.indexOf("»") - 1 };
  const outcome = codeRefactorAt(workspace, analysis, kind, selection)?.carryOut();
  assert.equal(workspace.overlayOf(analysis.path), undefined);
  return outcome && ("edits" in outcome ? applyEdits(text, outcome.edits) : `refused: ${outcome.reason}`);
}

function cases(kind: CodeRefactorKind, rows: [string, string | RegExp | undefined][]) {
  for (const [marked, expected] of rows) {
    test(`${kind}: ${JSON.stringify(marked).slice(0, 150)}`, () => {
      const result = refactored(kind, marked);
      if (expected instanceof RegExp) assert.match(result?.match(/^refused: (.*)/s)?.[1] ?? "", expected);
      else assert.equal(result, expected);
    });
  }
}

const STRICT = "--!strict\n";
const IDS = "distinct type A = number\ndistinct type B = number\nlocal function use(b: B) end\n";
const EACH = "type P = { x: number }\nlocal function each(f: (P) -> ()) end\n";
const CROWDED = Array.from({ length: 200 }, (_, index) => `local v${index} = 0\n`).join("");

cases("extract-local", [
  ["local a = 1\nprint(«a + 2»)", "local a = 1\nlocal value = a + 2\nprint(value)"],
  [
    "local p = ...\r\ndo\r\n  print(«p.Character».Name)\r\nend",
    "local p = ...\r\ndo\r\n  local character = p.Character\r\n  print(character.Name)\r\nend",
  ],
  ["local value = 1\nprint(«(value + 1)» * 2)", "local value = 1\nlocal value2 = value + 1\nprint(value2 * 2)"],
  ["print(« 1 »)", "local value = 1\nprint( value )"],
  ["print(«workspace:GetPivot()»)", "local pivot = workspace:GetPivot()\nprint(pivot)"],
  ['print«"a"»', 'local value = "a"\nprint(value)'],
  ["local t = ...;\n(t :: any).x = «t.y»", "local t = ...;\nlocal y = t.y;\n(t :: any).x = y"],
  ["local c = ...\nwhile c > «60 * 60» do end", "local c = ...\nlocal value = 60 * 60\nwhile c > value do end"],
  ["--@ignore\nmissing(«1»)", "local value = 1\n--@ignore\nmissing(value)"],
  [
    "local function getScore() return 1 end\nprint(«getScore()»)",
    "local function getScore() return 1 end\nlocal score = getScore()\nprint(score)",
  ],
  [
    `${EACH}each(«function(p) print(p.y) end»)`,
    `${EACH}local callback: (P) -> () = function(p) print(p.y) end\neach(callback)`,
  ],
  [
    "local function f() print(«1 + 1») end\nlocal x = (",
    "local function f() local value = 1 + 1\nprint(value) end\nlocal x = (",
  ],
  ["local function f() print(«1 + 1», ) end", /syntax error/],
  ["local t = ...\nprint(t and «t.x»)", /only under a condition/],
  ["local t = ...\nif not t then elseif «t.x» then end", /only under a condition/],
  ["local t = ...\nwhile «t.busy» do end", /each turn/],
  ["repeat local a = 1 until «not a»", /'a' is not declared yet/],
  ["local f = ...\nprint(«f()»)", /several values/],
  ["local function f(a) if a then return 1 end end\nprint(«f(1)»)", /several values or none/],
  ["local f, t = ...\nprint(t.n + «f()»)", /order may matter/],
  ["local f, t = ...\nt.n += «f()»", /order may matter/],
  ["local f, t = ...\nprint(f(), «t.n»)", /order may matter/],
  [
    "local M = {}\nfunction M.f(a) end\nlocal function swap() M.f = print return 1 end\nM.f(«swap()»)",
    /order may matter/,
  ],
  [`${CROWDED}print(«1»)`, /limit of 200 locals/],
  ["local t = {}\n«t.x» = 1", undefined],
  ["local t = {}\nfunction «t.x»() end", undefined],
  ["«print(1)»", undefined],
  ["print(1 «+ 2»)", undefined],
  ["type T = typeof(«1 + 2»)", undefined],
  ["print(‸1)", undefined],
]);

cases("inline-local", [
  ["local ‸n = 1 + 2\nprint(n * 3, 3 + n, n + 3, -n)", "print((1 + 2) * 3, 3 + (1 + 2), 1 + 2 + 3, -(1 + 2))"],
  ["local n = -1 -- least\nprint(1-‸n, n^2)", "-- least\nprint(1- -1, (-1)^2)"],
  ['local ‸n = 1\nprint(n.."a")', 'print(1 .."a")'],
  ['print(1)\nlocal ‸s = "a"\ns:upper()', 'print(1)\n;("a"):upper()'],
  ["print(1)\nlocal ‸n = 1;\n(print)(n)", "print(1)\n;(print)(1)"],
  ["local f = ...\nlocal ‸x = f()\nprint(x)", "local f = ...\nprint((f()))"],
  ["local ‸x = math.max(1, 2)\nprint(x)", "print(math.max(1, 2))"],
  ["local t = ...\nlocal ‸x = t.x\nif t.y then print(x, x) end", "local t = ...\nif t.y then print(t.x, t.x) end"],
  ["local x = 1\ndo local ‸x = x + 1 print(x) end", "local x = 1\ndo print(x + 1) end"],
  ["local ‸t = {\n\ta = [[\nb]],\n}\ndo\n\tprint(t)\nend", "do\n\tprint({\n\t\ta = [[\nb]],\n\t})\nend"],
  ["local ‸t = {}\nprint(`{t}`)", "print(`{ {}}`)"],
  ["repeat local ‸done = true until done", "repeat until true"],
  [`${STRICT}local ‸a: any = 1\nprint(a.x)`, `${STRICT}print((1 :: any).x)`],
  ["local function f() local ‸a = 1 return a end\nlocal x = (", "local function f() return 1 end\nlocal x = ("],
  ["local ‸a = 1\nprint(a)\nlocal x = = a", /syntax error/],
  ["local ‸a = 1\na = 2\nprint(a)", /assigned again/],
  ["local ‸a, b = 1, 2\nprint(a)", /together with others/],
  ["export local ‸a = 1\nprint(a)", /exported/],
  ["local ‸a = 1", /never used/],
  ["local ‸a = --[[ why ]] 1\nprint(a)", /comment/],
  ["local ‸key = Color3.new()\nprint(({ [key] = 1 })[key])", /made 2 times/],
  ["local ‸t = {}\nprint(t, t)", /made 2 times/],
  ["local a, b = ...\nlocal ‸sum = a + b\nprint(sum == sum)", /made 2 times/],
  ["local ‸t = {}\nfor _ = 1, 2 do print(t) end", /line 2.*each turn/],
  ["local f = ...\nlocal ‸x = f()\nif f then print(x) end", /only under a condition/],
  ["local f = ...\nlocal ‸x = f()\nif f then return end\nprint(x)", /order may matter/],
  ["local t = ...\nlocal ‸x = t.x\nt.x = 1\nprint(x)", /order may matter/],
  ["local t = ...\nlocal ‸x = t.x\nfor _ = 1, 2 do t.x = x + 1 end", /order may matter/],
  ["local a = 1\nlocal ‸b = a\na = 2\nprint(b)", /order may matter/],
  ["local t = ...\nlocal ‸x = t.x\nreturn function() return x end", /later/],
  ["local ‸x = ...\nreturn function(...) return x end", /later/],
  ["local a = 1\nlocal ‸b = a\nlocal a = 2\nprint(a, b)", /'a' means something else/],
  ["local ‸a = 1\ntype T = typeof(a)", /in a type/],
  ["local function f(‸a) return a end", undefined],
]);

cases("extract-function", [
  [
    "local rate = 2\n\n-- Pays.\nlocal function pay(n)\n  «local total = n * rate\n  print(total)»\n  return total\nend",
    "local rate = 2\n\nlocal function extracted(n)\n  local total = n * rate\n  print(total)\n  return total\nend\n\n-- Pays.\nlocal function pay(n)\n  local total = extracted(n)\n  return total\nend",
  ],
  [
    `${STRICT}local function f(n: number?)\n\tif n then\n\t\tprint(«n + 1»)\n\tend\nend`,
    `${STRICT}local function extracted(n: number)\n\treturn n + 1\nend\n\nlocal function f(n: number?)\n\tif n then\n\t\tprint(extracted(n))\n\tend\nend`,
  ],
  [
    "do\n\tlocal sum = 0\n\tfor i = 1, 3 do\n«\t\tprint(sum)\n\t\tsum += i -- add\n»\tend\nend",
    "local function extracted(sum, i)\n\tprint(sum)\n\tsum += i -- add\n\treturn sum\nend\n\ndo\n\tlocal sum = 0\n\tfor i = 1, 3 do\n\t\tsum = extracted(sum, i)\n\tend\nend",
  ],
  [
    "local C = {}\nfunction C:m(...)\n\t«if self then return ... end»\nend",
    "local C = {}\nlocal function extracted(self, ...)\n\tif self then return ... end\nend\n\nfunction C:m(...)\n\treturn extracted(self, ...)\nend",
  ],
  [
    "do\n\tlocal n = 0\n\tlocal function bump() n += 1 end\n\t«bump()\n\tprint(n)»\nend",
    "do\n\tlocal n = 0\n\tlocal function bump() n += 1 end\n\tlocal function extracted()\n\t\tbump()\n\t\tprint(n)\n\tend\n\n\textracted()\nend",
  ],
  ["«do end»\n(print)(1)", "local function extracted()\n\tdo end\nend\n\nextracted();\n(print)(1)"],
  ["«print([[a\nb]])»", "local function extracted()\n\tprint([[a\nb]])\nend\n\nextracted()"],
  [
    `${IDS}local function f(a: A)\n\t«use(a)»\nend`,
    `${IDS}local function extracted(a: A)\n\tuse(a)\nend\n\nlocal function f(a: A)\n\textracted(a)\nend`,
  ],
  ["for _ = 1, 2 do «if true then break end» end", /leaves a loop/],
  ["local function f(a)\n«if a then return end»\nprint(a) end", /sometimes returns/],
  ["«return 1»", /returns from the module/],
  ['local function f() «error("no", 2)» end', /'error' would see/],
  ["«local n = 0\nlocal function bump() n += 1 end»\nbump() print(n)", /'n' is assigned and is shared/],
  ["«type T = number»", /declares a type/],
  ["«export local a = 1»", /export/],
  ["«local a = 1»\nprint(a +", /syntax error/],
  [`${STRICT}local function f(n: number?)\n\t«assert(n)»\n\tprint(n + 1)\nend`, /new problem/],
  ["«if true then print(1)» end", undefined],
]);
