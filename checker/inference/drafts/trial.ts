/** Checks one version of a top-level function against the finished check of its module. */
import { bindNode, changesFirstArgument } from "../../binding/bind";
import { type Bindings, blankLocalFacts, type LocalFacts } from "../../binding/bindings";
import type { Expression, FunctionLiteral, Local, Node } from "../../syntax/ast";
import { parametersOf } from "../../syntax/queries";
import { reparse, type Reparsed } from "../../syntax/reparse";
import { forEachChild } from "../../syntax/walk";
import type { Type } from "../../types/model";
import type { Checker } from "../checker";
import type { Diagnostic } from "../diagnostics/diagnostic";
import { finishDiagnostics } from "../diagnostics/findings";
import type { PendingBody } from "../frame";
import { topLocals } from "../reuse";

export interface Trial {
  /** The function's text lies after the end of the module's, as `reparse` puts it. */
  readonly diagnostics: readonly Diagnostic[];
  /** All that the rest of the module can tell of the function: in words, and as types. */
  readonly effects: string;
  readonly types: readonly (Type | undefined)[];
}

/** Undefined if the function now needs what the finished check did not find out for it. */
function bindingsOf(old: Checker, before: FunctionLiteral, { source, literal }: Reparsed): Bindings | undefined {
  const known = old.input.bindings;
  const locals: LocalFacts[] = [];
  const wereCaptured = old.factsOfFunction(before).captures;
  for (const { index } of [...wereCaptured, ...parametersOf(literal), ...source.locals.slice(known.locals.length)])
    locals[index] = blankLocalFacts();
  const own = bindNode(literal, locals);
  const ownIndexes = new Set(parametersOf(literal).map(({ index }) => index));
  const captures = [...(own.functions.get(literal)?.captures ?? [])];
  if (own.requires.length > 0 || !captures.every((local) => wereCaptured.has(local))) return undefined;
  known.locals.forEach((facts, index) => {
    // An assignment below the function must stay below it.
    if (!ownIndexes.has(index))
      locals[index] = facts.lastWrite > before.start ? { ...facts, lastWrite: Infinity } : facts;
  });
  return {
    ...known,
    locals,
    functions: new Map([...known.functions, ...own.functions]),
    initialized: new Map([...known.initialized, ...own.initialized]),
  };
}

/** The places that a function writes, and the values that it puts there. The fields of its own locals count too. */
function writesOf(literal: FunctionLiteral, isOuter: (local: Local) => boolean): [Expression[], Expression[]] {
  const [targets, values]: [Expression[], Expression[]] = [[], []];
  const note = (written: readonly Expression[], given: readonly Expression[]): void => {
    const seen = written.filter((each) => each.kind !== "Name" || each.local === undefined || isOuter(each.local));
    if (seen.length === 0) return;
    targets.push(...seen);
    values.push(...seen.flatMap((each) => (each.kind === "Index" ? each.key : [])), ...given);
  };
  const visit = (node: Node): void => {
    if (node.kind === "Assignment") note(node.targets, node.values);
    else if (node.kind === "CompoundAssignment") note([node.target], [node.value]);
    else if (node.kind === "FunctionStatement") note([node.target], [node.func]);
    else if (node.kind === "Call" && changesFirstArgument(node.callee)) {
      targets.push(...node.args.slice(0, 1));
      values.push(...node.args);
    }
    forEachChild(node, visit);
  };
  visit(literal.body);
  return [targets, values];
}

/** Whether it is a local whose type comes of what is assigned to it. The whole check read it before it had all of that. */
function isWidenedBy(old: Checker, target: Expression): boolean {
  if (target.kind !== "Name" || target.local === undefined || target.local.annotation !== undefined) return false;
  const { initializer, writers } = old.factsOfLocal(target.local);
  const isLiteral = initializer?.kind === "Number" || initializer?.kind === "String" || initializer?.kind === "Boolean";
  return writers !== undefined && !(isLiteral && old.localTypes[target.local.index]?.kind === "primitive");
}

/** `written` is the whole function. Undefined if it cannot be checked alone. */
export function tryVersion(old: Checker, before: PendingBody, written: string): Trial | undefined {
  const { captures } = old.factsOfFunction(before.literal);
  // This includes locals that are out of scope, but a version that names one is refused for capturing something new.
  const outer = [...topLocals(old).filter(({ start }) => start < before.literal.parametersEnd), ...captures];
  const reparsed = reparse(old.input.source, before.literal, written, outer);
  const bindings = reparsed && bindingsOf(old, before.literal, reparsed);
  if (reparsed === undefined || bindings === undefined) return undefined;
  const { literal } = reparsed;
  const source = { ...reparsed.source, ignores: [], unusedMarks: [] };
  const cx = old.sequel({ ...old.input, source, bindings, keepFacts: true });
  if (old.calledAtOnce.has(before.literal)) cx.calledAtOnce.add(literal);
  return cx.reductions.run(() => {
    const body = before.revise(cx, literal);
    cx.top.children.push(body);
    const diagnostics = finishDiagnostics(cx);
    const [targets, values] = writesOf(literal, (local) => captures.has(local));
    const { returnsValues, writesOutside } = cx.factsOfFunction(literal);
    if (targets.some((target) => isWidenedBy(old, target))) return undefined;
    const places = targets.map(({ start, end }) => source.text.slice(start, end));
    return {
      diagnostics,
      effects: JSON.stringify([returnsValues, writesOutside, places]),
      types: [body.type, ...(body.shapesExports ? values.map((value) => cx.facts?.types.get(value)) : [])],
    };
  });
}
