import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { componentsFrom } from "../../checker/workspace/requires/components";
import { graphOver, layoutOf, targetsIn, type Project } from "./project";

const graphOf = (project: Project) => graphOver(layoutOf(project));
const CYCLE = "require-cycle: This require is part of a cycle: ";

test("components are the classes of mutual reach, each after those that it reaches", () => {
  const nodes = [0, 1, 2, 3, 4, 5, 6];
  const graphs = fc.array(fc.array(fc.constantFrom(...nodes), { maxLength: 2 }), { minLength: 7, maxLength: 7 });
  const property = fc.property(graphs, (edges) => {
    const reach = nodes.map((start) => {
      const seen = new Set([start]);
      for (const node of seen) for (const next of edges[node]!) seen.add(next);
      return seen;
    });
    const components = componentsFrom(nodes, (node) => edges[node]!);
    const rank = (node: number) => components.findIndex((component) => component.includes(node));
    for (const a of nodes) {
      for (const b of nodes) {
        assert.equal(rank(a) === rank(b), reach[a]!.has(b) && reach[b]!.has(a));
        if (reach[a]!.has(b)) assert.ok(rank(b) <= rank(a));
      }
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("each load-time require on a cycle fails, and one into the cycle does not", () => {
  const graph = graphOf({
    "main.luau": 'require("./a") require("./main")',
    "a.luau": 'require("./b")',
    "b.luau": 'require("./a") require("./leaf")',
    "leaf.luau": "",
  });
  assert.deepEqual(targetsIn(graph, "main.luau"), ["a.luau", `${CYCLE}main.luau → main.luau.`]);
  assert.deepEqual(targetsIn(graph, "a.luau"), [`${CYCLE}a.luau → b.luau → a.luau.`]);
  assert.deepEqual(targetsIn(graph, "b.luau"), [`${CYCLE}b.luau → a.luau → b.luau.`, "leaf.luau"]);
});

test("a deferred or cast require is dynamic only when it closes a cycle", () => {
  for (const b of [
    'return function() require("./a") require("./leaf") end',
    'return require("./a") :: any, (require("./leaf")) :: any',
  ]) {
    const graph = graphOf({ "a.luau": 'require("./b")', "b.luau": b, "leaf.luau": "" });
    assert.deepEqual(targetsIn(graph, "b.luau"), ["dynamic", "leaf.luau"]);
    assert.deepEqual(targetsIn(graph, "a.luau"), ["b.luau"]);
  }
});

test("a chain and a cycle of 5,000 modules are linked", () => {
  const ring = Object.fromEntries(
    Array.from({ length: 5000 }, (_, n) => [`m${n}.luau`, `require("./m${(n + 1) % 5000}")`]),
  );
  assert.deepEqual(targetsIn(graphOf({ ...ring, "m4999.luau": "" }), "m0.luau"), ["m1.luau"]);
  assert.deepEqual(targetsIn(graphOf(ring), "m0.luau"), [
    `${CYCLE}m0.luau → m1.luau → m2.luau → m3.luau → m4.luau → m5.luau → … → m0.luau.`,
  ]);
});

test("an edit unlinks what reaches the module, and can make and break a cycle", () => {
  const layout = layoutOf({ "a.luau": 'require("./b") require("./c")', "b.luau": "", "c.luau": "" });
  const graph = graphOver(layout);
  const edit = (text: string) => {
    layout.view.setOverlay("/p/b.luau", text);
    graph.contentChanged("/p/b.luau");
  };
  graph.link("/p/a.luau");
  edit('require("./a")');
  assert.equal(graph.current("/p/a.luau"), undefined);
  assert.ok(graph.current("/p/c.luau"));
  assert.match(targetsIn(graph, "a.luau")[0]!, /^require-cycle/);
  edit("");
  assert.deepEqual(targetsIn(graph, "a.luau"), ["b.luau", "c.luau"]);
});

test("a cast on the result excuses an absent module, but a cast on a function around it does not", () => {
  const code = 'local _ = require "./gone".field :: never\nreturn (function() require("./gone") end) :: any';
  const [cast, inFunction] = targetsIn(graphOf({ "a.luau": code }), "a.luau");
  assert.equal(cast, "dynamic");
  assert.match(inFunction!, /^unknown-module/);
});
