import { applyEdits } from "../../../checker/features/edits";
import { quickFixesFor } from "../../../checker/features/fixes";
import { diagnosticsOf, lintsOf } from "../../../checker/features/lints";
import { Workspace } from "../../../checker/workspace/workspace";
import { diskOf, type Project } from "../../workspace/project";

/** The analysis, with facts, of a file that holds `text` in a project under `/p`. */
export function open(text: string, project: Project = {}, name = "main.luau") {
  const workspace = new Workspace(diskOf({ ...project, [name]: text }), ["/p"]);
  return { workspace, analysis: workspace.analyze(`/p/${name}`, { keepFacts: true })! };
}

/** The text after each quick fix for the file's first diagnostic or lint, by title. */
export function fixed(text: string, project?: Project, name?: string) {
  const { workspace, analysis } = open(text, project, name);
  const [first] = [...diagnosticsOf(analysis), ...lintsOf(analysis)];
  return Object.fromEntries(
    quickFixesFor(workspace, analysis, first!).map(({ title, edits }) => [title, applyEdits(text, edits)]),
  );
}

export const ROJO = {
  "default.project.json": {
    name: "Game",
    tree: {
      $className: "DataModel",
      ReplicatedStorage: { Shared: { $path: "shared" } },
      ServerScriptService: { Server: { $path: "server" } },
      StarterPlayer: { StarterPlayerScripts: { Client: { $path: "client" } } },
    },
  },
  "shared/Items.luau": "return {}",
  "shared/Name.luau": "return {}",
  "shared/price list.luau": "return {}",
  "server/Bank.luau": "return {}",
  "server/Boot.server.luau": "",
  "client/ui/Hud.luau": "return {}",
};
