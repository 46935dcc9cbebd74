/** Assignments, compound assignments and function statements. */
import type {
  Assignment,
  CompoundAssignment,
  Expression,
  FunctionStatement,
  Index,
  Local,
  Member,
  Name,
} from "../../syntax/ast";
import { nameOfAccess, withoutGroups } from "../../syntax/queries";
import * as make from "../../types/create";
import { ANY, apparentType, presume } from "../../types/dynamic";
import { representativesOf } from "../../types/large-unions";
import { widen, withoutNarrowing } from "../../types/literals";
import { findIndexer, findProperty } from "../../types/lookup";
import type { Type } from "../../types/model";
import { alternativesOf, isTestedTable, isTop, isUntyped, ownTableOf } from "../../types/query";
import { union } from "../../types/union";
import { requireType } from "../assignability";
import type { Checker } from "../checker";
import { type Holder, holderFor, selfParameterOf } from "../classes/self";
import * as messages from "../diagnostics/messages";
import { usableType } from "../expressions/certainty";
import { checkExpression } from "../expressions/expression";
import { readIndex } from "../expressions/indexing";
import { checkList } from "../expressions/lists";
import { narrowed, readProperty } from "../expressions/members";
import { builtInGlobal } from "../expressions/names";
import { checkOperation } from "../expressions/operators";
import { checkFunction, checkMethod, infersParameters, isStub } from "../functions/literal";
import { assignLocal, castableValue, linkProtectedResult, narrowByAssignment, valueFor } from "./locals";
import { writeElement, writeProperty, type Written } from "./writes";

/** A target whose object and key have been checked, waiting for its value. */
interface Place {
  readonly expected: Type | undefined;
  /** The table that it is a field of. */
  readonly holder?: () => Holder;
  /** Its present value, for a compound assignment. */
  read(): Type;
  write(value: Written): void;
}

function placeOf(cx: Checker, target: Expression, isDefinition = false): Place {
  if (target.kind === "Member" || target.kind === "Index") return fieldPlace(cx, target);
  if (target.kind === "Name")
    return target.local ? localPlace(cx, target, target.local) : globalPlace(cx, target, isDefinition);
  const type = checkExpression(cx, target);
  return { expected: undefined, read: () => type, write: () => undefined };
}

function holdsInferredFunction(held: Type | undefined): boolean {
  return held?.kind === "union"
    ? representativesOf(held).some(infersParameters)
    : held !== undefined && infersParameters(held);
}

function localPlace(cx: Checker, target: Name, local: Local): Place {
  const write = ({ span, expression, type }: Written): void => {
    assignLocal(cx, local, span, expression, type);
    cx.facts?.types.set(target, local.annotation ? (cx.localTypes[local.index] ?? type) : widen(type));
  };
  // The function that an unannotated local held says nothing of the one that replaces it.
  const held = cx.localTypes[local.index];
  const isFirstFunction = held?.kind === "function" && cx.factsOfLocal(local).initializer?.kind === "Function";
  const isReplaced = local.annotation === undefined && (isFirstFunction || holdsInferredFunction(held));
  return { expected: isReplaced ? undefined : held, read: () => checkExpression(cx, target), write };
}

function fieldPlace(cx: Checker, target: Member | Index): Place {
  const object = objectToWrite(cx, target.object);
  const indexer = target.kind === "Index" ? findIndexer(object) : undefined;
  const key = target.kind === "Index" ? checkExpression(cx, target.key, indexer?.key) : make.stringType;
  const name = nameOfAccess(target);
  const read = (): Type => {
    const type =
      target.kind === "Index"
        ? readIndex(cx, target, object, key)
        : narrowed(cx, target, readProperty(cx, target, object, target.name.text));
    cx.facts?.types.set(target, type);
    return type;
  };
  const write = (value: Written): void => {
    const isElement = name === undefined || (indexer !== undefined && findProperty(object, name) === undefined);
    if (target.kind === "Index" && withoutGroups(target.key).kind === "Nil")
      return cx.report(target.key, messages.nilKey);
    const declared =
      target.kind === "Index" && isElement
        ? writeElement(cx, target, object, key, value)
        : writeProperty(cx, target, object, name ?? "", value);
    cx.facts?.types.set(target, declared ?? widen(value.type));
    const known = isUntyped(object)
      ? afterUntypedWrite(value.type)
      : declared && narrowByAssignment(declared, value.type);
    if (cx.storedTests.size > 0)
      (cx.frame.fieldWrites ??= new Map()).set(cx.frame.flow.fieldName(target) ?? "", target.start);
    const reference = cx.frame.flow.referenceOf(target, known !== undefined);
    if (reference !== undefined) cx.frame.flow.assign(reference, known);
  };
  const held = (name === undefined ? indexer : findProperty(object, name))?.write;
  const isOpen = ownTableOf(object)?.state === "open";
  const isReplaced = isOpen && held !== undefined && (isStub(held) || alternativesOf(held).every(infersParameters));
  const holder = (): Holder => holderFor(cx, target.object, object);
  return { expected: isReplaced || held?.kind === "any" ? undefined : held, holder, read, write };
}

