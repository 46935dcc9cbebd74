import assert from "node:assert/strict";
import { test } from "node:test";
import { applyEdits } from "../../../checker/features/edits";
import { quickFixesFor } from "../../../checker/features/fixes";
import { requireLinksIn } from "../../../checker/features/navigation/require-links";
import type { Project } from "../../workspace/project";
import { open, ROJO } from "./project";

const MODULE = "return {}";
const unknownIn = (...args: Parameters<typeof open>) =>
  open(...args).analysis.diagnostics.filter(({ code }) => code === "unknown-module");

/** The titles of the corrections, each of which must remove the error. */
function offered(text: string, project: Project, name?: string) {
  const { workspace, analysis } = open(text, project, name);
  const diagnostic = analysis.diagnostics.find(({ code }) => code === "unknown-module")!;
  const fixes = quickFixesFor(workspace, analysis, diagnostic).filter(({ title }) => title.startsWith("Change to "));
  for (const { edits } of fixes) assert.deepEqual(unknownIn(applyEdits(text, edits), project, name), []);
  return fixes.map(({ title }) => title.replace("Change to ", ""));
}

test("a module of the name comes before one of a similar name, and a near one before a far one", () => {
  const project = { "a/b/shop.luau": MODULE, "z/shop/init.luau": MODULE, "shops.luau": MODULE, "other.luau": MODULE };
  assert.deepEqual(offered('require("./shop")', project), ['"./z/shop"', '"./a/b/shop"', '"./shops"']);
});

test("a slip in the name, an ending and a missing './' are corrected, in broken code too", () => {
  for (const written of ["./shpo", "./shop.luau", "shop", "./x/shop"])
    assert.deepEqual(offered(`local s = require('${written}')\nif s.`, { "shop.luau": MODULE }), ["'./shop'"]);
});

test("an instance path keeps what is right of it", () => {
  assert.deepEqual(offered('require(script.Parent:WaitForChild("Itmes"))', ROJO, "shared/Main.luau"), [
    'script.Parent:WaitForChild("Items")',
  ]);
  assert.deepEqual(offered("require(script.Parent.Items)", ROJO, "server/Main.luau"), [
    'game:GetService("ReplicatedStorage").Shared.Items',
  ]);
  assert.deepEqual(offered("local U = script.Parent.Utl\nrequire(U.Items)", ROJO, "shared/Main.luau"), [
    "script.Parent.Items",
  ]);
});

test("nothing is offered that is unlike the name, out of reach, no module or on a cycle", () => {
  assert.deepEqual(offered('require("./bank")', { "shop.luau": MODULE }), []);
  assert.deepEqual(offered("require(script.Parent.Bank)", ROJO, "client/Main.client.luau"), []);
  assert.deepEqual(offered("require(script.Parent.Boot)", ROJO, "server/Main.luau"), []);
  assert.deepEqual(offered('require("./shop")', { "x/shop.luau": 'return require("../main")' }), []);
});

test("each require that leads to a file is a link, on a cycle and in broken code too", () => {
  const text = 'require(script.Parent.Items) require("./Back") require("./gone") require(name)\nif x. then';
  const { workspace, analysis } = open(text, { ...ROJO, "shared/Back.luau": 'require("./Main")' }, "shared/Main.luau");
  assert.deepEqual(
    requireLinksIn(workspace, analysis.path).map(({ start, end, target }) => [text.slice(start, end), target]),
    [
      ["script.Parent.Items", "/p/shared/Items.luau"],
      ['"./Back"', "/p/shared/Back.luau"],
    ],
  );
});
