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

export class BuildTasks implements TaskProvider {
  constructor(private readonly command: string) {}

  async provideTasks(): Promise<Task[]> {
    const tasks: Task[] = [];
    for (const folder of workspace.isTrusted ? (workspace.workspaceFolders ?? []) : []) {
      for (const { source, out } of await buildsOf(folder)) {
        for (const watch of [true, false]) tasks.push(this.taskOf({ type: TASK_TYPE, source, out, watch }, folder));
      }
    }
    return tasks;
  }

  resolveTask({ definition, scope }: Task): Task | undefined {
    return workspace.isTrusted && isBuild(definition) && scope ? this.taskOf(definition, scope) : undefined;
  }

  private taskOf(definition: TaskDefinition & WrittenBuild, scope: NonNullable<Task["scope"]>): Task {
    const { source, out } = definition;
    const isWatching = definition.watch === true;
    const args = [this.command, "build", `--out=${out}`, ...(isWatching ? ["--watch"] : []), "--", source];
    const execution = new ProcessExecution(process.execPath, args, { env: { ELECTRON_RUN_AS_NODE: "1" } });
    const name = `${isWatching ? "watch" : "build"} ${source} to ${out}`;
    // No problem matcher: the editor already shows what the build would report.
    const task = new Task(definition, scope, name, TASK_TYPE, execution, []);
    task.group = TaskGroup.Build;
    task.isBackground = isWatching;
    return task;
  }
}