/** A field of an untyped value is presumed to hold what was last written to it, unless that only clears it. */
function afterUntypedWrite(value: Type): Type | undefined {
  const isCleared = value === make.nilType || (value.kind === "singleton" && value.value === false);
  return isCleared || isTop(apparentType(value)) ? undefined : presume(widen(value));
}

/** A write to a field ends what tests of its fields had shown of a nominal value. */
function objectToWrite(cx: Checker, expression: Expression): Type {
  const object = usableType(cx, expression, checkExpression(cx, expression));
  if (alternativesOf(object).some(isTestedTable)) return make.anyTableType;
  const declared =
    object.kind === "intersection" && object.members.every(({ kind }) => kind === "nominal")
      ? withoutNarrowing(object)
      : object;
  const reference = declared === object ? undefined : cx.frame.flow.referenceOf(expression, false);
  if (reference !== undefined) cx.frame.flow.set(reference, declared);
  return declared;
}

function globalPlace(cx: Checker, target: Name, isDefinition: boolean): Place {
  const { name } = target;
  // A module may define a function of its own under the name of a built-in one.
  const isReplaced = isDefinition || cx.tolerates("globalAssignment");
  const held = cx.globalTypes.get(name) ?? (isReplaced ? undefined : builtInGlobal(cx, name));
  const expected = held?.kind === "any" ? undefined : held;
  const write = ({ span, expression, type }: Written): void => {
    cx.frame.flow.assign(cx.frame.flow.root(name), undefined);
    cx.facts?.types.set(target, expected ?? widen(type));
    if (expected !== undefined) {
      if (!cx.tolerates("globalAssignment")) requireType(cx, span, expression, type, expected);
      return;
    }
    cx.globalTypes.set(
      name,
      isDefinition && held === undefined ? type : union([held ?? ANY.global, presume(widen(type), ANY.global)]),
    );
    if (!isDefinition && held === undefined)
      cx.reportUnless("globalAssignment", target, () => messages.undeclaredGlobal(name), {
        kind: "unknown-name",
        name,
        scope: cx.scope,
      });
  };
  return { expected, read: () => checkExpression(cx, target), write };
}

export function checkAssignment(cx: Checker, node: Assignment): void {
  const { targets, values: expressions } = node;
  const places = targets.map((target) => placeOf(cx, target));
  const [place, only] = [places[0], expressions[0]];
  const isMethod = expressions.length === 1 && only?.kind === "Function" && selfParameterOf(only) !== undefined;
  const values =
    isMethod && place?.holder !== undefined
      ? make.pack([checkMethod(cx, only, place.expected, place.holder())])
      : checkList(cx, expressions, (index) => places[index]?.expected);
  linkProtectedResult(
    cx,
    targets.map((target) => (target.kind === "Name" ? target.local : undefined)),
    expressions,
  );
  places.forEach((place, index) => {
    const type = valueFor(expressions, values, index, targets.length);
    const span = expressions[index] ?? expressions.at(-1) ?? node;
    place.write({ type, span, expression: castableValue(expressions, index, targets.length) });
  });
}

export function checkCompoundAssignment(cx: Checker, node: CompoundAssignment): void {
  const place = placeOf(cx, node.target);
  const left = { expression: node.target, type: place.read() };
  const right = { expression: node.value, type: checkExpression(cx, node.value) };
  const { type } = checkOperation(cx, node, node.operator, left, right, true);
  if (type.kind !== "error") place.write({ type, span: node, expression: undefined });
}

export function checkFunctionStatement(cx: Checker, { target, func }: FunctionStatement): void {
  if (cx.hoisted.has(func) && target.kind === "Member") {
    const type = checkFunction(cx, func, {});
    checkExpression(cx, target.object);
    for (const node of [func, target]) cx.facts?.types.set(node, type);
    return;
  }
  const place = placeOf(cx, target, true);
  const type = checkFunction(cx, func, { expected: place.expected, holder: place.holder?.(), isStatement: true });
  cx.facts?.types.set(func, type);
  if (place.expected !== undefined) cx.facts?.expected.set(func, place.expected);
  place.write({
    type,
    span: { start: func.start, end: func.returns?.end ?? func.parametersEnd },
    expression: undefined,
  });
}
