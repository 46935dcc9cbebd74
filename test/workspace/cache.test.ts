import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { setImmediate } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { Reporter } from "../../checker/cli/report";
import { checkModule } from "../../checker/inference/module";
import { disk, toWorkspacePath } from "../../checker/server/disk";
import { type Keeping, Workspace } from "../../checker/workspace/workspace";
import { generateModules } from "../../scripts/fuzz/grammar/modules";
import { mutate } from "../../scripts/fuzz/mutate";
import { Random } from "../../scripts/fuzz/random";
import { runs, SEED, STRICT } from "../robustness/project";
import { SHOP, textOf } from "../robustness/shop";
import { memoryCache } from "../support/memory-cache";
import { diskOf, type Project } from "./project";

const open = (project: Project, keeping: Keeping = {}) => new Workspace(diskOf(project), ["/p"], undefined, keeping);

/** What the command prints, fixes included. */
function reportOf(workspace: Workspace, paths = workspace.sourceFiles()) {
  const reporter = new Reporter(workspace, "/p");
  return Object.fromEntries(paths.map((path) => [path, reporter.ofFile(path)]));
}

const codesOf = (workspace: Workspace) =>
  Object.values(reportOf(workspace)).flatMap((all) => all.map(({ code }) => code));

const CHAIN = {
  ...STRICT,
  "a.luau": "export type Id = number --@distinct\nreturn { make = function(n: number): Id return n :: Id end }",
  "b.luau": 'local a = require("./a")\nreturn { id = a.make(1) }',
  "c.luau": 'local b = require("./b")\nlocal _: string = b.id\nreturn nil',
};

test("a second run checks nothing, and reports the same", () => {
  const project = { ...CHAIN, "c.luau": 'local b = require("./b")\nprint(b.absent)' };
  const cache = memoryCache();
  const first = reportOf(open(project, { cache }));
  const second = open(project, { cache });
  assert.deepEqual(reportOf(second), first);
  assert.deepEqual([first["/p/c.luau"]!.map(({ code }) => code), second.checkCount], [["unknown-property"], 0]);
});

test("only an edited module is checked, if its exports stay as they were", () => {
  const cache = memoryCache();
  const project = { ...CHAIN, "c.luau": 'return require("./b").id' };
  reportOf(open(project, { cache }));
  const next = open({ ...project, "a.luau": `${CHAIN["a.luau"]}\n-- A note.` }, { cache });
  reportOf(next);
  assert.equal(next.checkCount, 1);
});

test("a stored diagnostic keeps its fix, for which its file alone is checked again", () => {
  const cache = memoryCache();
  const project = { ...CHAIN, "c.luau": 'local a = require("./a")\nlocal _: a.Id = 1' };
  reportOf(open(project, { cache }));
  const second = open(project, { cache });
  assert.deepEqual(
    reportOf(second)["/p/c.luau"]![0]!.fixes.map(({ edits }) => edits[0]!.text),
    [" :: a.Id"],
  );
  assert.equal(second.checkCount, 1);
});

const GAME = {
  name: "g",
  tree: { $className: "DataModel", Workspace: { Door: { $className: "Part" } }, ReplicatedStorage: { $path: "src" } },
};

for (const [what, before, change, code] of [
  [
    "the mode",
    { "a.luau": "local _: number? = nil\nlocal function f(x: number?) return x + 1 end" },
    STRICT,
    "possibly-nil",
  ],
  ["the globals", { ".luaurc": { globals: ["g"] }, "a.luau": "print(g)" }, { ".luaurc": {} }, "unknown-global"],
  [
    "a data module",
    {
      ...STRICT,
      "default.project.json": GAME,
      "src/d.json": '{ "n": 1 }',
      "src/a.luau": "local _: number = require(script.Parent.d).n",
    },
    { "src/d.json": '{ "n": "" }' },
    "type-mismatch",
  ],
  [
    "a definition file",
    {
      ...STRICT,
      "distinct-luau.json": { definitions: ["g.d.luau"] },
      "g.d.luau": "declare g: number",
      "a.luau": "local _: number = g",
    },
    { "g.d.luau": "declare g: string" },
    "type-mismatch",
  ],
  [
    "the class of an instance that another module exports",
    {
      ...STRICT,
      "default.project.json": GAME,
      "src/a.luau": "return workspace.Door",
      "src/b.luau": "local _: Part = require(script.Parent.a)",
    },
    { "default.project.json": JSON.stringify(GAME).replace('"Part"', '"Sound"') },
    "type-mismatch",
  ],
] as const) {
  test(`a change to ${what} is noticed`, () => {
    const cache = memoryCache();
    assert.deepEqual(codesOf(open(before, { cache })), []);
    assert.deepEqual(codesOf(open({ ...before, ...change }, { cache })), [code]);
  });
}

