/** Keeps what the editor draws in an open document, diagnostics aside, in step with its analysis. */
import { isDeepStrictEqual } from "node:util";
import { CodeLensRefreshRequest, InlayHintRefreshRequest, SemanticTokensRefreshRequest } from "vscode-languageserver";
import { decorationsOf } from "../features/decorations";
import type { Node } from "../syntax/ast";
import { forEachChild } from "../syntax/walk";
import type { Analysis } from "../workspace/analysis";
import { isCompanion } from "./companion";
import { toRange } from "./convert";
import type { OpenDocument } from "./documents";
import { type ClientSettings, DECORATIONS, STATUS, type StatusParams } from "./protocol";
import type { ServerState } from "./state";

interface Shown {
  readonly document: OpenDocument;
  readonly analysis: Analysis;
  readonly settings: ClientSettings;
  readonly status: StatusParams;
}

function hasNominalKeyword(node: Node): boolean {
  let isFound = (node.kind === "TypeAlias" || node.kind === "TypeFunction") && node.nominal?.form === "keyword";
  forEachChild(node, (child) => void (isFound ||= hasNominalKeyword(child)));
  return isFound;
}

export class DocumentViews {
  /** By path. */
  private readonly shown = new Map<string, Shown>();
  /** Whether something other than an edit to a document has changed the answers about it. */
  private isOutdated = false;

  constructor(private readonly state: ServerState) {}

  update(document: OpenDocument, analysis: Analysis): void {
    const { connection, options, settings } = this.state;
    const previous = this.shown.get(document.path);
    const status = this.statusOf(document, analysis);
    const isSameStatus = isDeepStrictEqual(status, previous?.status);
    this.shown.set(document.path, { document, analysis, settings, status });
    const isSameText = previous?.document === document;
    if (options.decorations && !(isSameText && previous.analysis === analysis)) this.decorate(document, analysis);
    // A document that is closed and opened again may keep its version, but the client has forgotten it.
    const isReopened = previous?.document.opening !== document.opening;
    if (options.status && (isReopened || !isSameStatus)) {
      void connection.sendNotification(STATUS, status);
    }
    this.isOutdated ||=
      isSameText && (previous.analysis !== analysis || previous.settings !== settings || !isSameStatus);
  }

  /** For a document that is no longer checked: its file has gone, or it is no longer taken for Luau. */
  clear({ uri, path, version }: OpenDocument): void {
    const { connection, options } = this.state;
    if (!this.shown.delete(path)) return;
    this.isOutdated = true;
    if (options.decorations) void connection.sendNotification(DECORATIONS, { uri, version, decorations: [] });
  }

  /** As of the document's last check, which may be some keystrokes behind. Undefined if there has been none. */
  wasCompanion({ path, opening }: OpenDocument): boolean | undefined {
    const shown = this.shown.get(path);
    const isOfUse = shown?.document.opening === opening && shown.settings === this.state.settings;
    return isOfUse ? shown.status.isCompanion : undefined;
  }

  /** An editor asks again by itself only after an edit to the document that it shows. */
  refresh(): void {
    const { client, connection, documents } = this.state;
    for (const path of this.shown.keys()) {
      const document = documents.at(path);
      if (!document) this.shown.delete(path);
      else if (!this.state.isLuau(document)) this.clear(document);
    }
    if (!this.isOutdated) return;
    this.isOutdated = false;
    const { semanticTokens, inlayHint, codeLens } = client.workspace ?? {};
    const requests = [
      semanticTokens?.refreshSupport && SemanticTokensRefreshRequest.method,
      inlayHint?.refreshSupport && InlayHintRefreshRequest.method,
      codeLens?.refreshSupport && CodeLensRefreshRequest.method,
    ];
    for (const method of requests) {
      if (method) connection.sendRequest(method).catch((error) => this.state.logFault(`${method} failed`, error));
    }
  }

  private statusOf({ uri, path }: OpenDocument, analysis: Analysis): StatusParams {
    const { source, mode, context } = analysis;
    return {
      uri,
      mode,
      platform: context.platform,
      isCompanion: isCompanion(this.state, analysis),
      isReported: this.state.isReported(path),
      ownSyntax: !source.hasOwnSyntax ? "none" : hasNominalKeyword(source.body) ? "keywords" : "other",
    };
  }

  private decorate({ uri, version }: OpenDocument, analysis: Analysis): void {
    const decorations = decorationsOf(analysis).map(({ start, end, ...rest }) => ({
      ...rest,
      range: toRange(analysis.lines, { start, end }),
    }));
    void this.state.connection.sendNotification(DECORATIONS, { uri, version, decorations });
  }
}
