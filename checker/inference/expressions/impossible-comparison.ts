/** Comparisons with `==` or `~=` whose two sides can never be equal. */
import type { Binary, Call, Expression } from "../../syntax/ast";
import { isEmptyTable, isGlobal, withoutGroups } from "../../syntax/queries";
import type { Type } from "../../types/model";
import { alternativesOf, baseOf } from "../../types/query";
import { overlaps } from "../../types/relation/overlap";
import { mapUnion, withoutNil } from "../../types/union";
import type { Checker } from "../checker";
import type { Cause } from "../diagnostics/diagnostic";
import * as messages from "../diagnostics/messages";
import { similarNames } from "../diagnostics/similar";
import { isInstance } from "../instances";
import { possibleClass } from "../roblox/members";
import { statedType } from "./stated-type";

/** What `type` can give. `typeof` gives these too, and the names of the host's types. */
const TYPE_NAMES = "nil boolean number integer string table function thread buffer vector userdata".split(" ");

/** The widest type that the value has when the code runs, where a `Vector3` is a `vector`. */
function atRunTime(cx: Checker, type: Type): Type {
  return mapUnion(withoutNil(type), (member) => {
    const base = baseOf(member);
    if (base.kind !== "extern") return member;
    return (base.name === "Vector3" ? cx.externNamed("vector") : undefined) ?? possibleClass(cx, base);
  });
}

function canBeEqual(cx: Checker, left: Type, right: Type): boolean {
  if (overlaps(left, right, 0)) return true;
  const [first, second] = [atRunTime(cx, left), atRunTime(cx, right)];
  return first.kind === "never" || second.kind === "never" || overlaps(first, second, 0);
}

function stringsIn(type: Type): string[] {
  return alternativesOf(baseOf(withoutNil(type))).flatMap((member) =>
    member.kind === "singleton" && typeof member.value === "string" ? [member.value] : [],
  );
}

function report(cx: Checker, node: Binary, wording: () => messages.Message, name?: Expression, names?: string[]): void {
  const cause: Cause | undefined = name && names && { kind: "misspelt", name, candidates: names };
  cx.report(node, wording, cause);
}

/** The names that were perhaps meant, or undefined if `type` or `typeof` can give this one. */
function namesInPlaceOf(cx: Checker, { callee }: Call, name: string): string[] | undefined {
  if (TYPE_NAMES.includes(name)) return undefined;
  if (isGlobal(callee, "type")) return TYPE_NAMES;
  if (!isGlobal(callee, "typeof")) return undefined;
  const { environment } = cx.input;
  const declared = cx.externNamed(name);
  if (environment.engine && declared && isInstance(cx, declared) && name !== "Instance") return ["Instance"];
  if (environment.type(name) !== undefined) return undefined;
  // A host may have types that no definition file declares, so only a slip for a known one is held against it.
  const meant = similarNames(name, [...TYPE_NAMES, ...(environment.engine ? environment.globalNames() : [])]).filter(
    (each) => TYPE_NAMES.includes(each) || (/^[A-Z]/.test(name) && cx.externNamed(each) !== undefined),
  );
  const isSlip = environment.engine !== undefined || /^[a-z]/.test(name) || TYPE_NAMES.includes(name.toLowerCase());
  return meant.length > 0 && isSlip ? meant : undefined;
}

function checkTypeName(cx: Checker, node: Binary, call: Expression, literal: Expression): boolean {
  if (call.kind !== "Call" || call.callee.kind !== "Name" || literal.kind !== "String") return false;
  const query = call.callee.name;
  const names = cx.input.bindings.assignedGlobals.has(query) ? undefined : namesInPlaceOf(cx, call, literal.value);
  if (names === undefined) return false;
  report(cx, node, () => messages.impossibleTypeName(node.operator, query, literal.value, names), literal, names);
  return true;
}

/** Reports what is impossible as it is written, whatever the types, for a comparison that is no error. */
export function checkWritten(cx: Checker, node: Binary): boolean {
  const [left, right] = [withoutGroups(node.left), withoutGroups(node.right)];
  if (!isEmptyTable(left) && !isEmptyTable(right))
    return checkTypeName(cx, node, left, right) || checkTypeName(cx, node, right, left);
  report(cx, node, () => messages.comparedWithNewTable(node.operator));
  return true;
}

/** For a comparison that is no error. */
export function checkPossible(cx: Checker, node: Binary, leftType: Type, rightType: Type): void {
  const [left, right] = [withoutGroups(node.left), withoutGroups(node.right)];
  if (checkWritten(cx, node)) return;
  if (canBeEqual(cx, leftType, rightType)) return;
  const [first, second] = [statedType(cx, left, leftType), statedType(cx, right, rightType)];
  if (first === undefined || second === undefined || canBeEqual(cx, first, second)) return;
  if (node.left.kind === "Unary" && node.left.operator === "not")
    return report(cx, node, () => messages.negationCompared(node.operator, second));
  const [literal, other] = left.kind === "String" ? [left, second] : [right, first];
  const [written, names] = literal.kind === "String" ? [literal.value, stringsIn(other)] : ["", undefined];
  report(cx, node, () => messages.impossibleComparison(node.operator, first, second, written, names), literal, names);
}
