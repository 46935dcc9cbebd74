/** Which modules a module reaches, and which it has no business requiring. */
import { INSTALL_FOLDERS, isScript } from "../../workspace/file-names";
import { memoize } from "../../workspace/memo";
import { folderOf, relativePath } from "../../workspace/paths";
import type { Workspace } from "../../workspace/workspace";

export { isEntryScript } from "../../workspace/file-names";

/** A script in the graph of requires, as it is in one state of the workspace. */
class Script {
  private required: readonly Script[] | undefined;
  /** The last walk that came to it. */
  walk: object | undefined;

  constructor(
    readonly path: string,
    private readonly findRequired: (path: string) => readonly Script[],
  ) {}

  get next(): readonly Script[] {
    return (this.required ??= this.findRequired(this.path));
  }
}

const graphs = new WeakMap<object, (path: string) => Script>();

/** A fix in each of a project's files may walk the graph, so its edges are kept. */
function scriptAt(workspace: Workspace, path: string): Script {
  const requiredBy = (from: string): Script[] =>
    workspace.scriptsRequiredBy(from).map((next) => scriptAt(workspace, next));
  const graph = graphs.get(workspace.state) ?? memoize((each) => new Script(each, requiredBy));
  graphs.set(workspace.state, graph);
  return graph(path);
}

/** The script and each that it leads to through requires, nearest first. */
export function reachedFrom(workspace: Workspace, from: string): string[] {
  const reached: Script[] = [];
  const add = (script: Script): void => {
    if (script.walk !== reached) reached.push(script);
    script.walk = reached;
  };
  if (isScript(from)) add(scriptAt(workspace, from));
  for (const script of reached) script.next.forEach(add);
  return reached.map(({ path }) => path);
}

/** Whether the script is inside an installed package, which other code reaches only through its link module. */
export function isInstalled(path: string, seenFrom: string): boolean {
  const names = relativePath(folderOf(seenFrom), path).split("/");
  return names.some((name) => INSTALL_FOLDERS.has(name));
}
