/** `return` statements, and the results of a function that does not declare them. */
import type { Block, FunctionLiteral, ReturnStatement, Span } from "../../syntax/ast";
import { isGlobal } from "../../syntax/queries";
import * as make from "../../types/create";
import { ANY } from "../../types/dynamic";
import { storedAs, widen } from "../../types/literals";
import type { Pack, Type } from "../../types/model";
import {
  asType,
  isLiteralTable,
  isOptional,
  isUntyped,
  knownValueAt,
  requiredCount,
  valueAt,
  withVarargsGathered,
  withVarargsSpread,
} from "../../types/query";
import { overlaps } from "../../types/relation/overlap";
import { isSubtype } from "../../types/relation/subtype";
import { runtimeKindOf } from "../../types/runtime-kind";
import { mapUnion, union } from "../../types/union";
import { variablesOf } from "../../types/variables";
import { requireType } from "../assignability";
import type { Checker } from "../checker";
import * as messages from "../diagnostics/messages";
import { castableAt, checkList, isImpossible, requireTail } from "../expressions/lists";
import { uncoveredBy } from "../narrowing/coverage";
import { truthy } from "../narrowing/narrow";
import { selectBranches } from "./conditional-results";
import { checkAssertion, checkGuardResult } from "./guards";
import { isPending, recursivePack } from "./recursion";

export function checkReturn(cx: Checker, node: ReturnStatement): void {
  const { frame } = cx;
  const wanted = frame.declaredReturns ?? frame.expectedReturns;
  const [only] =
    frame.guard !== undefined && frame.guard.guard.form !== "asserts" && node.values.length === 1 ? node.values : [];
  const values =
    only !== undefined && frame.guard !== undefined
      ? make.pack([checkGuardResult(cx, node, only, frame.guard)])
      : checkList(cx, node.values, (index) => wanted && valueAt(wanted, index));
  if (frame.guard !== undefined) checkAssertion(cx, node);
  frame.returns.push({ span: node, expressions: node.values, values });
  frame.flow.isReachable = false;
  if (frame.declaredReturns !== undefined) requireResults(cx, node, values, selectBranches(cx, frame.declaredReturns));
}

function requireResults(cx: Checker, node: ReturnStatement, given: Pack, declared: Pack): void {
  const values = withVarargsGathered(
    given,
    (_, index) => index < declared.head.length || (declared.tail !== undefined && declared.tail.kind !== "genericPack"),
  );
  const length = Math.max(values.head.length, declared.head.length);
  for (let index = 0; index < length; index++) {
    const actual = knownValueAt(values, index);
    const required = knownValueAt(declared, index);
    if (actual !== undefined && required !== undefined) {
      requireType(
        cx,
        node.values[index] ?? node.values.at(-1) ?? node,
        castableAt(node.values, values, index),
        actual,
        required,
      );
    } else if (
      required === undefined &&
      (declared.head.at(-1)?.kind === "any" ||
        (actual === make.anyType && declared.tail === undefined && node.values[index]?.kind === "Cast")) &&
      cx.tolerates("resultsAfterAny")
    )
      return;
    else if (
      !isImpossible(values) &&
      (required === undefined ? index < node.values.length || declared.tail !== undefined : !isOptional(required))
    ) {
      cx.reportUnless("valueCount", node, () => messages.returnCount(values.head.length, declared));
      return;
    }
  }
  requireTail(cx, node, values, declared);
}

export function endsInError(body: Block): boolean {
  const last = body.statements.at(-1);
  const callee = last?.kind === "CallStatement" ? last.call.callee : undefined;
  return callee !== undefined && isGlobal(callee, "error");
}

/** For a function whose end can be reached. */
export function checkEnding(cx: Checker, literal: FunctionLiteral, returns: Pack): void {
  const isRequired = literal.returns === undefined ? needsValues(returns) : returns.head.length > 0;
  if (!isRequired || cx.scope.inTypeFunction || cx.tolerates("unevenReturns")) return;
  const cause = uncoveredBy(cx, literal.body);
  cx.report(
    endOf(literal),
    () => (cause ? messages.uncoveredMembers(returns, cause.members) : messages.missingReturn(returns)),
    cause,
  );
}

