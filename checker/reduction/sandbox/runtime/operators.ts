/** The unary and binary operators, with their coercions and metamethods. */
import type { BinaryOperator, UnaryOperator } from "../../../syntax/ast";
import { operationFault, type Fault } from "./failures";
import type { Machine } from "./machine";
import { metamethodOf } from "./metatables";
import { coerceToNumber, coerceToString, power } from "./numbers";
import { Table } from "./table";
import { isTruthy, sortOf, typeNameOf, type Value } from "./values";

export type BinaryOperation = (machine: Machine, left: Value, right: Value) => Value;

function arithmetic(name: string, compute: (left: number, right: number) => number): BinaryOperation {
  const event = `__${name}`;
  return (machine, left, right) => {
    const first = coerceToNumber(left, machine.meter);
    const second = coerceToNumber(right, machine.meter);
    if (first !== undefined && second !== undefined) return compute(first, second);
    const handler = metamethodOf(machine, left, event) ?? metamethodOf(machine, right, event);
    if (handler !== undefined) return machine.call(handler, [left, right])[0];
    const operands = [...new Set([typeNameOf(left), typeNameOf(right)])].join(" and ");
    throw operationFault(`attempt to perform arithmetic (${name}) on ${operands}`);
  };
}

function concatenate(machine: Machine, left: Value, right: Value): Value {
  const first = coerceToString(left, machine.meter);
  const second = coerceToString(right, machine.meter);
  if (first !== undefined && second !== undefined) {
    machine.meter.allocateString(first.length + second.length);
    return first + second;
  }
  const handler = metamethodOf(machine, left, "__concat") ?? metamethodOf(machine, right, "__concat");
  if (handler !== undefined) return machine.call(handler, [left, right])[0];
  throw operationFault(`attempt to concatenate ${typeNameOf(left)} with ${typeNameOf(right)}`);
}

/** A comparison uses a metamethod only when both operands have the same one. */
function compareByMetamethod(machine: Machine, left: Value, right: Value, event: string): boolean | undefined {
  const handler = metamethodOf(machine, left, event);
  if (handler === undefined || handler !== metamethodOf(machine, right, event)) return undefined;
  return sortOf(left) === sortOf(right) ? isTruthy(machine.call(handler, [left, right])[0]) : undefined;
}

export function rawEquals(machine: Machine, left: Value, right: Value): boolean {
  if (typeof left === "string" && typeof right === "string" && left.length === right.length) {
    machine.meter.chargeBytes(left.length);
  }
  return left === right;
}

export function equals(machine: Machine, left: Value, right: Value): boolean {
  if (typeof left !== "object") return rawEquals(machine, left, right);
  return compareByMetamethod(machine, left, right, "__eq") ?? left === right;
}

function orderFault(left: Value, operator: string, right: Value): Fault {
  return operationFault(`attempt to compare ${typeNameOf(left)} ${operator} ${typeNameOf(right)}`);
}

export function isLess(machine: Machine, left: Value, right: Value): boolean {
  if (typeof left === "number" && typeof right === "number") return left < right;
  if (typeof left === "string" && typeof right === "string") {
    machine.meter.chargeBytes(Math.min(left.length, right.length));
    return left < right;
  }
  const result = compareByMetamethod(machine, left, right, "__lt");
  if (result === undefined) throw orderFault(left, "<", right);
  return result;
}

function isLessOrEqual(machine: Machine, left: Value, right: Value): boolean {
  if (typeof left === "number" && typeof right === "number") return left <= right;
  if (typeof left === "string" && typeof right === "string") return !isLess(machine, right, left);
  const result = compareByMetamethod(machine, left, right, "__le");
  if (result !== undefined) return result;
  const reversed = compareByMetamethod(machine, right, left, "__lt");
  if (reversed === undefined) throw orderFault(left, "<=", right);
  return !reversed;
}

function lengthOf(machine: Machine, operand: Value): number {
  if (typeof operand === "string") return operand.length;
  const handler = metamethodOf(machine, operand, "__len");
  if (handler === undefined) {
    machine.meter.charge(2);
    if (operand instanceof Table) return operand.length;
    throw operationFault(`attempt to get length of a ${typeNameOf(operand)} value`);
  }
  const [length] = machine.call(handler, [operand, undefined]);
  if (typeof length !== "number") throw operationFault("'__len' must return a number");
  return length;
}

const negate = arithmetic("unm", (operand) => -operand);

export const UNARY_OPERATIONS: Readonly<Record<UnaryOperator, (machine: Machine, operand: Value) => Value>> = {
  not: (_, operand) => !isTruthy(operand),
  "-": (machine, operand) => negate(machine, operand, operand),
  "#": lengthOf,
};

export const BINARY_OPERATIONS: Readonly<Record<Exclude<BinaryOperator, "and" | "or">, BinaryOperation>> = {
  "+": arithmetic("add", (left, right) => left + right),
  "-": arithmetic("sub", (left, right) => left - right),
  "*": arithmetic("mul", (left, right) => left * right),
  "/": arithmetic("div", (left, right) => left / right),
  "//": arithmetic("idiv", (left, right) => Math.floor(left / right)),
  "%": arithmetic("mod", (left, right) => left - Math.floor(left / right) * right),
  "^": arithmetic("pow", power),
  "..": concatenate,
  "==": equals,
  "~=": (machine, left, right) => !equals(machine, left, right),
  "<": isLess,
  "<=": isLessOrEqual,
  ">": (machine, left, right) => isLess(machine, right, left),
  ">=": (machine, left, right) => isLessOrEqual(machine, right, left),
};
