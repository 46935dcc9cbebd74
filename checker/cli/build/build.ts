/** `build`. */
import { counted } from "../../features/counted";
import { disk } from "../../server/disk";
import type { FileSystem } from "../../workspace/files";
import { childOf, relativePath } from "../../workspace/paths";
import { noteOverflow, reasonOf } from "../../workspace/problems";
import { Workspace } from "../../workspace/workspace";
import type { BuildCommand } from "../arguments";
import { requireEnoughStack } from "../deep-stack";
import { CommandError } from "../exit";
import { asText, complain, statusOf } from "../output";
import { placeOf } from "../places";
import { withProgress } from "../progress";
import { Ratchet } from "../ratchet";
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
  private readonly workingFolder = placeOf(".");
  private readonly folders: Folders;
  private readonly output: OutputFolder;
  private readonly ratchet: Ratchet;
  private readonly reporter: Reporter;
  private readonly diagnostics: Reported[] = [];
  private readonly failures: string[] = [];
  private heldBack = 0;

  constructor(
    private readonly command: BuildCommand,
    private readonly workspace: Workspace,
    private readonly files: FileSystem,
  ) {
    this.folders = foldersOf(command, files);
    this.output = usingOutput(command, () => new OutputFolder(this.folders));
    this.ratchet = new Ratchet(workspace);
    this.reporter = new Reporter(workspace, this.workingFolder, undefined, this.ratchet);
  }

  run(): number {
    const { command, workspace, output } = this;
    const { source, out } = this.folders;
    const listing = listSource(this.folders, this.files);
    const checked = new Set(this.ratchet.admit(workspace.sourceFiles(source)));
    for (const problem of this.reporter.ofConfiguration([source])) this.diagnostics.push(problem);
    for (const [name, reason] of listing.failures) this.fail(childOf(source, name), "could not be read", reason);
    output.removeStale(listing);
    usingOutput(command, () => output.createFolders(listing.folders));
    withProgress("Built", listing.files, (name) => this.buildFile(name, checked));
    requireEnoughStack();
    usingOutput(command, () => output.finish());
    for (const [name, reason] of output.failures) this.fail(childOf(out, name), "was left as it is", reason);

    const baseline = this.ratchet.totals([source], [...checked]);
    const totals = { files: checked.size, fixedFiles: 0, fixWith: "check --fix", baseline };
    process.stdout.write(asText(this.diagnostics, totals, workspace, this.workingFolder) + this.summary());
    const objections = this.ratchet.objections();
    [...this.failures, ...objections].forEach(complain);
    return statusOf(this.diagnostics, this.failures.length, objections);
  }

  private buildFile(name: string, checked: ReadonlySet<string>): void {
    const path = childOf(this.folders.source, name);
    let product: ReturnType<typeof productOf>;
    try {
      product = productOf(this.workspace, path, this.files);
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
  const roots = rootsFor(disk, placeOf("."), [source]);
  const run = (workspace: Workspace, files: FileSystem): number => new Build(command, workspace, files).run();
  if (!command.watch) return run(new Workspace(disk, roots), disk);
  return (await import("../watch")).runWatching({ roots, out, run });
}
