/** `adopt`. */
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import { adopt, type Adoption } from "../features/adopt/adopt";
import { AdoptionError } from "../features/adopt/adopted-type";
import { bindingAdvice } from "../features/adopt/binding";
import { describeChanges, unusedAdvice } from "../features/adopt/leftovers";
import { counted } from "../features/counted";
import { applyEdits } from "../features/edits";
import type { FileEdits } from "../features/results";
import { disk } from "../server/disk";
import { relativePath } from "../workspace/paths";
import { Workspace } from "../workspace/workspace";
import type { AdoptCommand } from "./arguments";
import { requireEnoughStack } from "./deep-stack";
import { CommandError, EXIT } from "./exit";
import { saveFiles } from "./fix";
import { allowInterruptions } from "./interruptions";
import { complain } from "./output";
import { placeOf } from "./places";
import { rootsFor } from "./roots";
import { harmless } from "./terminal";

function openProject({ file }: AdoptCommand, path: string, workingFolder: string): Workspace {
  if (disk.kindOf(path) !== "file") throw new CommandError(`There is no file '${file}'.`);
  // The type spreads through its whole project, and with none, through the folder that the command is run in.
  const roots = rootsFor(disk, workingFolder, [path]);
  const workspace = new Workspace(disk, roots.length > 0 ? roots : rootsFor(disk, workingFolder, [workingFolder]));
  if (!workspace.sourceFiles().includes(path))
    throw new CommandError(
      `'${file}' is not a script of this project: it is ignored, installed, built or outside the working folder.`,
    );
  return workspace;
}

function plan(workspace: Workspace, { file, type }: AdoptCommand, path: string): Adoption {
  try {
    return adopt(workspace, { path, name: type, paths: workspace.sourceFiles() });
  } catch (error) {
    if (!(error instanceof AdoptionError)) throw error;
    throw new CommandError(`Cannot adopt '${type}' from '${file}': ${error.sentence}`);
  }
}

function diffOf({ path, text, edits }: FileEdits, workingFolder: string): string {
  const name = relativePath(workingFolder, path);
  const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
  const patch = createTwoFilesPatch(
    `a/${name}`,
    `b/${name}`,
    text,
    applyEdits(text, edits),
    undefined,
    undefined,
    options,
  );
  // A file's own control characters must reach `git apply` as they are, and must not reach a terminal.
  return process.stdout.isTTY
    ? patch
        .split(/\r?\n/)
        .map((line) => line.split("\t").map(harmless).join("\t"))
        .join("\n")
    : patch;
}

function summaryOf(adoption: Adoption, { type, dryRun }: AdoptCommand, workingFolder: string): string[] {
  const { files, left, isUsed } = adoption;
  const listed = left.flatMap(({ path, line, column, message, reason }) => [
    `${relativePath(workingFolder, path)}:${line}:${column}: ${message}`,
    `  ${reason}`,
  ]);
  const changes =
    files.length === 0 ? "Nothing to change" : `${dryRun ? "Would change" : "Changed"} ${describeChanges(adoption)}`;
  const rest = left.length === 0 ? `no error about '${type}' is left` : `${counted(left.length, "error")} left for you`;
  return [...listed, `${changes}; ${rest}.`, ...(isUsed ? [] : [unusedAdvice(type)])];
}

/** Runs `adopt` and gives its exit status. */
export async function adoptType(command: AdoptCommand): Promise<number> {
  const [workingFolder, path] = [placeOf("."), placeOf(command.file)];
  const workspace = openProject(command, path, workingFolder);
  const adoption = plan(workspace, command, path);
  requireEnoughStack();
  const advice = bindingAdvice(workspace, path, command.type);
  const lines = [...summaryOf(adoption, command, workingFolder), ...(advice ? [advice] : [])];
  if (command.dryRun) process.stdout.write(adoption.files.map((file) => diffOf(file, workingFolder)).join(""));
  const { failures } = saveFiles(workspace, command.dryRun ? [] : adoption.files);
  await allowInterruptions();
  process.stdout.write(lines.map((line) => `${harmless(line)}\n`).join(""));
  for (const [file, reason] of failures) complain(`'${relativePath(workingFolder, file)}' was not changed: ${reason}.`);
  if (failures.size > 0) return EXIT.failed;
  return adoption.left.length > 0 ? EXIT.errors : EXIT.clean;
}
