/** The documents that the editor has open, whose text is laid over the workspace's files. */
import type { TextDocument } from "vscode-languageserver-textdocument";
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

export class Documents {
  /** By path, in the order of their last edits. */
  private readonly open = new Map<string, OpenDocument>();

  constructor(private readonly workspace: Workspace) {}

  update(document: TextDocument): OpenDocument {
    const { uri, languageId, version } = document;
    const path = documentPathOf(uri);
    const updated = { uri, path, languageId, version, opening: this.at(path)?.opening ?? Symbol(uri) };
    this.open.delete(updated.path);
    this.open.set(updated.path, updated);
    this.workspace.setOverlay(updated.path, document.getText());
    return updated;
  }

  close(uri: string): void {
    const path = documentPathOf(uri);
    this.open.delete(path);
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
}
