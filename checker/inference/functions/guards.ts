/**
 * The bodies of guards. That a true result proves the claim shows in what the body narrows. That a false result refutes
 * it is tried first: the body is walked with the claim assumed, and no `return` that can then be false may be reached.
 */
import type { Expression, FunctionLiteral, Local, ReturnStatement, Span } from "../../syntax/ast";
import { parametersOf, withoutGroups } from "../../syntax/queries";
import * as make from "../../types/create";
import { findCreation } from "../../types/creations";
import { unsolvedType } from "../../types/inference-variables";
import { settle } from "../../types/literals";
import type { Guard, Pack, Property, Signature, Type } from "../../types/model";
import {
  alternativesOf,
  hasNominal,
  isDynamic,
  isOfPrimitive,
  isOpenVariable,
  isTop,
  isUntyped,
} from "../../types/query";
import { REPRESENTATION } from "../../types/relation/kinds";
import { isSubtype } from "../../types/relation/subtype";
import { mapUnion } from "../../types/union";
import { variablesOf } from "../../types/variables";
import type { Checker } from "../checker";
import * as messages from "../diagnostics/messages";
import { declaredTypeOf } from "../expressions/names";
import { checkOutcome, type Condition } from "../narrowing/conditions";
import type { Reference } from "../narrowing/flow";
import { keepGuarded } from "../narrowing/guarded";
import { falsy } from "../narrowing/narrow";
import { isPlainTest } from "../narrowing/stored-tests";
import { checkSeal } from "../sealing";
import { checkBlock } from "../statements/block";
import { endOf } from "./results";

export interface GuardCheck {
  readonly guard: Guard;
  readonly parameter: Local;
  /** The `return` statements that can be false although the claim holds. */
  readonly doubters: Set<ReturnStatement>;
  isTrial: boolean;
}

/** A function with no declared result that is written where a guard is wanted is that guard, and is checked as one. */
export function contextualGuard(literal: FunctionLiteral, context: Signature | undefined): Guard | undefined {
  const guard = literal.returns === undefined ? context?.returns.guard : undefined;
  return guard && !guard.isInferred && !variablesOf(guard.type).includes(unsolvedType) ? guard : undefined;
}

export function withGuard(results: Pack, guard: Guard | undefined): Pack {
  const [first] = results.head;
  return guard && first && results.head.length === 1 && (first.kind === "any" || isOfPrimitive(first, make.booleanType))
    ? make.pack([make.booleanType], undefined, guard)
    : results;
}

/** Runs `work` as if the parameter were known to be a `type`, leaving out the paths which that rules out. */
function assuming<Result>(cx: Checker, parameter: Local, type: Type, work: () => Result): Result {
  const { flow } = cx.frame;
  flow.dropsImpossible = true;
  const declared = declaredTypeOf(cx, parameter);
  const known = isUntyped(declared) ? type : keepGuarded(declared, type, false);
  const result = cx.tentatively(() => flow.under(new Map([[flow.root(parameter), known]]), work));
  flow.dropsImpossible = false;
  return result;
}

function canBeFalse({ type, whenFalse }: Condition): boolean {
  return whenFalse !== undefined && !isUntyped(type) && falsy(type).kind !== "never";
}

export function beginGuard(cx: Checker, literal: FunctionLiteral, guard: Guard): void {
  const parameter = parametersOf(literal)[guard.index];
  if (parameter === undefined) return;
  const declared = declaredTypeOf(cx, parameter);
  const node = literal.returns?.kind === "PackList" ? literal.returns.guard : undefined;
  checkSeal(cx, node ?? parameter, declared, guard.type);
  const { facts } = cx;
  if (facts !== undefined && node !== undefined) {
    cx.afterwards.push(() => {
      const created = findCreation(declared, guard.type, () => true)?.created;
      if (created !== undefined) facts.guards.set(node, created);
    });
  }
  if (cx.tolerates("unprovenGuard") || guard.type.kind === "error") return;
  const check: GuardCheck = (cx.frame.guard = { guard, parameter, doubters: new Set(), isTrial: true });
  // A plain value that fails a guard for a nominal type stays as it was, so nothing rests on a false result.
  const isRefutable = guard.form === "is" && !alternativesOf(guard.type).some(hasNominal);
  if (isRefutable) assuming(cx, parameter, guard.type, () => checkBlock(cx, literal.body));
  check.isTrial = false;
}

