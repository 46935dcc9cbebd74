/** Declares nominal types, and refuses representations that could not be looked through. */

import type { Identifier, Span, TypeAlias, TypeFunction } from "../../syntax/ast";
import * as make from "../../types/create";
import { ANY, presumedOf } from "../../types/dynamic";
import { intern, newIdentity, nextId } from "../../types/intern";
import { representativesOf } from "../../types/large-unions";
import type { Argument, NominalDeclaration, Type, Variable } from "../../types/model";
import { collecting } from "../../types/problems";
import { standIn } from "../../types/provisional";
import { canBeQuantity } from "../../types/quantities";
import { alternativesOf, partsOf } from "../../types/query";
import { substitute, substitutionOf } from "../../types/substitute";
import type { Checker } from "../checker";
import * as messages from "../diagnostics/messages";
import { makersOf } from "../sealing";
import type { TypeScope } from "./scope";

/** How many layers of one nominal type may lie directly inside each other. */
const MOST_LAYERS = 30;

/** Only a top-level type can be named by another module, so only its identity has to outlast edits. */
export function nominalKey(cx: Checker, node: TypeAlias | TypeFunction, scope: TypeScope): string {
  return `${cx.input.path}#${node.name.text}${scope === cx.topScope ? "" : `@${node.start}`}`;
}

export function sealOf(cx: Checker, node: TypeAlias | TypeFunction): NominalDeclaration["seal"] {
  cx.declaresSealed ||= node.sealed !== undefined;
  return node.sealed && { makers: makersOf(cx.input, node.name.text) };
}

export function checkQuantityMark(
  cx: Checker,
  { quantity }: TypeAlias | TypeFunction,
  representation: () => Type,
): void {
  if (quantity === undefined) return;
  cx.reportDeclaration(quantity, () =>
    canBeQuantity(representation()) || representation().kind === "error" ? undefined : messages.notAQuantity(),
  );
}

export function defineNominal(
  cx: Checker,
  node: TypeAlias,
  scope: TypeScope,
  representation: NominalDeclaration["representation"],
): NominalDeclaration {
  const name = node.name.text;
  const declaration: NominalDeclaration = {
    id: nextId(),
    derived: undefined,
    key: nominalKey(cx, node, scope),
    name,
    flavor: node.nominal?.flavor ?? "distinct",
    seal: sealOf(cx, node),
    isQuantity: node.quantity !== undefined,
    location: cx.locate(node.name),
    representation,
    template: undefined,
  };
  cx.facts?.nominalNames.set(node.name, declaration);
  return declaration;
}

/** A plain alias of a nominal type is a name for that type too. */
export function markNominal(cx: Checker, name: Span, type: Type): Type {
  if (type.kind === "nominal") cx.facts?.nominalNames.set(name, type.declaration);
  return type;
}

/** How many nominal types may lie under one, counting each as often as it is reached. */
const MOST_UNDERLYING = 20_000;

/** The representation of a type that has passed that limit, or that stands on one that has. */
const oversizedType: Type = { ...make.errorType, ...newIdentity() };

/** Asks for the representations under a type with no table or function between, and counts them up to the limit. */
function descend(root: Type): number | "reported" {
  let count = 0;
  const visit = (type: Type): boolean => {
    if (type.kind === "union" || type.kind === "intersection") return representativesOf(type).every(visit);
    if (type.kind === "metatable") return visit(type.table);
    if (type.kind !== "nominal") return type !== oversizedType;
    return ++count <= MOST_UNDERLYING && visit(type.declaration.representation(type.args));
  };
  return visit(root) || count > MOST_UNDERLYING ? count : "reported";
}

/** The instances whose descent had no end. So has that of each which leads to one, whichever is asked for first. */
const endless = new WeakSet<Type>();
/** The descent in progress, which may go through several nominal types. */
const descent = { depth: 0, isEndless: false };

/** A computation may lead back to the type for some arguments only, which shows as a descent without end. */
class ComputedRepresentations {
  private layers = 0;

  of(written: Type, parameters: readonly Variable[], args: readonly Argument[]): Type {
    const key = intern("r", written, args, () => make.genericType("instance"));
    if (this.layers > MOST_LAYERS || descent.isEndless || endless.has(key)) {
      descent.isEndless = descent.depth > 0;
      return standIn(make.errorType);
    }
    this.layers++;
    descent.depth++;
    try {
      const reduced = collecting(undefined, () => substitute(written, substitutionOf(parameters, args)));
      descend(reduced);
      if (descent.isEndless) endless.add(key);
      return descent.isEndless ? make.errorType : reduced;
    } finally {
      this.layers--;
      if (--descent.depth === 0) descent.isEndless = false;
    }
  }
}

/** Refuses a representation that leads back to its own type with no table or function between. */
export function checkedRepresentation(
  cx: Checker,
  name: Identifier,
  value: () => Type,
  parameters: readonly Variable[],
  reportCycle: () => void,
): NominalDeclaration["representation"] {
  const computed = new ComputedRepresentations();
  let isChecking = false;
  /** An answer that was only provisional is followed by another, which has to be checked too. */
  let checked: Type | undefined;
  let refusal: Type | undefined;
  return (args) => {
    const written = value();
    if (written.kind === "error") return written;
    if (isChecking && refusal === undefined) {
      refusal = make.errorType;
      reportCycle();
    } else if (written !== checked && refusal === undefined) {
      [isChecking, checked] = [true, written];
      const underlying = descend(written);
      isChecking = false;
      if (underlying === "reported" || underlying > MOST_UNDERLYING) refusal = oversizedType;
      if (refusal === oversizedType && underlying !== "reported")
        cx.reportDeclaration(name, () => messages.tooManyUnderlying(name.text, MOST_UNDERLYING));
    }
    const representation = refusal ?? instantiated(written, parameters, args, computed);
    // What an `any` is presumed to be may be this very type.
    return presumedOf(representation) === undefined ? representation : ANY.inferred;
  };
}

function instantiated(
  written: Type,
  parameters: readonly Variable[],
  args: readonly Argument[],
  computed: ComputedRepresentations,
): Type {
  if (parameters.length === 0) return written;
  const computes = alternativesOf(written)
    .flatMap(partsOf)
    .some(({ kind }) => kind === "computed");
  return computes ? computed.of(written, parameters, args) : substitute(written, substitutionOf(parameters, args));
}

/** Makes the declaration answer from data alone. */
export function setTemplate(declaration: NominalDeclaration, parameters: readonly Variable[], type: Type): void {
  const computed = new ComputedRepresentations();
  declaration.template = { parameters, type };
  declaration.representation = (args) => instantiated(type, parameters, args, computed);
}

export function finishNominal(declaration: NominalDeclaration, parameters: readonly Variable[]): readonly Type[] {
  const type = declaration.representation(parameters.map(make.asArgument));
  setTemplate(declaration, parameters, type);
  return [type];
}
