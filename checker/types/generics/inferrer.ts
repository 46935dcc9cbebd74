/** Finds what a signature's generics must be by matching the types given with the types that mention them. */
import * as make from "../create";
import { ANY, apparentType, presume, presumedOf } from "../dynamic";
import { openVariable, unsolvedType } from "../inference-variables";
import { settle, widen, widenPack } from "../literals";
import { findIndexer, findProperty, metatableOf } from "../lookup";
import type * as T from "../model";
import {
  alternativesOf,
  dynamicResult,
  isDynamic,
  isOpenVariable,
  isTypeVariable,
  isUntyped,
  knownValueAt,
  ownTableOf,
  partsOf,
} from "../query";
import { isSubtype } from "../relation/subtype";
import { substitutePack, substituteSignature, substitutionTo } from "../substitute";
import { union } from "../union";
import { variablesOf } from "../variables";
import { type Bound, type Candidates, choose } from "./candidates";
import { aliasOf, looksLike } from "./likeness";

/** Matching stops this deep, since the generics that matter are near the top and a type may expand for ever. */
const MOST_DEPTH = 12;
/** Solving compares generic functions, which solves again. A function that is given to itself would do so for ever. */
const MOST_NESTED_SOLVES = 6;
/** How many calls of `solve` are on the stack. */
let solving = 0;

function flip(bound: Bound): Bound {
  return bound === "lower" ? "upper" : bound === "upper" ? "lower" : bound;
}

export class Inferrer {
  private readonly candidates = new Map<T.Variable, Candidates>();
  private readonly packs = new Map<T.Variable, { pack: T.Pack; bound: Bound }>();
  /** Generics that take a literal's own type instead of its primitive. */
  private readonly literal = new Set<T.Variable>();
  private readonly open = new Map<T.Variable, { source: T.InferenceVariable; isPresumed: boolean }>();
  /** For a generic that only an `any` bears on, that `any`. */
  private untyped: Map<T.Variable, T.Type> | undefined;
  /** Whether the source is inside a presumed type, so that what it decides is presumed too. */
  private isPresuming = false;
  private seen: Set<string> | undefined;
  private genericSources: { found: T.Signature; wanted: T.Signature; bound: Bound }[] | undefined;
  private depth = 0;

  /** With `onlyReads`, tables are matched as if nothing could be written to them. */
  constructor(
    private readonly variables: readonly T.Variable[],
    private readonly onlyReads = false,
  ) {}

  mentions(type: T.Argument): boolean {
    return variablesOf(type).some((variable) => this.variables.includes(variable));
  }

  keepLiterals(variables: Iterable<T.Variable>): void {
    for (const variable of variables) this.literal.add(variable);
  }

  /** What the context wants of a result decides the generics that nothing else does. */
  inferFromExpectedResults(expected: T.Pack, results: T.Pack): void {
    this.inferPacks(make.pack(expected.head, expected.tail ?? ANY.extraValues), results, "hint");
  }

  infer(source: T.Type, target: T.Type, bound: Bound = "lower"): void {
    if (isTypeVariable(target)) {
      if (this.variables.includes(target)) this.add(target, this.isPresuming ? presume(widen(source)) : source, bound);
      return;
    }
    if (target.kind === "any") return target.presumed && this.infer(source, target.presumed, bound);
    if (this.depth > MOST_DEPTH || source.kind === "never" || source === unsolvedType || !this.mentions(target)) return;
    if (target.kind !== "union" && target.kind !== "intersection" && this.inferFromUntyped(source, target, bound))
      return;
    const key = `${source.id},${target.id},${bound}`;
    if ((this.seen ??= new Set()).has(key)) return;
    this.seen.add(key);
    this.depth++;
    this.inferParts(source, target, bound);
    this.depth--;
  }

  private add(variable: T.Variable, type: T.Type, bound: Bound): void {
    if (apparentType(type) === unsolvedType) return;
    let found = this.candidates.get(variable);
    if (found === undefined) this.candidates.set(variable, (found = { exact: [], lower: [], upper: [], hint: [] }));
    found[this.onlyReads && bound === "exact" ? "lower" : bound].push(type);
  }

