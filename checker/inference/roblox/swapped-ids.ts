/**
 * Follows the engine's own ids to its parameters. Their types are plain numbers, so the following is done on the side,
 * in declarations that have a stand-in for each role.
 */
import type { Expression, FunctionLiteral, GenericFor, Index, Local, Member, Node } from "../../syntax/ast";
import { nameOfEntry, subjectOfLoop, withoutGroups } from "../../syntax/queries";
import { ancestorsOf } from "../../syntax/walk";
import * as make from "../../types/create";
import { findIndexer, findNamed } from "../../types/lookup";
import type { FunctionType, Signature, Type } from "../../types/model";
import { alternativesOf, baseOf, isUntyped, knownValueAt, partsOf } from "../../types/query";
import { isSubtype } from "../../types/relation/subtype";
import { withoutNil } from "../../types/union";
import type { CallSite } from "../calls/call";
import type { Checker } from "../checker";
import * as messages from "../diagnostics/engine-messages";
import { isBuiltIn } from "./engine";
import { hasOtherNominal } from "./id-parameters";
import type { IdRole } from "./roles";

/** An id is followed back through no more than this many locals, fields and calls. */
const MOST_STEPS = 32;

/** Remembers a read or write of a member that has an id in it. */
export function noteAccess(cx: Checker, node: Member | Index, object: Type, name: string): void {
  const ids = cx.input.environment.engine?.ids;
  // Whatever else an untyped value may be, its `UserId` is a player's.
  const owner = name === "UserId" && isUntyped(object) ? cx.externNamed("Player") : baseOf(object);
  const isEngines = owner?.kind === "extern" || (owner?.kind === "table" && isBuiltIn(owner.alias?.location));
  const location = ids && isEngines ? findNamed(owner, name)?.location : undefined;
  const member = location && ids?.member(location, name);
  const marked = member?.read ?? member?.write;
  if (marked === undefined) cx.idAccesses.delete(node);
  else cx.idAccesses.set(node, marked);
}

function signatureIn(type: Type | undefined): Signature | undefined {
  const [first] = type ? partsOf(withoutNil(type)) : [];
  return first?.kind === "function" ? make.signatureOf(first) : undefined;
}

/** What the engine takes the function to be, where it is written as a listener or a callback. */
function expectedOf(cx: Checker, literal: FunctionLiteral, parent: Node | undefined, steps: number): Type | undefined {
  if (parent?.kind === "FunctionStatement") return markedType(cx, parent.target, steps);
  if (parent?.kind === "Assignment") return markedType(cx, parent.targets[parent.values.indexOf(literal)], steps);
  if (parent?.kind !== "Call") return undefined;
  const { callee, args } = parent;
  const index = args.indexOf(literal) + (callee.kind === "Member" && callee.isMethod ? 1 : 0);
  return signatureIn(markedType(cx, callee, steps))?.parameters.head[index];
}

function itemOf(cx: Checker, loop: GenericFor, steps: number): Type | undefined {
  const list = markedType(cx, subjectOfLoop(loop), steps);
  return list && findIndexer(list)?.read;
}

function ofLocal(cx: Checker, local: Local, steps: number): Type | undefined {
  const { initializer, lastWrite } = cx.factsOfLocal(local);
  if (lastWrite >= 0) return undefined;
  if (initializer !== undefined) return markedType(cx, initializer, steps);
  const [declaration, parent] = ancestorsOf(cx.input.source.body, local).reverse();
  if (declaration?.kind === "GenericFor")
    return declaration.locals[1] === local ? itemOf(cx, declaration, steps) : undefined;
  if (declaration?.kind === "LocalStatement") {
    const { locals, values } = declaration;
    const last = values.at(-1);
    const results = last?.kind === "Call" ? signatureIn(markedType(cx, last.callee, steps))?.returns : undefined;
    return results?.head[locals.indexOf(local) - values.length + 1];
  }
  if (declaration?.kind !== "Function") return undefined;
  return signatureIn(expectedOf(cx, declaration, parent, steps))?.parameters.head[
    declaration.parameters.indexOf(local)
  ];
}

/** The value's type with stand-ins for its ids, if it comes straight from the engine. A cast ends the trail. */
function markedType(cx: Checker, expression: Expression | undefined, taken: number): Type | undefined {
  const [node, steps] = [expression && withoutGroups(expression), taken + 1];
  if (node === undefined || steps > MOST_STEPS) return undefined;
  if (node.kind === "Name") return node.local && ofLocal(cx, node.local, steps);
  if (node.kind === "Call") return signatureIn(markedType(cx, node.callee, steps))?.returns.head[0];
  if (node.kind !== "Member" && node.kind !== "Index") return undefined;
  const noted = cx.idAccesses.get(node);
  const owner = noted ? undefined : markedType(cx, node.object, steps);
  if (owner === undefined) return noted;
  return (node.kind === "Member" ? findNamed(withoutNil(owner), node.name.text) : findIndexer(owner))?.read;
}

function rolesIn(cx: Checker, type: Type | undefined): IdRole[] {
  return (type ? alternativesOf(type) : []).flatMap((member) => cx.input.environment.engine?.ids.roleOf(member) ?? []);
}

function checkValue(cx: Checker, expression: Expression, wanted: Type | undefined): void {
  const node = withoutGroups(expression);
  if (node.kind === "Table" && wanted !== undefined) {
    const table = withoutNil(wanted);
    for (const entry of node.entries) {
      const name = nameOfEntry(entry);
      checkValue(cx, entry.value, (name === undefined ? findIndexer(table) : findNamed(table, name))?.read);
    }
    return;
  }
  const roles = rolesIn(cx, wanted);
  const [given] = roles.length === 0 ? [] : rolesIn(cx, markedType(cx, node, 0));
  if (given !== undefined && !roles.includes(given)) cx.report(expression, () => messages.swappedId(given, roles));
}

export function checkSwappedIds({ cx, args }: CallSite, callee: FunctionType): void {
  const noted = cx.idAccesses.get(args.call.callee);
  if (noted === undefined) return;
  const { names, parameters } = make.signatureOf(callee);
  const marked = partsOf(noted)
    .map(signatureIn)
    .find((overload) => overload?.names.join() === names.join());
  args.expressions.forEach((expression, index) => {
    const [type, parameter] = [args.types[index], knownValueAt(parameters, index)];
    if (marked === undefined || type === undefined || parameter === undefined) return;
    // Where the roles are bound, the mistake is an error already.
    const isRefused = hasOtherNominal(type, parameter) || !isSubtype(withoutNil(type), parameter);
    if (!isRefused) checkValue(cx, expression, marked.parameters.head[index]);
  });
}
