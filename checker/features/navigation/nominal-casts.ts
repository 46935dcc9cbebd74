/** The places that create a nominal type, which are all that a reviewer has to trust. */
import type { NominalCast } from "../../inference/contract";
import type { Identifier, SourceFile, Span } from "../../syntax/ast";
import { typeDeclarationsIn } from "../../syntax/nodes";
import { type CastKind, crossingsOf } from "../../types/crossings";
import type { Location, NominalDeclaration } from "../../types/model";
import type { Analysis } from "../../workspace/analysis";
import { isDefinitionFile } from "../../workspace/file-names";
import { nominalCastsOf } from "../casts/reinterpretations";
import { counted } from "../counted";
import { occurrenceAt } from "./occurrences";
import { filesOf, locate, type Project, type Search } from "./project";
import { findRequireGraph } from "./require-graph";
import { sweep } from "./sweep";

export interface CreatingCast extends Location {
  /** `unchecked` is a value of type `any` that becomes the type with no cast. */
  readonly kind: Exclude<CastKind, "unwrap"> | "guard" | "unchecked";
  /** The cast as written, on one line. */
  readonly text: string;
}

const MOST_TEXT = 120;

/** The name of each nominal declaration. */
export function nominalDeclarationsOf(source: SourceFile): Identifier[] {
  return typeDeclarationsIn(source).flatMap(({ nominal, name }) => (nominal && name.text !== "" ? name : []));
}

function creates({ from, to }: NominalCast, { key }: NominalDeclaration): boolean {
  return crossingsOf(from, to).some(
    ({ kind, targets }) => kind !== "unwrap" && targets.some(({ declaration }) => declaration.key === key),
  );
}

/** A long cast keeps its end, where the type is. */
function excerpt(text: string): string {
  const line = text.replace(/\s+/g, " ");
  return line.length <= MOST_TEXT ? line : `${line.slice(0, MOST_TEXT / 2)}…${line.slice(1 - MOST_TEXT / 2)}`;
}

function castsIn(analysis: Analysis, declaration: NominalDeclaration): CreatingCast[] {
  const found: CreatingCast[] = [];
  const add = (span: Span, kind: CreatingCast["kind"]): void => {
    const text = excerpt(analysis.source.text.slice(span.start, span.end));
    found.push({ ...locate(analysis.path, span), kind, text });
  };
  for (const cast of nominalCastsOf(analysis).sort((left, right) => left.node.start - right.node.start))
    if (cast.kind !== "unwrap" && creates(cast, declaration)) add(cast.node, cast.kind);
  const { guards = [], unchecked = [] } = analysis.module.facts ?? {};
  for (const [kind, places] of [
    ["guard", guards],
    ["unchecked", unchecked],
  ] as const) {
    const spans = [...places].flatMap(([span, type]) => (type.declaration.key === declaration.key ? [span] : []));
    for (const span of spans.sort((left, right) => left.start - right.start)) add(span, kind);
  }
  return found;
}

/** For the declaration named at `offset`: reinterpretations first, and otherwise by file and place. */
export function* castsCreating(project: Project, path: string, offset: number): Search<CreatingCast[]> {
  const { workspace } = project;
  yield path;
  const home = workspace.analyze(path, { keepFacts: true });
  const name = home && occurrenceAt(home, offset);
  const definition = name?.kind === "type" ? name.definition : undefined;
  const declaration = definition && "nominal" in definition ? definition.nominal : undefined;
  if (declaration === undefined) return [];
  // A cast need not spell the type's name, so every file that can reach the type is read.
  const reach = isDefinitionFile(path) ? filesOf(project) : (yield* findRequireGraph(project)).dependentsOf([path]);
  const byFile = new Map<string, CreatingCast[]>();
  yield* sweep(project, reach, (file) => {
    const analysis = workspace.analyze(file, { keepFacts: true });
    if (analysis) byFile.set(file, castsIn(analysis, declaration));
  });
  const found = [...byFile.keys()].sort().flatMap((file) => byFile.get(file) ?? []);
  return found.sort((left, right) => Number(right.kind === "reinterpret") - Number(left.kind === "reinterpret"));
}

/** Such as "3 casts, 1 reinterpretation". The first number includes the second. */
export function summarizeCasts(casts: readonly CreatingCast[]): string {
  const count = (wanted: CreatingCast["kind"]): number => casts.filter(({ kind }) => kind === wanted).length;
  const written = count("wrap") + count("reinterpret");
  return [
    written === 0 ? "no casts" : counted(written, "cast"),
    count("reinterpret") > 0 && counted(count("reinterpret"), "reinterpretation"),
    count("guard") > 0 && counted(count("guard"), "guard"),
    count("unchecked") > 0 && `${count("unchecked")} from any`,
  ]
    .filter(Boolean)
    .join(", ");
}
