/**
 * `try-refactors.ts FOLDER [--places N] [--moves N] [--seed N] [--list]` applies each refactor at sampled places in a
 * copy of a project, moves sampled files and folders there, and counts how often the project's diagnostics change.
 */
import { cpSync, existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { parseArgs } from "node:util";
import { applyEdits } from "../checker/features/edits";
import { analyzeExactly, type Search } from "../checker/features/navigation/project";
import { codeRefactorAt } from "../checker/features/refactors/code";
import { type Move, pathAfter } from "../checker/features/refactors/moves/move";
import { updateRequires } from "../checker/features/refactors/moves/update-requires";
import { organizeRequires } from "../checker/features/refactors/requires/organize";
import { removeUnusedRequires } from "../checker/features/refactors/requires/remove-unused";
import type { TextEdit } from "../checker/features/results";
import { withTexts } from "../checker/features/trial-texts";
import { disk, toWorkspacePath } from "../checker/server/disk";
import type { Analysis } from "../checker/workspace/analysis";
import { modulePathOf, ROJO_PROJECT_FILE, SOURCEMAP_FILE } from "../checker/workspace/file-names";
import { folderOf, nameOf } from "../checker/workspace/paths";
import { Workspace } from "../checker/workspace/workspace";
import { Random } from "./fuzz/random";
import { wholeNumber } from "./options";
import { placesIn } from "./refactor-places";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    places: { type: "string", default: "300" },
    moves: { type: "string", default: "60" },
    seed: { type: "string", default: "1" },
    list: { type: "boolean", default: false },
  },
});
const random = new Random(wholeNumber("seed", values.seed));
const counts = new Map<string, Record<string, number>>();

function count(what: string, outcome: string, detail?: string): void {
  const row = counts.get(what) ?? {};
  counts.set(what, { ...row, [outcome]: (row[outcome] ?? 0) + 1 });
  if (detail !== undefined && (values.list || outcome === "changed")) console.log(`${what}, ${outcome}: ${detail}`);
}

/** Each file's diagnostic codes, under its path after the moves. */
function diagnosticsIn(workspace: Workspace, moves: readonly Move[] = []): string[] {
  return workspace.sourceFiles().flatMap((path) => {
    const codes = workspace.analyze(path)?.diagnostics.map(({ code }) => code) ?? [];
    return codes.length > 0 ? `${pathAfter(moves, path)}: ${codes.sort().join(" ")}` : [];
  });
}

/** Where each file's requires lead, by the paths after the moves. */
function requiresIn(workspace: Workspace, moves: readonly Move[] = []): string[] {
  return workspace
    .sourceFiles()
    .map((path) =>
      [path, ...(workspace.requiresOf(path)?.targets.values() ?? [])].map((each) => pathAfter(moves, each)).join(" "),
    );
}

function modesIn(workspace: Workspace, moves: readonly Move[] = []): string {
  const modes = workspace
    .sourceFiles()
    .map((path) => `${pathAfter(moves, path)} ${workspace.requiresOf(path)?.context.configuration.mode}`);
  return modes.sort().join();
}

function compare(what: string, place: string, before: readonly string[], after: readonly string[]): void {
  const [old, fresh] = [new Set(before), new Set(after)];
  const difference = after.find((line) => !old.has(line)) ?? before.find((line) => !fresh.has(line));
  if (difference === undefined) count(what, "unchanged");
  else count(what, "changed", `${place}: ${difference}`);
}

function tryRefactors(root: string, samples: number): void {
  const workspace = new Workspace(disk, [root]);
  const before = diagnosticsIn(workspace);
  const judge = (what: string, place: string, { path, source }: Analysis, edits: readonly TextEdit[]): void => {
    const texts = new Map([[path, applyEdits(source.text, edits)]]);
    compare(
      what,
      place,
      before,
      withTexts(workspace, texts, () => diagnosticsIn(workspace)),
    );
  };
  const all = workspace.sourceFiles().flatMap((path) => {
    const source = workspace.requiresOf(path)?.source;
    return (source ? placesIn(source) : []).map((place) => ({
      ...place,
      path,
      what: `${place.kind} (${place.takes})`,
    }));
  });
  for (const what of new Set(all.map((place) => place.what))) {
    const places = all.filter((place) => place.what === what);
    for (let tried = 0, drawn = 0; tried < samples && drawn < places.length; drawn++) {
      const place = random.pick(places);
      const analysis = analyzeExactly(workspace, place.path);
      const refactor = analysis && codeRefactorAt(workspace, analysis, place.kind, place);
      if (analysis === undefined || refactor === undefined) continue;
      tried++;
      const { line, character } = analysis.lines.positionAt(place.start);
      const [where, outcome] = [`${place.path}:${line + 1}:${character + 1}`, refactor.carryOut()];
      if ("edits" in outcome) judge(what, where, analysis, outcome.edits);
      else count(what, refactor.obstacle ? "not offered" : "refused after a check", `${where}: ${outcome.reason}`);
    }
  }
  for (const path of workspace.sourceFiles()) {
    for (const refactor of [organizeRequires, removeUnusedRequires]) {
      const analysis = workspace.analyze(path);
      const edits = analysis ? refactor(workspace, analysis) : [];
      if (analysis && edits.length > 0) judge(refactor.name, path, analysis, edits);
    }
  }
}

