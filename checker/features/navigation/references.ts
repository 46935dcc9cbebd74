/** The places that name the same thing: in one file for highlights, and in the workspace for references. */
import type { Span } from "../../syntax/ast";
import type { Location } from "../../types/model";
import type { Analysis } from "../../workspace/analysis";
import { onlyValueOf } from "../locals";
import { fieldReferences } from "./field-uses";
import type { Use } from "./members/search";
import { type Mention, Mentions, moduleRequiredBy, returnsFunction } from "./mentions";
import { keywordOf, returnedBy } from "./named-functions";
import { occurrenceAt } from "./occurrences";
import { analyzeExactly, type Project, type Search, startingIn } from "./project";
import { findUses, isField, locateUse, useAt, usesInFile } from "./uses";

export interface Highlight extends Span {
  readonly isWrite: boolean;
}

/** A local that holds a function from `require` is that function, under this file's name for it. */
function* mentionsOfName(project: Project, mentions: Mentions<void>, start: Use): Search<readonly Mention<void>[]> {
  const { analysis, occurrence } = start;
  const own = yield* (isField(start) ? fieldReferences : findUses)(project, start, mentions.keeper("none"));
  const value = occurrence.kind === "local" ? onlyValueOf(analysis, occurrence.local) : undefined;
  const module = value && moduleRequiredBy(project, analysis, value);
  return module && returnsFunction(module) ? [...own, ...(yield* mentions.ofResult(module, "none"))] : own;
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
  const mentions = new Mentions<void>(project, () => undefined);
  let first: readonly Mention<void>[] = [];
  if (start) first = yield* mentionsOfName(project, mentions, start);
  else if (analysis && isOnReturnedFunction(analysis, offset)) first = yield* mentions.ofResult(analysis, "none");
  return (yield* mentions.follow(first))
    .filter(({ occurrence }) => includesDeclarations || occurrence.role !== "declaration")
    .map(locateUse)
    .sort(startingIn(path));
}

export function highlightsAt(analysis: Analysis, offset: number): Highlight[] {
  const found = occurrenceAt(analysis, offset);
  const uses = found ? usesInFile({ analysis, occurrence: found }) : [];
  return uses.map(({ occurrence: { start, end, role } }) => ({ start, end, isWrite: role !== "read" }));
}
