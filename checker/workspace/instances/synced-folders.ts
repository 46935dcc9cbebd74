/** Folders that are named after services and have no project file, as Studio's Script Sync writes them. */
import { serviceNames } from "../../library/roblox";
import type { FileView } from "../file-view";
import { childOf } from "../paths";
import { SCRIPT_SYNC } from "./file-rules";
import { OUTERMOST_SCOPE } from "./mapping-scope";
import type { RojoMapper } from "./rojo";
import type { InstanceDescription } from "./tree";

const IN_STARTER_PLAYER = ["StarterPlayerScripts", "StarterCharacterScripts"];
/** Any project may have a folder named `Workspace` or `Players`, but only a Roblox game has one of these. */
export const TELLING_FOLDERS: ReadonlySet<string> = new Set([
  ...["ReplicatedFirst", "ReplicatedStorage", "ServerScriptService", "ServerStorage"],
  ...["StarterGui", "StarterPack", "StarterPlayer", ...IN_STARTER_PLAYER],
]);
const SCOPE = { ...OUTERMOST_SCOPE, dialect: SCRIPT_SYNC, hasLegacyScripts: false };

function foldersIn(view: FileView, folder: string): string[] {
  return [...view.list(folder).entries.values()].flatMap(({ name, kind }) => (kind === "folder" ? [name] : []));
}

export function holdsServices(view: FileView, folder: string): boolean {
  return [...TELLING_FOLDERS].some((name) => view.kindOf(childOf(folder, name)) === "folder");
}

/** Only scripts and folders are synced, so Studio may hold more under any instance. */
function opened(description: InstanceDescription): InstanceDescription {
  return { ...description, isClosed: false, children: description.children.map(opened) };
}

function container(className: string, children: readonly InstanceDescription[]): InstanceDescription {
  return { name: className, className, file: undefined, isClosed: false, children };
}

export function describeSyncedFolder(view: FileView, mapper: RojoMapper, folder: string): InstanceDescription {
  const names = foldersIn(view, folder);
  const childrenOf = (name: string): readonly InstanceDescription[] =>
    mapper.describePath(childOf(folder, name), SCOPE)?.children.map(opened) ?? [];
  const inStarterPlayer = [
    ...childrenOf("StarterPlayer"),
    ...IN_STARTER_PLAYER.filter((name) => names.includes(name)).map((name) => container(name, childrenOf(name))),
  ].map((child) => (IN_STARTER_PLAYER.includes(child.name) ? { ...child, className: child.name } : child));
  const services = names.filter((name) => name !== "StarterPlayer" && serviceNames().has(name));
  const children = services.map((name) => container(name, childrenOf(name)));
  return { ...container("DataModel", [...children, container("StarterPlayer", inStarterPlayer)]), name: "Game" };
}
