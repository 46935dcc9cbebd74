/** A generated Roblox game of any size, in which every module uses one field of one shared type. */
import { times } from "./shapes";

const FUNCTIONS = 16;
const MODULES_TO_A_FOLDER = 40;

export const SHARED_FILE = "src/Shared.luau";
const SHARED = `export type ItemId = string --@distinct
export type Wallet = { gems: number, favourite: ItemId? }
local Shared = {}
function Shared.item(name: string): ItemId
	return name :: ItemId
end
return Shared
`;

/** Where the shared field is declared. Lines and characters start at 0. */
export const SHARED_FIELD = { line: 1, character: "export type Wallet = { ".length };
/** How often each module names it. */
export const USES_IN_A_MODULE = 2 * FUNCTIONS;

function namesOf(index: number): string[] {
  return [`Zone${Math.floor(index / MODULES_TO_A_FOLDER)}`, `Stall${index}`];
}

export function fileOf(index: number): string {
  return `src/${namesOf(index).join("/")}.luau`;
}

function sale(index: number, supplier: number | undefined): string {
  const resale = `Stall${supplier}.sell${index}({ stock = {} }, wallet, price * 2).sold`;
  return `function Stall.sell${index}(stall: Stall, wallet: Shared.Wallet, price)
	local offers = {}
	for item, left in stall.stock do
		if left > 0 and wallet.gems >= price and stall.sign then
			stall.sign.Position += Vector3.new(0, left / ${index + 1}, 0)
			table.insert(offers, { item = Shared.item(item:lower()), cost = math.floor(price * left) })
		end
	end
	table.sort(offers, function(first, second)
		return first.cost > second.cost
	end)
	wallet.gems -= #offers
	return { offers = offers, sold = ${supplier === undefined ? "#offers" : resale} }
end
`;
}

/** Each requires the one before it, so the last reaches them all. */
function stall(index: number): string {
  const earlier = [index - 1, Math.floor(index / 3), Math.floor(Math.sqrt(index))];
  const suppliers = [...new Set(earlier)].filter((other) => other >= 0 && other < index);
  return [
    'local Game = game:GetService("ReplicatedStorage").Game',
    "local Shared = require(Game.Shared)",
    ...suppliers.map((other) => `local Stall${other} = require(Game.${namesOf(other).join(".")})`),
    "export type Stall = { stock: { [string]: number }, sign: Part? }",
    "local Stall = {}",
    ...times(FUNCTIONS, (each) => sale(each, suppliers[each % suppliers.length])),
    "return Stall\n",
  ].join("\n");
}

/** By file name. A module has about 250 lines. */
export function gameOf(modules: number): Record<string, string> {
  const tree = { $className: "DataModel", ReplicatedStorage: { Game: { $path: "src" } } };
  return {
    ".luaurc": '{ "languageMode": "strict" }',
    "default.project.json": JSON.stringify({ name: "market", tree }),
    [SHARED_FILE]: SHARED,
    ...Object.fromEntries(times(modules, stall).map((text, index) => [fileOf(index), text])),
  };
}
