/** Conditional types. A conditional's arguments are the type that it tests, then the outer generics that it mentions. */
import * as make from "../types/create";
import { ANY } from "../types/dynamic";
import { Inferrer } from "../types/generics/inferrer";
import { settle } from "../types/literals";
import type { Argument, Computation, ConditionalStep, Substitution, Type, Variable } from "../types/model";
import { collecting } from "../types/problems";
import { alternativesOf, asType, dynamicResult, isDynamic, partsOf } from "../types/query";
import { READING } from "../types/relation/kinds";
import { overlaps } from "../types/relation/overlap";
import { isSubtype } from "../types/relation/subtype";
import { substitute, substitutionOf, substitutionTo } from "../types/substitute";
import { union } from "../types/union";
import { variablesOf } from "../types/variables";
import { defineComputation } from "./computation";

export interface Conditional {
  readonly name: string;
  readonly isBranch: boolean;
  readonly captured: readonly Variable[];
  /** The tested type when that is a type parameter, which then stands for each member in turn. */
  readonly distributed: Variable | undefined;
  /** Whether the false branch is a conditional that tests the same type parameter. */
  readonly isContinued: boolean;
  readonly pattern: Type;
  /** The names that `infer` binds. */
  readonly inferred: readonly Variable[];
  /** The arguments of generic types that the pattern names without any. */
  readonly wildcards: readonly Variable[];

  whenTrue: () => Type;
  whenFalse: () => Type;
}

/** Makes the conditional answer from data alone. */
export function setBranches(conditional: Conditional, whenTrue: Type, whenFalse: Type): void {
  conditional.whenTrue = () => whenTrue;
  conditional.whenFalse = () => whenFalse;
}

/** The possible results of a recursive conditional are gathered this deep, and taken as `any` beyond. */
const MOST_BOUND_DEPTH = 12;
let boundDepth = 0;

function membersToTest(subject: Type): readonly Type[] {
  if (subject.kind === "never") return [subject];
  return alternativesOf(settle(subject)).flatMap((member) =>
    member === make.booleanType ? [make.trueType, make.falseType] : member,
  );
}

function restsOnComputation(type: Type): boolean {
  if (type.kind === "nominal") return restsOnComputation(make.representationOf(type));
  return type.kind === "union" || type.kind === "intersection"
    ? type.members.some(restsOnComputation)
    : type.kind === "computed";
}

/** A nominal type over a conditional may be the very one whose bound this is, and then has none. */
function boundOfBranch(branch: Type): Type {
  if (branch.kind === "computed") return branch.computation.bound(branch.args);
  return restsOnComputation(branch) ? ANY.waiting : branch;
}

const rulesOf = new WeakMap<Computation, ConditionalRules>();

class ConditionalRules {
  private readonly binders: readonly Variable[];
  /** The arguments whose bound is being gathered. Meeting them again adds nothing, and would fork at each level. */
  private readonly beingBound: (readonly Argument[])[] = [];

  constructor(readonly conditional: Conditional) {
    this.binders = [...conditional.inferred, ...conditional.wildcards];
  }

  private outer(args: readonly Argument[], member?: Type): Map<Variable, Argument> {
    const { captured, distributed } = this.conditional;
    const substitution = new Map(substitutionOf(captured, args.slice(1)));
    return member === undefined || distributed === undefined ? substitution : substitution.set(distributed, member);
  }

  pattern(args: readonly Argument[]): Type {
    return substitute(this.conditional.pattern, this.outer(args));
  }

  awaited(args: readonly Argument[]): Argument[] {
    const mentioned = variablesOf(this.conditional.pattern);
    return args.filter(
      (_, index) => index === 0 || mentioned.some((variable) => variable === this.conditional.captured[index - 1]),
    );
  }

  /** What the pattern's own variables are if `member` matches it. */
  private match(member: Type, pattern: Type): Substitution | undefined {
    if (this.binders.length === 0) return isSubtype(member, pattern, READING) ? new Map() : undefined;
    const inferrer = new Inferrer(this.binders, true);
    inferrer.keepLiterals(this.binders);
    inferrer.infer(member, pattern);
    const bindings = inferrer.solve(make.unknownType);
    return isSubtype(member, substitute(pattern, bindings), READING) ? bindings : undefined;
  }

  /** The further arm that the false branch is, if its pattern is the same for all arguments. */
  private nextArm(): ConditionalRules | undefined {
    if (!this.conditional.isContinued) return undefined;
    const branch = this.conditional.whenFalse();
    const arm = branch.kind === "computed" ? rulesOf.get(branch.computation) : undefined;
    return arm !== undefined && variablesOf(arm.conditional.pattern).length === 0 ? arm : undefined;
  }

