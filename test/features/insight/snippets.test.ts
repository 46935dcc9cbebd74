import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { missingCloser } from "../../../checker/features/completion/block-end";
import { completionsAt } from "../../../checker/features/completion/completion";
import { open, ROBLOX } from "./marked";

function suggestions(marked: string) {
  const { workspace, analysis, offset } = open(marked, ROBLOX);
  return completionsAt(workspace, analysis, offset)!.suggestions;
}

describe("calls", () => {
  const PRELUDE = `local function move(x: number, y: number, speed: number?) end
local function stop() end
local Door = {}
function Door:open(speed, angle) end
`;
  const CASES: [marked: string, label: string, call: string | undefined][] = [
    ["mo‸", "move", "(${1:x}, ${2:y})$0"],
    ["if true then\n  print(1, st‸", "stop", "()"],
    ["Door:o‸", "open", "(${1:speed}, ${2:angle})$0"],
    ["Door.o‸", "open", "(${1:self}, ${2:speed}, ${3:angle})$0"],
    ["pr‸", "print", "($1)$0"],
    ["CFrame.n‸", "new", "($1)$0"],
    ["game:G‸", "GetService", "($1)$0"],
    ["workspace:D‸", "Destroy", "()"],
    ["task.defer(Door:o‸)", "open", "(${1:speed}, ${2:angle})$0"],
    ["Do‸", "Door", undefined],
    ["mo‸(1, 2)", "move", undefined],
    ["pcall(st‸)", "stop", undefined],
    ["task.spawn(Door.o‸", "open", undefined],
    ["workspace.ChildAdded:Connect(mo‸)", "move", undefined],
    ["function Door:o‸", "open", undefined],
    ["Door.o‸ = nil", "open", undefined],
  ];
  for (const [marked, label, call] of CASES) {
    test(JSON.stringify(marked), () => {
      assert.equal(suggestions(PRELUDE + marked).find((each) => each.label === label)!.call?.text, call);
    });
  }
});

describe("callbacks", () => {
  const CASES: [marked: string, head: string | undefined][] = [
    ["game.Players.PlayerAdded:Connect(‸)", "function(${1:player})"],
    ["game:GetService('RunService').Heartbeat:Once(fu‸", "function(${1:deltaTime})"],
    ["Instance.new('Part').Touched:Connect(‸", "function(${1:otherPart})"],
    ["local function each(visit: (item: string, index: number) -> ()) end\neach(‸)", "function(${1:item}, ${2:index})"],
    [
      "local f: (Player, UDim2, number, number, ...string) -> () = ‸",
      "function(${1:player}, ${2:uDim2}, ${3:value3}, ${4:value4}, ...)",
    ],
    ["local t: { done: (() -> ())? } = { done = ‸ }", "function()"],
    ["task.delay(1, ‸)", "function()"],
    ["pcall(‸)", "function()"],
    ["print(‸)", undefined],
    ["pcall(fun‸() end)", undefined],
  ];
  for (const [marked, head] of CASES) {
    test(JSON.stringify(marked), () => {
      assert.equal(suggestions(marked).find(({ snippet }) => snippet)?.snippet, head && `${head}\n\t$0\nend`);
    });
  }
});

describe("statements", () => {
  const snippetOf = (marked: string, label: string) =>
    suggestions(marked).find((each) => each.label === label)?.snippet;
  const filled = (snippet: string) => {
    const first = /\$\{1[:|](\w+)/.exec(snippet)![1]!;
    return snippet
      .replace(/\$\{\d[:|](\w+).*?\}/g, "$1")
      .replaceAll("$1", first)
      .replace(/\$\d/g, "");
  };
  for (const label of ["service", "class", "nominal"]) {
    test(`the snippet '${label}' is correct as it stands`, () => {
      assert.deepEqual(open(filled(snippetOf("‸", label)!), ROBLOX).analysis.diagnostics, []);
    });
  }
  test("a service is declared in the file's style", () => {
    assert.equal(
      snippetOf("const A = game:GetService('Teams')\nse‸", "service"),
      "const ${1:Players} = game:GetService('$1')",
    );
  });
  test("none is offered for a value, or in place of a name in scope", () => {
    assert.equal(snippetOf("local a = cl‸", "class"), undefined);
    assert.equal(snippetOf("local class = {}\ncl‸", "class"), undefined);
  });
});

test("only a closer that starts its line outdents it", () => {
  const outdenting = (marked: string) => suggestions(marked).flatMap(({ label, outdents }) => (outdents ? label : []));
  assert.deepEqual(outdenting("if true then\n\tprint(1)\n\te‸"), ["end", "else", "elseif"]);
  assert.deepEqual(outdenting("if true then e‸"), []);
});

describe("closing a block", () => {
  const CASES: [marked: string, closer: string | undefined][] = [
    ["if a then\n\t‸", "end"],
    ["local function f()\n\tfor i = 1, 2 do -- why\n\t\t‸\n\tprint(1)\nend", "\tend"],
    ["if a then\n\tif b then\n\t\t‸\nend", "\tend"],
    ["repeat\r\n\t‸\r\nprint(1)", "until "],
    ["signal:Connect(function(a): ()\n\tpri‸)", "end"],
    ["if\n\ta\nthen\n\t‸", "end"],
    ["if a then\n\t‸\nend", undefined],
    ["if a then\n\t‸\n\tprint(1)\nend\nwhile true do", undefined],
    ["do\n\tif a then\n\t\t‸\n\tend", undefined],
    ["do\n\tprint(1)\n\t‸", undefined],
    ["local a = if b then\n\t‸", undefined],
    ["print('then') -- do\n‸", undefined],
  ];
  for (const [marked, closer] of CASES) {
    test(JSON.stringify(marked), () => {
      const { analysis, text, offset } = open(marked);
      assert.equal(missingCloser(text, analysis.lines, analysis.lines.positionAt(offset).line - 1), closer);
    });
  }
});
