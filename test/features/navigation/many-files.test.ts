/** What a search of many files keeps, and how much it checks. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { setImmediate } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { incomingCalls } from "../../../checker/features/navigation/calls";
import { castsCreating } from "../../../checker/features/navigation/nominal-casts";
import type { Project, Search } from "../../../checker/features/navigation/project";
import { referencesAt } from "../../../checker/features/navigation/references";
import { checkModule } from "../../../checker/inference/module";
import { membersOf } from "../../../checker/types/create";
import { MOST_KEPT } from "../../../checker/workspace/sources";
import { type Keeping, Workspace } from "../../../checker/workspace/workspace";
import { times } from "../../../scripts/bench/shapes";
import { memoryCache } from "../../support/memory-cache";
import { diskOf } from "../../workspace/project";
import { runToEnd } from "./support";

setFlagsFromString("--expose-gc");
const collect = runInNewContext("gc");

const COUNT = 20;
const HUB = "/p/hub.luau";
const HUB_TEXT = `export type Id = number --@distinct
export type Wallet = { gems: number }
local Hub = {}
function Hub.pay(wallet: Wallet) end
return Hub`;

/** Each requires the next, and has namesakes of the field: one that is declared, and one that is not. */
const user = (index: number) => `local Hub = require("./hub")
${index + 1 < COUNT ? `local _ = require("./m${index + 1}")` : ""}
type Own = { gems: string, next: Own? }
local User = {}
function User.buy(wallet: Hub.Wallet, own: Own, other)
  Hub.pay(wallet)
  return wallet.gems :: Hub.Id, own.gems, other.gems
end
function User:count() return self.gems end
return User`;

function game(keeping: Keeping, padding = "") {
  const made: { path: string; parts: WeakRef<object>[] }[] = [];
  const check: typeof checkModule = (input) => {
    const module = checkModule(input);
    const { value } = module.exports;
    const buy = value.kind === "table" ? membersOf(value).properties.get("buy")?.read : undefined;
    if (buy) made.push({ path: input.path, parts: [input.source, value, buy].map((part) => new WeakRef(part)) });
    return module;
  };
  const users = Object.fromEntries(times(COUNT, user).map((text, index) => [`m${index}.luau`, text + padding]));
  const files = diskOf({ ".luaurc": { languageMode: "strict" }, "hub.luau": HUB_TEXT, ...users });
  const workspace = new Workspace(files, ["/p"], check, keeping);
  /** How many modules still have their tree, or with `part` one of their types, in memory. */
  const alive = async (part?: number) => {
    await setImmediate();
    collect();
    const isHeld = (ref: WeakRef<object>, index: number) => (part ?? index) === index && ref.deref() !== undefined;
    return new Set(made.flatMap(({ path, parts }) => (parts.some(isHeld) ? path : []))).size;
  };
  return { project: { workspace, openPaths: [] }, made, alive };
}

const references = (text: string) => (project: Project) => referencesAt(project, HUB, HUB_TEXT.indexOf(text), false);

const SEARCHES: Record<string, [start: (project: Project) => Search<unknown[]>, results: number]> = {
  // The two uses on untyped values may be this field too.
  "the references to a field": [references("gems"), 3 * COUNT],
  "the references to a type": [references("Wallet"), COUNT + 1],
  "the references to a module's table": [references("Hub"), 3 * COUNT + 2],
  "the callers of a function": [(project) => incomingCalls(project, HUB, HUB_TEXT.indexOf("pay")), COUNT],
  "the casts to a type": [(project) => castsCreating(project, HUB, HUB_TEXT.indexOf("Id")), COUNT],
};

for (const [name, [start, results]] of Object.entries(SEARCHES)) {
  test(`a search for ${name} holds no tree and no type of the files behind it`, async () => {
    const { project, made, alive } = game({ cache: memoryCache(), mostKept: 0 });
    const search = start(project);
    while (made.length < COUNT - 1) assert.notEqual(search.next().done, true);
    const count = await alive();
    assert.ok(count <= 2, `${count} modules are in memory.`);
    assert.equal(runToEnd(search).length, results);
  });

  test(`a search for ${name} checks each file once, and can stop after any`, () => {
    const { project, made } = game({});
    const search = start(project);
    for (let isDone = false; !isDone;) {
      const before = made.length;
      isDone = search.next().done === true;
      assert.ok(made.length - before <= 1);
    }
    assert.equal(made.length, COUNT);
  });
}

test("a search leaves its trees for the next, unless they are more than the workspace keeps", async () => {
  const treesAfter = async (padding: number) => {
    const { project, alive } = game({}, `\n--${"-".repeat(padding)}`);
    runToEnd(references("gems")(project));
    const count = await alive(0);
    assert.equal(runToEnd(references("gems")(project)).length, 3 * COUNT);
    return count;
  };
  assert.deepEqual([await treesAfter(0), await treesAfter(MOST_KEPT / COUNT)], [COUNT, 0]);
});
