/** What annotations and declarations say of a value, as opposed to what was inferred from the values seen so far. */
import type { Call, Expression, Local } from "../../syntax/ast";
import { nameOfAccess, withoutGroups } from "../../syntax/queries";
import * as make from "../../types/create";
import { findProperty } from "../../types/lookup";
import type { Type } from "../../types/model";
import { alternativesOf, asType, isDynamic, partsOf } from "../../types/query";
import { isFresh, union, withoutNil } from "../../types/union";
import { variablesOf } from "../../types/variables";
import type { Checker } from "../checker";
import { isBuiltIn } from "../roblox/engine";
import { isDeclared } from "./certainty";
import { builtInGlobal } from "./names";

/** A local that is initialised from another is followed back through no more than this many. */
const MOST_LOCALS = 16;

/** The type of a name or a path of fields where nothing has narrowed it. Nothing is checked to find it. */
function heldType(cx: Checker, expression: Expression): Type | undefined {
  const node = withoutGroups(expression);
  if (node.kind === "String") return make.stringType;
  if (node.kind === "Name") {
    if (node.local !== undefined) return cx.localTypes[node.local.index];
    return cx.input.bindings.assignedGlobals.has(node.name) ? undefined : builtInGlobal(cx, node.name);
  }
  if (node.kind !== "Member" && node.kind !== "Index") return undefined;
  const [owner, name] = [heldType(cx, node.object), nameOfAccess(node)];
  return owner && name !== undefined ? findProperty(withoutNil(owner), name)?.read : undefined;
}

/** No literal gives one of the host's objects, or a literal type that does not widen. */
function ifWritten(type: Type | undefined, kinds: readonly Type["kind"][]): Type | undefined {
  const members = type && alternativesOf(withoutNil(type));
  return members?.every((member) => kinds.includes(member.kind) && !isFresh(member)) ? type : undefined;
}

function ofLocal(cx: Checker, local: Local, current: Type, depth: number): Type | undefined {
  const { initializer, lastWrite } = cx.factsOfLocal(local);
  const declared = cx.localTypes[local.index];
  // A test of a local that is never assigned holds for good.
  if (local.annotation !== undefined) return lastWrite < 0 ? current : declared;
  if (lastWrite >= 0 || declared === undefined || depth > MOST_LOCALS) return undefined;
  if (initializer === undefined) return ifWritten(declared, ["extern", "singleton"]);
  const isLiteral = ["String", "Number", "Boolean", "Table"].includes(withoutGroups(initializer).kind);
  return isLiteral ? undefined : statedType(cx, initializer, declared, depth + 1);
}

function ofCall(cx: Checker, { callee }: Call, current: Type): Type | undefined {
  const literal = callee.kind === "Name" && callee.local && cx.factsOfLocal(callee.local).initializer;
  const isAnnotated = literal && literal.kind === "Function" && literal.returns !== undefined;
  const results = partsOf(heldType(cx, callee) ?? make.anyType).map((part) => {
    if (part.kind !== "function" || !(isAnnotated || isBuiltIn(part.location))) return undefined;
    const result = asType(make.signatureOf(part).returns);
    return variablesOf(result).length === 0 ? result : undefined;
  });
  return results.every((type) => type !== undefined) ? union(results) : ifWritten(current, ["extern", "singleton"]);
}

/** Undefined where other code may have put a value of any type there. `current` is the type that it was checked as. */
export function statedType(cx: Checker, expression: Expression, current: Type, depth = 0): Type | undefined {
  const node = withoutGroups(expression);
  switch (node.kind) {
    case "Name":
      return node.local && ofLocal(cx, node.local, current, depth);
    case "Member":
    case "Index": {
      // What a test showed of a field is not relied on, since any call since may have changed it.
      const owner = heldType(cx, node.object);
      if (owner === undefined || isDynamic(owner)) return ifWritten(current, ["extern"]);
      return isDeclared(withoutNil(owner)) ? (heldType(cx, node) ?? ifWritten(current, ["extern"])) : undefined;
    }
    case "Call":
      return ofCall(cx, node, current);
    case "Binary":
      return node.operator === "and" || node.operator === "or" ? undefined : current;
    case "IfExpression":
    case "Varargs":
      return undefined;
    default:
      return current;
  }
}
