/** Each refactor is made at every place in programs whose output shows the order of all that they do. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { applyEdits } from "../../../checker/features/edits";
import { planFor } from "../../../checker/features/refactors/code";
import { placesIn } from "../../../scripts/refactor-places";
import { printed } from "../../sandbox/support/run";
import { open } from "../actions/project";

const PRELUDE = `local state, ticks = { n = 0, list = {} }, 0
local function tick(name) ticks += 1 state.n += 10 table.insert(state.list, name) print(name) return ticks end
local function two() return tick("two"), "second" end
local function none() tick("none") end
`;

const PROGRAMS: Record<string, string> = {
  order: `local before = state.n
    local first = tick("a")
    local copy = ticks
    print(before, state.n + tick("b"), first, copy, #state.list, tick("c") + ticks)
    state.n += tick("d")
    state[tick("e")] = tick("f")
    local size = #state.list
    local made = { tick("g"), key = state.n, size }
    print(made[1], made.key, made[2], state.n)
    local last = tick("h")
    print(ticks, last)
    local soon = tick("i")
    print(soon, ticks)`,
  conditions: `local missing = state.nothing
    local eager = tick("eager")
    print(missing and missing.field, missing and eager, true or tick("never"))
    if missing == nil then print("nil") elseif missing.x > tick("no") then print("x") end
    print(if missing then missing.y else tick("else"))
    local limit = ticks + 3
    while ticks < limit do tick("turn") end
    repeat local now = tick("again") local far = now > 7 until far`,
  values: `local one = two()
    print(one)
    local nothing = none()
    print(select("#", nothing))
    print(select("#", none()), #{ two() }, #{ (two()) }, two())
    local a, b = two()
    local function pass(...) local head = ... print(select("#", head)) return select("#", ...), ... end
    print(pass(a, b, nil))
    for _, item in ipairs({ two() }) do print(item) end`,
  closures: `local function counter(step)
      local count, seen = 0, {}
      local function bump() count += step end
      local start = count
      bump()
      print(count, start)
      for index = 1, 3 do
        local shared = seen
        local twice = index * 2
        step += 1
        if index == 2 then continue end
        table.insert(shared, function() return twice + count end)
        bump()
      end
      if count > 100 then return "big" end
      return seen[1](), seen[2](), step
    end
    print(counter(1))
    local box = {}
    for index = 1, 2 do local same = box print(#same) table.insert(same, index) end`,
  scopes: `local function walk(x)
      local total, y = 0, x
      for index = 1, 4 do
        total += index
        y = y + total
        local y = -y
        print(y)
        if total > 5 then break end
      end
      local x = x + 1
      do local z = x local x = 50 print(z, x) end
      local text = "a" .. x
      local sum = x - 1
      local pick = if x > 1 then 1 else 2
      local negative = -x
      print(text .. "b", 10 - sum, pick + 1, negative ^ 2, #text, not sum == false);
      (print)(total, y)
      local word = "w"
      print(word:upper())
    end
    walk(3)`,
};

for (const [name, program] of Object.entries(PROGRAMS)) {
  test(`no refactor changes what runs: ${name}`, () => {
    const text = PRELUDE + program;
    const { workspace, analysis } = open(text);
    const expected = printed(text);
    const made = new Set<string>();
    for (const place of placesIn(analysis.source).filter(({ start }) => start >= PRELUDE.length)) {
      const plan = planFor(workspace, analysis, place.kind, place);
      for (const edits of plan && plan.obstacle === undefined ? plan.drafts() : []) {
        const after = applyEdits(text, edits);
        assert.equal(outputOf(after), expected, after);
        made.add(place.kind);
      }
    }
    assert.equal(made.size, 3);
  });
}

function outputOf(text: string) {
  try {
    return printed(text);
  } catch (error) {
    return String(error);
  }
}