test("stored exports that cannot be read are worked out again", () => {
  const cache = memoryCache();
  const expected = reportOf(open(CHAIN, { cache }));
  for (const path of ["/p/a.luau", "/p/b.luau"]) cache.checks.set(path, { ...cache.checks.get(path)!, exports: "{" });
  const edited = open({ ...CHAIN, "c.luau": `${CHAIN["c.luau"]}\n` }, { cache });
  assert.deepEqual(reportOf(edited), expected);
  assert.equal(edited.checkCount, 3);
});

/** Edits, moves and reconfigures the project, between runs and during them. Each run is compared with a cold one. */
function compareRuns(random: Random, texts: Record<string, string>, edit: (name: string, text: string) => string) {
  const cache = memoryCache();
  const names = Object.keys(texts);
  const project: Record<string, string> = { ".luaurc": '{ "languageMode": "strict" }', ...texts };
  for (let step = 0; step < 6; step++) {
    const files = diskOf(project);
    const workspace = new Workspace(files, ["/p"], undefined, { cache, mostKept: random.pick([0, 1000, Infinity]) });
    const compare = () => {
      const asked = random.shuffled(workspace.sourceFiles()).slice(random.below(names.length));
      assert.deepEqual(reportOf(workspace, asked), reportOf(open(project), asked), JSON.stringify(project));
    };
    compare();
    const name = random.pick(names.filter((each) => each in project));
    project[name] = edit(name, project[name]!);
    files.write(`/p/${name}`, project[name]);
    workspace.fileChanged(`/p/${name}`);
    if (random.chance(30)) workspace.setOverlay(`/p/${name}`, project[name]);
    if (random.chance(50)) compare();
    const other = random.pick(names);
    const [from, to] = other in project ? [other, `moved/${other}`] : [`moved/${other}`, other];
    if (other !== name && random.chance(20)) {
      project[to] = project[from]!;
      Reflect.deleteProperty(project, from);
    }
    if (random.chance(20))
      project[".luaurc"] = JSON.stringify({ languageMode: random.pick(["strict", "nonstrict", "nocheck"]) });
  }
}

test("runs on an edited shop agree with cold ones", () => {
  for (let run = 0; run < runs(6); run++) {
    const random = new Random(SEED, run);
    const written = (name: string) =>
      textOf(SHOP[name.replace(".luau", "")]!, (items) => (random.chance(30) ? random.pick(items) : items[0]!));
    compareRuns(random, Object.fromEntries(Object.keys(SHOP).map((name) => [`${name}.luau`, written(name)])), written);
  }
});

test("runs on edited, generated modules agree with cold ones", () => {
  for (let run = 0; run < runs(6); run++) {
    const random = new Random(SEED, run);
    const texts = Object.fromEntries(generateModules(random, 4).map(({ name, text }) => [`${name}.luau`, text]));
    compareRuns(random, texts, (_, text) => (random.chance(50) ? mutate(random, text, text) : `\n${text}`));
  }
});

test("a second run on the test programs reports what the first did", () => {
  const programs = join(import.meta.dirname, "../checker/programs");
  for (const { name } of readdirSync(programs, { withFileTypes: true }).filter((entry) => entry.isDirectory())) {
    const run = (keeping: Keeping) => new Workspace(disk, [toWorkspacePath(join(programs, name))], undefined, keeping);
    const cache = memoryCache();
    const first = run({ cache });
    // A selection makes the reporter work from each file's analysis.
    const reporter = new Reporter(first, "/p", (_, analysis) => analysis);
    const expected = Object.fromEntries(first.sourceFiles().map((path) => [path, reporter.ofFile(path)]));
    assert.deepEqual(reportOf(run({ cache })), expected, name);
  }
});

