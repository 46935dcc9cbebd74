/** What Luau's operators give for operands of given types. */
import { applyFunction } from "../types/apply";
import * as make from "../types/create";
import { ANY } from "../types/dynamic";
import { findMetamethod } from "../types/lookup";
import type { Type } from "../types/model";
import { quantityOf, quantityResult } from "../types/quantities";
import { alternativesOf, asType, baseOf, dynamicResult, isDynamic, isOfPrimitive } from "../types/query";
import { isSubtype } from "../types/relation/subtype";
import { runtimeKindOf } from "../types/runtime-kind";
import { union } from "../types/union";

export const BINARY_OPERATORS = ["+", "-", "*", "/", "//", "%", "^", "..", "<", "<="] as const;
export type Operator = (typeof BINARY_OPERATORS)[number];

/** Each is the name of a built-in type function, and after `__` that of a metamethod. */
export const OPERATOR_NAMES: Readonly<Record<Operator, string>> = {
  "+": "add",
  "-": "sub",
  "*": "mul",
  "/": "div",
  "//": "idiv",
  "%": "mod",
  "^": "pow",
  "..": "concat",
  "<": "lt",
  "<=": "le",
};

export const concatenableType = union([make.stringType, make.numberType]);

/** The union of the results for each member, or undefined if any has none. */
function forEachMember(type: Type, operate: (member: Type) => Type | undefined): Type | undefined {
  if (type.kind === "computed") return forEachMember(type.computation.bound(type.args), operate);
  if (type.kind !== "union") return operate(type);
  const results = type.members.map(operate);
  return results.every((result) => result !== undefined) ? union(results) : undefined;
}

/** The members of a union that are all of one primitive act as one, which keeps large unions cheap. */
function simplest(type: Type): Type {
  return type.kind === "union" && isSubtype(type, make.stringType) ? make.stringType : type;
}

export function binaryResult(operator: Operator, left: Type, right: Type): Type | undefined {
  return forEachMember(simplest(left), (first) =>
    forEachMember(simplest(right), (second) => memberResult(operator, first, second)),
  );
}

function memberResult(operator: Operator, left: Type, right: Type): Type | undefined {
  const isComparison = operator === "<" || operator === "<=";
  if (left.kind === "never" || right.kind === "never") return isComparison ? make.booleanType : make.neverType;
  if (isDynamic(left) || isDynamic(right)) {
    return isComparison ? make.booleanType : dynamicResult(isDynamic(left) ? left : right);
  }
  const quantity = quantityResult(operator, left, right);
  if (quantity !== undefined) return quantity;
  const areBoth = (type: Type): boolean => isSubtype(left, type) && isSubtype(right, type);
  if (isComparison) {
    if (areBoth(make.numberType) || areBoth(make.stringType)) return make.booleanType;
  } else if (operator === "..") {
    if (areBoth(concatenableType)) return make.stringType;
  } else if (areBoth(make.numberType)) return make.numberType;

  // At run time only values that share the metamethod can be ordered.
  const name = `__${OPERATOR_NAMES[operator]}`;
  if (isComparison && [left, right].some((operand) => findMetamethod(operand, name) === undefined)) return undefined;
  const result = metamethodResult(name, left, right);
  return result && (isComparison ? make.booleanType : result);
}

function metamethodResult(name: string, left: Type, right: Type): Type | undefined {
  const first = findMetamethod(left, name);
  const second = findMetamethod(right, name);
  const results =
    (first && applyFunction(first, [left, right])) ??
    (second && applyFunction(second, [left, right])) ??
    // A declared method has its own class as `self`, so `2 * v` is declared as `v * 2`.
    (first === undefined && second ? applyFunction(second, [right, left]) : undefined);
  return results && asType(results);
}

export function negationResult(operand: Type): Type | undefined {
  return forEachMember(operand, (member) => {
    if (member.kind === "never") return member;
    if (isDynamic(member)) return dynamicResult(member);
    if (quantityOf(member) !== undefined) return quantityOf(member);
    if (isSubtype(member, make.numberType)) return make.numberType;

    const metamethod = findMetamethod(member, "__unm");
    const results = metamethod && applyFunction(metamethod, [member]);
    return results && asType(results);
  });
}

export function lengthResult(operand: Type): Type | undefined {
  return forEachMember(operand, (member) => {
    const base = baseOf(member);
    const custom = findMetamethod(base, "__len");
    const length = custom && applyFunction(custom, [ANY.inferred]);
    if (length !== undefined && !isSubtype(asType(length), make.numberType)) return undefined;
    const hasLength = (type: Type): boolean =>
      isDynamic(type) ||
      isOfPrimitive(type, make.stringType) ||
      runtimeKindOf(type) === "table" ||
      findMetamethod(type, "__len") !== undefined;
    return alternativesOf(base).every(hasLength) ? make.numberType : undefined;
  });
}
