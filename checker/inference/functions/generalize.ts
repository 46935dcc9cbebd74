/** Turns what a body did with its unannotated parameters into the function's signature. */
import type { FunctionLiteral, Local } from "../../syntax/ast";
import { parametersOf } from "../../syntax/queries";
import * as make from "../../types/create";
import { ANY, apparentType } from "../../types/dynamic";
import type { Argument, Inference, InferenceVariable, Pack, Signature, Type, Variable } from "../../types/model";
import { collecting } from "../../types/problems";
import { alternativesOf, openVarargsOf, withVarargsSpread } from "../../types/query";
import { runtimeKindOf } from "../../types/runtime-kind";
import { substitute, substitutePack, withinDepth } from "../../types/substitute";
import { variablesOf } from "../../types/variables";
import type { Checker } from "../checker";
import * as messages from "../diagnostics/messages";
import { conflictingUses } from "./conflicts";
import { Demands, requiredByUses } from "./demands";

const NAMES = "TUVWXYZABCDEFGHIJKLMNOPQRS";

/**
 * A function takes on the generics of those that it passes its parameters to, afresh for each call, so a parser's would
 * double with each rule. It keeps this many, those in its results first, and the rest accept anything.
 */
const MOST_INSTANTIATIONS = 40;

export function generalize(cx: Checker, literal: FunctionLiteral, outline: Signature): Signature {
  const variables = cx.frame.variables;
  if (variables.length === 0) return outline;
  const results = withVarargsSpread(outline.returns);
  const generalizer = new Generalizer(variables, results, outline.generics);
  const demands = new Demands(variables, generalizer.asGiven);
  const locals = parametersOf(literal);
  const head = outline.parameters.head.map((type, index) => {
    const [variable, local] = [apparentType(type), locals[index]];
    if (variable.kind !== "variable" || variable.inference.siblings !== variables || local === undefined) return type;
    if (reportConflict(cx, local, variable)) return make.errorType;
    const parameter = variable === type ? demands.of(variable) : demands.presumedOf(variable);
    if (variable.inference.self === undefined) cx.facts?.types.set(local, parameter);
    return parameter;
  });
  const varargs = openVarargsOf(outline.parameters.tail);
  const rest = varargs === undefined ? make.pack([], outline.parameters.tail) : demands.ofVarargs(varargs);
  const returns = withinDepth(
    () => substitutePack(results, generalizer.asGiven),
    (problem) => cx.report(literal, () => messages.reductionProblem(problem)),
  );
  variables.forEach(close);
  const generics = [...outline.generics, ...generalizer.generics];
  return make.signature(make.pack([...head, ...rest.head], rest.tail), returns, generics, outline.names);
}

/** The uses are let go, since they point into the tree and a variable may be exported. */
function close({ inference }: InferenceVariable): void {
  inference.isOpen = false;
  inference.uses.length = inference.calls.length = inference.written.length = inference.keys.length = 0;
  inference.firstRead = inference.writtenAt = inference.definition = undefined;
}

function reportConflict(cx: Checker, local: Local, { inference }: InferenceVariable): boolean {
  const uses = conflictingUses(inference)?.map(({ required, span, role }) => ({
    required,
    location: cx.locate(span),
    isConcatenation: role === "concatenation",
  }));
  if (uses === undefined) return false;
  cx.report(local, () => messages.neverParameter(local.name, uses));
  cx.facts?.types.set(local, make.neverType);
  return true;
}

/** Decides which of a function's variables become its generics. */
class Generalizer {
  readonly generics: Variable[] = [];
  /** What each variable is where the function hands it on: a new generic, or the one type that it can have. */
  readonly asGiven = new Map<Variable, Argument>();
  private named = 0;

  constructor(
    private readonly variables: readonly InferenceVariable[],
    results: Pack,
    private readonly declared: readonly Variable[],
  ) {
    const handedOn = this.findHandedOn(results);
    const taken = [...handedOn].filter(({ inference }) => inference.role === "instantiation");
    for (const variable of taken.slice(MOST_INSTANTIATIONS)) this.asGiven.set(variable, ANY.tooDeep);
    for (const variable of variables)
      if (handedOn.has(variable) && !this.asGiven.has(variable)) this.asGiven.set(variable, this.given(variable));
  }

  private given({ inference }: InferenceVariable): Type {
    const { definition } = inference;
    if (definition !== undefined) return collecting(undefined, () => substitute(definition, this.asGiven));
    if (inference.role === "varargs") return ANY.parameter;
    const required = inference.alternatives.length === 0 ? requiredByUses(inference, (type) => type) : make.unknownType;
    const isSimple =
      required.kind !== "never" &&
      alternativesOf(required).every((member) => !["table", "function", undefined].includes(runtimeKindOf(member)));
    return isSimple ? required : this.newGeneric(inference);
  }

  /** One that is only ever presumed has no name, and reads as `any`. */
  private newGeneric(inference: Inference): InferenceVariable {
    const isNamed = !inference.isPresumed || inference.alternatives.length > 0 || inference.firstRead !== undefined;
    const free = isNamed ? [...NAMES].filter((letter) => this.declared.every(({ name }) => name !== letter)) : [];
    const generic = make.inferenceVariable(isNamed ? (free[this.named++] ?? `T${this.named}`) : "", inference);
    this.generics.push(generic);
    return generic;
  }

  private findHandedOn(results: Pack): Set<InferenceVariable> {
    const found = new Set<InferenceVariable>();
    const add = (type: Argument): void => {
      for (const variable of variablesOf(type)) {
        if (variable.kind !== "variable" || variable.inference.siblings !== this.variables || found.has(variable))
          continue;
        found.add(variable);
        if (variable.inference.definition !== undefined) add(variable.inference.definition);
      }
    };
    add(results);
    for (const { inference } of this.variables) {
      for (const use of inference.uses) add(use.required);
      for (const call of inference.calls) add(call.args);
      inference.written.forEach(add);
      inference.keys.forEach(add);
    }
    return found;
  }
}
