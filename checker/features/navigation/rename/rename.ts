/** Rename, of a local, global, type or field. */
import type { Span } from "../../../syntax/ast";
import type { Location } from "../../../types/model";
import { doubtfulUses, findFieldToRename } from "../field-uses";
import { type Use, whole } from "../members/search";
import type { Project, Search } from "../project";
import { findUses, isField, locateUse, useAt } from "../uses";
import { checkFieldName, checkSyntax, checkTypeName, checkValueName } from "./collisions";
import { checkDeclared, checkEditable, checkFields, checkNewName, checkOldName } from "./eligibility";
import { type Refusal, refuse } from "./refusals";
import { tryRename } from "./trial";

export interface Renamable extends Span {
  readonly kind: "renamable";
}

export interface Renaming {
  readonly kind: "renaming";
  /** Each is to be replaced by the new name. */
  readonly places: readonly Location[];
  /** Uses of the old name on untyped values, which a signal or a global can carry anywhere. Only a person can tell. */
  readonly doubtful: readonly Location[];
  /** Those of them in files that the table can reach through requires, which are the likeliest. */
  readonly likely: readonly Location[];
}

const NO_NAME = refuse("There is no name here to rename.");

export function prepareRename(project: Project, path: string, offset: number): Renamable | Refusal {
  const use = useAt(project, path, offset);
  if (use === undefined) return NO_NAME;
  return checkOldName(project, use) ?? { kind: "renamable", start: use.occurrence.start, end: use.occurrence.end };
}

export function* rename(project: Project, path: string, offset: number, name: string): Search<Renaming | Refusal> {
  yield path;
  const start = useAt(project, path, offset);
  if (start === undefined) return NO_NAME;
  const refusal = checkOldName(project, start) ?? checkNewName(start, name);
  if (refusal) return refusal;
  if (name === start.occurrence.name) return { kind: "renaming", places: [], doubtful: [], likely: [] };
  if (isField(start)) return yield* renameField(project, start, name);
  const uses = yield* findUses(project, start, whole);
  const collision =
    start.occurrence.kind === "type" ? checkTypeName(project, uses, name) : checkValueName(project, start, name);
  return (
    collision ??
    checkEdits(project, uses, name) ?? { kind: "renaming", places: uses.map(locateUse), doubtful: [], likely: [] }
  );
}

function checkEdits(project: Project, uses: readonly Use[], name: string): Refusal | undefined {
  const oldNames = new Map(uses.map(({ analysis, occurrence }) => [analysis.path, occurrence.name]));
  const refusals = [...oldNames].map(([path, old]) => checkEditable(project, old, path));
  return refusals.find((refusal) => refusal !== undefined) ?? checkSyntax(project, uses, name);
}

function* renameField(project: Project, start: Use, name: string): Search<Renaming | Refusal> {
  const old = start.occurrence.name;
  const { group, affected, graph } = yield* findFieldToRename(project, start);
  const exported = group.uses.find(({ occurrence }) => occurrence.kind === "local");
  const places = group.uses.map(locateUse);
  const refusal =
    checkFields(project, old, group) ??
    checkDeclared(old, group) ??
    (exported && checkValueName(project, exported, name)) ??
    checkFieldName(project, group, name) ??
    checkEdits(project, group.uses, name) ??
    (yield* tryRename(project, places, name, affected));
  if (refusal) return refusal;
  const doubtful = doubtfulUses(project, old, group).map(locateUse);
  // A table goes to the modules that require its own, and from those to any function that they can call.
  const reach = graph.dependenciesOf(affected);
  return { kind: "renaming", places, doubtful, likely: doubtful.filter(({ path }) => reach.has(path)) };
}
