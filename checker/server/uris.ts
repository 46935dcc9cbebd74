import { URI } from "vscode-uri";
import { normalize } from "../workspace/paths";

/** Hidden, so that no search for a project's files finds it. */
const UNSAVED_FOLDER = "/.untitled";
const ON_A_DRIVE = /^\/[a-z]:(?:[/\\]|$)/i;

/** Undefined for a URI that names nothing on a disk. */
export function diskPathOf(uri: string): string | undefined {
  const { scheme, authority, path } = URI.parse(uri);
  if (scheme !== "file") return undefined;
  if (ON_A_DRIVE.test(path)) return normalize(`${path.slice(1).replaceAll("\\", "/")}/`);
  return normalize(authority === "" || authority === "localhost" ? path : `//${authority}${path}`);
}

/** A document that has no file is given a folder to itself, and keeps its name for messages to show. */
export function documentPathOf(uri: string): string {
  const name = URI.parse(uri).path.split("/").at(-1);
  return diskPathOf(uri) ?? `${UNSAVED_FOLDER}/${encodeURIComponent(uri)}/${name}.luau`;
}

export function fileUriOf(path: string): string {
  return URI.file(path).toString();
}
