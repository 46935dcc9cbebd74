/**
 * A function may store an unannotated parameter for another to use. Its signature is inferred before that reader is
 * checked, so what the readers require is added to it last, and the module's own calls are then searched for mix-ups.
 */
import type { Expression, FunctionLiteral, Local, Node } from "../../syntax/ast";
import { isTableFunction, parametersOf, withoutGroups } from "../../syntax/queries";
import { forEachChild } from "../../syntax/walk";
import * as make from "../../types/create";
import { ANY, apparentType, presume } from "../../types/dynamic";
import { addTo, grouped } from "../../types/grouped";
import { intersection } from "../../types/intersection";
import type { FunctionType, Location, Type } from "../../types/model";
import { alternativesOf, hasNominal, isTop, isUntyped, nominalOf } from "../../types/query";
import { union } from "../../types/union";
import { variablesOf } from "../../types/variables";
import type { Checker } from "../checker";
import { type Destination, wordMixUp } from "../mix-ups";
import { ITEMS, KEYS, type Store, Stores } from "./places";

/** An untyped value that is used as a nominal type. */
export interface Reading {
  readonly expression: Expression;
  readonly required: Type;
}

export function noteReading(cx: Checker, expression: Expression | undefined, value: Type, place: Type): void {
  if (cx.isPlain || cx.hasExported || expression === undefined || value === make.anyType) return;
  const required = apparentType(place);
  if (hasNominal(required) && variablesOf(required).length === 0 && alternativesOf(value).some(isUntyped))
    cx.readings.push({ expression, required });
}

/** Holds an argument against what its parameter turns out to be stored for. */
export function followIntoStore(
  cx: Checker,
  to: Destination & { callee: FunctionType },
  index: number,
  value: Type,
): void {
  if (cx.isPlain || cx.hasExported || !hasNominal(apparentType(value))) return;
  const { scope } = cx;
  cx.report(to.span, () => {
    const demand = cx.storedAs.get(to.callee.instance?.origin ?? to.callee)?.[index];
    return demand && wordMixUp(value, demand, to, scope);
  });
}

/** The stores that each unannotated parameter is put in. */
function findWrites(cx: Checker, stores: Stores): Map<Local, Store[]> {
  const writes = new Map<Local, Store[]>();
  const note = (value: Expression | undefined, target: () => Store | undefined): void => {
    const node = value && withoutGroups(value);
    const local = node?.kind === "Name" && node.local?.annotation === undefined ? node.local : undefined;
    if (local === undefined) return;
    const { owner, lastWrite } = cx.factsOfLocal(local);
    const store = owner !== undefined && lastWrite < 0 && owner.parameters.includes(local) ? target() : undefined;
    if (store !== undefined) addTo(writes, local, store);
  };
  const visit = (node: Node): void => {
    if (node.kind === "GenericFor") stores.noteLoop(node);
    else if (node.kind === "FunctionStatement") stores.noteFunction(stores.of(node.target), node.func);
    else if (node.kind === "LocalFunction") stores.noteFunction(stores.ofLocal(node.local), node.func);
    else if (node.kind === "Call" && isTableFunction(node.callee, "insert"))
      note(node.args.at(-1), () => stores.of(node.args[0])?.at(ITEMS));
    else if (node.kind === "Assignment")
      node.targets.forEach((target, index) => {
        const value = node.values[index];
        note(value, () => stores.of(target));
        if (target.kind === "Index" && value?.kind !== "Nil")
          note(target.key, () => stores.of(target.object)?.at(KEYS));
      });
    forEachChild(node, visit);
  };
  visit(cx.input.source.body);
  return writes;
}

function addDemands(cx: Checker, literal: FunctionLiteral, readingsOf: (parameter: Local) => readonly Reading[]): void {
  const type = cx.bodies.get(literal)?.type;
  if (type === undefined) return;
  const signature = make.signatureOf(type);
  const requirements = new Map<string, Location>(type.requirements);
  const locals = parametersOf(literal);
  const demands = signature.parameters.head.map((parameter, index) => {
    const local = locals[index];
    const readings = local === undefined || hasNominal(apparentType(parameter)) ? [] : readingsOf(local);
    for (const { expression, required } of readings)
      for (const { declaration } of alternativesOf(required).flatMap((member) => nominalOf(member) ?? []))
        if (!requirements.has(declaration.key)) requirements.set(declaration.key, cx.locate(expression));
    // Which reader a stored value will come to is not known, so it need suit only one.
    return readings.length === 0 ? undefined : presume(union(readings.map(({ required }) => required)), ANY.demand);
  });
  if (demands.every((demand) => demand === undefined)) return;
  const head = signature.parameters.head.map((parameter, index) => {
    const demand = demands[index];
    return demand === undefined
      ? parameter
      : isTop(apparentType(parameter))
        ? demand
        : intersection([parameter, demand]);
  });
  const { parameters, returns, generics, names } = signature;
  type.signature = make.signature(make.pack(head, parameters.tail), returns, generics, names);
  type.requirements = requirements;
  cx.storedAs.set(type, demands);
}

/** Runs just before the exports are finished. */
export function completeSetters(cx: Checker): void {
  if (cx.isPlain) return;
  const stores = new Stores(cx);
  const writes = findWrites(cx, stores);
  if (writes.size === 0) return;
  cx.hasSetters = true;
  for (const child of cx.top.children) child.check();
  const readings = grouped(cx.readings, ({ expression }) => stores.of(expression));
  const readingsOf = (parameter: Local): readonly Reading[] => {
    const byStore = (writes.get(parameter) ?? []).map((store) => readings.get(store) ?? []);
    return byStore.every(({ length }) => length > 0) ? byStore.flat() : [];
  };
  for (const literal of new Set([...writes.keys()].map((local) => cx.factsOfLocal(local).owner)))
    if (literal !== undefined) addDemands(cx, literal, readingsOf);
}
