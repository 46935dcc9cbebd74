/** Where the value of an expression comes from, one step back. */
import type { Call, Expression } from "../../syntax/ast";
import { calledGlobal } from "../../syntax/nodes";
import { isGlobal, withoutGroups } from "../../syntax/queries";
import type { NominalType, Type } from "../../types/model";
import { alternativesOf, nominalOf } from "../../types/query";
import { withoutNil } from "../../types/union";
import type { Analysis } from "../../workspace/analysis";
import { type Place, type Places, typeIn } from "./places";

export interface Source {
  readonly file: Analysis;
  /** A name, field, call, cast, literal or operator. */
  readonly expression: Expression;
  /** The nominal types that the checker knows the value to have. */
  readonly nominals: readonly NominalType[];
  /** Where it is read from. */
  readonly places: readonly Place[];
  /** Whether every value that it can have, `nil` aside, is of one of those nominal types. */
  readonly isNominal: boolean;
  /** What an operator or a built-in function computes it from. */
  readonly operands: readonly Source[];
}

const COMPUTING_LIBRARIES: ReadonlySet<string> = new Set(["math", "bit32", "string"]);
const COMPUTING_FUNCTIONS: ReadonlySet<string | undefined> = new Set(["tonumber", "tostring"]);
export const COMPARISONS: ReadonlySet<string> = new Set(["==", "~=", "<", "<=", ">", ">="]);
const TESTING_OPERATORS: ReadonlySet<string> = new Set([...COMPARISONS, "and", "or", "not", "#"]);

export function nominalsIn(type: Type | undefined): NominalType[] {
  return (type ? alternativesOf(type) : []).flatMap((member) => nominalOf(member) ?? []);
}

/** The name of the function in a call such as `table.insert(…)`, given the library's. */
export function calledInLibrary({ callee }: Call, library: string): string | undefined {
  return callee.kind === "Member" && isGlobal(callee.object, library) ? callee.name.text : undefined;
}

/** What a number or a string is computed from. Empty if the expression computes none. */
export function operandsOf(node: Expression): readonly Expression[] {
  switch (node.kind) {
    case "Binary":
      return TESTING_OPERATORS.has(node.operator) ? [] : [node.left, node.right];
    case "Unary":
      return TESTING_OPERATORS.has(node.operator) ? [] : [node.operand];
    case "Interpolated":
      // With text around it, an id is only mentioned in the string.
      return node.texts.every((text) => text === "") ? node.expressions : [];
    case "Call": {
      const isInLibrary = [...COMPUTING_LIBRARIES].some((library) => calledInLibrary(node, library));
      return isInLibrary || COMPUTING_FUNCTIONS.has(calledGlobal(node)) ? node.args : [];
    }
    default:
      return [];
  }
}

/** The expressions of which one is the value: each side of an `or`, each branch of an `if`. */
export function branchesOf(expression: Expression): Expression[] {
  const node = withoutGroups(expression);
  if (node.kind === "IfExpression") return [...branchesOf(node.whenTrue), ...branchesOf(node.whenFalse)];
  if (node.kind === "Binary" && node.operator === "or") return [...branchesOf(node.left), ...branchesOf(node.right)];
  if (node.kind === "Binary" && node.operator === "and") return branchesOf(node.right);
  const asserted = node.kind === "Call" && calledGlobal(node) === "assert" ? node.args[0] : undefined;
  return asserted ? branchesOf(asserted) : [node];
}

function placesRead(places: Places, file: Analysis, node: Expression): Place[] {
  const list = node.kind === "Call" && calledInLibrary(node, "table") === "remove" ? node.args[0] : undefined;
  return list ? places.within(file, list, "item") : places.of(file, node);
}

export function isAllNominal(type: Type | undefined): boolean {
  const members = type ? alternativesOf(withoutNil(type)) : [];
  return members.length > 0 && members.every(nominalOf);
}

/** A value of no known type that is read from these places. */
export function readFrom(file: Analysis, expression: Expression, places: readonly Place[]): Source {
  return { file, expression, nominals: [], isNominal: false, places, operands: [] };
}

export function sourcesOf(places: Places, file: Analysis, value: Expression): Source[] {
  return branchesOf(value).map((expression) => ({
    file,
    expression,
    nominals: nominalsIn(typeIn(file, expression)),
    isNominal: isAllNominal(typeIn(file, expression)),
    places: placesRead(places, file, expression),
    operands: operandsOf(expression).flatMap((operand) => sourcesOf(places, file, operand)),
  }));
}

/** The sources, and those that they are computed from at any depth. */
export function withOperands(sources: readonly Source[]): Source[] {
  const all = [...sources];
  for (const { operands } of all) for (const operand of operands) all.push(operand);
  return all;
}
