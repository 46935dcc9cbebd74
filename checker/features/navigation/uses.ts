/** The places where one local, global, type or field is named. */
import type { Location } from "../../types/model";
import type { Analysis } from "../../workspace/analysis";
import type { LinkOptions } from "./members/links";
import { FieldSearch, type Sighting, type Use, whole } from "./members/search";
import { isExported, type Occurrence, occurrenceAt, occurrencesNamed, type TypeOccurrence } from "./occurrences";
import { analyzeExactly, filesMentioning, locate, placeKey, type Project, type Search } from "./project";
import { sweep } from "./sweep";

/** An exported local is a field to the modules that require it. */
export function isField({ analysis, occurrence }: Use): boolean {
  return occurrence.kind === "member" || (occurrence.kind === "local" && isExported(analysis, occurrence.local));
}

/** Each module has globals of its own, besides those that the host gives to all. */
export function isOwnGlobal({ bindings, environment }: Analysis, name: string): boolean {
  return bindings.assignedGlobals.has(name) && environment.global(name) === undefined;
}

function isSameType(left: TypeOccurrence, right: TypeOccurrence): boolean {
  const [first, second] = [left.definition?.location, right.definition?.location];
  if (first && second) return placeKey(first) === placeKey(second);
  return first === second && !left.definition === !right.definition;
}

function namesTheSame(start: Use, analysis: Analysis, other: Occurrence): boolean {
  const { occurrence } = start;
  if (occurrence.kind === "local") return other.kind === "local" && other.local === occurrence.local;
  if (occurrence.kind === "type") return other.kind === "type" && isSameType(occurrence, other);
  return other.kind === "global" && (analysis === start.analysis || !isOwnGlobal(analysis, other.name));
}

function usesAmong(start: Use, analysis: Analysis): Use[] {
  return occurrencesNamed(analysis, start.occurrence.name).flatMap((occurrence) =>
    namesTheSame(start, analysis, occurrence) ? [{ analysis, occurrence }] : [],
  );
}

export function usesInFile(start: Use): readonly Use[] {
  if (start.occurrence.kind !== "member") return usesAmong(start, start.analysis);
  const search = new FieldSearch(start.occurrence.name, whole);
  search.add(start.analysis);
  return search.groupOf(start).uses;
}

function staysInFile({ analysis, occurrence }: Use): boolean {
  if (occurrence.kind === "global") return isOwnGlobal(analysis, occurrence.name);
  if (occurrence.kind !== "type" || occurrence.definition === undefined) return true;
  return occurrence.definition.kind === "variable";
}

/** A search that has seen every file in which the field's name is written. */
export function* searchField<Kept extends Sighting>(
  project: Project,
  { analysis, occurrence }: Use,
  keep: (use: Use) => Kept,
  options?: LinkOptions,
): Search<FieldSearch<Kept>> {
  const search = new FieldSearch(occurrence.name, keep, options);
  search.add(analysis);
  const spelling = analysis.source.text.slice(occurrence.start, occurrence.end);
  yield* addFiles(project, search, filesMentioning(project, spelling));
  return search;
}

export function addFiles(project: Project, search: FieldSearch<Sighting>, paths: readonly string[]): Search<void> {
  const unseen = paths.filter((path) => !search.has(path));
  return sweep(project, unseen, (path) => {
    const analysis = analyzeExactly(project.workspace, path);
    if (analysis) search.add(analysis);
  });
}

/** `keep` gives what is kept of each use, while its file is in hand. */
export function* findUses<Kept extends Sighting>(
  project: Project,
  start: Use,
  keep: (use: Use) => Kept,
): Search<readonly Kept[]> {
  if (isField(start)) return (yield* searchField(project, start, keep)).groupOf(start).uses;
  const uses = usesAmong(start, start.analysis).map(keep);
  if (staysInFile(start)) return uses;
  const others = filesMentioning(project, start.occurrence.name).filter((path) => path !== start.analysis.path);
  yield* sweep(project, others, (path) => {
    const analysis = analyzeExactly(project.workspace, path);
    for (const use of analysis ? usesAmong(start, analysis) : []) uses.push(keep(use));
  });
  return uses;
}

export function useAt({ workspace }: Project, path: string, offset: number): Use | undefined {
  const analysis = analyzeExactly(workspace, path);
  const occurrence = analysis && occurrenceAt(analysis, offset);
  return analysis && occurrence && { analysis, occurrence };
}

export function locateUse({ analysis, occurrence }: Sighting): Location {
  return locate(analysis.path, occurrence);
}
