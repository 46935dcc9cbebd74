/** How classes, guards and unknown types read in the editor. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { withoutMarkdown } from "../../../checker/features/documentation/plain-text";
import { applyEdits } from "../../../checker/features/edits";
import { fixesFor } from "../../../checker/features/fixes";
import { hoverAt } from "../../../checker/features/hover/hover";
import { renderHover } from "../../../checker/features/hover/render";
import { open, ROBLOX } from "./marked";

function hover(marked: string) {
  const { analysis, offset } = open(marked, ROBLOX);
  return hoverAt(analysis, offset)!;
}

const BASKET = `local Basket = {}
Basket.__index = Basket
function Basket.new(part: Part, capacity)
	local self = setmetatable({}, Basket)
	self.count, self.capacity, self.part, self.owner = 0, capacity, part, nil
	return self
end
function Basket:getCount() return self.count end
function Basket:room() return self.capacity - self.count end
function Basket:give(player: Player)
	self.owner = player
	local part = self.part
	self.part.Touched:Connect(function(hit) print(hit) end)
end
local basket = Basket.new(Instance.new("Part"), 3)
print(basket:getCount(), basket:room(), basket.owner)`;

for (const mode of ["strict", "nonstrict"]) {
  for (const [place, shown] of [
    ["basket:‸getCount", "function Basket:getCount(): number"],
    ["basket:‸room", "function Basket:room(): number"],
    ["local ‸basket", "local basket: Basket"],
    ["local ‸part", "local part: Part"],
    ["print(‸hit)", "hit: BasePart"],
    ["basket.‸owner", "Basket.owner: Player"],
    ["self.‸owner = 0", "Basket.owner: Player"],
    ["return ‸self.count", "self: Basket"],
  ] as const) {
    test(`in ${mode} mode ${place} shows ${shown}`, () =>
      assert.equal(hover(`--!${mode}\n${BASKET.replace(place.replace("‸", ""), place)}`).code, shown));
  }
}

test("an any that nobody wrote says why it is one", () => {
  assert.match(
    renderHover(hover("--!nonstrict\nlocal function f(‸amount) print(amount) end"), undefined),
    /Why `any`: The parameter has no annotation/,
  );
  assert.match(hover('local ‸gone = require("./gone")').reason!, /Cannot find the module/);
  assert.match(hover("local ‸shared = require(game.ReplicatedStorage.Assets)").reason!, /`Assets` was not found/);
  assert.equal(hover("local ‸written: any = 1").reason, undefined);
});

test("the names in such a reason read as they are written, and make no link", () => {
  const rendered = (text: string) => renderHover(hover(text), undefined);
  assert.match(rendered("local ‸shared = require(game.ReplicatedStorage.My_Assets)"), /`My_Assets` was not found/);
  const missing = rendered('local ‸gone = require("./my_[mod](https://example.test)")');
  assert.doesNotMatch(missing, /\]\(/);
  assert.ok(withoutMarkdown(missing).includes("./my_[mod](https://example.test)"), missing);
});

test("a guard shows in its function's hover, and marks in a type's", () => {
  const guard = 'local function ‸isText(value: unknown): implies value is string return value == "a" end';
  assert.equal(hover(guard).code, "function isText(value: unknown): implies value is string");
  assert.equal(hover(guard.replace("‸", "").replace("implies ", "implies ‸")).code, "value: unknown");
  assert.match(
    hover("type ‸Coins = number --@distinct @sealed @quantity").code,
    /^--@sealed @quantity\ndistinct type Coins/,
  );
});

test("the fix for a chain that misses members adds their branches, and removes the error", () => {
  const chain = (added: string) =>
    `--!strict\nlocal function _cost(move: "a" | "b" | "c"): number\n\tif move == "a" then\n\t\treturn 1\n\t${added}end\nend`;
  const { analysis } = open(`${chain("")}‸`);
  const [fix] = fixesFor(analysis, analysis.diagnostics[0]!);
  const fixed = applyEdits(analysis.source.text, fix!.edits);
  assert.equal(
    fixed,
    chain(["b", "c"].map((move) => `elseif move == "${move}" then\n\t\terror("Not handled yet")\n\t`).join("")),
  );
  assert.deepEqual([fix!.preferred, open(`${fixed}‸`).analysis.diagnostics], [false, []]);
});

test("a new branch is indented by the file's own step, at any depth", () => {
  const head = '--!strict\ndo\n  local function _f(move: "a" | "b"): number\n    if move == "a" then\n      return 1\n';
  const { analysis } = open(`${head}    end\n  end\nend‸`);
  const [fix] = fixesFor(analysis, analysis.diagnostics[0]!);
  assert.equal(
    applyEdits(analysis.source.text, fix!.edits),
    `${head}    elseif move == "b" then\n      error("Not handled yet")\n    end\n  end\nend`,
  );
});

test("a type function that gives no type, or never ends, links to itself", () => {
  for (const body of ["", "return 1", "while true do end"]) {
    const { analysis } = open(`\n\ntype function F(t) ${body} end\ntype _T = F<number>‸`);
    const { related } = analysis.diagnostics.find(({ start }) => analysis.lines.positionAt(start).line === 3)!;
    assert.equal(analysis.lines.positionAt(related[0]!.location.start).line, 2);
  }
});

test("a key that a constructor sets to nil shows the type that it is given later", () => {
  const program = "local C = {}\nC.__index = C\nfunction C.new() return setmetatable({ ‸job = nil }, C) end";
  assert.equal(hover(`${program}\nfunction C:run() self.job = coroutine.running() end`).code, "job: thread");
});
