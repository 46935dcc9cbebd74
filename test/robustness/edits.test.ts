import assert from "node:assert/strict";
import { test } from "node:test";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { Workspace } from "../../checker/workspace/workspace";
import { generateModules } from "../../scripts/fuzz/grammar/modules";
import { mutate } from "../../scripts/fuzz/mutate";
import { Random } from "../../scripts/fuzz/random";
import { diskOf } from "../workspace/project";
import { open, runs, SEED, STRICT } from "./project";
import { BODY, SHOP, textOf } from "./shop";

type Texts = Record<string, string>;

const RIGHT = Object.fromEntries(
  Object.entries(SHOP).map(([name, parts]) => [`${name}.luau`, textOf(parts, ([first]) => first!)]),
);

function diagnosticsOf(workspace: Workspace, names: readonly string[]) {
  const of = (name: string) =>
    workspace.analyze(`/p/${name}`)!.diagnostics.map((found) => ({ ...found, cause: undefined }));
  return Object.fromEntries(names.map((name) => [name, of(name)]));
}

/** Makes edits, saved or not, and after each compares some of the files with a cold check in another order. */
function compareEdits(random: Random, initial: Texts, edit: (name: string, text: string) => string) {
  const texts = { ...initial };
  const names = Object.keys(texts);
  const disk = diskOf({ ...STRICT, ...texts });
  const workspace = new Workspace(disk, ["/p"]);
  diagnosticsOf(workspace, random.shuffled(names));
  for (let step = 0; step < 8; step++) {
    const name = random.pick(names);
    const path = `/p/${name}`;
    const text = (texts[name] = edit(name, texts[name]!));
    const isSaved = random.chance(40);
    workspace.setOverlay(path, isSaved ? undefined : text);
    if (isSaved) {
      disk.write(path, text);
      workspace.fileChanged(path);
    }
    const asked = random.shuffled(names).slice(random.below(names.length));
    const cold = diagnosticsOf(open(texts), random.shuffled(names));
    for (const [each, diagnostics] of Object.entries(diagnosticsOf(workspace, asked))) {
      try {
        assert.deepEqual(diagnostics, cold[each]);
      } catch (cause) {
        const listing = Object.entries(texts).map(([file, content]) => `-- ${file}\n${content}`);
        throw new Error(`${each} differs after edit ${step}, to ${name}:\n${listing.join("\n")}`, { cause });
      }
    }
  }
}

test("the project that is edited starts with no diagnostic", () => {
  assert.deepEqual(Object.values(diagnosticsOf(open(RIGHT), Object.keys(RIGHT))).flat(), []);
});

test("edits to classes, generics, nominal types, conditionals and type functions agree with a cold check", () => {
  for (let run = 0; run < runs(15); run++) {
    const random = new Random(SEED, run);
    const choices = new Map<string, string>();
    const rewritten = (name: string, percent: number) =>
      textOf(SHOP[name.replace(".luau", "")]!, (items, index) => {
        if (random.chance(percent)) choices.set(name + index, random.pick(items));
        return choices.get(name + index) ?? items[0]!;
      });
    const initial = Object.fromEntries(Object.keys(RIGHT).map((name) => [name, rewritten(name, 40)]));
    compareEdits(random, initial, (name, text) =>
      random.chance(15) ? mutate(random, text, text) : rewritten(name, 30),
    );
  }
});

test("edits to generated modules agree with a cold check", () => {
  for (let run = 0; run < runs(15); run++) {
    const random = new Random(SEED, run);
    const initial = Object.fromEntries(generateModules(random, 4).map(({ name, text }) => [`${name}.luau`, text]));
    compareEdits(random, initial, (name, text) =>
      random.weighted([
        [3, () => mutate(random, text, text)],
        [2, () => text.replace("\n", "\n\n")],
        [1, () => initial[name]!],
      ]),
    );
  }
});

for (const [name, parts] of Object.entries(SHOP).filter(([, parts]) => parts.includes(BODY))) {
  test(`an edit inside a function of '${name}' checks no other module`, () => {
    const workspace = open(RIGHT);
    const names = Object.keys(RIGHT);
    diagnosticsOf(workspace, names);
    for (const body of BODY.toReversed()) {
      const before = workspace.checkCount;
      workspace.setOverlay(
        `/p/${name}.luau`,
        textOf(parts, (items) => (items === BODY ? body : items[0]!)),
      );
      diagnosticsOf(workspace, names);
      assert.equal(workspace.checkCount - before, 1, body);
    }
  });
}

test("an instance of an alias belongs to its own declaration, not to another of the same name", () => {
  const text = (lead: string) => `${lead}type Both<T> = T | thread\nlocal _: Both<{}> = 1\nlocal _: Both<string> = 1`;
  const workspace = open({ "a.luau": text(""), "b.luau": text("\n\n") });
  const declarations = (name: string) =>
    workspace
      .analyze(`/p/${name}`)!
      .diagnostics.flatMap(({ related }) => related.map(({ location }) => `${location.path}:${location.start}`));
  assert.deepEqual(declarations("a.luau"), ["/p/a.luau:5", "/p/a.luau:5"]);
  assert.deepEqual(declarations("b.luau"), ["/p/b.luau:7", "/p/b.luau:7"]);
});

test("typing inside a literal type keeps no earlier version of the file", () => {
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc");
  const workspace = open({ "a.luau": "" });
  const padding = `--${"-".repeat(1_000_000)}`;
  const heapAfter = (first: number, last: number) => {
    for (let key = first; key < last; key++) {
      const code = `type Row = { aLongFieldName: nil }\nlocal row: Row = {}\nlocal _: "a literal being typed ${key}" | Row = row\n`;
      workspace.setOverlay("/p/a.luau", code + padding);
      assert.deepEqual(workspace.analyze("/p/a.luau")!.diagnostics, []);
    }
    collect();
    return process.memoryUsage().heapUsed;
  };
  const before = heapAfter(0, 5);
  assert.ok(heapAfter(5, 55) - before < 10 * padding.length);
});

for (const [title, library, edited] of [
  [
    "a caught error quotes the line that its function has moved to",
    "export type function T() print(pcall(function() error('x') end)) return types.any end\nreturn nil",
    (text: string) => `\n${text}`,
  ],
  [
    "a 'typeof' that leads round to itself is the same whoever asks first",
    "local C = {}\nfunction C.new(n) return n * 1 end\nexport type T = typeof(C.new(C))\nfunction C.show(_: T): () end\nreturn C",
    (text: string) => `${text}\n`,
  ],
] as const) {
  test(title, () => {
    const texts = { "lib.luau": library, "main.luau": 'local lib = require("./lib")\ntype _Use = lib.T<>' };
    const names = Object.keys(texts);
    const workspace = open(texts);
    diagnosticsOf(workspace, names);
    workspace.setOverlay("/p/lib.luau", edited(library));
    const cold = diagnosticsOf(open({ ...texts, "lib.luau": edited(library) }), names);
    assert.equal(Object.values(cold).flat().length, 1);
    assert.deepEqual(diagnosticsOf(workspace, names.toReversed()), cold);
  });
}
