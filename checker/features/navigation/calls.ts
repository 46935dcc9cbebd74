/** The call hierarchy: which functions call one, and which it calls. */
import type { Node, Span } from "../../syntax/ast";
import { calledGlobal, descend } from "../../syntax/nodes";
import { withoutCasts } from "../../syntax/queries";
import { ancestorsOf } from "../../syntax/walk";
import type { Location } from "../../types/model";
import type { Analysis } from "../../workspace/analysis";
import { isScript } from "../../workspace/file-names";
import { nameOf } from "../../workspace/paths";
import { definitionsAt } from "./definition";
import { fieldReferences } from "./field-uses";
import { type Mention, Mentions } from "./mentions";
import { functionNamedAt, type NamedFunction, namedFunctionsIn, returnedBy } from "./named-functions";
import { analyzeExactly, locate, placeKey, type Project, type Search, startingIn } from "./project";
import { findUses, isField, useAt, usesInFile } from "./uses";

/** A function with a name, or the top level of a module. The span is that of the whole of it. */
export interface Callable extends Location {
  readonly kind: "function" | "method" | "module";
  readonly name: string;
  readonly nameSpan: Span;
}

export interface Calls {
  /** The caller, or the function that is called. */
  readonly other: Callable;
  /** The names by which the calls are made, in the caller's file. */
  readonly places: Span[];
}

function callableOf({ path }: Analysis, { start, end, name, nameSpan, func }: NamedFunction): Callable {
  return { kind: func.self ? "method" : "function", path, start, end, name, nameSpan };
}

function topLevelOf({ path, source }: Analysis): Callable {
  const nameSpan = { start: 0, end: 0 };
  return { kind: "module", path, start: 0, end: source.text.length, name: nameOf(path), nameSpan };
}

function keyOf({ kind, path, nameSpan }: Callable): string {
  return `${kind} ${placeKey(locate(path, nameSpan))}`;
}

class CallList {
  private readonly calls = new Map<string, Calls>();

  add(other: Callable, { start, end }: Span): void {
    const calls = this.calls.get(keyOf(other)) ?? { other, places: [] };
    this.calls.set(keyOf(other), calls);
    calls.places.push({ start, end });
  }

  all(): Calls[] {
    for (const { places } of this.calls.values()) places.sort((left, right) => left.start - right.start);
    return [...this.calls.values()];
  }
}

/** Finds the functions that names stand for, following each declaration once. */
class Resolver {
  private readonly known = new Map<string, Callable[]>();

  constructor(private readonly project: Project) {}

  at(path: string, offset: number): Callable[] {
    const found = definitionsAt(this.project, path, offset).flatMap((place) => {
      let callables = this.known.get(placeKey(place));
      if (callables === undefined) {
        this.known.set(placeKey(place), []);
        this.known.set(placeKey(place), (callables = this.declaredAt(place)));
      }
      return callables;
    });
    return [...new Map(found.map((callable) => [keyOf(callable), callable])).values()];
  }

  private declaredAt({ path, start, end }: Location): Callable[] {
    const analysis = isScript(path) ? analyzeExactly(this.project.workspace, path) : undefined;
    if (analysis === undefined) return [];
    if (end === 0) return this.returnedBy(analysis);
    const named = functionNamedAt(analysis, start);
    if (named) return [callableOf(analysis, named)];
    // A field of a type, or a local that is declared ahead, is given its function somewhere else.
    const use = useAt(this.project, path, start);
    const given = (use ? usesInFile(use) : []).flatMap(
      ({ occurrence: { value } }) => (value && namedFunctionsIn(analysis).get(withoutCasts(value))) ?? [],
    );
    const node = use?.occurrence.node;
    if (given.length === 0 && node?.kind === "Property" && node.annotation.kind === "FunctionType")
      return [{ kind: "function", ...locate(path, node), name: node.name.text, nameSpan: { start, end } }];
    return given.map((each) => callableOf(analysis, each));
  }

