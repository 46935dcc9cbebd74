import { counted } from "../features/counted";
import { openCache } from "../server/cache/checks";
import { disk } from "../server/disk";
import { isScript } from "../workspace/file-names";
import type { FileSystem } from "../workspace/files";
import { comparePaths, relativePath } from "../workspace/paths";
import { Workspace } from "../workspace/workspace";
import type { CheckCommand, Format } from "./arguments";
import { BaselineTarget, loadBaseline } from "./baseline-file";
import { CommandError } from "./exit";
import { fixFiles } from "./fix";
import { allowInterruptions } from "./interruptions";
import { asText, complain, statusOf } from "./output";
import { placeOf } from "./places";
import { withProgress } from "./progress";
import { Ratchet } from "./ratchet";
import { tidyAround } from "./replace-file";
import { type Reported, Reporter, type Selection } from "./report";
import { rootsFor } from "./roots";
import { harmlessJson, painter } from "./terminal";
import { formatSummary, type Totals } from "./text-format";

function whyNothingMatches(workspace: Workspace, path: string): string {
  const kind = disk.kindOf(path);
  if (!kind) return "there is no such file or folder";
  if (workspace.isOutput(path)) return "it is the output of a build";
  if (kind === "file") {
    return isScript(path) ? "it is ignored or part of an installed package" : "it is not a .luau or .lua script";
  }
  const problem = workspace.configurationProblems([path]).find((found) => found.path === path);
  return problem?.diagnostic.message ?? "it holds no .luau or .lua file outside ignored paths and installed packages";
}

function filesToCheck(workspace: Workspace, written: readonly string[]): string[] {
  const files = written.flatMap((name) => {
    const path = placeOf(name);
    const found = workspace.sourceFiles(path);
    if (found.length === 0)
      throw new CommandError(`Nothing to check in '${name}': ${whyNothingMatches(workspace, path)}.`);
    return found;
  });
  return [...new Set(files)].sort(comparePaths);
}

async function formatted(
  format: Format,
  diagnostics: readonly Reported[],
  totals: Totals,
  workspace: Workspace,
): Promise<string> {
  const workingFolder = placeOf(".");
  switch (format) {
    case "text":
      return asText(diagnostics, totals, workspace, workingFolder);
    case "json":
      return `${harmlessJson({ diagnostics, baseline: totals.baseline })}\n`;
    case "github": {
      const annotations = diagnostics.map((await import("./github-format")).formatAnnotation);
      return annotations.join("") + formatSummary(diagnostics, totals, painter(false));
    }
    case "sarif":
      return (await import("./sarif-format")).formatSarif(diagnostics, workingFolder);
  }
}

function excessOf(diagnostics: readonly Reported[], maxWarnings = Infinity): string[] {
  const warnings = diagnostics.filter(({ severity }) => severity === "warning").length;
  if (warnings <= maxWarnings) return [];
  return [`Found ${counted(warnings, "warning")}, and '--max-warnings' allows ${maxWarnings}.`];
}

async function checkOnce(
  command: CheckCommand,
  workspace: Workspace,
  reader: FileSystem,
  select: Selection | undefined,
): Promise<number> {
  const workingFolder = placeOf(".");
  const places = command.paths.map(placeOf);
  const baseline = command.baseline === undefined ? undefined : loadBaseline(reader, command.baseline);
  const target = command.writeBaseline === undefined ? undefined : new BaselineTarget(command.writeBaseline);
  const ratchet = new Ratchet(workspace, baseline ?? (target ? "new" : "configured"), target !== undefined);
  const files = ratchet.admit(filesToCheck(workspace, command.paths));
  if (command.fix) tidyAround(files);
  const toFix: Selection = (_, analysis) => ratchet.narrow(select?.(workspace, analysis) ?? analysis);
  const { fixedFiles, failures } = fixFiles(workspace, command.fix ? files : [], toFix);
  await allowInterruptions();

  const reporter = new Reporter(workspace, workingFolder, select, ratchet, command.lints);
  // Asked for first, so that the checks can use the trees that this draws.
  workspace.configurationProblems(places);
  const found: Reported[][] = [];
  withProgress("Checked", files, (path) => found.push(reporter.ofFile(path)));
  const written = target?.write(ratchet, places, files, baseline);
  // The settings may name the baseline that has only now been written.
  if (target) workspace.fileChanged(target.path);
  const diagnostics = [reporter.ofConfiguration(places), ...found].flat();
  const totals = { files: files.length, fixedFiles, baseline: target ? undefined : ratchet.totals(places, files) };
  process.stdout.write(await formatted(command.format, diagnostics, totals, workspace));
  if (written) (command.format === "text" ? process.stdout : process.stderr).write(written);

  for (const [path, reason] of failures) complain(`'${relativePath(workingFolder, path)}' was not fixed: ${reason}.`);
  const objections = [...ratchet.objections(), ...excessOf(diagnostics, command.maxWarnings)];
  objections.forEach(complain);
  return statusOf(diagnostics, failures.size, objections);
}

/** Runs `check` and gives its exit status. */
export async function check(command: CheckCommand): Promise<number> {
  const places = command.paths.map(placeOf);
  const roots = rootsFor(disk, placeOf("."), places);
  const select = command.onlyNominal ? (await import("../features/only-nominal")).onlyNominal : undefined;
  const run = (workspace: Workspace, reader: FileSystem): Promise<number> =>
    checkOnce(command, workspace, reader, select);
  const cache = command.noCache ? undefined : openCache(roots);
  if (command.watch) return (await import("./watch")).runWatching({ roots, cache, run });
  return run(new Workspace(disk, roots, undefined, { cache }), disk);
}