test("the trees of closed files are let go, unless a reader still has them", async () => {
  setFlagsFromString("--expose-gc");
  const trees = new Map<string, WeakRef<object>>();
  const check: typeof checkModule = (input) => (trees.set(input.path, new WeakRef(input.source)), checkModule(input));
  const workspace = new Workspace(diskOf({ ...CHAIN, "d.luau": "return 1", "e.luau": "return 2" }), ["/p"], check, {
    mostKept: 0,
  });
  workspace.setOverlay("/p/b.luau", CHAIN["b.luau"]);
  const held = workspace.analyze("/p/d.luau");
  for (const path of workspace.sourceFiles()) workspace.findingsOf(path);
  await setImmediate();
  runInNewContext("gc")();
  assert.deepEqual([...trees].flatMap(([path, tree]) => (tree.deref() ? path : [])).sort(), [
    "/p/b.luau",
    "/p/d.luau",
    "/p/e.luau",
  ]);
  assert.equal(workspace.analyze("/p/d.luau"), held);
  assert.deepEqual(
    workspace.analyze("/p/c.luau")!.diagnostics.map(({ code }) => code),
    ["nominal-mismatch"],
  );
});

test("a tree counts by its tokens, and not by its comments, against what is kept", () => {
  const checksOfTwoRounds = (text: string) => {
    const workspace = open({ "a.luau": text, "b.luau": text }, { mostKept: 5000 });
    for (const path of workspace.sourceFiles()) workspace.findingsOf(path);
    for (const path of workspace.sourceFiles()) workspace.analyze(path);
    return workspace.checkCount;
  };
  assert.equal(checksOfTwoRounds(`--${"-".repeat(10_000)}\nreturn 1`), 2);
  assert.equal(checksOfTwoRounds(`return {${"1,".repeat(500)}}`), 4);
});

test("exports that were read for a file's facts are let go too", () => {
  const project = {
    "a.luau": "return { n = 1 }",
    "b.luau": 'return require("./a").n',
    "c.luau": 'return require("./a").n',
  };
  const workspace = open(project, { cache: memoryCache(), mostKept: 0 });
  for (const path of workspace.sourceFiles()) workspace.findingsOf(path);
  const [first, second] = ["/p/b.luau", "/p/c.luau"].map((path) => {
    const [result] = workspace.analyze(path, { keepFacts: true })!.requires.values();
    return result?.kind === "module" && result.exports;
  });
  assert.ok(first && second && first !== second);
});

test("exports that have been let go are read again, and a type that another module hands on stays one type", () => {
  const project = {
    ...STRICT,
    "a.luau": "export type Item = { name: string }\nreturn {} :: Item",
    "b.luau": 'return require("./a")',
    "c.luau": 'local a, b = require("./a"), require("./b")\nreturn a, b',
    "lone.luau": "return { n = 1 }",
    "user.luau": 'local _: string = require("./lone").n',
  };
  const workspace = open(project, { cache: memoryCache(), mostKept: 0 });
  const exportsIn = (name: string) =>
    [...workspace.analyze(`/p/${name}`)!.requires.values()].map((each) => each.kind === "module" && each.exports.value);
  const made = workspace.analyze("/p/lone.luau")!.module.exports.value;
  assert.notEqual(exportsIn("user.luau")[0], made);
  assert.equal(workspace.checkCount, 2);
  assert.deepEqual(codesOf(workspace).slice(-1), ["type-mismatch"]);
  const [first, second] = exportsIn("c.luau");
  assert.equal(first, second);
});

test("a file whose tree a reader once had lets go of its next tree at once", async () => {
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc");
  const rows = `local _ = {${"{ a = 1 },".repeat(5000)}}`;
  const names = Array.from({ length: 10 }, (_, index) => `m${index}.luau`);
  const modules = Object.fromEntries(names.map((name) => [name, `local _ = require("./hub")\n${rows}`]));
  const workspace = open({ "hub.luau": "return 1", ...modules }, { mostKept: 0 });
  const heap = () => (collect(), process.memoryUsage().heapUsed);
  for (const name of names) workspace.analyze(`/p/${name}`);
  const withAll = heap();
  await setImmediate();
  const withOne = heap();
  workspace.setOverlay("/p/hub.luau", "return true");
  for (const name of names) workspace.findingsOf(`/p/${name}`);
  assert.ok(heap() - withOne < (withAll - withOne) / 2);
});