  private returnedBy(analysis: Analysis): Callable[] {
    const value = returnedBy(analysis.source);
    const named = value && namedFunctionsIn(analysis).get(value);
    if (named) return [callableOf(analysis, named)];
    const name = value && nameIn(value);
    return name ? this.at(analysis.path, name.start) : [];
  }
}

/** The part of an expression that names its value. */
function nameIn(node: Node): Span | undefined {
  if (node.kind === "Group" || node.kind === "Cast") return nameIn(withoutCasts(node));
  if (node.kind === "Member") return node.name;
  if (node.kind === "Index") return node.key.kind === "String" ? node.key : undefined;
  return node.kind === "Name" || calledGlobal(node) === "require" ? node : undefined;
}

/** The function that is declared or named at the offset. A name may stand for several. */
export function callablesAt(project: Project, path: string, offset: number): Callable[] {
  const analysis = analyzeExactly(project.workspace, path);
  const named = analysis && functionNamedAt(analysis, offset);
  return analysis && named ? [callableOf(analysis, named)] : new Resolver(project).at(path, offset);
}

/** Undefined where the function is named but not called. */
type Caller = Callable | undefined;

function callerOf(analysis: Analysis, node: Node): Caller {
  const ancestors = ancestorsOf(analysis.source.body, node);
  const call = ancestors.findLast(({ kind }) => kind !== "Group" && kind !== "Cast");
  if (call?.kind !== "Call" || withoutCasts(call.callee) !== node) return undefined;
  const caller = ancestors.flatMap((outer) => namedFunctionsIn(analysis).get(outer) ?? []).at(-1);
  return caller ? callableOf(analysis, caller) : topLevelOf(analysis);
}

function* mentionsOfCallable(
  project: Project,
  mentions: Mentions<Caller>,
  path: string,
  offset: number,
): Search<readonly Mention<Caller>[]> {
  const [analysis, start] = [analyzeExactly(project.workspace, path), useAt(project, path, offset)];
  if (start) return yield* (isField(start) ? fieldReferences : findUses)(project, start, mentions.keeper("all"));
  const isReturned = analysis && functionNamedAt(analysis, offset)?.func === returnedBy(analysis.source);
  return isReturned ? yield* mentions.ofResult(analysis, "all") : [];
}

/** The callers of the function whose name starts at the offset. A call in a nameless function is its outer one's. */
export function* incomingCalls(project: Project, path: string, offset: number): Search<Calls[]> {
  yield path;
  const [calls, mentions] = [new CallList(), new Mentions(project, callerOf)];
  const first = yield* mentionsOfCallable(project, mentions, path, offset);
  for (const { note: caller, occurrence } of yield* mentions.follow(first)) if (caller) calls.add(caller, occurrence);
  return calls.all().sort((left, right) => startingIn(path)(left.other, right.other));
}

/** What the function whose name starts at the offset calls, or with no offset the module's top level. */
export function* outgoingCalls(project: Project, path: string, offset: number | undefined): Search<Calls[]> {
  yield path;
  const analysis = analyzeExactly(project.workspace, path);
  const body = offset === undefined ? analysis?.source.body : analysis && functionNamedAt(analysis, offset)?.func.body;
  if (analysis === undefined || body === undefined) return [];
  const names: Span[] = [];
  descend(body, true, (node, isOwn) => {
    const name = isOwn && node.kind === "Call" && calledGlobal(node) !== "require" ? nameIn(node.callee) : undefined;
    if (name) names.push(name);
    return isOwn && !namedFunctionsIn(analysis).has(node);
  });
  const [calls, resolver] = [new CallList(), new Resolver(project)];
  for (const name of names.sort((left, right) => left.start - right.start)) {
    yield path;
    for (const callee of resolver.at(path, name.start)) calls.add(callee, name);
  }
  return calls.all();
}
