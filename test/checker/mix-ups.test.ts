/** Each model-written program in `mix-up-routes.txt` carries `BAD`, of type `BADT`, to where a `UserId` is required. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { Workspace } from "../../checker/workspace/workspace";
import { diskOf } from "../workspace/project";

const IDS = "export distinct type UserId = number\nexport distinct type AssetId = number\nreturn nil";
const PLAIN_IDS = IDS.replaceAll("distinct ", "");
const HEAD = `local ids = require("./ids")
type UserId = ids.UserId
type AssetId = ids.AssetId
local user, asset = 1 :: UserId, 2 :: AssetId
local function kick(_id: UserId) end
`;

/** A first line that starts with `--@@` is a second module, `other`. */
function check(program: string, mode: string, [value, type]: [string, string], ids = IDS) {
  const text = program.replaceAll("BADT", type).replaceAll("BAD", value);
  const other = /^--@@ (.*)/.exec(text)?.[1];
  const files = {
    ".luaurc": { languageMode: mode },
    "distinct-luau.json": { platform: "roblox" },
    "ids.luau": ids,
    "other.luau": HEAD + (other ?? "return nil"),
    "main.luau": HEAD + text.replace(/^--@@ .*/, 'local other = require("./other")'),
  };
  const workspace = new Workspace(diskOf(files), ["/p"]);
  const found = workspace.sourceFiles().flatMap((path) => workspace.analyze(path)!.diagnostics);
  return { workspace, found, codes: [...new Set(found.map(({ code }) => code))] };
}

const routes = readFileSync(join(import.meta.dirname, "mix-up-routes.txt"), "utf8")
  .split(/^## /m)
  .slice(1);

for (const route of routes) {
  const [name, ...lines] = route.split("\n");
  test(name!, () => {
    for (const mode of ["strict", "nonstrict"]) {
      assert.deepEqual(check(lines.join("\n"), mode, ["asset", "AssetId"]).codes, ["nominal-mismatch"], mode);
      assert.deepEqual(check(lines.join("\n"), mode, ["user", "UserId"]).codes, [], mode);
    }
    assert.deepEqual(check(lines.join("\n"), "nonstrict", ["asset", "AssetId"], PLAIN_IDS).codes, []);
  });
}

for (const mode of ["strict", "nonstrict"]) {
  test(`in ${mode} mode a mix-up through unannotated code links to the place that requires the type`, () => {
    const program = `--@@ local function inner(row) kick(row.id) end return function(row) inner(row) end\nother({ id = BAD })`;
    const { workspace, found } = check(program, mode, ["asset", "AssetId"]);
    const { location, message } = found[0]!.related[0]!;
    assert.equal(message, "'UserId' is required here.");
    assert.equal(location.path, "/p/other.luau");
    assert.equal(workspace.textOf(location.path)!.slice(location.start, location.end), "row.id");
  });
}

test("a module that has no nominal type hands its callers' on", () => {
  const lib = `local M = {}
function M.first(list) for _, item in ipairs(list) do return item end return nil end
function M.each(list, visit) for _, item in list do visit(item) end end
function M.head(list) return M.first(list) end
return M`;
  for (const call of ["kick(lib.head({ asset }))", "lib.each({ asset }, kick)"]) {
    const files = { "ids.luau": IDS, "lib.luau": lib, "main.luau": `${HEAD}local lib = require("./lib")\n${call}` };
    const { diagnostics } = new Workspace(diskOf(files), ["/p"]).analyze("/p/main.luau")!;
    assert.deepEqual(
      diagnostics.map(({ code }) => code),
      ["nominal-mismatch"],
      call,
    );
  }
});