for (const [representation, use] of [
  ["Loop<G> is { infer E } ? E : nil", 'print(require("./a").tag)'],
  [
    "Loop<string> is { infer E } ? E : nil",
    'local a = require("./a")\nexport type Both = { a.Loop<number> | a.Loop<string> }',
  ],
  ["G is unknown ? (G & Loop<boolean>) : nil", 'local a = require("./a")\nexport type Use = a.Loop<"">'],
]) {
  test(`the representation ${representation} is as endless when it is stored as where it was first met`, () => {
    const declaration = `export type Loop<G>: ${representation}`;
    const project = {
      ...STRICT,
      "a.luau": `${declaration}\nlocal v: Loop<any>, _w: Loop<number> = {}, {}\nv.x = 1\nreturn v`,
      "b.luau": use!,
    };
    const cache = memoryCache();
    reportOf(open(project, { cache }), ["/p/a.luau"]);
    assert.deepEqual(reportOf(open(project, { cache }), ["/p/b.luau"]), reportOf(open(project), ["/p/b.luau"]));
  });
}

test("a file that is opened as it was last time has its findings with no check, until it is typed in", () => {
  const cache = memoryCache();
  const findings = (workspace: Workspace, text: string) => {
    workspace.setOverlay("/p/c.luau", text);
    return workspace.findingsOf("/p/c.luau")!.diagnostics.map(({ code }) => code);
  };
  const opened = `${CHAIN["c.luau"]} :: Absent`;
  findings(open(CHAIN, { cache }), opened);
  const second = open(CHAIN, { cache });
  assert.deepEqual([findings(second, opened), second.checkCount], [["nominal-mismatch", "unknown-type"], 0]);
  assert.ok(second.analyze("/p/c.luau")!.module.facts);
  assert.deepEqual(findings(second, "return 1"), []);
  const third = open(CHAIN, { cache });
  assert.deepEqual([findings(third, opened).length, third.checkCount], [2, 0]);
});

test("a stored misspelling keeps its fix with no check", () => {
  const cache = memoryCache();
  const project = {
    "distinct-luau.json": { platform: "roblox" },
    "a.luau": 'print(game:GetService("RunService").Heartbeet)',
  };
  const first = reportOf(open(project, { cache }));
  const second = open(project, { cache });
  assert.deepEqual([reportOf(second), second.checkCount], [first, 0]);
  assert.equal(first["/p/a.luau"]![0]!.fixes[0]!.title, "Change to 'Heartbeat'");
});

test("an instance that was first read while its generic type was being resolved has that type's final members", () => {
  const project = {
    ...STRICT,
    "a.luau": "export type Negated<G> = unm<{ Negated<boolean> | G }>\nreturn nil",
    "b.luau": 'local a = require("./a")\nexport type Use = a.Negated<boolean>',
  };
  const messages = (workspace: Workspace) => reportOf(workspace)["/p/b.luau"]!.map(({ message }) => message);
  const cache = memoryCache();
  reportOf(open(project, { cache }), ["/p/a.luau"]);
  assert.deepEqual(messages(open(project)), messages(open(project, { cache })));
  assert.match(messages(open(project))[0]!, /^'-' cannot be applied to '\{ (?!\[any\])/);
});

test("a subclass may replace a stored function that does nothing or infers its parameters", () => {
  const project = {
    ...STRICT,
    "base.luau":
      "local Base = {}\nBase.__index = Base\nfunction Base.start() end\nfunction Base.log(a) print(a) end\nreturn Base",
    "sub.luau": `local Sub = setmetatable({}, require("./base"))
function Sub.start(speed) print(speed) end
function Sub.log(a, b) print(a, b) end`,
  };
  const cache = memoryCache();
  reportOf(open(project, { cache }), ["/p/base.luau"]);
  assert.deepEqual([codesOf(open(project)), codesOf(open(project, { cache }))], [[], []]);
});

for (const conditional of [
  'number is ({ tag: Odd, [Odd<Odd<{}>>]: G })? ? 1 : ""',
  "{} is ({ Odd<G> })? ? Absent : Odd<G>",
]) {
  test(`a conditional whose pattern names it gives the same from the cache: ${conditional}`, () => {
    const project = {
      ...STRICT,
      "a.luau": `export type Odd<G> = ${conditional}\nlocal _: Odd<"a">\nreturn nil`,
      "b.luau": 'local a = require("./a")\nlocal v: a.Odd<"a"> = nil :: any\nv.next = 1',
    };
    const cache = memoryCache();
    reportOf(open(project, { cache }), ["/p/a.luau"]);
    assert.deepEqual(reportOf(open(project, { cache })), reportOf(open(project)));
  });
}
