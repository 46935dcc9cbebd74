/** Follows a value to the other names that it is given: through a module's `return`, and through second names. */
import type { Expression, Node, Span } from "../../syntax/ast";
import { withoutCasts } from "../../syntax/queries";
import type { Analysis } from "../../workspace/analysis";
import { isScript } from "../../workspace/file-names";
import { onlyValueOf } from "../locals";
import { remembered } from "../remembered";
import { layersOf } from "./members/layers";
import type { Use } from "./members/search";
import { keywordOf, returnedBy } from "./named-functions";
import { type Occurrence, occurrenceAt, occurrencesOf } from "./occurrences";
import { analyzeExactly, locate, placeKey, type Project, type Search } from "./project";
import { findRequireGraph } from "./require-graph";
import { findUses } from "./uses";

/** A name, a `require` or a function literal that stands for the value. */
export interface Mention extends Span {
  readonly analysis: Analysis;
  readonly node: Node;
  readonly isDeclaration: boolean;
  /** Which second names of it are followed: none, the local that holds a `require`, or all. */
  readonly follows: "none" | "local" | "all";
}

export function mentionOf({ analysis, occurrence }: Use, follows: Mention["follows"]): Mention {
  const { start, end, node, role } = occurrence;
  return { analysis, node, start, end, isDeclaration: role === "declaration", follows };
}

/** For each value, the name that is declared with it or assigned it. */
const namesGiven = remembered((analysis: Analysis): ReadonlyMap<Node, Occurrence> => {
  const given = new Map<Node, Occurrence>();
  for (const occurrence of occurrencesOf(analysis)) {
    const isSteady = occurrence.kind !== "local" || onlyValueOf(analysis, occurrence.local) !== undefined;
    if (occurrence.value && isSteady) given.set(withoutCasts(occurrence.value), occurrence);
  }
  return given;
});

export function returnsFunction(analysis: Analysis): boolean {
  const value = returnedBy(analysis.source);
  const held = value?.kind === "Name" && value.local ? onlyValueOf(analysis, value.local) : value;
  return held?.kind === "Function" || layersOf(analysis.module.exports.value).some(({ kind }) => kind === "function");
}

/** The module that the expression requires, also on a cycle. */
export function moduleRequiredBy({ workspace }: Project, { path }: Analysis, value: Expression): Analysis | undefined {
  const call = withoutCasts(value);
  const target = call.kind === "Call" ? workspace.requiresOf(path)?.targets.get(call) : undefined;
  return target === undefined || !isScript(target) ? undefined : analyzeExactly(workspace, target);
}

/** Where the module itself mentions what it returns. A module that only hands on another's result leads to that one. */
export function* mentionsOfResult(project: Project, first: Analysis, follows: Mention["follows"]): Search<Mention[]> {
  const modules = new Set([first]);
  for (const analysis of modules) {
    const node = returnedBy(analysis.source);
    if (node?.kind === "Function")
      return [{ analysis, node, ...keywordOf(analysis.source, node), isDeclaration: true, follows }];
    const next = node && moduleRequiredBy(project, analysis, node);
    if (next) modules.add(next);
    const occurrence = node?.kind === "Name" || node?.kind === "Member" ? occurrenceAt(analysis, node.end) : undefined;
    if (occurrence) return (yield* findUses(project, { analysis, occurrence })).map((use) => mentionOf(use, follows));
  }
  return [];
}

function* requiresOfModule(project: Project, module: Analysis, follows: Mention["follows"]): Search<Mention[]> {
  const { workspace } = project;
  const found: Mention[] = [];
  for (const path of (yield* findRequireGraph(project)).requirersOf(module.path)) {
    yield path;
    const analysis = analyzeExactly(workspace, path);
    for (const [node, target] of workspace.requiresOf(path)?.targets ?? []) {
      if (analysis && target === module.path)
        found.push({ analysis, node, start: node.start, end: node.end, isDeclaration: false, follows });
    }
  }
  return found;
}

/** The mentions given, and those that they lead to. A `require` whose result is given a name is listed by that name. */
export function* followMentions(project: Project, first: readonly Mention[]): Search<Mention[]> {
  const found = new Map<string, Mention>();
  const keyOf = (mention: Mention): string => placeKey(locate(mention.analysis.path, mention));
  const add = (mention: Mention): void => {
    const known = found.get(keyOf(mention));
    // One that was met on the way in is followed when it is met again from the module that it comes from.
    if (known?.follows === "none" && mention.follows !== "none") found.delete(keyOf(mention));
    if (!found.has(keyOf(mention))) found.set(keyOf(mention), mention);
  };
  const named = new Set<Mention>();
  first.forEach(add);
  for (const mention of found.values()) {
    const { analysis, node, follows } = mention;
    if (node === returnedBy(analysis.source)) {
      const further = follows === "all" || returnsFunction(analysis) ? "all" : "local";
      (yield* requiresOfModule(project, analysis, further)).forEach(add);
    }
    const occurrence = follows === "none" ? undefined : namesGiven(analysis).get(node);
    if (occurrence === undefined || (follows === "local" && occurrence.kind !== "local")) continue;
    if (node.kind === "Call") named.add(mention);
    const next = follows === "all" ? "all" : "none";
    if (found.get(placeKey(locate(analysis.path, occurrence)))?.follows === next) continue;
    for (const use of yield* findUses(project, { analysis, occurrence })) add(mentionOf(use, next));
  }
  return [...found.values()].filter((mention) => !named.has(mention));
}