  private inferFromUntyped(source: T.Type, target: T.Type, bound: Bound): boolean {
    const isOpen = isOpenVariable(source);
    if (!isOpen && !isDynamic(source)) return false;
    if (bound === "hint" || bound === "upper") return true;
    const presumed = presumedOf(source);
    if (presumed !== undefined) this.inferPresumed(presumed, target, bound);
    for (const variable of variablesOf(target)) {
      if (isOpen) this.open.set(variable, { source, isPresumed: this.isPresuming });
      else if (variable.kind === "genericPack") continue;
      else if (presumed === undefined) this.add(variable, dynamicResult(source), "lower");
      else if (!this.open.has(variable) && this.variables.includes(variable))
        (this.untyped ??= new Map()).set(variable, dynamicResult(source));
    }
    return true;
  }

  private inferPresumed(presumed: T.Type, target: T.Type, bound: Bound): void {
    const { isPresuming } = this;
    this.isPresuming = true;
    for (const member of alternativesOf(presumed)) this.infer(member, target, bound);
    this.isPresuming = isPresuming;
  }

  private inferParts(source: T.Type, target: T.Type, bound: Bound): void {
    if (target.kind === "union") {
      const isSplit = source.kind === "union" && !target.members.some(isTypeVariable);
      this.inferToUnion(source, target, isSplit && bound === "exact" ? "lower" : bound);
    } else if (target.kind === "intersection") {
      for (const part of target.members) {
        if (isTypeVariable(part)) this.literal.add(part);
        this.infer(source, part, bound);
      }
    } else if (source.kind === "union")
      for (const member of source.members) this.infer(member, target, bound === "exact" ? "lower" : bound);
    else if (target.kind === "nominal") this.inferToNominal(source, target, bound);
    else if (target.kind === "computed") this.inferToComputed(source, target, bound);
    else if (target.kind === "table") this.inferToTable(source, target, bound);
    else if (target.kind === "function") this.inferToFunction(source, target, bound);
    else if (target.kind === "metatable") {
      this.infer(source.kind === "metatable" ? source.table : source, target.table, bound);
      this.infer(metatableOf(source) ?? make.neverType, target.metatable, bound);
    }
  }

  /** Each member of the source goes to the members of the target that look like it, or else to a bare generic. */
  private inferToUnion(source: T.Type, target: T.UnionType, bound: Bound): void {
    const bare = target.members.filter((member) => isTypeVariable(member) && this.variables.includes(member));
    const shaped = target.members.filter((member) => !bare.includes(member) && this.mentions(member));
    const fixed = target.members.filter((member) => !bare.includes(member) && !shaped.includes(member));
    const isLoose = isUntyped(source);
    const rest = alternativesOf(source).filter((member) => {
      if (!isLoose && fixed.some((other) => isSubtype(member, other))) return false;
      const twins = shaped.filter((other) => aliasOf(other) !== undefined && aliasOf(other) === aliasOf(member));
      const alike = twins.length > 0 ? twins : shaped.filter((other) => isLoose || looksLike(member, other));
      for (const other of alike) this.infer(member, other, bound);
      return alike.length === 0 || isLoose;
    });
    if (rest.length > 0) for (const variable of bare) this.infer(union(rest), variable, bound);
    // `Name | "a" | "b"` lists the usual names, and the one that is given is the generic all the same.
    else if (source.kind === "singleton" && fixed.includes(settle(source)))
      for (const variable of bare) this.infer(settle(source), variable, "hint");
  }

  private inferToNominal(source: T.Type, target: T.NominalType, bound: Bound): void {
    for (const part of partsOf(source)) {
      if (part.kind !== "nominal") continue;
      if (part.declaration.key === target.declaration.key)
        this.inferArguments(part.args, target.args, bound === "hint" ? bound : "exact");
      else if (part.declaration.flavor === "unique") this.infer(make.representationOf(part), target, bound);
    }
  }

