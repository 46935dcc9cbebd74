/** Replaces type variables. Tables and functions are copied lazily and once for each list of arguments. */
import * as make from "./create";
import { mapPresumed } from "./dynamic";
import { intern } from "./intern";
import { intersection } from "./intersection";
import { isLargeUnion } from "./large-unions";
import { widen } from "./literals";
import type * as T from "./model";
import { collecting, raise, type ReductionProblem } from "./problems";
import { asType } from "./query";
import { union } from "./union";
import { variablesOf } from "./variables";

export function substitutionOf(variables: readonly T.Variable[], args: readonly T.Argument[]): T.Substitution {
  return new Map(variables.map((variable, index) => [variable, args[index] ?? make.errorType]));
}

/** Gives every variable the same type. A pack becomes any number of it. */
export function substitutionTo(variables: readonly T.Variable[], type: T.Type): T.Substitution {
  return new Map(variables.map((variable) => [variable, type]));
}

/** Far deeper than can be written. Types that are each made by applying the last twice get there in a dozen steps. */
const MOST_DEPTH = 2500;
/** Most substitutions end before this many steps, and need not remember their results. */
const FEW_STEPS = 32;

const TOO_DEEP: ReductionProblem = {
  code: "limit-exceeded",
  message: `This type is nested more than ${MOST_DEPTH} levels deep.`,
  location: undefined,
};

/** One pass over a type. A part that it holds many times over is rebuilt once. */
class Pass {
  private steps = 0;
  private depth = 0;
  private isTooDeep = false;
  private done: Map<T.Type, T.Type> | undefined = undefined;

  constructor(private readonly substitution: T.Substitution) {}

  /** Gives `failure` instead of a result that was cut short. */
  finish<Result>(result: Result, failure: Result): Result {
    if (!this.isTooDeep) return result;
    raise([TOO_DEEP]);
    return failure;
  }

  type(type: T.Type): T.Type {
    if (type.kind === "generic" || type.kind === "variable") return asType(this.substitution.get(type) ?? type);
    if (type.kind === "primitive" || type.kind === "singleton") return type;
    if ((this.isTooDeep ||= this.depth > MOST_DEPTH)) return make.errorType;
    let result = this.done?.get(type);
    if (result === undefined) {
      this.depth++;
      result = this.rebuilt(type);
      this.depth--;
      if (++this.steps > FEW_STEPS) (this.done ??= new Map()).set(type, result);
    }
    return result;
  }

  private rebuilt(type: T.Type): T.Type {
    switch (type.kind) {
      case "table":
      case "function":
        return this.instance(type);
      case "union":
        return isLargeUnion(type) && variablesOf(type).length === 0 ? type : this.compound(type, type.written, union);
      case "intersection":
        return this.compound(type, type.members, intersection);
      case "metatable":
        return this.compound(type, [type.table, type.metatable], (parts, alias) =>
          make.metatableType(asType(parts[0]), asType(parts[1]), alias),
        );
      case "any":
        return mapPresumed(type, (presumed) => widen(this.type(presumed)));
      case "negation":
        return make.negation(this.type(type.inner));
      case "nominal":
      case "computed": {
        const args = this.arguments(type.args);
        if (args === type.args) return type;
        return type.kind === "nominal" ? make.nominalType(type.declaration, args) : type.computation.apply(args);
      }
      default:
        return type;
    }
  }

  private compound(
    type: T.UnionType | T.IntersectionType | T.MetatableType,
    parts: readonly T.Type[],
    build: (parts: readonly T.Type[], alias?: T.AliasName) => T.Type,
  ): T.Type {
    const changed = mapChanged(parts, (part) => this.type(part));
    if (changed === parts) return type;
    const alias = this.alias(type.alias);
    if (alias === undefined) return build(changed);
    return intern("a", alias.declaration, [...changed, ...alias.args], () => build(changed, alias));
  }

  alias(alias: T.AliasName | undefined): T.AliasName | undefined {
    return alias && { ...alias, args: this.arguments(alias.args) };
  }

  arguments(args: readonly T.Argument[]): readonly T.Argument[] {
    return mapChanged(args, (arg) => (arg.kind === "pack" ? this.pack(arg) : this.type(arg)));
  }

  pack(values: T.Pack): T.Pack {
    const head = mapChanged(values.head, (type) => this.type(type));
    if (values.tail?.kind === "genericPack") {
      const rest = this.substitution.get(values.tail);
      if (rest?.kind === "pack") return head.length === 0 ? rest : make.pack([...head, ...rest.head], rest.tail);
      if (rest !== undefined) return make.pack(head, rest);
      return head === values.head ? values : make.pack(head, values.tail);
    }
    const tail = values.tail && this.type(values.tail);
    const guard = values.guard && { ...values.guard, type: this.type(values.guard.type) };
    const isSame = head === values.head && tail === values.tail && guard?.type === values.guard?.type;
    return isSame ? values : make.pack(head, tail, guard);
  }

