/** `build`. */
import { counted } from "../../features/counted";
import { disk, toWorkspacePath } from "../../server/disk";
import { childOf, relativePath } from "../../workspace/paths";
import { noteOverflow, reasonOf } from "../../workspace/problems";
import { Workspace } from "../../workspace/workspace";
import type { BuildCommand } from "../arguments";
import { requireEnoughStack } from "../deep-stack";
import { CommandError } from "../exit";
import { asText, complain, statusOf } from "../output";
import { withProgress } from "../progress";
import { type Reported, Reporter } from "../report";
import { rootsFor } from "../roots";
import { harmless } from "../terminal";
import { type Folders, foldersOf } from "./folders";
import { listSource } from "./listing";
import { OutputFolder } from "./output-folder";
import { productOf } from "./product";

/** A fault with the folder as a whole, rather than with one file in it. */
function usingOutput<Result>(command: BuildCommand, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw new CommandError(`Cannot build into '${command.out}': ${reasonOf(error)}`);
  }
}

class Build {
  private readonly workingFolder = toWorkspacePath(".");
  private readonly folders: Folders;
  private readonly output: OutputFolder;
  private readonly reporter: Reporter;
  private readonly diagnostics: Reported[] = [];
  private readonly failures: string[] = [];
  private heldBack = 0;

  constructor(
    private readonly command: BuildCommand,
    private readonly workspace: Workspace,
  ) {
    this.folders = foldersOf(command);
    this.output = usingOutput(command, () => new OutputFolder(this.folders));
    this.reporter = new Reporter(workspace, this.workingFolder);
  }

  run(): number {
    const { command, workspace, output } = this;
    const { source, out } = this.folders;
    const listing = listSource(this.folders);
    const checked = new Set(workspace.sourceFiles(source));
    for (const problem of this.reporter.ofConfiguration([source])) this.diagnostics.push(problem);
    for (const [name, reason] of listing.failures) this.fail(childOf(source, name), "could not be read", reason);
    output.removeStale(listing);
    usingOutput(command, () => output.createFolders(listing.folders));
    withProgress("Built", listing.files, (name) => this.buildFile(name, checked));
    requireEnoughStack();
    usingOutput(command, () => output.finish());
    for (const [name, reason] of output.failures) this.fail(childOf(out, name), "was left as it is", reason);

    const totals = { files: checked.size, fixedFiles: 0, fixWith: "check --fix" };
    process.stdout.write(asText(this.diagnostics, totals, workspace, this.workingFolder) + this.summary());
    this.failures.forEach(complain);
    return statusOf(this.diagnostics, this.failures.length);
  }

  private buildFile(name: string, checked: ReadonlySet<string>): void {
    const path = childOf(this.folders.source, name);
    let product: ReturnType<typeof productOf>;
    try {
      product = productOf(this.workspace, path);
    } catch (error) {
      noteOverflow(error);
      this.fail(path, "was not built", reasonOf(error));
    }
    const found = checked.has(path) ? this.reporter.ofFile(path) : [];
    if (product && "bytes" in product) this.output.offer(name, product);
    else if (product) {
      const { code } = product;
      this.heldBack++;
      const isTold = found.some((each) => each.code === code && each.severity === "error");
      if (!isTold) found.push(this.reporter.describe(path, product, []));
    }
    for (const diagnostic of found) this.diagnostics.push(diagnostic);
  }

  private fail(path: string, outcome: string, reason: string): void {
    this.failures.push(`'${relativePath(this.workingFolder, path)}' ${outcome}: ${reason}.`);
  }

  private summary(): string {
    const { written, removed } = this.output;
    const parts = [
      `${counted(written, "file")} written`,
      ...(removed > 0 ? [`${removed} removed`] : []),
      ...(this.heldBack > 0 ? [`${this.heldBack} held back by errors`] : []),
    ];
    return `Built into '${harmless(this.command.out)}': ${parts.join(", ")}.\n`;
  }
}

/** Runs `build` and gives its exit status. */
export async function build(command: BuildCommand): Promise<number> {
  const { source, out } = foldersOf(command);
  const roots = rootsFor(disk, toWorkspacePath("."), [source]);
  const run = (workspace: Workspace): number => new Build(command, workspace).run();
  if (!command.watch) return run(new Workspace(disk, roots));
  return (await import("../watch")).runWatching({ roots, places: [source], build: { source, out }, run });
}
