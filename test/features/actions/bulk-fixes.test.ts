import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { adopt } from "../../../checker/features/adopt/adopt";
import { decorationsOf } from "../../../checker/features/decorations";
import { applyEdits } from "../../../checker/features/edits";
import { fixesFor } from "../../../checker/features/fixes";
import { fixInRounds } from "../../../checker/server/fix-rounds";
import { open } from "./project";

const MAIN = "/p/main.luau";
const FAR = "/p/far.luau";

/** Each carries the value in `$` to the local `@`. */
const ROUTES = [
  "local @ = $",
  "local @: number = $",
  "local @ = if flag then user else $",
  "local @ = flag and $ or user",
  "local @ = user\nif flag then @ = $ end",
  "local @ = $ + 1",
  "local @ = -$",
  "local @ = math.floor($)",
  "local @ = math.max($, 0)",
  "local @ = tonumber($) or 0",
  "local @ = 0\n@ += $",
  "local @t = { id = $ }\nlocal @ = @t.id",
  "local @t: { id: number } = { id = $ }\nlocal @ = @t.id",
  "local @t: { number } = {}\ntable.insert(@t, $)\nlocal @ = @t[1]",
  "local @t = { user, $ }\nlocal @ = @t[2]",
  "local @t: { [number]: boolean } = { [$] = true }\nlocal @ = 0\nfor key in @t do @ = key end",
  "local function @f(): number return $ end\nlocal @ = @f()",
  "local function @f(n: number): number return n end\nlocal @ = @f($)",
  "local function @f(): (boolean, number) return true, $ end\nlocal _, @ = @f()",
  "local @ = Far.same($)",
];
const USES = [
  "kick($)",
  "local _: UserId = $",
  "local _: UserId? = $",
  "names[$] = 'x'",
  "kickAll({ $ })",
  "local list = { $ }\nkickAll(list)",
  "store({ owner = $ })",
  "local function _get(): UserId return $ end",
  "Far.kick($)",
];

/** The first four arguments of `project`. */
const SHAPES = [
  fc.constantFrom("strict", "nonstrict"),
  fc.constantFrom("distinct", "unique"),
  fc.array(fc.constantFrom(...ROUTES), { maxLength: 3 }),
  fc.constantFrom(...USES),
] as const;

function project(mode: string, flavor: string, routes: string[], use: string, start: string) {
  const body = routes.map((route, index) =>
    route.replaceAll("@", `v${index}`).replaceAll("$", index === 0 ? start : `v${index - 1}`),
  );
  return {
    [FAR]: `--!${mode}
export type UserId = number --@${flavor}
export type AssetId = number --@${flavor}
local Far = {}
function Far.same(n: number): number return n end
function Far.kick(id: UserId) end
return Far`,
    [MAIN]: `--!${mode}
local Far = require("./far")
type UserId = Far.UserId
type Row = { owner: UserId } --@distinct
local names: { [UserId]: string } = {}
local function kick(_: UserId) end
local function kickAll(_: { UserId }) end
local function store(_: Row) end
return function(user: UserId, asset: Far.AssetId, plain: number, flag: boolean)
${body.join("\n")}
${use.replace("$", routes.length === 0 ? start : `v${routes.length - 1}`)}
end`,
  };
}

test("no run of preferred fixes removes a mix-up, though the same code with a plain value is mended", () => {
  const { workspace } = open("", { "far.luau": "" });
  const errorsOf = () =>
    [FAR, MAIN].flatMap((path) => workspace.analyze(path)!.diagnostics.filter(({ code }) => /^nominal-/.test(code)));
  const load = (files: Record<string, string>) =>
    Object.entries(files).forEach(([path, text]) => workspace.setOverlay(path, text));
  const fixInBulk = () => {
    const { files, failures } = fixInRounds(workspace, [FAR, MAIN], (path) => workspace.analyze(path));
    assert.equal(failures.size, 0);
    for (const { path, text, edits } of files) workspace.setOverlay(path, applyEdits(text, edits));
  };
  /** As a person would, in any order. */
  const fixByHand = (picks: number[]) => {
    for (const pick of picks) {
      const analysis = workspace.analyze(MAIN)!;
      const fixes = analysis.diagnostics
        .flatMap((each) => fixesFor(analysis, each, workspace))
        .filter((fix) => fix.preferred);
      const fix = fixes[pick % fixes.length];
      if (fix) workspace.setOverlay(MAIN, applyEdits(analysis.source.text, fix.edits));
    }
  };
  let [reported, mended] = [0, 0];
  fc.assert(
    fc.property(...SHAPES, fc.array(fc.nat(9), { maxLength: 2 }), (mode, flavor, routes, use, picks) => {
      load(project(mode, flavor, routes, use, "asset"));
      assert.deepEqual(workspace.analyze(MAIN)!.source.problems, []);
      if (errorsOf().length > 0) {
        reported++;
        fixByHand(picks);
        fixInBulk();
        assert.notEqual(errorsOf().length, 0, workspace.textOf(MAIN));
      }
      load(project(mode, flavor, routes, use, "plain"));
      fixInBulk();
      if (errorsOf().length === 0) mended++;
    }),
    { seed: 12, numRuns: Number(process.env.LAW_RUNS ?? 1) * 250 },
  );
  assert.ok(reported > 200 && mended > 200, `${reported} were reported, and ${mended} twins mended`);
});