  private instance(type: T.TableType | T.FunctionType): T.Type {
    if (!variablesOf(type).some((variable) => this.substitution.has(variable))) return type;
    const origin = type.instance?.origin ?? type;
    const variables = type.instance ? [...type.instance.substitution.keys()] : variablesOf(type);
    const before = type.instance ? [...type.instance.substitution.values()] : variables.map(make.asArgument);
    const args = this.arguments(before);
    if (variables.every((variable, index) => isIdentity(variable, args[index]))) return origin;
    return intern("i", origin, args, () => {
      const composed = substitutionOf(variables, args);
      const copy = origin.kind === "table" ? copyTable(origin, composed) : copyFunction(origin, composed);
      copy.alias = origin.alias && new Pass(composed).alias(origin.alias);
      // Asked from the inside out, each level of a deep type finds the answer for the next one ready.
      if (this.depth > FEW_STEPS) variablesOf(copy);
      return copy;
    });
  }
}

export function substitute(type: T.Type, substitution: T.Substitution): T.Type {
  const pass = new Pass(substitution);
  return pass.finish(pass.type(type), make.errorType);
}

export function substituteArguments(args: readonly T.Argument[], substitution: T.Substitution): readonly T.Argument[] {
  const pass = new Pass(substitution);
  const changed = pass.arguments(args);
  return pass.finish(changed, undefined) ?? args.map(() => make.errorType);
}

export function substitutePack(values: T.Pack, substitution: T.Substitution): T.Pack {
  const pass = new Pass(substitution);
  return pass.finish(pass.pack(values), make.errorPack);
}

/** Runs substitutions whose computations are reported elsewhere, and hands on only a limit of their own. */
export function withinDepth<Result>(work: () => Result, report: (problem: ReductionProblem) => void): Result {
  const problems: ReductionProblem[] = [];
  const result = collecting(problems, work);
  if (problems.includes(TOO_DEEP)) report(TOO_DEEP);
  return result;
}

/** Gives the same array when nothing in it changes. */
function mapChanged<Item>(items: readonly Item[], change: (item: Item) => Item): readonly Item[] {
  let result: Item[] | undefined;
  items.forEach((item, index) => {
    const changed = change(item);
    if (changed !== item) (result ??= [...items])[index] = changed;
  });
  return result ?? items;
}

function isIdentity(variable: T.Variable, argument: T.Argument | undefined): boolean {
  if (argument?.kind === "pack") return argument.head.length === 0 && argument.tail === variable;
  return argument === variable;
}

function copyTable(origin: T.TableType, substitution: T.Substitution): T.TableType {
  const resolve = (): T.Members => mapMembers(make.membersOf(origin), (type) => substitute(type, substitution));
  const copy = make.tableType(
    () => collecting(undefined, resolve),
    origin.state === "open" ? "inferred" : origin.state,
  );
  copy.instance = { origin, substitution };
  copy.class = origin.class;
  copy.isBuiltIn = origin.isBuiltIn;
  return copy;
}

export function mapMembers({ properties, indexer }: T.Members, change: (type: T.Type) => T.Type): T.Members {
  const mapSlot = ({ read, write }: T.Slot): T.Slot => {
    const changed = read && change(read);
    return { read: changed, write: write === read ? changed : write && change(write) };
  };
  const result = make.members();
  for (const [name, original] of properties) {
    const { read, write } = mapSlot(original);
    const copy = make.property(read, write, original.location);
    copy.literal = original.literal;
    copy.demand = original.demand;
    result.properties.set(name, copy);
  }
  if (indexer !== undefined)
    result.indexer = { key: change(indexer.key), literal: indexer.literal, ...mapSlot(indexer) };
  return result;
}

function copyFunction(origin: T.FunctionType, substitution: T.Substitution): T.FunctionType {
  const resolve = (): T.Signature => {
    const original = make.signatureOf(origin);
    if (original.generics.length === 0) return substituteSignature(original, substitution);
    // Its own generics are renamed, so that an argument which mentions them is not captured.
    const renamed = new Map(substitution);
    const generics = original.generics.map((variable) => {
      const copy = make.renamed(variable);
      renamed.set(variable, make.asArgument(copy));
      return copy;
    });
    return substituteSignature(original, renamed, generics);
  };
  const copy = make.lazyFunctionType(() => collecting(undefined, resolve), undefined, origin.location);
  copy.instance = { origin, substitution };
  copy.intrinsic = origin.intrinsic;
  copy.isDeprecated = origin.isDeprecated;
  return copy;
}

export function substituteSignature(
  { parameters, returns, names }: T.Signature,
  substitution: T.Substitution,
  generics: readonly T.Variable[] = make.NO_VARIABLES,
): T.Signature {
  return make.signature(
    substitutePack(parameters, substitution),
    substitutePack(returns, substitution),
    generics,
    names,
  );
}
