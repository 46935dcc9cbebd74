import { disk, toWorkspacePath } from "../server/disk";
import { isScript } from "../workspace/file-names";
import { comparePaths, relativePath, resolvePath } from "../workspace/paths";
import { Workspace } from "../workspace/workspace";
import type { CheckCommand } from "./arguments";
import { CommandError, EXIT } from "./exit";
import { fixFiles } from "./fix";
import { Reporter, type Reported } from "./report";
import { rootsFor } from "./roots";
import { harmless, painter } from "./terminal";
import { formatDiagnostic, formatSummary, type LineSource, type Totals } from "./text-format";

function whyNothingMatches(workspace: Workspace, path: string): string {
  const kind = disk.kindOf(path);
  if (!kind) return "there is no such file or folder";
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

function asText(diagnostics: readonly Reported[], totals: Totals, workspace: Workspace, workingFolder: string): string {
  const lineAt: LineSource = (file, line) => {
    const path = resolvePath(workingFolder, file);
    const span = workspace.linesOf(path)?.lineSpan(line - 1);
    return (
      span &&
      workspace
        .textOf(path)
        ?.slice(span.start, span.end)
        .replace(/\r?\n?$/, "")
    );
  };
  const paint = painter(process.stdout.isTTY, process.env);
  const parts = diagnostics.map((diagnostic) => formatDiagnostic(diagnostic, lineAt, paint));
  return parts.join("") + formatSummary(diagnostics, totals, paint);
}

/** Runs `check` and gives its exit status. */
export function check(command: CheckCommand): number {
  const workingFolder = toWorkspacePath(".");
  const places = command.paths.map(toWorkspacePath);
  const workspace = new Workspace(disk, rootsFor(disk, workingFolder, places));
  const files = filesToCheck(workspace, command.paths);
  const { fixedFiles, failures } = fixFiles(workspace, command.fix ? files : []);

  const reporter = new Reporter(workspace, workingFolder);
  const diagnostics = [
    ...workspace.configurationProblems(places).map(({ path, diagnostic }) => reporter.describe(path, diagnostic, [])),
    ...files.flatMap((path) => reporter.ofFile(path)),
  ];
  process.stdout.write(
    command.format === "json"
      ? `${JSON.stringify({ diagnostics })}\n`
      : asText(diagnostics, { files: files.length, fixedFiles }, workspace, workingFolder),
  );
  for (const [path, reason] of failures) {
    const message = `'${relativePath(workingFolder, path)}' was not fixed: ${reason}.`;
    process.stderr.write(`distinct-luau: ${harmless(message)}\n`);
  }
  if (failures.size > 0) return EXIT.failed;
  return diagnostics.some(({ severity }) => severity === "error") ? EXIT.errors : EXIT.clean;
}