  /** A generic that appears only as `F<T>` takes the type of the argument itself. */
  private inferToComputed(source: T.Type, target: T.ComputedType, bound: Bound): void {
    if (source.kind === "computed" && source.computation === target.computation) {
      this.inferArguments(source.args, target.args, bound);
    } else if (bound !== "hint") {
      const variables = new Set(target.args.filter(isTypeVariable));
      if (variables.size === 1) for (const variable of variables) this.infer(source, variable, "hint");
    }
  }

  private inferArguments(sources: readonly T.Argument[], targets: readonly T.Argument[], bound: Bound): void {
    targets.forEach((target, index) => {
      const source = sources[index];
      if (source?.kind === "pack" && target.kind === "pack") this.inferPacks(source, target, bound);
      else if (source !== undefined && source.kind !== "pack" && target.kind !== "pack")
        this.infer(source, target, bound);
    });
  }

  private inferToTable(source: T.Type, target: T.TableType, bound: Bound): void {
    const own = ownTableOf(source.kind === "nominal" ? make.representationOf(source) : source);
    // What can be written through the target must be exactly what the source holds.
    const mutable = bound === "lower" && own?.state === "declared" ? "exact" : bound;
    if (
      source.kind === "table" &&
      source.instance !== undefined &&
      source.instance.origin === (target.instance?.origin ?? target)
    ) {
      const { substitution } = source.instance;
      const targets = target.instance
        ? [...target.instance.substitution.values()]
        : [...substitution.keys()].map(make.asArgument);
      this.inferArguments([...substitution.values()], targets, mutable);
      return;
    }
    const { properties, indexer } = make.membersOf(target);
    for (const [name, { read, write }] of properties) {
      const wanted = read ?? write;
      const found = wanted && this.mentions(wanted) ? findProperty(source, name) : undefined;
      const type = found?.read ?? found?.write;
      if (wanted && type)
        this.infer(
          type,
          wanted,
          write === undefined || target.state === "shape" || wanted.kind === "function" ? bound : mutable,
        );
    }
    if (indexer !== undefined)
      this.inferToIndexer(
        source,
        target,
        indexer,
        indexer.write === undefined || target.state === "shape" ? bound : mutable,
      );
  }

  private inferToIndexer(source: T.Type, target: T.TableType, wanted: T.Indexer, bound: Bound): void {
    const found = findIndexer(source);
    const value = wanted.read ?? wanted.write ?? make.unknownType;
    if (found !== undefined) {
      // A shape's key is what the table is indexed with, which another argument decides.
      if (target.state !== "shape") this.infer(found.key, wanted.key, bound);
      this.infer(
        found.read ?? make.unknownType,
        value,
        bound === "lower" && wanted.write && target.state !== "shape" ? "exact" : bound,
      );
      return;
    }
    const own = ownTableOf(source);
    // A declared record may have more fields than it lists, so those say nothing of all its values.
    if (own === undefined || own.state === "declared" || wanted.key === make.numberType) return;
    for (const [name, field] of make.membersOf(own).properties) {
      if (make.membersOf(target).properties.has(name)) continue;
      if (target.state !== "shape") this.infer(make.stringType, wanted.key, "lower");
      this.infer(field.read ?? make.unknownType, value, bound === "exact" ? "lower" : bound);
    }
  }

  private inferToFunction(source: T.Type, target: T.FunctionType, bound: Bound): void {
    const wanted = make.signatureOf(target);
    const base = source.kind === "nominal" ? make.representationOf(source) : source;
    const overloads = partsOf(base).filter((part) => part.kind === "function");
    const arity = wanted.parameters.head.length;
    const chosen =
      overloads.find((overload) => make.signatureOf(overload).parameters.head.length === arity) ?? overloads[0];
    if (chosen === undefined) return;
    const given = make.signatureOf(chosen);
    // The generics of an expected function mean nothing outside it, so they cannot be the answer.
    const found =
      bound === "hint" && given.generics.every(({ kind }) => kind === "generic") && wanted.generics.length > 0
        ? substituteSignature(given, substitutionTo(given.generics, make.unknownType))
        : given;
    const inner = bound === "exact" ? "lower" : bound;
    if (found.generics.length === 0) {
      this.inferPacks(found.parameters, wanted.parameters, flip(inner));
      this.inferPacks(found.returns, wanted.returns, inner);
      return;
    }
    if (!this.isPresuming) (this.genericSources ??= []).push({ found, wanted, bound: inner });
  }

