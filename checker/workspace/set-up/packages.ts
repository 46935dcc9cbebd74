/** Whether the packages that a Wally or pesde manifest lists are installed beside it. */
import type { ReadFile } from "../configuration/store";
import { PESDE_FILE, SCRIPT_EXTENSIONS, WALLY_FILE } from "../file-names";
import type { FileView } from "../file-view";
import { tomlParser } from "../formats/on-demand";
import { childOf, folderOf, isWithin, nameOf, relativePath } from "../paths";
import { FILE_START } from "../problems";
import { type Gap, listOfNames } from "./gap";

interface Manager {
  readonly name: string;
  readonly command: string;
  /** Where it puts a link module for each dependency. */
  readonly folders: readonly string[];
  /** The folder, in each of those, that holds the packages themselves. */
  readonly index: string;
}

export const MANAGERS: ReadonlyMap<string, Manager> = new Map([
  [
    WALLY_FILE,
    {
      name: "Wally",
      command: "wally install",
      folders: ["Packages", "ServerPackages", "DevPackages"],
      index: "_Index",
    },
  ],
  [
    PESDE_FILE,
    {
      name: "pesde",
      command: "pesde install",
      folders: ["roblox_packages", "roblox_server_packages", "luau_packages", "lune_packages"],
      index: ".pesde",
    },
  ],
]);

const DEPENDENCY_TABLE = /^(?:(?:server|dev|peer)[-_])?dependencies$/;

function entriesOf(value: unknown): [string, unknown][] {
  return typeof value === "object" && value !== null ? Object.entries(value) : [];
}

/** The names by which code requires the dependencies. A broken manifest is for its own tool to report. */
export const readDependencies: ReadFile<readonly string[]> = (text) => {
  const data = text.includes("dependencies") ? tomlParser().parseToml(text) : undefined;
  const tables = entriesOf(data?.kind === "data" ? data.value : {}).filter(([name]) => DEPENDENCY_TABLE.test(name));
  return tables.flatMap(([, table]) => entriesOf(table).map(([name]) => name));
};

/** An installation that lacks something. */
export interface Installation {
  readonly gap: Gap;
  /** The dependencies that have no link module. */
  readonly absent: readonly string[];
  /** Whether installing could put something at the path. */
  wouldFill(path: string): boolean;
}

/** Undefined when nothing is missing. */
export function incompleteInstallation(
  view: FileView,
  manifest: string,
  dependencies: readonly string[],
): Installation | undefined {
  const manager = MANAGERS.get(nameOf(manifest));
  if (!manager) return undefined;
  const folders = manager.folders.map((name) => childOf(folderOf(manifest), name));
  const namesIn = (folder: string): string[] => [...view.list(folder).entries.keys()];
  const filled = folders.filter((folder) => namesIn(folder).some((name) => !name.startsWith(".")));
  const present = new Set(filled.flatMap(namesIn));
  const absent = dependencies.filter((name) => !["", ...SCRIPT_EXTENSIONS].some((end) => present.has(name + end)));
  const hasIndex = present.has(manager.index);
  if (filled.length > 0 && absent.length === 0 && (hasIndex || dependencies.length === 0)) return undefined;

  const isPartial = hasIndex && absent.length > 0;
  const what = isPartial ? `${listOfNames(absent)} ${absent.length === 1 ? "is" : "are"}` : "packages are";
  const cause = `The ${manager.name} ${isPartial ? `package${absent.length === 1 ? "" : "s"} ` : ""}${what} not installed.`;
  const gap = { key: manifest, cause, remedy: `Run '${manager.command}'`, place: { path: manifest, ...FILE_START } };
  const wouldFill = (path: string): boolean => {
    const folder = folders.find((each) => isWithin(path, each));
    if (folder === undefined || !filled.includes(folder)) return folder !== undefined;
    const [first = ""] = relativePath(folder, path).split("/");
    return first === manager.index ? !hasIndex : absent.includes(first.replace(/\.luau?$/, ""));
  };
  return { gap, absent, wouldFill };
}