function runToEnd<Result>(search: Search<Result>): Result {
  for (;;) {
    const step = search.next();
    if (step.done === true) return step.value;
  }
}

/** A script or its folder gets a new name, or goes to the folder of another script or to a new one there. */
function sampleMove(scripts: readonly string[], root: string): Move & { what: string } {
  const script = random.pick(scripts);
  const isFolder = folderOf(script) !== root && (modulePathOf(script) === folderOf(script) || random.chance(25));
  const from = isFolder ? folderOf(script) : script;
  const isRename = random.chance(35);
  const folder = isRename ? folderOf(from) : folderOf(random.pick(scripts)) + random.maybe(30, () => "/Moved");
  const to = `${folder}/${isRename ? "Renamed" : ""}${nameOf(from)}`;
  const isTaken = [to, ...["", ".lua", ".luau"].map((ending) => modulePathOf(to) + ending)].some(existsSync);
  const what = `${isRename ? "rename" : "move"} a ${isFolder ? "folder" : "file"}`;
  return isTaken || to.startsWith(`${from}/`) ? sampleMove(scripts, root) : { from, to, what };
}

/** The edits are found with the sourcemap, and judged by the tree that the Rojo project gives once the files have moved. */
function tryMoves(folder: string, root: string, samples: number): void {
  const withSourcemap = new Workspace(disk, [root]);
  const hidden = existsSync(join(root, ROJO_PROJECT_FILE)) ? `${root}/${SOURCEMAP_FILE}` : undefined;
  const list: typeof disk.list = (path) => disk.list(path)?.filter(({ name }) => `${path}/${name}` !== hidden);
  const judged = (): Workspace => new Workspace({ ...disk, list }, [root]);
  const original = judged();
  for (let tried = 0; tried < samples; tried++) {
    const move = sampleMove(original.sourceFiles(), root);
    const [requires, diagnostics, modes] = [
      requiresIn(original, [move]),
      diagnosticsIn(original, [move]),
      modesIn(original, [move]),
    ];
    const { files, stranded } = runToEnd(updateRequires({ workspace: withSourcemap, openPaths: [] }, [move]));
    for (const { path, text, edits } of files) writeFileSync(path, applyEdits(text, edits));
    mkdirSync(dirname(move.to), { recursive: true });
    renameSync(move.from, move.to);
    const [after, place] = [judged(), `${move.from} to ${move.to}, ${stranded.length} stranded`];
    // Under another `.luaurc` the same code rightly has other diagnostics.
    const isSameMode = modesIn(after) === modes;
    const what = isSameMode ? move.what : "move into another mode (requires only)";
    if (isSameMode)
      compare(what, place, [...requires, ...diagnostics], [...requiresIn(after), ...diagnosticsIn(after)]);
    else compare(what, place, requires, requiresIn(after));
    for (const file of files) file.edits.forEach(() => count(what, "edits"));
    rmSync(root, { recursive: true });
    cpSync(folder, root, { recursive: true });
  }
}

const [folder] = positionals;
if (folder === undefined || !existsSync(folder)) throw new Error("Name the folder of a project.");
const copy = toWorkspacePath(mkdtempSync(join(tmpdir(), "distinct-luau-refactors-")));
try {
  cpSync(folder, copy, { recursive: true });
  if (new Workspace(disk, [copy]).sourceFiles().length === 0) throw new Error(`There is no script in '${folder}'.`);
  tryRefactors(copy, wholeNumber("places", values.places, 0));
  tryMoves(folder, copy, wholeNumber("moves", values.moves, 0));
} finally {
  rmSync(copy, { recursive: true, force: true });
}
console.table(Object.fromEntries(counts));
process.exitCode = [...counts.values()].some((row) => "changed" in row) ? 1 : 0;