function requireProof(cx: Checker, span: Span, { guard, parameter }: GuardCheck): boolean {
  const { flow } = cx.frame;
  if (!flow.isReachable) return true;
  const known = provenType(flow.root(parameter), declaredTypeOf(cx, parameter));
  if (isSubtype(known, guard.type, REPRESENTATION) && !isOpenVariable(known)) return true;
  cx.report(span, () =>
    messages.unprovenGuard(parameter.name, known, guard.type, guard.form === "asserts" ? "returns" : "is true"),
  );
  return false;
}

/** What is known of a value, with what is known of its fields. */
function provenType({ narrowed, fields }: Reference, declared: Type): Type {
  return mapUnion(narrowed ?? declared, (member) => {
    const own = member.kind === "table" ? make.membersOf(member) : undefined;
    if (own === undefined || fields === undefined) return member;
    const properties = [...own.properties].map(([name, field]): [string, Property] => {
      const reference = fields.get(name);
      return [name, reference && field.read ? make.property(provenType(reference, field.read), undefined) : field];
    });
    return make.tableType(make.members(new Map(properties), own.indexer));
  });
}

/** Checks the one value that a guard returns, and gives its type. A value of type `any` is taken on trust. */
export function checkGuardResult(cx: Checker, node: ReturnStatement, value: Expression, check: GuardCheck): Type {
  const { flow } = cx.frame;
  const condition = checkOutcome(cx, value);
  if (check.isTrial) {
    if (flow.isReachable && canBeFalse(condition)) check.doubters.add(node);
  } else if (flow.isReachable && !isDynamic(condition.type)) {
    const isProven = flow.under(condition.whenTrue, () => requireProof(cx, value, check));
    if (isProven && check.doubters.has(node))
      cx.report(value, () => messages.overclaimingGuard(check.parameter.name, check.guard.type));
  }
  return condition.type;
}

/** For a `return` with no value, and for the end of the body. */
export function checkAssertion(cx: Checker, span: Span): void {
  const check = cx.frame.guard;
  if (check?.guard.form === "asserts") requireProof(cx, span, check);
}

export function checkGuardAtEnd(cx: Checker, literal: FunctionLiteral): void {
  checkAssertion(cx, endOf(literal));
}

function couldBeTest(expression: Expression): boolean {
  const inner = withoutGroups(expression);
  if (inner.kind === "Binary")
    return (
      inner.operator === "==" ||
      inner.operator === "~=" ||
      (["and", "or"].includes(inner.operator) && couldBeTest(inner.left))
    );
  return (inner.kind === "Unary" && inner.operator === "not") || (inner.kind === "Call" && isPlainTest(inner));
}

/** A function whose body is one `return` of a test of a parameter is a guard on that parameter. */
export function inferGuard(cx: Checker, literal: FunctionLiteral): Guard | undefined {
  const [only, ...others] = literal.body.statements;
  const [test, ...rest] = only?.kind === "Return" && others.length === 0 ? only.values : [];
  if (test === undefined || rest.length > 0 || !couldBeTest(test) || !isPlainTest(test)) return undefined;
  const parameters = parametersOf(literal);
  const { flow } = cx.frame;
  // An unannotated parameter is tried as `unknown`, so that the trial teaches its variable nothing.
  const untyped = parameters.filter((local) => isUntyped(declaredTypeOf(cx, local)) && local.name !== "self");
  const start = new Map(untyped.map((local) => [flow.root(local), make.unknownType]));
  const tried = (): Condition => flow.under(start, () => checkOutcome(cx, test));
  const { whenTrue } = cx.tentatively(tried);
  for (const [index, parameter] of parameters.entries()) {
    const type = whenTrue?.get(flow.root(parameter));
    if (type === undefined || !isWorthClaiming(type, declaredTypeOf(cx, parameter))) continue;
    start.delete(flow.root(parameter));
    const isExact = !canBeFalse(assuming(cx, parameter, type, tried));
    return { form: isExact ? "is" : "implies", index, type: settle(type), isInferred: true };
  }
  return undefined;
}

function isWorthClaiming(type: Type, declared: Type): boolean {
  return (
    type !== declared &&
    !isTop(type) &&
    type.kind !== "never" &&
    variablesOf(type).every(({ kind }) => kind !== "variable")
  );
}
