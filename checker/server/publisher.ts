/** Checks files and pushes their diagnostics, leaving out what the client already has. */
import { addTo } from "../types/grouped";
import { plainLints, withSeverities } from "../features/policy";
import type { Diagnostic } from "../inference/diagnostics/diagnostic";
import { moveDiagnostic } from "../inference/diagnostics/moving";
import { Replacement } from "../syntax/replacement";
import type { Analysis } from "../workspace/analysis";
import { internalError } from "../workspace/problems";
import { isCompanion, shownDiagnostics } from "./companion";
import { toDiagnostic } from "./convert";
import type { DocumentViews } from "./document-views";
import type { OpenDocument } from "./documents";
import { draftedDiagnostics, plainDiagnostics } from "./plain-diagnostics";
import { Progress } from "./progress";
import type { DiagnosticsParams } from "./protocol";
import type { Steps, Work } from "./scheduler";
import type { ServerState } from "./state";

interface Published {
  readonly uri: string;
  /** A client drops a result for a version that it has left behind, so each version is sent its own. */
  readonly document: OpenDocument | undefined;
  readonly json: string;
  readonly lints: "none" | "shown" | "promised";
  readonly hints: Hints | undefined;
}

/** The lints that were sent, and the text that they are in. */
interface Hints {
  readonly found: readonly Diagnostic[];
  readonly text: string;
}

/** Those that the edit has touched may no longer hold, and are left out. */
function movedHints({ found, text }: Hints, path: string, edited: string): Diagnostic[] {
  const edit = new Replacement(text, edited);
  return found.flatMap((hint) =>
    hint.end < edit.start || edit.end < hint.start ? moveDiagnostic(hint, path, edit.moved) : [],
  );
}

const NOTHING = "[]";

export class Publisher implements Work {
  /** By path: each file that is open or has diagnostics. */
  private readonly published = new Map<string, Published>();
  /** The analyses whose lints have been worked out, and so cost nothing more. */
  private readonly linted = new WeakSet<Analysis>();
  /** What was wrong with the configuration when it was last looked at, by path. */
  private problems = new Map<string, Diagnostic[]>();

  constructor(
    private readonly state: ServerState,
    private readonly views: DocumentViews,
  ) {}

  *urgent(): Steps {
    const documents = this.openDocuments();
    if (documents[0] && this.draft(documents[0].path)) yield "pause";
    for (const { path } of documents) {
      this.check(path, false);
      yield "flush";
    }
    for (const { path } of documents) {
      this.check(path, true);
      yield;
    }
    this.views.refresh();
  }

  *background(): Steps {
    const closed = this.state.sourceFiles().filter((path) => !this.state.documents.at(path));
    const paths = new Set([...this.openDocuments().map(({ path }) => path), ...closed]);
    yield;
    this.findProblems();
    for (const path of new Set([...this.published.keys(), ...this.problems.keys()])) {
      if (!paths.has(path)) this.publish(path, [], []);
    }
    const progress = new Progress(this.state, { kind: "check", total: paths.size });
    try {
      for (const [index, path] of [...paths].entries()) {
        this.check(path, true);
        progress.reach(index + 1);
        yield;
      }
    } finally {
      progress.end();
    }
  }

  private openDocuments(): OpenDocument[] {
    return this.state.documents.latestFirst().filter((document) => this.state.isLuau(document));
  }

  private findProblems(): void {
    const { workspace, roots } = this.state;
    const places = [...roots.paths, ...this.openDocuments().flatMap(({ path }) => (roots.hold(path) ? [] : [path]))];
    this.problems = new Map();
    for (const { path, diagnostic } of workspace.configurationProblems(places)) {
      for (const shown of withSeverities(workspace, path, [diagnostic])) addTo(this.problems, path, shown);
    }
  }

  /** Publishes what checking the edited function alone finds, if that is enough. The lints only move with the text. */
  private draft(path: string): boolean {
    const { state } = this;
    return state.working(path, () => {
      try {
        const found = state.isReported(path) ? draftedDiagnostics(state, path) : undefined;
        const [shown, text] = [this.published.get(path)?.hints, state.workspace.overlayOf(path)];
        if (found === undefined || text === undefined) return false;
        this.publish(path, found, shown && movedHints(shown, path, text));
        return true;
      } catch (error) {
        state.logFault(`Checking a function of ${path} failed`, error);
        return false;
      }
    });
  }

  /** Lints and decorations need the facts of the whole file, so they wait until there is time. */
  private check(path: string, hasTime: boolean): void {
    const { state } = this;
    state.working(path, () => {
      let isPublished = false;
      try {
        const document = state.documents.at(path);
        // What is stored of a document that has just been opened goes out before it is parsed.
        const isFirst = !hasTime && document?.opening !== this.published.get(path)?.document?.opening;
        const plain = (!document || isFirst) && state.isReported(path) ? plainDiagnostics(state, path) : undefined;
        if (plain) return this.publish(path, plain, []);
        const analysis = state.workspace.analyze(path);
        if (!analysis || !state.isReported(path)) this.publish(path, [], []);
        else this.publish(path, shownDiagnostics(state, analysis), document ? this.lint(analysis, hasTime) : []);
        isPublished = true;
        if (analysis && document && hasTime) this.views.update(document, analysis);
        else if (!analysis && document) this.views.clear(document);
      } catch (error) {
        state.logFault(`Checking ${path} failed`, error);
        if (!isPublished) this.publish(path, [internalError(error)], []);
      }
    });
  }

  /** Undefined when they would have to be worked out, and there is no time. */
  private lint(analysis: Analysis, hasTime: boolean): readonly Diagnostic[] | undefined {
    if (!hasTime && !this.linted.has(analysis)) return undefined;
    this.linted.add(analysis);
    try {
      return isCompanion(this.state, analysis) ? [] : plainLints(this.state.workspace, analysis);
    } catch (error) {
      this.state.logFault(`Linting ${analysis.path} failed`, error);
      return [];
    }
  }

  private publish(path: string, found: readonly Diagnostic[], hints: readonly Diagnostic[] | undefined): void {
    const { connection, documents, workspace } = this.state;
    const diagnostics = [...(this.problems.get(path) ?? []), ...found, ...(hints ?? [])].map((diagnostic) =>
      toDiagnostic(this.state, workspace.linesOf(path), diagnostic),
    );
    const json = JSON.stringify(diagnostics);
    const document = documents.at(path);
    const previous = this.published.get(path);
    const hadLints = previous !== undefined && previous.lints !== "none";
    const lints = hints === undefined && hadLints ? "promised" : hints?.length ? "shown" : "none";
    const isKnown = json === (previous?.json ?? NOTHING) && lints === (previous?.lints ?? "none");
    if (isKnown && document === previous?.document) return;

    const uri = document?.uri ?? previous?.uri ?? documents.uriOf(path);
    const text = workspace.overlayOf(path);
    const sent = hints && text !== undefined ? { found: hints, text } : undefined;
    if (document || json !== NOTHING) this.published.set(path, { uri, document, json, lints, hints: sent });
    else this.published.delete(path);
    const params: DiagnosticsParams = {
      uri,
      diagnostics,
      ...(document && { version: document.version }),
      ...(lints === "promised" && { lintsFollow: true }),
    };
    void connection.sendDiagnostics(params);
  }
}
