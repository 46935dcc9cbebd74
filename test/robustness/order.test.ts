/** The order of files, and of declarations that do not run at once, never changes a verdict. */
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { disk, toWorkspacePath } from "../../checker/server/disk";
import { Workspace } from "../../checker/workspace/workspace";
import { Random } from "../../scripts/fuzz/random";
import { open, runs, SEED } from "./project";

const programs = join(import.meta.dirname, "../checker/programs");

test("the test programs give the same diagnostics in any order of files", () => {
  for (const folder of readdirSync(programs, { withFileTypes: true }).filter((entry) => entry.isDirectory())) {
    const root = toWorkspacePath(join(programs, folder.name));
    const check = (order: (paths: string[]) => string[]) => {
      const workspace = new Workspace(disk, [root]);
      const found = order(workspace.sourceFiles()).flatMap((path) =>
        workspace.analyze(path)!.diagnostics.map(({ start, message }) => `${path} ${start} ${message}`),
      );
      return found.sort();
    };
    const sorted = check((paths) => paths);
    for (let run = 0; run < runs(2); run++)
      assert.deepEqual(
        check((paths) => new Random(SEED, run).shuffled(paths)),
        sorted,
      );
  }
});

const HEAD = `distinct type UserId = number
distinct type AssetId = number
local function kick(_id: UserId) end
local names, queue, current, count = {}, {}, 1 :: UserId, 0
local Shop, Cart = { stock = {} }, {}
Cart.__index = Cart`;

/** One declaration on each line. Those that are reported end in the modes that report them. */
const DECLARATIONS = `function Shop.get(key: string) return names[key] end
function Shop.put(key: string, id: AssetId) names[key] = id end
function Shop.use() kick(Shop.get("hat")) end -- strict nonstrict
function Shop.flush() for _, id in queue do kick(id) end end -- strict nonstrict
function Shop.add(id: AssetId) table.insert(queue, id) end
function Shop.aim(id: AssetId) current = id end
function Shop.fire() kick(current) end -- strict nonstrict
function Shop.reset() count = nil end
function Shop.next(): number return count + 1 end -- strict
function Shop:init(id: AssetId) self.featured = id self.stock[1] = id end
function Shop:promote() kick(self.featured) end -- strict nonstrict
function Shop:sell() kick(self.stock[1]) end -- strict nonstrict
function Cart.new(owner: UserId) local self = setmetatable({}, Cart) self.owner = owner self.last = nil self:clear() return self end
function Cart:clear() self.total = 0 end
function Cart:buy(item: AssetId) self.last = item self.total += 1 end
function Cart:undo() kick(self.last) end -- strict nonstrict
function Cart:leave() kick(self.owner) end
function Cart:label(): string return self.total end -- strict
type Team = typeof(setmetatable({} :: { captain: Member }, {}))
type Member = typeof(setmetatable({} :: { team: Team }, {}))
function Shop.lead(team: Team) print(team.captain.team.typo) end -- strict nonstrict
function Shop.follow(member: Member) print(member.team.captain.typo) end -- strict nonstrict
type Made = typeof(Cart.new(1 :: UserId))
function Shop.inspect(cart: Made): string return cart.owner end -- strict nonstrict`.split("\n");

for (const mode of ["strict", "nonstrict"]) {
  test(`declarations give the same verdicts in any order, in ${mode} mode`, () => {
    const expected = DECLARATIONS.filter((line) => line.split(" -- ")[1]?.split(" ").includes(mode)).sort();
    for (let run = 0; run < runs(40); run++) {
      const text = [`--!${mode}`, HEAD, ...new Random(SEED, run).shuffled(DECLARATIONS), "return Shop"].join("\n");
      const { diagnostics, lines } = open({ "a.luau": text }).analyze("/p/a.luau")!;
      const reported = diagnostics.map(({ start }) => text.split("\n")[lines.positionAt(start).line]);
      assert.deepEqual(reported.sort(), expected, text);
    }
  });
}
