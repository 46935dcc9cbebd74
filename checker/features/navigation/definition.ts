/** Go to definition. */
import type { Expression, Local } from "../../syntax/ast";
import { parse } from "../../syntax/parse";
import { withoutCasts } from "../../syntax/queries";
import type { FunctionType, Location } from "../../types/model";
import { alternativesOf, baseOf } from "../../types/query";
import type { Analysis } from "../../workspace/analysis";
import { isDefinitionFile } from "../../workspace/file-names";
import { fieldInLayer, layersOf } from "./members/layers";
import { ownersIn } from "./members/owners";
import type { Use } from "./members/search";
import type { MemberOccurrence, Occurrence } from "./occurrences";
import { analyzeExactly, filesMentioning, isBuiltIn, locate, placeKey, type Project, withoutRepeats } from "./project";
import { locateUse, useAt, usesInFile } from "./uses";

export function definitionsAt(project: Project, path: string, offset: number): Location[] {
  const analysis = analyzeExactly(project.workspace, path);
  if (analysis === undefined) return [];
  const required = moduleNamedAt(analysis, offset);
  if (required) return [required];
  const use = useAt(project, path, offset);
  return use ? originsOf(project, use, new Map()) : [];
}

function moduleOf({ requires }: Analysis, value: Expression): Location | undefined {
  const result = value.kind === "Call" ? requires.get(value) : undefined;
  return result?.kind === "module" ? { path: result.path, start: 0, end: 0 } : undefined;
}

/** Anywhere in a `require`, but on a local that its path starts from. */
function moduleNamedAt(analysis: Analysis, offset: number): Location | undefined {
  const call = [...analysis.requires.keys()].find(({ start, end }) => start <= offset && offset <= end);
  let root = call?.args[0];
  while (root?.kind === "Member" || root?.kind === "Index" || root?.kind === "Call")
    root = root.kind === "Call" ? root.callee : root.object;
  const isOnLocal = root?.kind === "Name" && root.local !== undefined && root.start <= offset && offset <= root.end;
  return call && !isOnLocal ? moduleOf(analysis, call) : undefined;
}

/** Where each declaration that has been met leads, by `placeKey`. One that is still being followed leads nowhere. */
type Seen = Map<string, Location[]>;

/** The declarations, or what they only hand on. */
function originsOf(project: Project, use: Use, seen: Seen): Location[] {
  const follow = (place: Location): Location[] => {
    seen.set(placeKey(place), []);
    const declaration = useAt(project, place.path, place.start);
    const further = declaration ? handedOn(project, declaration, seen) : [];
    const origins = further.length > 0 ? further : [place];
    seen.set(placeKey(place), origins);
    return origins;
  };
  const places = declarationsOf(project, use).filter((place) => !isBuiltIn(place));
  return withoutRepeats(places.flatMap((place) => seen.get(placeKey(place)) ?? follow(place)));
}

/** What `local f = Module.f`, `{ f = f }`, `local M = require(…)` or `type T = Module.T` stands for. */
function handedOn(project: Project, { analysis, occurrence }: Use, seen: Seen): Location[] {
  const follow = (offset: number): Location[] => {
    const next = useAt(project, analysis.path, offset);
    return next ? originsOf(project, next, seen) : [];
  };
  const { node, name } = occurrence;
  if (node.kind === "TypeAlias" && node.nominal === undefined && node.value.kind === "TypeReference")
    return node.value.prefix && node.value.name.text === name ? follow(node.value.name.start) : [];
  if (occurrence.value === undefined) return [];
  if (occurrence.kind === "local" && (analysis.bindings.locals[occurrence.local.index]?.lastWrite ?? -1) >= 0)
    return [];
  const value = withoutCasts(occurrence.value);
  const required = moduleOf(analysis, value);
  if (required) return [required];
  return isSecondName(analysis, occurrence, value) ? follow(value.end) : [];
}

/** A function can have a second name anywhere. Of other values, `{ size = size }` inside a function makes a copy. */
function isSecondName({ module, bindings }: Analysis, declared: Occurrence, value: Expression): boolean {
  const isTopLevel = (local: Local): boolean => bindings.locals[local.index]?.owner === undefined;
  const type = module.facts?.types.get(value);
  if (value.kind === "Member") {
    const isCopy = declared.kind === "local" && !isTopLevel(declared.local);
    return type?.kind === "function" || (value.name.text === declared.name && !isCopy);
  }
  if (value.kind !== "Name") return false;
  // A parameter holds whichever function it is given.
  if (type?.kind === "function")
    return value.local === undefined || isTopLevel(value.local) || isWrittenAt(type, value.local);
  return declared.kind === "member" && value.name === declared.name && (!value.local || isTopLevel(value.local));
}

function isWrittenAt({ location }: FunctionType, local: Local): boolean {
  return local.annotation === undefined && location !== undefined && location.end > local.end;
}

function declarationsOf(project: Project, use: Use): Location[] {
  const { analysis, occurrence } = use;
  switch (occurrence.kind) {
    case "local":
      return [locate(analysis.path, occurrence.local)];
    case "type":
      return occurrence.definition?.location ? [occurrence.definition.location] : [];
    case "global": {
      const own = firstWritten(use);
      return own.length > 0 ? own : declaredGlobals(project, occurrence.name);
    }
    case "member": {
      const declared = declaredFields(analysis, occurrence);
      return declared.length > 0 ? declared : firstWritten(use);
    }
  }
}

function firstWritten(use: Use): Location[] {
  const uses = usesInFile(use);
  const first = ["declaration", "write"].flatMap(
    (role) => uses.find(({ occurrence }) => occurrence.role === role) ?? [],
  );
  return first.slice(0, 1).map(locateUse);
}

function declaredGlobals(project: Project, name: string): Location[] {
  return filesMentioning(project, name)
    .filter(isDefinitionFile)
    .flatMap((path) =>
      parse(project.workspace.textOf(path) ?? "", { isDefinition: true }).body.statements.flatMap((node) =>
        (node.kind === "DeclareGlobal" || node.kind === "DeclareFunction") && node.name.text === name
          ? [locate(path, node.name)]
          : [],
      ),
    );
}

/** The nearest declaration in each member of a union. A literal's key leads to the type that it is checked against. */
function declaredFields(analysis: Analysis, { node, holder, key, name }: MemberOccurrence): Location[] {
  if (node.kind === "Property") return [locate(analysis.path, key)];
  const expected = node.kind === "TableEntry" ? analysis.module.facts?.expected.get(holder) : undefined;
  for (const type of [...(expected ? [expected] : []), ...ownersIn(analysis).typesOf(holder)]) {
    const found = alternativesOf(baseOf(type)).flatMap((member) =>
      layersOf(member)
        .flatMap((layer) => fieldInLayer(layer, name)?.location ?? [])
        .slice(0, 1),
    );
    if (found.length > 0) return found;
  }
  return [];
}