  /** A generic function that is given as an argument is applied to what the other arguments have decided. */
  private inferFromGenericSources(): void {
    for (const { found, wanted, bound } of this.genericSources?.splice(0) ?? []) {
      const applied = new Inferrer(found.generics);
      applied.inferPacks(substitutePack(wanted.parameters, this.solve()), found.parameters);
      const substitution = applied.solve();
      this.inferPacks(substitutePack(found.parameters, substitution), wanted.parameters, flip(bound));
      this.inferPacks(substitutePack(found.returns, substitution), wanted.returns, bound);
    }
  }

  inferPacks(source: T.Pack, target: T.Pack, bound: Bound = "lower"): void {
    const sourceTail = source.tail?.kind === "genericPack" ? undefined : source.tail;
    if (source.guard !== undefined && target.guard !== undefined)
      this.infer(
        source.guard.type,
        target.guard.type,
        target.guard.form === "is" && bound === "lower" ? "exact" : bound,
      );
    target.head.forEach((type, index) => {
      const value = knownValueAt(source, index);
      if (value !== undefined) this.infer(value, type, bound);
    });
    const { tail } = target;
    if (tail === undefined) return;
    const rest = source.head.slice(target.head.length);
    if (tail.kind !== "genericPack") {
      for (const value of sourceTail ? [...rest, sourceTail] : rest) this.infer(value, tail, bound);
    } else if (this.variables.includes(tail) && !this.isPresuming) {
      const known = this.packs.get(tail);
      // The parameters of a function say what a pack must be, and the values given only what it might be.
      const isBetter =
        known === undefined ||
        known.bound === "hint" ||
        (known.bound === "lower" && (bound === "exact" || bound === "upper"));
      if (isBetter && (known === undefined || bound !== "hint"))
        this.packs.set(tail, { pack: make.pack(rest, source.tail), bound });
    }
  }

  /** The answer so far. A generic that nothing bears on is `fallback`. */
  solve(fallback: T.Type = ANY.unsolved): T.Substitution {
    if (solving >= MOST_NESTED_SOLVES)
      return substitutionTo(this.variables, fallback === ANY.unsolved ? ANY.tooDeep : fallback);
    solving++;
    try {
      return this.solveAll(fallback);
    } finally {
      solving--;
    }
  }

  private solveAll(fallback: T.Type): T.Substitution {
    this.inferFromGenericSources();
    const solution = new Map<T.Variable, T.Argument>();
    for (const variable of this.variables) {
      if (variable.kind !== "genericPack")
        solution.set(variable, this.solveType(variable) ?? this.inventFor(variable) ?? fallback);
      else {
        const found = this.packs.get(variable)?.pack;
        solution.set(variable, found ? widenPack(found) : make.pack([], fallback));
      }
    }
    return solution;
  }

  /** What is taken from an unannotated parameter is inferred along with it. */
  private inventFor(variable: T.TypeVariable): T.Type | undefined {
    const { source, isPresumed = false } = this.open.get(variable) ?? {};
    if (source === undefined) return undefined;
    const invented = openVariable(variable.name, source.inference.siblings, isPresumed || source.inference.isPresumed);
    invented.inference.role = "instantiation";
    const type = isPresumed ? presume(invented) : invented;
    this.add(variable, type, "hint");
    return type;
  }

  private solveType(variable: T.TypeVariable): T.Type | undefined {
    const found = this.candidates.get(variable);
    const chosen = found && choose(found, this.literal.has(variable));
    const untyped = this.untyped?.get(variable);
    const isPresumed = untyped !== undefined || this.open.get(variable)?.isPresumed === true;
    return chosen === undefined
      ? untyped
      : isPresumed && found?.exact.every(isDynamic) !== false
        ? presume(chosen)
        : chosen;
  }
}
