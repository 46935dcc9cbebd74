/** The documents that the editor has open, whose text is laid over the workspace's files. */
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { FileSystem } from "../workspace/files";
import { isWithin } from "../workspace/paths";
import type { Workspace } from "../workspace/workspace";
import { documentPathOf, fileUriOf } from "./uris";

/** One version of a document. An edit makes a new object. */
export interface OpenDocument {
  /** As the client spells it. */
  readonly uri: string;
  readonly path: string;
  readonly languageId: string;
  readonly version: number;
  /** The same for every version from an opening to its close. */
  readonly opening: symbol;
}

interface Content {
  readonly text: string;
  /** A document that has never had a file is a new one, and counts. One whose file has gone does not. */
  readonly file: "none" | "present" | "gone";
}

export class Documents {
  /** By path, in the order of their last edits. */
  private readonly open = new Map<string, OpenDocument>();
  private readonly contents = new Map<string, Content>();

  constructor(
    private readonly workspace: Workspace,
    private readonly files: FileSystem,
  ) {}

  update(document: TextDocument): OpenDocument {
    const { uri, languageId, version } = document;
    const path = documentPathOf(uri);
    const updated = { uri, path, languageId, version, opening: this.at(path)?.opening ?? Symbol(uri) };
    this.open.delete(updated.path);
    this.open.set(updated.path, updated);
    const file = this.contents.get(path)?.file ?? (this.files.kindOf(path) === "file" ? "present" : "none");
    this.lay(path, { text: document.getText(), file });
    return updated;
  }

  /** Says that a file or folder has been created or deleted. */
  diskChanged(place: string): void {
    for (const [path, { text, file }] of this.contents) {
      if (!isWithin(path, place)) continue;
      if (this.files.kindOf(path) === "file") this.lay(path, { text, file: "present" });
      else if (file === "present" || path === place) this.lay(path, { text, file: "gone" });
    }
  }

  close(uri: string): void {
    const path = documentPathOf(uri);
    this.open.delete(path);
    this.contents.delete(path);
    this.workspace.setOverlay(path, undefined);
  }

  get(uri: string): OpenDocument | undefined {
    return this.at(documentPathOf(uri));
  }

  at(path: string): OpenDocument | undefined {
    return this.open.get(path);
  }

  latestFirst(): OpenDocument[] {
    return [...this.open.values()].reverse();
  }

  uriOf(path: string): string {
    return this.at(path)?.uri ?? fileUriOf(path);
  }

  private lay(path: string, content: Content): void {
    this.contents.set(path, content);
    this.workspace.setOverlay(path, content.file === "gone" ? undefined : content.text);
  }
}
