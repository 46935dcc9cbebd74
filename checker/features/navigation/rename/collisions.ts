/** Whether a new name is taken, or would change what some name refers to. */
import type { TypeScope } from "../../../inference/annotations/scope";
import type { Local, Node, SourceFile } from "../../../syntax/ast";
import { forEveryNode } from "../../../syntax/nodes";
import { parse } from "../../../syntax/parse";
import { ancestorsOf } from "../../../syntax/walk";
import { grouped } from "../../../types/grouped";
import type { Type } from "../../../types/model";
import { printType } from "../../../types/print";
import type { Analysis } from "../../../workspace/analysis";
import { applyEdits } from "../../edits";
import { fieldInLayer, layersOf } from "../members/layers";
import { ownersIn } from "../members/owners";
import type { FieldGroup, Use } from "../members/search";
import { type Occurrence, occurrencesOf, type TypeOccurrence } from "../occurrences";
import { locate, placeKey, type Project } from "../project";
import { locateUse } from "../uses";
import { describePlace, type Refusal, refuse } from "./refusals";

function taken({ workspace }: Project, analysis: Analysis, other: Occurrence): Refusal {
  const place = describePlace(workspace, locate(analysis.path, other));
  return refuse(`The name '${other.name}' is already in use at ${place}.`);
}

function captured({ workspace }: Project, { path }: Analysis, node: Node, name: string): Refusal {
  const place = describePlace(workspace, locate(path, node));
  return refuse(`With the name '${name}', the code at ${place} would refer to something else.`);
}

function nodesOf(source: SourceFile): Node[] {
  const nodes: Node[] = [];
  forEveryNode(source.body, (node) => void nodes.push(node));
  return nodes;
}

function meansTheSame(before: Node, after: Node | undefined): boolean {
  if (before.kind === "Name" && after?.kind === "Name") return before.local?.index === after.local?.index;
  return before.kind === after?.kind;
}

/** Parses the renamed file, since the parser is what resolves locals and tells contextual keywords from names. */
export function checkSyntax(project: Project, uses: readonly Use[], name: string): Refusal | undefined {
  for (const [analysis, own] of grouped(uses, (use) => use.analysis)) {
    const edits = own.map(({ occurrence: { start, end } }) => ({ start, end, text: name }));
    const after = nodesOf(parse(applyEdits(analysis.source.text, edits)));
    const changed = nodesOf(analysis.source).find((node, index) => !meansTheSame(node, after[index]));
    if (changed) return captured(project, analysis, changed, name);
  }
  return undefined;
}

/** The block, function or loop that declares a local. */
function homeOf({ source }: Analysis, local: Local): Node | undefined {
  return ancestorsOf(source.body, local).findLast(({ kind }) => kind !== "LocalStatement" && kind !== "LocalFunction");
}

export function checkValueName(project: Project, { analysis, occurrence }: Use, name: string): Refusal | undefined {
  const others = occurrencesOf(analysis).filter((other) => other.name === name);
  if (occurrence.kind === "global" && analysis.environment.global(name)) return refuse(`'${name}' is built in.`);
  const home = occurrence.kind === "local" && name !== "_" ? homeOf(analysis, occurrence.local) : undefined;
  const other = others.find(({ kind, node }) =>
    occurrence.kind === "global" ? kind === "global" : node.kind === "Local" && homeOf(analysis, node) === home,
  );
  return other && taken(project, analysis, other);
}

/** Whether a lookup of `name` from `scope` would find the renamed type. Undefined if it is not in force there. */
function findsRenamed(scope: TypeScope | undefined, renamed: TypeOccurrence, name: string): boolean | undefined {
  const wanted = renamed.definition?.location;
  let isHidden = false;
  for (let step = scope; step !== undefined && wanted !== undefined; step = step.parent) {
    isHidden ||= step.definitions.has(name);
    const found = step.definitions.get(renamed.name)?.location;
    if (found && placeKey(found) === placeKey(wanted)) return !isHidden;
  }
  return undefined;
}

export function checkTypeName(project: Project, uses: readonly Use[], name: string): Refusal | undefined {
  const declaration = uses.find(({ occurrence }) => occurrence.role === "declaration");
  if (declaration?.occurrence.kind !== "type") return undefined;
  const { analysis, occurrence: renamed } = declaration;
  const others = occurrencesOf(analysis).flatMap((other) =>
    other.kind === "type" && other.name === name ? other : [],
  );
  for (const use of uses) {
    const { occurrence } = use;
    if (occurrence.kind !== "type" || findsRenamed(occurrence.scope, renamed, name) !== false) continue;
    const rival = occurrence.scope?.lookup(name)?.location;
    const other = others.find(({ start }) => start === rival?.start);
    return other ? taken(project, analysis, other) : captured(project, use.analysis, occurrence.node, name);
  }
  const hidden = others.find(({ scope, role }) => role === "read" && findsRenamed(scope, renamed, name) === true);
  return hidden && captured(project, analysis, hidden.node, name);
}

export function checkFieldName(project: Project, { uses, fields }: FieldGroup, name: string): Refusal | undefined {
  const holders = uses.flatMap(({ analysis, occurrence }) =>
    occurrence.kind === "member" ? ownersIn(analysis).typesOf(occurrence.holder) : [],
  );
  const layers = [...new Set(holders)].flatMap(layersOf);
  for (const layer of new Set([...fields.flatMap((field) => field.layer ?? []), ...layers])) {
    const rival = fieldInLayer(layer, name);
    if (rival?.location && project.workspace.linesOf(rival.location.path))
      return refuse(`The table already has a field '${name}', at ${describePlace(project.workspace, rival.location)}.`);
    if (rival) return refuse(`'${printType(layer)}' already has a field '${name}'.`);
    if (layer.kind === "variable" && layer.inference.fields.has(name))
      return refuse(`The table already has a field '${name}'.`);
  }
  return checkClasses(project, uses, name);
}

/** The fields that methods give their `self` are in no type. */
function checkClasses(project: Project, uses: readonly Use[], name: string): Refusal | undefined {
  for (const [analysis, own] of grouped(uses, (use) => use.analysis)) {
    const owners = ownersIn(analysis);
    const classesOf = (one: Occurrence): Type[] => {
      const owner = one.kind === "member" ? owners.classOf(one.holder) : undefined;
      return owner ? [owner] : [];
    };
    const classes = new Set(own.flatMap((use) => classesOf(use.occurrence)));
    const occurrence = occurrencesOf(analysis).find(
      (other) => other.name === name && classesOf(other).some((owner) => classes.has(owner)),
    );
    if (occurrence === undefined) continue;
    const place = describePlace(project.workspace, locateUse({ analysis, occurrence }));
    return refuse(`The table already has a field '${name}', at ${place}.`);
  }
  return undefined;
}
