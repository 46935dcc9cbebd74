import assert from "node:assert/strict";
import { test } from "node:test";
import { applyEdits } from "../../../checker/features/edits";
import { requireEdit, serviceEdit } from "../../../checker/features/imports/require-edit";
import type { Project } from "../../workspace/project";
import { open, ROJO } from "./project";

/** The text with the new require, which must lead to the target. */
function requiring(text: string, project: Project, target: string, name?: string) {
  const { workspace, analysis } = open(text, project, name);
  const added = requireEdit(workspace, analysis, `/p/${target}`);
  if (!added) return undefined;
  const result = applyEdits(text, [added.edit]);
  const now = open(result, project, name).analysis;
  assert.ok(
    [...now.requires.values()].some((each) => each.kind === "module" && each.path === `/p/${target}`),
    result,
  );
  assert.equal(now.source.problems.length, analysis.source.problems.length, result);
  return result;
}

const FILES = {
  "a.luau": "return {}",
  "lib/item-list.luau": "return {}",
  "lib/init.luau": "return {}",
  "string.luau": "return {}",
};
const A = 'local a = require("./a")';

test("a require goes after the others, or below hot comments and above a statement's own comments", () => {
  assert.equal(requiring("", FILES, "a.luau"), `${A}\n`);
  assert.equal(requiring("--!strict", FILES, "a.luau"), `--!strict\n${A}\n`);
  assert.equal(
    requiring("--!strict\n--@distinct\ntype A = number", FILES, "a.luau"),
    `--!strict\n${A}\n--@distinct\ntype A = number`,
  );
  assert.equal(
    requiring("local l = require('./lib') -- why\r\nprint(l)\r\n", FILES, "a.luau"),
    "local l = require('./lib') -- why\r\nlocal a = require('./a')\r\nprint(l)\r\n",
  );
  assert.equal(requiring("(print)(1)", FILES, "a.luau"), `${A};\n(print)(1)`);
  assert.equal(requiring("local x = {\nprint(", FILES, "a.luau"), `${A}\nlocal x = {\nprint(`);
});

test("a '(' that follows a new require has exactly one ';' before it", () => {
  const lib = 'local l = require("./lib")';
  assert.equal(requiring(`${lib}\n;(print)(l)`, FILES, "a.luau"), `${lib}\n${A}\n;(print)(l)`);
  assert.equal(requiring(`${lib};\n(print)(l)`, FILES, "a.luau"), `${lib};\n${A};\n(print)(l)`);
  assert.equal(requiring(`${lib}; (print)(l)`, FILES, "a.luau"), `${lib}\n${A}; (print)(l)`);
});

test("a require does not part a block mark from its declaration", () => {
  const text = "--[[@distinct]]\n\ntype A = number";
  assert.equal(requiring(text, FILES, "a.luau"), `${A}\n${text}`);
});

test("its name is an identifier that clashes with nothing", () => {
  assert.equal(requiring("", FILES, "lib/item-list.luau"), 'local itemList = require("./lib/item-list")\n');
  assert.equal(requiring("", FILES, "string.luau"), 'local String = require("./string")\n');
  assert.match(requiring("local a, A", FILES, "a.luau")!, /^local a2 = /);
});

test("string paths follow Luau's rules for init files, and the project's aliases", () => {
  assert.match(requiring("", FILES, "lib/item-list.luau", "lib/init.luau")!, /"@self\/item-list"/);
  assert.match(requiring("", FILES, "a.luau", "lib/init.luau")!, /"\.\/a"/);
  assert.match(requiring("", FILES, "lib/init.luau", "lib/other.luau")!, /"\.\.\/lib"/);
  const aliased = { ...FILES, ".luaurc": { aliases: { Lib: "lib" } } };
  assert.match(requiring('local l = require("@Lib")', aliased, "lib/item-list.luau")!, /"@Lib\/item-list"/);
  assert.match(requiring("", aliased, "lib/item-list.luau", "lib/other.luau")!, /"\.\/item-list"/);
});

test("there is none that would close a cycle", () => {
  const project = { "a.luau": 'return require("./b")', "b.luau": 'local _ = require("./a")\nreturn require("./main")' };
  assert.equal(requiring("return 1", project, "a.luau"), undefined);
  assert.equal(requiring("return 1", project, "main.luau"), undefined);
});

test("instance paths use the file's locals, and add the service that they need", () => {
  const from = (text: string, target: string, name = "server/Main.luau") => requiring(text, ROJO, target, name);
  assert.equal(
    from("", "shared/Items.luau"),
    'local ReplicatedStorage = game:GetService("ReplicatedStorage")\nlocal Items = require(ReplicatedStorage.Shared.Items)\n',
  );
  const header = 'local RS = game:GetService("ReplicatedStorage")\nlocal Shared = RS.Shared\n';
  assert.equal(from(header, "shared/price list.luau"), `${header}local priceList = require(Shared["price list"])\n`);
  assert.match(from(header, "shared/Name.luau")!, /Shared:FindFirstChild\("Name"\)/);
  assert.match(from("", "server/Bank.luau")!, /require\(script\.Parent\.Bank\)/);
  assert.match(from("", "client/ui/Hud.luau", "client/deep/er/Main.luau")!, /script\.Parent\.Parent\.Parent\.ui\.Hud/);
  assert.match(
    from('local B = require(script.Parent:WaitForChild("Bank"))', "shared/Items.luau")!,
    /:WaitForChild\("Items"\)/,
  );
  assert.match(from('local B = require("./Bank")', "shared/Items.luau")!, /ReplicatedStorage\.Shared\.Items/);
  assert.equal(from("", "server/Boot.server.luau"), undefined);
  assert.equal(from("", "server/Bank.luau", "client/Main.luau"), undefined);
});

test("a service takes its alphabetical place", () => {
  const line = (name: string) => `local ${name} = game:GetService("${name}")\n`;
  const text = `--!strict\n${line("Lighting")}${line("Teams")}print(1)\n`;
  const adding = (name: string) => applyEdits(text, [serviceEdit(open(text).analysis, name)]);
  assert.equal(adding("Players"), text.replace(line("Teams"), line("Players") + line("Teams")));
  assert.equal(adding("Debris"), text.replace(line("Lighting"), line("Debris") + line("Lighting")));
});
