import assert from "node:assert/strict";
import { test } from "node:test";
import { adopt } from "../../../checker/features/adopt/adopt";
import { applyEdits } from "../../../checker/features/edits";
import { Workspace } from "../../../checker/workspace/workspace";
import { diskOf, type Project } from "../../workspace/project";
import { ROJO } from "./project";

/** Adopts the type, and requires that a second run changes nothing and that every error left is listed. */
function adopted(project: Project, file: string, name: string) {
  const workspace = new Workspace(diskOf({ ".luaurc": { languageMode: "strict" }, ...project }), ["/p"]);
  const run = () => adopt(workspace, { path: `/p/${file}`, name, paths: workspace.sourceFiles() });
  const adoption = run();
  for (const { path, text, edits } of adoption.files) workspace.setOverlay(path, applyEdits(text, edits));
  assert.deepEqual(run().files, [], "a second run changes nothing");
  const errors = workspace.sourceFiles().flatMap((path) => {
    const { diagnostics, lines } = workspace.analyze(path)!;
    return diagnostics
      .filter(({ severity }) => severity === "error")
      .map(({ start }) => `${path}:${lines.positionAt(start).line + 1}`);
  });
  return { ...adoption, errors, textOf: (name: string) => workspace.textOf(`/p/${name}`)! };
}

/** `[[old|new]]` is text that adoption changes. A line that ends in `-- left: WORDS` keeps an error, for that reason. */
function adopts(title: string, marked: string, { over = "number", mark = "--@distinct", name = "UserId" } = {}) {
  test(title, () => {
    const head = `${mark}\nexport type ${name} = ${over}\ntype AssetId = ${over} --@distinct\ntype Slot = ${over}\n`;
    const side = (index: number) => `${head}${marked.replace(/\[\[(.*?)\|(.*?)\]\]/g, `$${index}`)}\nreturn {}`;
    const { textOf, left, errors } = adopted({ "main.luau": side(1) }, "main.luau", name);
    assert.equal(textOf("main.luau"), side(2));
    const lines = side(2).split("\n");
    const expected = lines.flatMap((line, index) => (line.includes("-- left: ") ? [index + 1] : []));
    assert.deepEqual([...new Set(left.map(({ line }) => line))], expected);
    assert.deepEqual(
      [...new Set(errors)],
      expected.map((line) => `/p/main.luau:${line}`),
    );
    for (const { line, reason } of left) assert.ok(reason.includes(lines[line - 1]!.split("-- left: ")[1]!), reason);
  });
}

adopts(
  "the type spreads forward to parameters, results, fields, items and keys",
  `type Session = { owner: [[number|UserId]], partner: [[number|UserId]]?, score: number }
local sessions: { [ [[number|UserId]] ]: Session } = {}
local queue: { [[number|UserId]] } = {}
local function open(who: [[number|UserId]], score: number): [[number|UserId]]
	sessions[who] = { owner = who, score = score }
	table.insert(queue, who)
	return who
end
local function pair(user: UserId)
	for _, other in queue do
		sessions[open(user, 1)].partner = other
	end
end`,
);

adopts(
  "it spreads back to what ends up as one, and retargets a cast",
  `local function kick(_user: UserId) end
local function ban(who: [[number|UserId]], days: number)
	kick(who)
	print(days)
end
local function onRemote(payload: any)
	local target = payload.target :: [[number|UserId]]
	ban(target, payload.days :: number)
	for _, each in payload.others :: { [[number|UserId]] } do
		kick(each)
	end
end`,
);

adopts(
  "a function's type and the function are retyped together, also through pcall",
  `type Limiter = { check: (key: [[number|UserId]], cost: number) -> boolean }
local function make(): Limiter
	local function check(key: [[number|UserId]], cost: number): boolean
		return key ~= nil and cost > 0
	end
	return { check = check }
end
local function save(_id: [[number|UserId]]) end
local function use(user: UserId)
	make().check(user, 1)
	pcall(save, user)
end`,
);

adopts(
  "a general helper stays as it is",
  `local function clamp(x: number, low: number): number
	return if x < low then low else x
end
local function show(amount: number)
	print(amount)
end
local function use(user: UserId, stats: { level: number })
	print(clamp(user[[| :: number]], 1))
	show(user[[| :: number]])
	show(stats.level)
end`,
);

