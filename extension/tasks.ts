/** Offers `distinct-luau build` as tasks. They run the bundled command with the editor's own Node. */
import { parse } from "jsonc-parser";
import {
  ProcessExecution,
  Task,
  type TaskDefinition,
  TaskGroup,
  type TaskProvider,
  Uri,
  workspace,
  type WorkspaceFolder,
} from "vscode";
import type { WrittenBuild } from "../checker/workspace/configuration/settings";
import { SETTINGS_FILE } from "../checker/workspace/file-names";

export const TASK_TYPE = "distinct-luau";
/** Makes desktop VS Code's own program act as Node. */
export const AS_NODE = { ELECTRON_RUN_AS_NODE: "1" };

export interface FolderBuild extends WrittenBuild {
  readonly folder: WorkspaceFolder;
}

function isBuild(value: unknown): value is WrittenBuild {
  if (typeof value !== "object" || value === null || !("source" in value) || !("out" in value)) return false;
  return typeof value.source === "string" && typeof value.out === "string";
}

/** Those that its settings record, else `src` to `out` if it has a `src`. The checker reports broken settings. */
async function buildsOf({ uri }: WorkspaceFolder): Promise<WrittenBuild[]> {
  const [settings, source] = await Promise.allSettled([
    workspace.fs.readFile(Uri.joinPath(uri, SETTINGS_FILE)),
    workspace.fs.stat(Uri.joinPath(uri, "src")),
  ]);
  const listed: unknown = settings.status === "fulfilled" && parse(new TextDecoder().decode(settings.value))?.builds;
  const builds = Array.isArray(listed) ? listed.filter(isBuild) : [];
  return builds.length === 0 && source.status === "fulfilled" ? [{ source: "src", out: "out" }] : builds;
}

/** None in a workspace that is not trusted. */
export async function workspaceBuilds(): Promise<FolderBuild[]> {
  const builds: FolderBuild[] = [];
  for (const folder of workspace.isTrusted ? (workspace.workspaceFolders ?? []) : []) {
    for (const { source, out } of await buildsOf(folder)) builds.push({ folder, source, out });
  }
  return builds;
}

export function buildArguments(command: string, { source, out }: WrittenBuild, isWatching: boolean): string[] {
  return [command, "build", `--out=${out}`, ...(isWatching ? ["--watch"] : []), "--", source];
}

export class BuildTasks implements TaskProvider {
  constructor(private readonly command: string) {}

  async provideTasks(): Promise<Task[]> {
    return (await workspaceBuilds()).flatMap(({ folder, source, out }) =>
      [true, false].map((watch) => this.taskOf({ type: TASK_TYPE, source, out, watch }, folder)),
    );
  }

  resolveTask({ definition, scope }: Task): Task | undefined {
    return workspace.isTrusted && isBuild(definition) && scope ? this.taskOf(definition, scope) : undefined;
  }

  private taskOf(definition: TaskDefinition & WrittenBuild, scope: NonNullable<Task["scope"]>): Task {
    const { source, out } = definition;
    const isWatching = definition.watch === true;
    const args = buildArguments(this.command, definition, isWatching);
    const execution = new ProcessExecution(process.execPath, args, { env: AS_NODE });
    const name = `${isWatching ? "watch" : "build"} ${source} to ${out}`;
    // No problem matcher: the editor already shows what the build would report.
    const task = new Task(definition, scope, name, TASK_TYPE, execution, []);
    task.group = TaskGroup.Build;
    task.isBackground = isWatching;
    return task;
  }
}
