import assert from "node:assert/strict";
import { test } from "node:test";
import { reported } from "./reported";

const ROBLOX = { "wally.toml": "" };
const SPEC = `--!strict
return function()
	beforeEach(function(context) context.till = 0 end)
	describe("a till", function()
		expect.extend({ even = function() end })
		itSKIP("starts empty", function()
			expect(0).to.be.a("number").to.never.equal(1).to.be.near(0).to.be.even()
			expect(error).to.throw()
		end)
	end)
end`;

test("only a spec of a Roblox project has TestEZ's globals", () => {
  assert.deepEqual(reported({ ...ROBLOX, "a.spec.lua": SPEC, "b/init.spec.luau": SPEC }), []);
  assert.match(reported({ ...ROBLOX, "a.luau": SPEC }).join(), /Unknown global 'describe'/);
  assert.match(reported({ "a.spec.luau": SPEC }).join(), /Unknown global 'describe'/);
});

test("TestEZ's globals have types, and give way to the project's own", () => {
  const spec = { ...ROBLOX, "a.spec.luau": '--!strict\nit("runs", 5)\nexpcet(1)' };
  assert.deepEqual(
    reported(spec).map((row) => row.split(" ")[0]),
    ["a.spec.luau:2", "a.spec.luau:3"],
  );
  assert.equal(reported({ ...spec, "own.d.luau": "declare function it(name: string, tries: number)" }).length, 1);
});

test("a Lune script has 'warn', and not what Lune keeps in its libraries", () => {
  const unknownIn = (file: string, more = {}, head = "") =>
    reported({ [file]: `${head}\nwarn(1)\ntask.wait()`, ...more }).flatMap(
      (row) => /global '(\w+)'/.exec(row)?.[1] ?? [],
    );
  assert.deepEqual(unknownIn("a.luau"), ["warn", "task"]);
  assert.deepEqual(unknownIn("a.luau", {}, 'local _ = require("@lune/fs")'), ["task"]);
  assert.deepEqual(unknownIn("a.luau", { "pesde.toml": '[target]\nenvironment = "lune"' }), ["task"]);
  assert.deepEqual(unknownIn("a.luau", { "pesde.toml": '[target]\nenvironment = "roblox_server"' }), []);
  assert.deepEqual(unknownIn("lune/a.luau"), ["task"]);
  assert.deepEqual(unknownIn("a.luau", { ".luaurc": { aliases: { lune: "~/.lune" } } }), ["task"]);
});

test("a definition file that is only found adds names and replaces none, and one that is named replaces them", () => {
  const project = {
    ...ROBLOX,
    "tool.d.luau": "declare Instance: { new: (string) -> number }\ndeclare bell: string",
    "a.luau": '--!strict\nlocal _: Part = Instance.new("Part")\nlocal _: number = bell',
  };
  const lines = (more: object) => reported({ ...project, ...more }).map((row) => row.split(" ")[0]);
  assert.deepEqual(lines({}), ["a.luau:3"]);
  assert.deepEqual(lines({ "distinct-luau.json": { definitions: ["tool.d.luau"] } }), ["a.luau:2", "a.luau:3"]);
});