adopts(
  "a value gets one cast, where it is made",
  `local function kick(_user: UserId) end
local function kickAll(_users: { UserId }) end
local OWNER = 1042[[| :: UserId]]
local admins = { 11, 12 }[[| :: { UserId }]]
local function use(text: string, maybe: UserId?)
	kick(OWNER)
	kick(OWNER)
	kickAll(admins)
	kickAll(admins)
	kick(maybe or [[|(]]0[[| :: UserId)]])
	local parsed = tonumber(text)[[| :: UserId?]]
	if parsed then
		kick(parsed)
		print(parsed == OWNER)
	end
end`,
);

adopts(
  "an untyped value that is tested and then used twice is cast once",
  `local function kick(_user: UserId) end
local function onRemote(payload: any)
	local target = payload.target[[| :: UserId]]
	local either = payload.either
	if type(target) ~= "number" then return end
	kick(target)
	kick(target)
	if type(either) == "string" then
		print(either:upper())
	elseif type(either) == "number" then
		kick(either[[| :: UserId]])
		kick(either[[| :: UserId]])
	end
end`,
);

adopts(
  "a constructor keeps its plain parameter",
  `local function toUser(raw: number): UserId
	return raw :: UserId
end
local function parse(row: { owner: number }): [[number|UserId]]
	return toUser(row.owner)
end`,
);

adopts(
  "a counter stays a number, and each id that is drawn from it is cast",
  `local nextId: number = 0
local function kick(_user: UserId) end
local function create()
	nextId += 1
	local id = nextId[[| :: UserId]]
	kick(id)
	kick(id)
end`,
);

adopts(
  "a mix-up is neither retyped nor cast away",
  `local function kick(userId: [[number|UserId]]) end
local function grant(_user: UserId, _slot: Slot) end
local function use(user: UserId, asset: AssetId, slot: Slot, productId: number, list: { string })
	kick(user)
	kick(asset) -- left: one nominal type for another
	kick(slot) -- left: another alias
	kick(productId) -- left: something other
	kick(#list) -- left: something other
	kick(os.time()) -- left: something other
	grant(slot, user) -- left: mix-up
	local rounded: number = math.floor(asset :: number)
	kick(rounded) -- left: comes from
end`,
);

adopts(
  "a place that gets two kinds of id stays plain, and its uses are left",
  `local seen: { [number]: boolean } = {}
local function use(user: UserId, slot: Slot)
	seen[user] = true -- left: also given
	seen[slot] = true
end`,
);

adopts(
  "a plain value that is calculated with is not taken for an id",
  `local function kick(_user: UserId) end
local function use(stats: { level: number })
	print(stats.level * 2)
	kick(stats.level) -- left: also serves plain
end`,
);

adopts(
  "a string id leaves text alone",
  `local owned: { [ [[string|ItemId]] ]: boolean } = {}
local prices: { [string]: number } = { sword = 5 }
local stock: { [string]: number } = {}
stock.sword = 1
local function say(text: string)
	print(text)
end
local function give(id: [[string|ItemId]])
	owned[id] = true
	say(id[[| :: string]])
	say("given")
	print(prices[id[[| :: string]] ], stock[id[[| :: string]] ])
end
local function use(item: ItemId)
	give(item)
	give("sword"[[| :: ItemId]])
end`,
  { over: "string", name: "ItemId" },
);

adopts(
  "a unique type spreads too, though no error asks for it",
  `local function greet(who: [[number|UserId]])
	print(who)
end
local function use(user: UserId)
	greet(user)
	print(math.abs(user))
end`,
  { mark: "--@unique" },
);

adopts(
  "a quantity spreads through its sums and comparisons, and not to its factors",
  `type Wallet = { balance: Coins, level: number }
type Offer = { price: [[number|Coins]], discount: number }
local function clamp(x: number, low: number): number
	return math.max(x, low)
end
local BONUS, FEE = 10[[| :: Coins]], 2[[| :: Coins]]
local function earn(wallet: Wallet, amount: [[number|Coins]]): [[number|Coins]]
	wallet.balance += amount
	return math.min(wallet.balance, 999)
end
local function buy(wallet: Wallet, offer: Offer)
	if wallet.balance >= offer.price then
		wallet.balance -= offer.price * offer.discount
		earn(wallet, 5)
		wallet.balance += BONUS
		wallet.balance = wallet.balance + BONUS + FEE
	end
	print(clamp(wallet.balance[[| :: number]], 0), clamp(wallet.level, 1))
end`,
  { mark: "--@distinct @quantity", name: "Coins" },
);

