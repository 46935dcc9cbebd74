/** All that a rename of a field has to know, which is also what Find References lists. */
import type { Node } from "../../syntax/ast";
import { withoutGroups } from "../../syntax/queries";
import type { FieldGroup, FieldSearch, Use } from "./members/search";
import type { Project, Search } from "./project";
import { checkDeclared, checkEditable, checkFields, isInPackage } from "./rename/eligibility";
import { findRequireGraph, type RequireGraph } from "./require-graph";
import { addFiles, searchField } from "./uses";

function pathsOf(uses: readonly Use[]): string[] {
  return uses.map(({ analysis }) => analysis.path);
}

/** A file can link two fields without naming either, by passing one module's table to another module. */
function* linked(
  project: Project,
  search: FieldSearch,
  start: Use,
  filesFor: (group: FieldGroup) => readonly string[],
): Search<FieldGroup> {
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
  const search = yield* searchField(project, start);
  const graph = yield* findRequireGraph(project);
  const affectedBy = ({ uses }: FieldGroup): string[] =>
    [...graph.dependentsOf(pathsOf(uses))].filter((path) => !isInPackage(project, path));
  const group = yield* linked(project, search, start, affectedBy);
  return { group, affected: affectedBy(group), graph };
}

/** Uses of the field's name on untyped values, in any file that may be edited. */
export function doubtfulUses(project: Project, name: string, { untraced }: FieldGroup): Use[] {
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
export function* fieldReferences(project: Project, start: Use): Search<readonly Use[]> {
  const { name } = start.occurrence;
  const search = yield* searchField(project, start);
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
  return [
    ...group.uses,
    ...doubtful.filter(({ occurrence }) => occurrence.kind !== "member" || !isWrittenAsAny(occurrence.holder)),
  ];
}
