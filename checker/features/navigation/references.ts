/** The places that name the same thing: in one file for highlights, and in the workspace for references. */
import type { Span } from "../../syntax/ast";
import type { Location } from "../../types/model";
import type { Analysis } from "../../workspace/analysis";
import { onlyValueOf } from "../locals";
import { fieldReferences } from "./field-uses";
import type { Sighting, Use } from "./members/search";
import {
  followMentions,
  type Mention,
  mentionOf,
  mentionsOfResult,
  moduleRequiredBy,
  returnsFunction,
} from "./mentions";
import { keywordOf, returnedBy } from "./named-functions";
import { occurrenceAt } from "./occurrences";
import { analyzeExactly, locate, type Project, type Search, withoutRepeats } from "./project";
import { findUses, isField, locateUse, useAt, usesInFile } from "./uses";

export interface Highlight extends Span {
  readonly isWrite: boolean;
}

/** Only what a module returns is followed further. Of any other use the place is enough, and its tree can go. */
function lightly(use: Use): Use | Sighting {
  const { analysis, occurrence } = use;
  if (occurrence.node === returnedBy(analysis.source)) return use;
  const { start, end, role } = occurrence;
  return { analysis: { path: analysis.path }, occurrence: { start, end, role } };
}

function isWhole(use: Use | Sighting): use is Use {
  return "node" in use.occurrence;
}

/** A local that holds a function from `require` is that function, under this file's name for it. */
function* mentionsOfName(project: Project, start: Use, uses: readonly Use[]): Search<Mention[]> {
  const { analysis, occurrence } = start;
  const value = occurrence.kind === "local" ? onlyValueOf(analysis, occurrence.local) : undefined;
  const module = value && moduleRequiredBy(project, analysis, value);
  const own = uses.map((use) => mentionOf(use, "none"));
  return module && returnsFunction(module) ? [...own, ...(yield* mentionsOfResult(project, module, "none"))] : own;
}

/** Whether the offset is on the words `return function` that end the module. */
function isOnReturnedFunction({ source }: Analysis, offset: number): boolean {
  const [last, value] = [source.body.statements.at(-1), returnedBy(source)];
  return (
    last !== undefined && value?.kind === "Function" && last.start <= offset && offset <= keywordOf(source, value).end
  );
}

export function* referencesAt(
  project: Project,
  path: string,
  offset: number,
  includesDeclarations: boolean,
): Search<Location[]> {
  yield path;
  const [analysis, start] = [analyzeExactly(project.workspace, path), useAt(project, path, offset)];
  let uses: readonly (Use | Sighting)[] = [];
  let first: Mention[] = [];
  if (start) {
    uses = yield* isField(start) ? fieldReferences(project, start, lightly) : findUses(project, start);
    first = yield* mentionsOfName(project, start, uses.filter(isWhole));
  } else if (analysis && isOnReturnedFunction(analysis, offset))
    first = yield* mentionsOfResult(project, analysis, "none");
  const sighted = uses.filter(
    (use) => !isWhole(use) && (includesDeclarations || use.occurrence.role !== "declaration"),
  );
  const followed = (yield* followMentions(project, first))
    .filter(({ isDeclaration }) => includesDeclarations || !isDeclaration)
    .map((mention) => locate(mention.analysis.path, mention));
  return withoutRepeats([...sighted.map(locateUse), ...followed]);
}

export function highlightsAt(analysis: Analysis, offset: number): Highlight[] {
  const found = occurrenceAt(analysis, offset);
  const uses = found ? usesInFile({ analysis, occurrence: found }) : [];
  return uses.map(({ occurrence: { start, end, role } }) => ({ start, end, isWrite: role !== "read" }));
}