adopts(
  "an amount that may be of either of two currencies does not make them one",
  `type Bag = { coins: Coins, earned: [[number|Coins]], gems: number }
local function reward(bag: Bag, kind: string, amount: number, tip: [[number|Coins]])
	if kind == "coins" then
		bag.coins += amount -- left: also serves plain
		bag.coins += tip
		bag.earned += tip
	else
		bag.gems += amount
	end
end`,
  { mark: "--@distinct @quantity", name: "Coins" },
);

const TYPES = "--@distinct\ntype UserId = number\nreturn {}\n";
const BOUND = { ...ROJO, "distinct-luau.json": { engineTypes: { UserId: "shared/Types.luau" } } };
const USER = `local function greet(who: number) end\ngreet(game:GetService("Players").LocalPlayer.UserId)\n`;

test("the type is exported, and required in each file's style", () => {
  const { textOf, counts, errors } = adopted(
    {
      ...BOUND,
      "shared/Types.luau": TYPES,
      "server/Bank.luau": `local Shared = game:GetService('ReplicatedStorage').Shared\r\nlocal Items = require(Shared.Items)\r\n${USER}return Items`,
      "shared/Name.luau": `local Items = require("./Items")\n${USER}return Items`,
    },
    "shared/Types.luau",
    "UserId",
  );
  assert.equal(textOf("shared/Types.luau"), TYPES.replace("type", "export type"));
  assert.match(
    textOf("server/Bank.luau"),
    /Items\)\r\nlocal Types = require\(Shared\.Types\)\r\nlocal function greet\(who: Types\.UserId\)/,
  );
  assert.match(textOf("shared/Name.luau"), /Items"\)\nlocal Types = require\("\.\/Types"\)\n/);
  assert.deepEqual([counts, errors], [{ annotations: 2, casts: 0, requires: 2 }, []]);
});

test("no require closes a cycle, reaches the server from the client, or loads a module that returns nothing", () => {
  const requiresOf = (project: Project, file: string) =>
    adopted({ ...ROJO, "distinct-luau.json": { engineTypes: { UserId: file } }, ...project }, file, "UserId").counts
      .requires;
  const user = `${USER}return {}`;
  assert.equal(requiresOf({ "shared/Types.luau": TYPES, "client/ui/Hud.luau": user }, "shared/Types.luau"), 1);
  assert.equal(requiresOf({ "server/Bank.luau": TYPES, "client/ui/Hud.luau": user }, "server/Bank.luau"), 0);
  assert.equal(
    requiresOf({ "shared/Types.luau": `require("./Name")\n${TYPES}`, "shared/Name.luau": user }, "shared/Types.luau"),
    0,
  );
  assert.equal(
    requiresOf({ "shared/Types.luau": TYPES.replace("return {}", ""), "shared/Name.luau": user }, "shared/Types.luau"),
    0,
  );
});

test("a sealed type is not made outside its module", () => {
  const main = `local Ids = require("./ids")\nlocal function kick(_: Ids.UserId) end\nkick(7)\nreturn function(data: any) kick(data.id :: number) end`;
  const { files, left } = adopted(
    { "ids.luau": "--@distinct @sealed\nexport type UserId = number\nreturn {}", "main.luau": main },
    "ids.luau",
    "UserId",
  );
  assert.deepEqual(files, []);
  assert.deepEqual(
    left.map(({ line, reason }) => [line, /is sealed/.test(reason)]),
    [
      [3, true],
      [4, true],
    ],
  );
});

test("what cannot be adopted is refused with the cause", () => {
  const refuses = (text: string, name: string, cause: RegExp, more = {}) =>
    assert.throws(() => adopted({ "ids.luau": text, ...more }, "ids.luau", name), cause);
  refuses(TYPES, "UserID", /declares no type alias of that name\. Did you mean 'UserId'\?/);
  refuses("type UserId = number", "UserId", /plain alias/);
  refuses("distinct type Id<T> = number", "Id", /generic/);
  refuses("distinct type Id = Missing", "Id", /known type/);
  refuses("distinct type Id = number\nlocal = 1", "Id", /syntax errors/);
  refuses(TYPES, "UserId", /first mend 'distinct-luau.json'.*no file 'gone.luau'/, {
    "distinct-luau.json": { engineTypes: { UserId: "gone.luau" } },
  });
});