test("adopting a type removes no mix-up, and a second run changes nothing", () => {
  const { workspace } = open("", { "far.luau": "" });
  const errorCount = () =>
    [FAR, MAIN].flatMap((path) => workspace.analyze(path)!.diagnostics).filter(({ code }) => /^nominal-/.test(code))
      .length;
  const adoptIn = (files: Record<string, string>, name: string) => {
    for (const [path, text] of Object.entries(files)) workspace.setOverlay(path, text);
    const before = errorCount();
    const run = () => adopt(workspace, { path: FAR, name, paths: [FAR, MAIN] }).files;
    for (const { path, text, edits } of run()) workspace.setOverlay(path, applyEdits(text, edits));
    assert.deepEqual(run(), []);
    return [before, errorCount()] as const;
  };
  let [reported, mended] = [0, 0];
  fc.assert(
    fc.property(...SHAPES, fc.constantFrom("UserId", "AssetId"), (mode, flavor, routes, use, name) => {
      const [before, after] = adoptIn(project(mode, flavor, routes, use, "asset"), name);
      if (before > 0) reported++;
      assert.ok(before === 0 || after > 0, workspace.textOf(MAIN));
      if (adoptIn(project(mode, flavor, routes, use, "user"), "UserId")[1] === 0) mended++;
    }),
    { seed: 16, numRuns: Number(process.env.LAW_RUNS ?? 1) * 100 },
  );
  assert.ok(reported > 80 && mended > 60, `${reported} were reported, and ${mended} twins mended`);
});

const IDS = "--!strict\ntype A = number --@distinct\ntype B = number --@distinct\ntype U: number\ntype V: number\n";

test("a reinterpretation is titled and marked as one, also in a union and in two steps", () => {
  const titles = (body: string) => {
    const { workspace, analysis } = open(`${IDS}return function(a: A, either: A | B, u: U) ${body} end`);
    return fixesFor(analysis, analysis.diagnostics[0]!, workspace).map(({ title }) => title);
  };
  assert.deepEqual(titles("local _: B = either"), ["Reinterpret as B"]);
  assert.deepEqual(titles("local _: B = a :: number"), ["Reinterpret as B"]);
  assert.deepEqual(titles("local _: V = u :: number"), []);

  const marks = (body: string) =>
    decorationsOf(open(`${IDS}return function(a: A, either: A | B, u: U) ${body} end`).analysis)
      .map(({ kind }) => kind)
      .filter((kind) => kind !== "nominal");
  assert.deepEqual(marks("print(either :: B)"), ["reinterpret"]);
  assert.deepEqual(marks("print((u :: number) :: V)"), ["unwrap", "reinterpret"]);
  assert.deepEqual(marks("local n = a :: number print(n :: B)"), ["unwrap", "reinterpret"]);
  assert.deepEqual(marks("print((a :: number) :: A)"), ["unwrap", "wrap"]);
});

test("a cast that spells out a long type is not preferred", () => {
  const isPreferred = (field: string) => {
    const shape = `{ ${field}: number }`;
    const { workspace, analysis } = open(
      `--!strict\ndistinct type Box = ${shape}\nreturn function(box: Box): ${shape} return box end`,
    );
    return fixesFor(analysis, analysis.diagnostics[0]!, workspace).map(({ preferred }) => preferred);
  };
  assert.deepEqual(isPreferred("x".repeat(68)), [true]);
  assert.deepEqual(isPreferred("x".repeat(69)), [false]);
});
