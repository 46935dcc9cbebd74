/** Checks files and pushes their diagnostics and decorations, leaving out what the client already has. */
import { decorationsOf } from "../features/decorations";
import type { Diagnostic } from "../inference/diagnostic";
import type { Analysis } from "../workspace/analysis";
import { isScript, LUAU_CONFIG_FILE } from "../workspace/file-names";
import { nameOf } from "../workspace/paths";
import { internalError } from "../workspace/problems";
import { toDiagnostic, toRange } from "./convert";
import type { OpenDocument } from "./documents";
import { DECORATIONS } from "./protocol";
import type { Steps, Work } from "./scheduler";
import type { Session } from "./session";

interface Published {
  readonly uri: string;
  /** A client drops a result for a version that it has left behind, so each version is sent its own. */
  readonly document: OpenDocument | undefined;
  readonly json: string;
}

const NOTHING = "[]";

export class Publisher implements Work {
  /** By path: each file that is open or has diagnostics. */
  private readonly published = new Map<string, Published>();
  private readonly decorated = new WeakMap<OpenDocument, Analysis>();
  /** What was wrong with the configuration when it was last looked at, by path. */
  private problems = new Map<string, Diagnostic[]>();

  constructor(private readonly session: Session) {}

  *urgent(): Steps {
    for (const { path } of this.openDocuments()) yield this.check(path);
  }

  *background(): Steps {
    const paths = new Set([...this.openDocuments().map(({ path }) => path), ...this.session.workspace.sourceFiles()]);
    yield;
    this.findProblems();
    for (const path of new Set([...this.published.keys(), ...this.problems.keys()])) {
      if (!paths.has(path)) this.publish(path, []);
    }
    for (const path of paths) yield this.check(path);
  }

  private openDocuments(): OpenDocument[] {
    return this.session.documents.latestFirst().filter((document) => this.session.isLuau(document));
  }

  private findProblems(): void {
    const { workspace, roots } = this.session;
    const places = [...roots.paths, ...this.openDocuments().flatMap(({ path }) => (roots.hold(path) ? [] : [path]))];
    this.problems = new Map();
    for (const { path, diagnostic } of workspace.configurationProblems(places)) {
      this.problems.set(path, [...(this.problems.get(path) ?? []), diagnostic]);
    }
  }

  private check(path: string): void {
    const { session } = this;
    session.working(path, () => {
      let analysis: Analysis | undefined;
      try {
        analysis = session.workspace.analyze(path);
        this.publish(path, analysis && this.isReported(path) ? analysis.diagnostics : []);
        if (analysis) this.decorate(analysis);
      } catch (error) {
        session.logFault(`Checking ${path} failed`, error);
        if (!analysis) this.publish(path, [internalError(error)]);
      }
    });
  }

  /** A file of any other name is here because the user has told the editor that it is Luau. */
  private isReported(path: string): boolean {
    return isScript(path) ? this.session.workspace.isReported(path) : nameOf(path) !== LUAU_CONFIG_FILE;
  }

  private publish(path: string, found: readonly Diagnostic[]): void {
    const { connection, documents, workspace } = this.session;
    const diagnostics = [...(this.problems.get(path) ?? []), ...found].map((diagnostic) =>
      toDiagnostic(this.session, workspace.linesOf(path), diagnostic),
    );
    const json = JSON.stringify(diagnostics);
    const document = documents.at(path);
    const previous = this.published.get(path);
    if (json === (previous?.json ?? NOTHING) && document === previous?.document) return;

    const uri = document?.uri ?? previous?.uri ?? documents.uriOf(path);
    if (document || json !== NOTHING) this.published.set(path, { uri, document, json });
    else this.published.delete(path);
    void connection.sendDiagnostics({ uri, diagnostics, ...(document && { version: document.version }) });
  }

  private decorate(analysis: Analysis): void {
    const { connection, documents, options } = this.session;
    const document = documents.at(analysis.path);
    if (!options.decorations || !document || this.decorated.get(document) === analysis) return;
    this.decorated.set(document, analysis);
    const decorations = decorationsOf(analysis).map((decoration) => ({
      kind: decoration.kind,
      range: toRange(analysis.lines, decoration),
      description: decoration.description,
    }));
    void connection.sendNotification(DECORATIONS, { uri: document.uri, version: document.version, decorations });
  }
}
