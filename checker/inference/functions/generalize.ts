/** Turns what a body did with its unannotated parameters into the function's signature. */
import { concatenableType } from "../../reduction/operators";
import type { FunctionLiteral } from "../../syntax/ast";
import { parametersOf } from "../../syntax/queries";
import * as make from "../../types/create";
import { intersection } from "../../types/intersection";
import type { Argument, GenericType, Inference, Pack, Signature, Type, Variable } from "../../types/model";
import { collecting } from "../../types/problems";
import { alternativesOf, isOptional, partsOf } from "../../types/query";
import { isPureSubtype } from "../../types/relation/subtype";
import { runtimeKindOf } from "../../types/runtime-kind";
import { substitute, substitutePack, withinDepth } from "../../types/substitute";
import { optional, union } from "../../types/union";
import { variablesOf } from "../../types/variables";
import type { Checker } from "../checker";
import * as messages from "../diagnostics/messages";
import { conflictingUses, distinctUses, MOST_COMPARED_USES } from "./conflicts";

const NAMES = "TUVWXYZABCDEFGHIJKLMNOPQRS";

/**
 * A function takes on the generics of those that it passes its parameters to, afresh for each call, so a parser's would
 * double with each rule. It keeps this many, those in its results first, and the rest accept anything.
 */
const MOST_BORROWED = 40;
/** Of what the functions that a parameter is passed to require of it, this many parts are kept. */
const MOST_REQUIREMENTS = 200;

export function generalize(cx: Checker, literal: FunctionLiteral, outline: Signature): Signature {
  const family = cx.frame.variables;
  if (family.length === 0) return outline;
  const locals = parametersOf(literal);
  const generalizer = new Generalizer(family, outline);
  const head = outline.parameters.head.map((type, index) => {
    const local = locals[index];
    if (type.kind !== "generic" || type.inference?.family !== family || local === undefined) return type;
    const conflict = conflictingUses(type.inference);
    if (conflict !== undefined) {
      const uses = conflict.map(({ required, span, role }) => ({
        required,
        location: cx.locate(span),
        isConcatenation: role === "concatenation",
      }));
      cx.report(local, () => messages.neverParameter(local.name, uses));
    }
    const parameter = conflict === undefined ? generalizer.demandOf(type) : make.errorType;
    cx.facts?.types.set(local, conflict === undefined ? parameter : make.neverType);
    return parameter;
  });
  const returns = withinDepth(
    () => substitutePack(outline.returns, generalizer.asGiven),
    (problem) => cx.report(literal, () => messages.reductionProblem(problem)),
  );
  for (const { inference } of family) if (inference !== undefined) inference.isOpen = false;
  return make.signature(
    make.pack(head, outline.parameters.tail),
    returns,
    [...outline.generics, ...generalizer.generics],
    outline.names,
  );
}

/** The narrowest of the types, where one is, so that a signature does not repeat itself. */
function meet(types: readonly Type[]): Type {
  const parts = [...new Set(types.flatMap(partsOf))];
  if (parts.length > MOST_COMPARED_USES) return intersection(parts.slice(0, MOST_REQUIREMENTS));
  const kept: Type[] = [];
  for (const type of types) {
    if (kept.some((other) => isPureSubtype(other, type) && variablesOf(type).length === 0)) continue;
    const wider = kept.findIndex((other) => isPureSubtype(type, other) && variablesOf(other).length === 0);
    if (wider >= 0) kept[wider] = type;
    else kept.push(type);
  }
  return intersection(kept);
}

class Generalizer {
  readonly generics: Variable[] = [];
  /** What each variable is where the function hands it on: a new generic, or the one type that it can have. */
  readonly asGiven = new Map<Variable, Argument>();
  private readonly demands = new Map<GenericType, Type>();

  constructor(
    private readonly family: readonly GenericType[],
    outline: Signature,
  ) {
    const handedOn = this.findHandedOn(outline.returns);
    const borrowed = [...handedOn].filter(
      (variable): variable is GenericType => this.isOwn(variable) && variable.inference?.isBorrowed === true,
    );
    for (const variable of borrowed.slice(MOST_BORROWED)) {
      this.asGiven.set(variable, make.anyType);
      this.demands.set(variable, make.anyType);
    }
    for (const variable of family) {
      const { inference } = variable;
      if (inference === undefined || !handedOn.has(variable) || this.asGiven.has(variable)) continue;
      const { definition } = inference;
      if (definition !== undefined) {
        this.asGiven.set(
          variable,
          collecting(undefined, () => substitute(definition, this.asGiven)),
        );
        continue;
      }
      const required =
        inference.alternatives.length === 0 ? this.requiredByUses(inference, (type) => type) : make.unknownType;
      const isSimple =
        required.kind !== "never" &&
        alternativesOf(required).every((member) => !["table", "function", undefined].includes(runtimeKindOf(member)));
      this.asGiven.set(variable, isSimple ? required : this.newGeneric(inference, outline.generics));
    }
  }

