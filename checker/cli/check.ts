import { disk, toWorkspacePath } from "../server/disk";
import { isScript } from "../workspace/file-names";
import { comparePaths, relativePath } from "../workspace/paths";
import { Workspace } from "../workspace/workspace";
import type { CheckCommand, Format } from "./arguments";
import { CommandError } from "./exit";
import { fixFiles } from "./fix";
import { asText, complain, statusOf } from "./output";
import { withProgress } from "./progress";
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
    const path = toWorkspacePath(name);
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
  const workingFolder = toWorkspacePath(".");
  switch (format) {
    case "text":
      return asText(diagnostics, totals, workspace, workingFolder);
    case "json":
      return `${harmlessJson({ diagnostics })}\n`;
    case "github": {
      const annotations = diagnostics.map((await import("./github-format")).formatAnnotation);
      return annotations.join("") + formatSummary(diagnostics, totals, painter(false));
    }
    case "sarif":
      return (await import("./sarif-format")).formatSarif(diagnostics, workingFolder);
  }
}

async function checkOnce(command: CheckCommand, workspace: Workspace, select: Selection | undefined): Promise<number> {
  const workingFolder = toWorkspacePath(".");
  const files = filesToCheck(workspace, command.paths);
  const { fixedFiles, failures } = fixFiles(workspace, command.fix ? files : [], select);

  const reporter = new Reporter(workspace, workingFolder, select);
  const found = [reporter.ofConfiguration(command.paths.map(toWorkspacePath))];
  withProgress("Checked", files, (path) => found.push(reporter.ofFile(path)));
  const diagnostics = found.flat();
  process.stdout.write(await formatted(command.format, diagnostics, { files: files.length, fixedFiles }, workspace));
  for (const [path, reason] of failures) complain(`'${relativePath(workingFolder, path)}' was not fixed: ${reason}.`);
  return statusOf(diagnostics, failures.size);
}

/** Runs `check` and gives its exit status. */
export async function check(command: CheckCommand): Promise<number> {
  const places = command.paths.map(toWorkspacePath);
  const roots = rootsFor(disk, toWorkspacePath("."), places);
  const select = command.onlyNominal ? (await import("../features/only-nominal")).onlyNominal : undefined;
  const run = (workspace: Workspace): Promise<number> => checkOnce(command, workspace, select);
  return command.watch
    ? (await import("./watch")).runWatching({ roots, places, run })
    : run(new Workspace(disk, roots));
}
