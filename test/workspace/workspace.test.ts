import fc from "fast-check";
import assert from "node:assert/strict";
import { test } from "node:test";
import type { ModuleInput } from "../../checker/inference/contract";
import { checkModule } from "../../checker/inference/module";
import { Workspace } from "../../checker/workspace/workspace";
import { diskOf, type Project } from "./project";

const STRICT = { ".luaurc": { languageMode: "strict" } };
const CHAIN = {
  "leaf.luau": "return 1",
  "middle.luau": 'return require("./leaf")',
  "top.luau": 'local _n: number = require("./middle")',
  "other.luau": "return 2",
};

function open(project: Project, check?: typeof checkModule) {
  const files = diskOf({ ...STRICT, ...project });
  const workspace = new Workspace(files, ["/p"], check);
  const save = (name: string, text: string | undefined) => {
    if (text === undefined) files.remove(`/p/${name}`);
    else files.write(`/p/${name}`, text);
    workspace.fileChanged(`/p/${name}`);
  };
  const codes = (name: string) => workspace.analyze(`/p/${name}`)?.diagnostics.map(({ code }) => code);
  return { files, workspace, save, codes };
}

test("only what a file needs is checked, and only once", () => {
  const asked: string[] = [];
  const { workspace, save } = open(CHAIN, (input) => {
    const module = checkModule(input);
    const { exports, imports, facts } = module;
    return { exports, imports, facts, diagnostics: () => (asked.push(input.path), module.diagnostics()) };
  });
  const first = workspace.analyze("/p/top.luau");
  save("other.luau", "return 3");
  save("new.luau", "");
  assert.equal(workspace.analyze("/p/top.luau"), first);
  assert.equal(workspace.checkCount, 3);
  assert.deepEqual(asked, ["/p/top.luau"]);
});

test("an edit that leaves the exports as they were checks no other module", () => {
  const { workspace } = open(CHAIN);
  const first = workspace.analyze("/p/top.luau");
  workspace.setOverlay("/p/leaf.luau", "local n = 2\nreturn n");
  assert.equal(workspace.analyze("/p/top.luau"), first);
  assert.equal(workspace.checkCount, 4);
});

test("unsaved text reaches dependents, and keeps facts", () => {
  const { workspace, codes } = open(CHAIN);
  assert.deepEqual(codes("top.luau"), []);
  workspace.setOverlay("/p/leaf.luau", "return true");
  assert.deepEqual(codes("top.luau"), ["type-mismatch"]);
  assert.ok(workspace.analyze("/p/leaf.luau")!.module.facts);
  assert.equal(workspace.analyze("/p/top.luau")!.module.facts, undefined);
  assert.ok(workspace.analyze("/p/top.luau", { keepFacts: true })!.module.facts);
  workspace.setOverlay("/p/leaf.luau", undefined);
  assert.deepEqual(codes("top.luau"), []);
});

test("files and folders can come and go, on disk or unsaved", () => {
  const { workspace, save, codes } = open({ "a.luau": 'local _b = require("./lib/b")' });
  assert.deepEqual(codes("a.luau"), ["unknown-module"]);
  save("lib/b.luau", "return 1");
  assert.deepEqual(codes("a.luau"), []);
  save("lib", undefined);
  assert.deepEqual([codes("a.luau"), codes("lib/b.luau")], [["unknown-module"], undefined]);
  workspace.setOverlay("/p/lib/b.luau", "return 1");
  assert.deepEqual(codes("a.luau"), []);
  assert.deepEqual(workspace.sourceFiles(), ["/p/a.luau", "/p/lib/b.luau"]);
});

test("changes to configuration and definitions apply at once", () => {
  const { workspace, save, codes } = open({ "a.luau": "local _n: number = LIMIT" });
  assert.deepEqual(codes("a.luau"), ["unknown-global"]);
  save("host.d.luau", "declare LIMIT: number");
  assert.deepEqual([codes("a.luau"), codes("host.d.luau")], [[], []]);
  save("host.d.luau", "declare LIMIT: string");
  assert.deepEqual(codes("a.luau"), ["type-mismatch"]);
  save(".luaurc", '{ "languageMode": "strict", "typeErrors": false }');
  assert.equal(workspace.analyze("/p/a.luau")!.diagnostics[0]!.severity, "warning");
  assert.equal(workspace.configurationProblems().length, 0);
  save(".luaurc", "{");
  assert.equal(workspace.configurationProblems().length, 1);
  assert.equal(workspace.analyze("/p/a.luau")!.mode, "strict");
});

