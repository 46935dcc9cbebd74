/** When a function, a list of values or a list of type arguments fits another. */
import * as make from "../create";
import { ANY } from "../dynamic";
import { Inferrer } from "../generics/inferrer";
import { findMetamethod } from "../lookup";
import type { Argument, FunctionType, Guard, Pack, Signature, Type } from "../model";
import { asType, isDynamic, isOptional, knownValueAt } from "../query";
import { substituteSignature, substitutionTo } from "../substitute";
import { variablesOf } from "../variables";
import { originOf } from "./expansion";
import { ASSIGNMENT } from "./kinds";
import type { Relation } from "./relation";

export function relateFunctions(relation: Relation, sub: Type, sup: FunctionType): boolean {
  if (sub.kind !== "function") {
    return (relation.kind.isLenient && relateCallable(relation, sub, sup)) || relation.fail(sub, sup);
  }
  // What such a built-in gives depends on its arguments in ways that its signature does not say.
  if (sup.intrinsic === "called" && sub.intrinsic !== undefined && sub.intrinsic !== "called") return true;
  const wanted = make.signatureOf(sup);

  if (lacksGenerics(make.signatureOf(sub), wanted)) return relation.fail(sub, sup);
  const found = instantiateToFit(relation, sub, wanted);
  if (typeof sub.signature === "function" || typeof sup.signature === "function") relation.isProvisional = true;
  return (
    relatePacks(relation, wanted.parameters, found.parameters, "parameter", sub, sup) &&
    relatePacks(relation, found.returns, wanted.returns, "result", sub, sup) &&
    (relateGuards(relation, found.returns.guard, wanted.returns.guard) || relation.fail(sub, sup, { kind: "no-guard" }))
  );
}

/** A function that promises nothing of its argument cannot stand for a guard. */
function relateGuards(relation: Relation, found: Guard | undefined, wanted: Guard | undefined): boolean {
  if (wanted === undefined || wanted.isInferred) return true;
  if (found?.index !== wanted.index || !relation.relate(found.type, wanted.type)) return false;
  // A false result must rule out all that the wanted guard says it does.
  if (wanted.form === "is") return found.form === "is" && relation.relate(wanted.type, found.type);
  return found.form === wanted.form || (found.form === "is" && wanted.form === "implies");
}

/** A table with `__call` serves as the function that takes the rest of its handler's parameters. */
function relateCallable(relation: Relation, sub: Type, sup: FunctionType): boolean {
  const handler = relation.kind === ASSIGNMENT ? findMetamethod(sub, "__call") : undefined;
  if (handler === undefined) return false;
  const { parameters, returns, generics } = make.signatureOf(sup);
  const withTable = make.signature(make.pack([ANY.inferred, ...parameters.head], parameters.tail), returns, generics);
  return relation.attempt(handler, make.functionType(withTable));
}

/** A generic that no parameter or result mentions can only be given explicitly, which a plain function refuses. */
function lacksGenerics(found: Signature, { generics, parameters, returns }: Signature): boolean {
  if (generics.length === 0 || found.generics.length > 0) return false;
  const mentioned = [...variablesOf(parameters), ...variablesOf(returns)];
  return !generics.some((variable) => mentioned.includes(variable));
}

/** The functions whose generics are being inferred. That starts comparisons of its own, which may come back to them. */
const beingFitted: Type[] = [];
/** How often one function may be met again in that way. Deeper, its generics are `any`. */
const MOST_RETURNS = 2;

function instantiateToFit(relation: Relation, sub: FunctionType, wanted: Signature): Signature {
  const generic = make.signatureOf(sub);
  if (generic.generics.length === 0) return generic;
  const origin = originOf(sub);
  if (beingFitted.filter((each) => each === origin).length > MOST_RETURNS) {
    relation.isProvisional = true;
    return substituteSignature(generic, substitutionTo(generic.generics, ANY.recursive));
  }
  beingFitted.push(origin);
  try {
    const inferrer = new Inferrer(generic.generics);
    inferrer.inferPacks(wanted.parameters, generic.parameters);
    inferrer.inferFromExpectedResults(wanted.returns, generic.returns);
    return substituteSignature(generic, inferrer.solve());
  } finally {
    beingFitted.pop();
  }
}

/** Values beyond those wanted are dropped, as they are at run time. */
function relatePacks(
  relation: Relation,
  given: Pack,
  wanted: Pack,
  of: "parameter" | "result",
  sub: Type,
  sup: Type,
): boolean {
  const wrongCount = (): false => {
    const [actual, expected] = of === "result" ? [given, wanted] : [wanted, given];
    return relation.fail(sub, sup, { kind: "count", of, actual: actual.head.length, expected: expected.head.length });
  };
  const fallsShort = given.head.length < wanted.head.length || (given.tail === undefined && wanted.tail !== undefined);
  if (fallsShort && !relation.kind.isLenient) return wrongCount();
  const length = Math.max(given.head.length, wanted.head.length);
  for (let index = 0; index < length; index++) {
    const target = wanted.head[index] ?? wanted.tail;
    const source = knownValueAt(given, index) ?? given.tail;
    if (target === undefined) break;
    if (target.kind === "genericPack") return wrongCount();

    if (source === undefined || source.kind === "genericPack") {
      if (given.head.includes(make.neverType)) return true;
      const mayBeAbsent =
        of === "parameter" || wanted.tail !== undefined || isDynamic(target) || target.kind === "unknown";
      if (!mayBeAbsent || !isOptional(target)) return wrongCount();
    } else if (!relation.relate(source, target)) return relation.within({ kind: of, index });
  }

  return relateTails(relation, given.tail, wanted.tail) || wrongCount();
}

function relateTails(relation: Relation, given: Pack["tail"], wanted: Pack["tail"]): boolean {
  if (given === wanted || wanted === undefined) return true;
  if (wanted.kind === "genericPack")
    return given !== undefined && given.kind !== "genericPack" && (isDynamic(given) || given.kind === "never");
  if (given === undefined) return true;
  return relation.relate(given.kind === "genericPack" ? make.unknownType : given, wanted);
}

function relateArgument(relation: Relation, sub: Argument, sup: Argument): boolean {
  if (sub.kind !== "pack" || sup.kind !== "pack") return relation.attempt(asType(sub), asType(sup));
  const isOpenEnded = sub.tail !== undefined || sup.tail !== undefined;
  if (!isOpenEnded && sub.head.length !== sup.head.length) return false;
  return relatePacks(relation, sub, sup, "result", make.neverType, make.neverType);
}

export function relateArguments(
  relation: Relation,
  subs: readonly Argument[],
  sups: readonly Argument[],
  bothWays: boolean,
): boolean {
  return subs.every((sub, index) => {
    const sup = sups[index];
    return sup !== undefined && relateArgument(relation, sub, sup) && (!bothWays || relateArgument(relation, sup, sub));
  });
}