  /** What follows the arms that `member` fails. Passing one costs a comparison, and counts as no evaluation. */
  private otherwise(member: Type): Type {
    let { conditional } = this;
    for (let arm = this.nextArm(); arm !== undefined; arm = arm.nextArm()) {
      if (isSubtype(member, arm.conditional.pattern, READING)) break;
      ({ conditional } = arm);
    }
    return conditional.whenFalse();
  }

  private step(args: readonly Argument[], member: Type, pattern: Type): ConditionalStep {
    const { conditional } = this;
    if (member.kind === "error") return { member, matches: true, result: member };
    const outer = this.outer(args, member);
    const bindings = member.kind === "never" ? undefined : this.match(member, pattern);
    if (bindings === undefined) return { member, matches: false, result: substitute(this.otherwise(member), outer) };
    // Untyped code stays usable: `any` is never taken apart, and never filtered out.
    const staysAny = isDynamic(member) && (conditional.inferred.length > 0 || conditional.whenTrue().kind === "never");
    const result = staysAny
      ? dynamicResult(member)
      : substitute(conditional.whenTrue(), new Map([...outer, ...bindings]));
    return { member, matches: true, result };
  }

  trace(args: readonly Argument[]): ConditionalStep[] {
    const pattern = this.pattern(args);
    return membersToTest(asType(args[0])).map((member) => this.step(args, member, pattern));
  }

  /** The branches that what is known of the tested type still allows. */
  branches(args: readonly Argument[]): Type[] {
    const { conditional } = this;
    const subject = asType(args[0]);
    const unbound = substitutionTo(this.binders, ANY.waiting);
    const pattern = substitute(this.pattern(args), unbound);
    const isDecidable = this.binders.length === 0;
    const mustMatch = isDecidable && isSubtype(subject, pattern, READING);
    const mayMatch =
      mustMatch || alternativesOf(subject).some((member) => partsOf(member).every((part) => overlaps(part, pattern)));
    const outer = this.outer(args);
    return [
      ...(mayMatch ? [substitute(conditional.whenTrue(), new Map([...outer, ...unbound]))] : []),
      ...(mustMatch ? [] : [substitute(conditional.whenFalse(), outer)]),
    ];
  }

  bound(args: readonly Argument[]): Type {
    const isMetAgain = this.beingBound.some((outer) => outer.every((arg, index) => arg === args[index]));
    if (boundDepth > MOST_BOUND_DEPTH || isMetAgain) return ANY.tooDeep;
    boundDepth++;
    this.beingBound.push(args);
    try {
      const branches = collecting(undefined, () => this.branches(args)).flatMap(alternativesOf);
      return union(branches.map(boundOfBranch));
    } finally {
      boundDepth--;
      this.beingBound.pop();
    }
  }

  print(args: readonly Argument[], print: (type: Argument) => string): string {
    const { conditional } = this;
    const outer = this.outer(args);
    const shown = (type: Type, substitution: Substitution): Type =>
      collecting(undefined, () => substitute(type, substitution));
    const operand = (type: Type): string => {
      const isLoose =
        type.kind === "function" ? type.alias === undefined : type.kind === "computed" && type.computation.tests;
      return isLoose ? `(${print(type)})` : print(type);
    };
    const binders = new Map<Variable, Argument>([
      ...conditional.inferred.map(
        (variable) =>
          [
            variable,
            make.asArgument(
              (variable.kind === "generic" ? make.genericType : make.genericPack)(`infer ${variable.name}`),
            ),
          ] as const,
      ),
      ...substitutionTo(conditional.wildcards, make.anyType),
    ]);
    const test = `${operand(asType(args[0]))} is ${operand(shown(this.pattern(args), binders))}`;
    return `${test} ? ${print(shown(conditional.whenTrue(), outer))} : ${print(shown(conditional.whenFalse(), outer))}`;
  }
}

export function conditionalOf(computation: Computation): Conditional | undefined {
  return rulesOf.get(computation)?.conditional;
}

export function defineConditional(conditional: Conditional): Computation {
  const rules = new ConditionalRules(conditional);
  const computation = defineComputation({
    name: conditional.name,
    isBranch: conditional.isBranch,
    definition: () => {
      const { name, isBranch, captured, distributed, pattern, inferred, wildcards } = conditional;
      const text = [
        name,
        isBranch,
        captured.length,
        inferred.length,
        distributed && captured.indexOf(distributed),
      ].join();
      return {
        text,
        parts: [...captured, ...inferred, ...wildcards, pattern, conditional.whenTrue(), conditional.whenFalse()],
      };
    },

    evaluate: (args) => union(rules.trace(args).map(({ result }) => result)),
    awaited: (args) => rules.awaited(args),
    bound: (args) => rules.bound(args),
    trace: (args) => collecting(undefined, () => rules.trace(args)),
    tests: (args) => ({
      subject: asType(args[0]),
      pattern: rules.pattern(args),
      branches: collecting(undefined, () => rules.branches(args)),
    }),
    print: (args, print) => rules.print(args, print),
  });
  rulesOf.set(computation, rules);
  return computation;
}