test("a JSON module has the type of its data", () => {
  const { save, codes } = open({
    "default.project.json": { tree: { $path: "src" } },
    "src/a.luau": "local _n: number = require(script.Parent.data).limit",
    "src/data.json": { limit: 1 },
  });
  assert.deepEqual(codes("src/a.luau"), []);
  save("src/data.json", '{ "limit": "none" }');
  assert.deepEqual(codes("src/a.luau"), ["type-mismatch"]);
  save("src/data.json", "{");
  assert.deepEqual(codes("src/a.luau"), ["unknown-module"]);
});

test("a Wally link module passes on its package's types", () => {
  const { codes } = open({
    "_Index/ids/init.luau": "export type Id = number\nreturn {}",
    "Ids.luau": 'return require("./_Index/ids")',
    "a.luau": 'local Ids = require("./Ids")\nlocal _id: Ids.Id = true',
  });
  assert.deepEqual(codes("a.luau"), ["type-mismatch"]);
});

test("a fault or an unreadable file is one error, in that module alone", () => {
  const faulty = (input: ModuleInput) => (input.path === "/p/leaf.luau" ? assert.fail("boom") : checkModule(input));
  const { files, codes } = open(CHAIN, faulty);
  assert.deepEqual([codes("top.luau"), codes("leaf.luau")], [[], ["internal-error"]]);

  const read = (path: string) => (path === "/p/leaf.luau" ? assert.fail("permission denied") : files.read(path));
  const locked = new Workspace({ ...files, read }, ["/p"]);
  assert.deepEqual(locked.analyze("/p/top.luau")!.diagnostics, []);
  assert.match(locked.analyze("/p/leaf.luau")!.diagnostics[0]!.message, /cannot be read: permission denied/);
});

test("a chain of 5,000 requires is checked", () => {
  const chain = Array.from({ length: 5000 }, (_, n) => [
    `m${n}.luau`,
    n === 0 ? "return 1" : `return require("./m${n - 1}")`,
  ]);
  const { codes } = open({ ...Object.fromEntries(chain), "a.luau": 'local _s: string = require("./m4999")' });
  assert.deepEqual(codes("a.luau"), ["type-mismatch"]);
});

test("after any edits, in any order, the diagnostics are those of a cold check", () => {
  const names = ["a", "b", "c", "d"];
  const name = fc.constantFrom(...names);
  const bodies = (other: string) => [
    "return { id = 1 }",
    "export distinct type Id = number\nreturn { id = 1 :: Id }",
    `return require("./${other}")`,
    `local m = require("./${other}")\nlocal _n: number = m.id\nreturn { id = m.id }`,
    `return { id = "x", get = function() return require("./${other}").id end }`,
  ];
  const text = fc.tuple(
    fc.nat(2),
    name.chain((other) => fc.constantFrom(...bodies(other))),
  );
  const step = fc.record({ name, text: fc.option(text), isSaved: fc.boolean(), asked: name });
  const outcome = (workspace: Workspace, order: string[]) =>
    Object.fromEntries(
      order.map((each) => [
        each,
        workspace.analyze(`/p/${each}.luau`)?.diagnostics.map((found) => ({ ...found, cause: undefined })),
      ]),
    );
  const property = fc.property(fc.array(step, { minLength: 8, maxLength: 16 }), (steps) => {
    const { files, workspace, save } = open({
      "a.luau": bodies("b")[3]!,
      "b.luau": bodies("c")[2]!,
      "c.luau": bodies("a")[1]!,
    });
    const overlays = new Map<string, string | undefined>();
    for (const step of steps) {
      const content = step.text ? "\n".repeat(step.text[0]) + step.text[1] : undefined;
      const path = `/p/${step.name}.luau`;
      if (step.isSaved) save(`${step.name}.luau`, content);
      else workspace.setOverlay(path, overlays.set(path, content).get(path));
      const cold = new Workspace(files, ["/p"]);
      for (const [overlaid, unsaved] of overlays) cold.setOverlay(overlaid, unsaved);
      const order = step === steps.at(-1) ? names : [step.asked];
      assert.deepEqual(outcome(workspace, order), outcome(cold, order.toReversed()));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test("a related place follows its declaration when a module in between is kept", () => {
  const ids = "export distinct type Id = number\nreturn 1 :: Id";
  const { workspace } = open({ ...CHAIN, "leaf.luau": ids });
  const start = () =>
    workspace.analyze("/p/top.luau")!.diagnostics[0]!.related.find(({ location }) => location.path === "/p/leaf.luau")!
      .location.start;
  const before = start();
  workspace.setOverlay("/p/leaf.luau", `\n\n${ids}`);
  assert.equal(start(), before + 2);
});
