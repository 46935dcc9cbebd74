/** All that a rename of a field has to know, which is also what Find References lists. */
import type { Node } from "../../syntax/ast";
import { withoutGroups } from "../../syntax/queries";
import { type FieldGroup, type FieldSearch, type Sighting, type Use, whole } from "./members/search";
import type { Project, Search } from "./project";
import { checkDeclared, checkEditable, checkFields, isInPackage } from "./rename/eligibility";
import { findRequireGraph, type RequireGraph } from "./require-graph";
import { addFiles, searchField } from "./uses";

function pathsOf(uses: readonly Sighting[]): string[] {
  return uses.map(({ analysis }) => analysis.path);
}

/** A file can link two fields without naming either, by passing one module's table to another module. */
function* linked<Kept extends Sighting>(
  project: Project,
  search: FieldSearch<Kept>,
  start: Use,
  filesFor: (group: FieldGroup<Kept>) => readonly string[],
): Search<FieldGroup<Kept>> {
  let group = search.groupOf(start);
  for (let size = 0; size < group.uses.length; group = search.groupOf(start)) {
    size = group.uses.length;
    yield* addFiles(project, search, filesFor(group));
  }
  return group;
}

export interface FieldToRename {
  readonly group: FieldGroup;
  /** The files that can see the field, each of which has been searched. */
  readonly affected: readonly string[];
  readonly graph: RequireGraph;
}

export function* findFieldToRename(project: Project, start: Use): Search<FieldToRename> {
  const search = yield* searchField(project, start, whole, { keepsLayers: true });
  const graph = yield* findRequireGraph(project);
  const affectedBy = ({ uses }: FieldGroup): string[] =>
    [...graph.dependentsOf(pathsOf(uses))].filter((path) => !isInPackage(project, path));
  const group = yield* linked(project, search, start, affectedBy);
  return { group, affected: affectedBy(group), graph };
}

/** Uses of the field's name on untyped values, in any file that may be edited. */
export function doubtfulUses<Kept extends Sighting>(
  project: Project,
  name: string,
  { untraced }: FieldGroup<Kept>,
): Kept[] {
  return untraced.filter(({ analysis }) => !checkEditable(project, name, analysis.path));
}

function isWrittenAsAny(holder: Node): boolean {
  const value = holder.kind === "Group" ? withoutGroups(holder) : holder;
  const annotation = value.kind === "Cast" ? value.annotation : value.kind === "Name" && value.local?.annotation;
  return annotation !== false && annotation?.kind === "TypeReference" && annotation.name.text === "any";
}

/**
 * What a rename would change, and what it would ask about but for uses on a written `any`, which says that the value is
 * not to be followed. Only a file that can see both the field and a namesake can link more, so no other is checked.
 */
export function* fieldReferences<Kept extends Sighting>(
  project: Project,
  start: Use,
  keep: (use: Use) => Kept,
): Search<readonly Kept[]> {
  const { name } = start.occurrence;
  const unfollowed = new Set<Kept>();
  const search = yield* searchField(project, start, (use) => {
    const kept = keep(use);
    if (use.occurrence.kind === "member" && isWrittenAsAny(use.occurrence.holder)) unfollowed.add(kept);
    return kept;
  });
  let group = search.groupOf(start);
  if (checkFields(project, name, group)) return group.uses;
  if (group.namesakes.length > 0) {
    const graph = yield* findRequireGraph(project);
    group = yield* linked(project, search, start, ({ uses, namesakes }) => {
      const seeing = graph.dependentsOf(pathsOf(namesakes));
      return [...graph.dependentsOf(pathsOf(uses))].filter((path) => seeing.has(path) && !isInPackage(project, path));
    });
  }
  const doubtful = checkDeclared(name, group) ? [] : doubtfulUses(project, name, group);
  return [...group.uses, ...doubtful.filter((use) => !unfollowed.has(use))];
}
