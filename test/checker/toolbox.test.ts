import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { Workspace } from "../../checker/workspace/workspace";
import { disagreements } from "../support/annotated";
import { diskOf } from "../workspace/project";

const NAMES = ["types.luau", "check.luau", "shop.luau"];
const toolbox = Object.fromEntries(
  NAMES.map((name) => [name, readFileSync(join(import.meta.dirname, "../../examples/toolbox", name), "utf8")]),
);

function holds(program: string) {
  const head = '--!strict\nlocal types, check = require("./types"), require("./check")\n';
  const workspace = new Workspace(diskOf({ ...toolbox, "main.luau": head + program }), ["/p"]);
  assert.deepEqual(disagreements(workspace.analyze("/p/main.luau", { keepFacts: true })!), []);
}

test("the toolbox is plain Luau, and has no diagnostic", () => {
  const workspace = new Workspace(diskOf(toolbox), ["/p"]);
  for (const name of NAMES) {
    const { source, diagnostics } = workspace.analyze(`/p/${name}`)!;
    assert.deepEqual([name, source.hasOwnSyntax, diagnostics.map(({ message }) => message)], [name, false, []]);
  }
});

test("the table types work on intersections, arrays and recursive types", () =>
  holds(`type Both = { a: number } & { b: string? }
type Tree = { size: number, parent: Tree?, leaves: { Tree } }
return function(partial: types.Partial<Both>, required: types.Required<Both>, fixed: types.Readonly<Both>,
	picked: types.Pick<Both, "a">, rest: types.Omit<Both, "a">, holes: types.Partial<{ number }>,
	whole: types.Required<{ number? }>, tree: types.DeepReadonly<Tree>, some: types.Partial<Tree>)
	print(partial) -- type: { a: number?, b: string? }
	print(required) -- type: { a: number, b: string }
	print(fixed) -- type: { read a: number, read b: string? }
	print(picked) -- type: { a: number }
	print(rest) -- type: { b: string? }
	print(holes) -- type: { number? }
	print(whole) -- type: { number }
	print(some.parent) -- type: Tree?
	print(tree.leaves[1].leaves[2].size) -- type: number
	tree.leaves[1].size = 2 -- error[property-access]
	assert(tree.parent).size = 2 -- error[property-access]
end`));

test("the conditional types take unions and functions apart", () =>
  holds(`type Greet = (name: string, times: number) -> boolean
return function(rest: types.Exclude<"a" | "b" | number, "a">, texts: types.Extract<"a" | "b" | number, string>,
	result: types.ReturnType<Greet>, takes: types.Parameters<Greet>)
	print(rest) -- type: "b" | number
	print(texts) -- type: "a" | "b"
	print(result) -- type: boolean
	takes("Ada", 2)
	takes(2, 2) -- error[type-mismatch]
end`));

test("an interface narrows a payload to its record", () =>
  holds(`local isOrder = check.interface({
	item = check.string,
	size = check.optional(check.union(check.number, check.boolean)),
	gifts = check.array(check.interface({ to = check.number })),
})
return function(payload: unknown)
	print(payload.item) -- error
	if isOrder(payload) then
		print(payload.item) -- type: string
		print(payload.size) -- type: (number | boolean)?
		print(payload.gifts[1].to) -- type: number
		print(payload.itme) -- error[unknown-property]
	end
end`));