  private isOwn(variable: Variable): variable is GenericType {
    return variable.kind === "generic" && variable.inference?.family === this.family;
  }

  private newGeneric(inference: Inference, declared: readonly Variable[]): GenericType {
    const free = [...NAMES].filter((letter) => declared.every(({ name }) => name !== letter));
    const index = this.generics.length;
    const generic = make.genericType(free[index] ?? `T${index}`, inference);
    this.generics.push(generic);
    return generic;
  }

  private findHandedOn(returns: Pack): Set<Variable> {
    const found = new Set<Variable>();
    const add = (type: Argument): void => {
      for (const variable of variablesOf(type)) {
        if (found.has(variable)) continue;
        found.add(variable);
        if (variable.kind === "generic" && variable.inference?.definition) add(variable.inference.definition);
      }
    };
    add(returns);
    for (const { inference } of this.family) {
      for (const use of inference?.uses ?? []) add(use.required);
      for (const call of inference?.calls ?? []) add(call.args);
    }
    return found;
  }

  private requiredByUses(inference: Inference, convert: (type: Type) => Type): Type {
    const uses = distinctUses(inference);
    const required = uses.filter((use) => use.required.kind !== "unknown").map((use) => convert(use.required));
    if (conflictingUses(inference) !== undefined) return union(required);
    const isNumeric = required.includes(concatenableType) && uses.some(({ role }) => role === "arithmetic");
    return meet(isNumeric ? [make.numberType, ...required] : required);
  }

  /** The type that an argument for the variable must have. */
  demandOf(variable: GenericType): Type {
    const known = this.demands.get(variable);
    const { inference } = variable;
    if (known !== undefined || inference === undefined) return known ?? variable;
    this.demands.set(variable, make.anyType);
    const given = this.asGiven.get(variable);
    const parts = [
      this.requiredByUses(inference, (type) => this.withDemands(type)),
      this.shapeOf(inference),
      ...this.callsOf(inference),
    ];
    const isConstrained = parts.some((part) => part.kind !== "unknown");
    // A value that is tested for its type may be of any, since the code evidently copes with several.
    const met = inference.alternatives.length > 0 ? make.unknownType : intersection(parts);
    const required = met.kind === "never" && isConstrained ? make.unknownType : met;
    const whole =
      given?.kind === "generic" && this.generics.includes(given) ? intersection([given, required]) : required;
    const demand = inference.isOptional || inference.alternatives.length > 0 ? optional(whole) : whole;
    this.demands.set(variable, demand);
    return demand;
  }

  private withDemands(type: Type): Type {
    const own = variablesOf(type).filter((variable) => this.isOwn(variable));
    return own.length === 0
      ? type
      : substitute(type, new Map(own.map((variable) => [variable, this.demandOf(variable)])));
  }

  private shapeOf({ fields, element }: Inference): Type {
    if (fields.size === 0 && element === undefined) return make.unknownType;
    const content = make.members();
    for (const [name, field] of fields) {
      const type = this.demandOf(field);
      const slot = make.property(type, undefined);
      slot.demand = field.inference?.isOptional === true || isOptional(type) ? "optional" : "required";
      content.properties.set(name, slot);
    }
    if (element !== undefined)
      content.indexer = { key: make.unknownType, read: this.demandOf(element), write: undefined };
    return make.tableType(content, "shape");
  }

  private callsOf({ calls }: Inference): Type[] {
    return calls.map(({ args, result }) => {
      const demand = this.demandOf(result);
      const isUnused = demand.kind === "unknown";
      const returns = make.pack(isUnused ? [] : [demand.kind === "generic" ? optional(demand) : demand], make.anyType);
      const type = make.functionType(make.signature(substitutePack(args, this.asGiven), returns));
      type.intrinsic = "called";
      return type;
    });
  }
}