export function endOf(literal: FunctionLiteral): Span {
  return { start: Math.max(literal.start, literal.end - "end".length), end: literal.end };
}

function needsValues(returns: Pack): boolean {
  return requiredCount(returns) > 0 && !isImpossible(returns) && !returns.head.some(isUntyped);
}

/** Whether a function with no `return` falls short of what its context wants. */
export function owesResults(returns: Pack): boolean {
  return needsValues(returns) && variablesOf(returns).length === 0;
}

/** As in Luau, the first `return` says what sort of value the others must give. */
export function checkConsistency(cx: Checker): void {
  const { returns, expectedReturns } = cx.frame;
  if (cx.tolerates("unevenReturns") || expectedReturns !== undefined) return;
  const established: Type[] = [];
  for (const { expressions, values } of returns) {
    expressions.forEach((expression, index) => {
      const type = widen(values.head[index] ?? ANY.extraValues);
      const first = (established[index] ??= type);
      const isDecided = runtimeKindOf(first) !== undefined && first !== make.nilType;
      if (
        isDecided &&
        !isUntyped(type) &&
        type !== make.nilType &&
        type.kind !== "never" &&
        runtimeKindOf(type) !== runtimeKindOf(first) &&
        !overlaps(type, first, 0)
      ) {
        cx.report(expression, () => messages.inconsistentReturn(type, first));
      }
    });
  }
}

function neverReturns(values: Pack): boolean {
  return values === make.neverPack || values === make.divergingPack;
}

/** A bare `return`, or one whose first value says that there are no others to use. */
function isFailure(values: Pack): boolean {
  return truthy(asType(values)).kind === "never";
}

export function inferResults(cx: Checker): Pack {
  const { returns, expectedReturns } = cx.frame;
  const mayOmit = cx.tolerates("resultsAfterFailure");
  // A function's own recursive result adds nothing to what its other returns give.
  const sites = returns
    .map(({ values }) => withVarargsSpread(values))
    .filter((values) => !isPending(valueAt(values, 0)) && !neverReturns(values));
  if (sites.length === 0) return returns.every(({ values }) => neverReturns(values)) ? make.neverPack : recursivePack;
  const length = Math.max(...sites.map(({ head }) => head.length));
  const head: Type[] = [];
  for (let index = 0; index < length; index++) {
    const wanted = expectedReturns && valueAt(expectedReturns, index);
    const giving =
      index > 0 && mayOmit
        ? sites.filter((values) => valueAt(values, index) !== undefined || !isFailure(values))
        : sites;
    const types = giving.map((values) => storedAs(valueAt(values, index) ?? make.nilType, wanted));
    const known = types.filter((type) => !isPending(type));
    head.push(joinResults(known.length > 0 ? known : types, wanted !== undefined));
  }
  const tails = sites.flatMap(({ tail }) => tail ?? []);
  const types = tails.filter((tail) => tail.kind !== "genericPack");
  return make.pack(head, types.length === 0 ? tails[0] : union(types));
}

/** Among more results than this, like tables are not looked for. */
const MOST_COMPARED_RESULTS = 12;

/** A literal that fits a declared table type among the other results is one of those. */
function joinResults(types: readonly Type[], keepsLiterals: boolean): Type {
  const joined = union(types);
  if (joined.kind !== "union" || keepsLiterals || joined.members.length > MOST_COMPARED_RESULTS) return joined;
  const declared = joined.members.filter((member) => runtimeKindOf(member) === "table" && !isLiteralTable(member));
  return mapUnion(joined, (member) =>
    isLiteralTable(member) && declared.some((other) => isSubtype(member, other)) ? make.neverType : member,
  );
}
