/** "Build Once". It needs no terminal, unlike the tasks, which VS Code holds back for ever where it has none. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { type OutputChannel, ProgressLocation, window } from "vscode";
import { withoutLinks } from "../../checker/server/notifications";
import { AS_NODE, buildArguments, type FolderBuild, workspaceBuilds } from "../tasks";

interface Outcome {
  readonly isClean: boolean;
  /** The line that says what was written, or why nothing was. */
  readonly summary: string;
}

async function run(command: string, build: FolderBuild, log: OutputChannel): Promise<Outcome> {
  const env = { ...process.env, ...AS_NODE, NO_COLOR: "1" };
  const child = spawn(process.execPath, buildArguments(command, build, false), { cwd: build.folder.uri.fsPath, env });
  let [report, complaints] = ["", ""];
  child.stdout.setEncoding("utf8").on("data", (text: string) => (report += text));
  child.stderr.setEncoding("utf8").on("data", (text: string) => (complaints += text));
  await once(child, "close");
  log.append(report + complaints);
  return { isClean: child.exitCode === 0, summary: (report || complaints).trimEnd().split("\n").at(-1) ?? "" };
}

async function tell({ isClean, summary }: Outcome, log: OutputChannel): Promise<void> {
  const text = withoutLinks(summary);
  if (isClean) await window.showInformationMessage(text);
  else if (await window.showWarningMessage(`The build found problems. ${text}`, "Show Log")) log.show();
}

/** `command` is the path of the bundled `distinct-luau`. */
export async function buildOnce(command: string, log: OutputChannel): Promise<void> {
  const builds = await workspaceBuilds();
  if (builds.length === 0) {
    throw new Error("Nothing to build. Open and trust a folder that has a 'src', or 'builds' in distinct-luau.json.");
  }
  await window.withProgress({ location: ProgressLocation.Window, title: "Building" }, async () => {
    for (const build of builds) void tell(await run(command, build, log), log);
  });
}
