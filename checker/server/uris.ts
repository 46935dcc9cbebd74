import { URI } from "vscode-uri";
import { toWorkspacePath } from "./disk";

/** Hidden, so that no search for a project's files finds it. */
const UNSAVED_FOLDER = "/.untitled";

/** Undefined for a URI that names nothing on a disk. */
export function diskPathOf(uri: string): string | undefined {
  const parsed = URI.parse(uri);
  return parsed.scheme === "file" ? toWorkspacePath(parsed.fsPath) : undefined;
}

/** A document that has no file is given a folder to itself, and keeps its name for messages to show. */
export function documentPathOf(uri: string): string {
  const name = URI.parse(uri).path.split("/").at(-1);
  return diskPathOf(uri) ?? `${UNSAVED_FOLDER}/${encodeURIComponent(uri)}/${name}.luau`;
}

export function fileUriOf(path: string): string {
  return URI.file(path).toString();
}
