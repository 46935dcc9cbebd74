/** What the argument of a `require` says, from its syntax alone. */
import type { Bindings } from "../../binding/bindings";
import type { Call, Expression } from "../../syntax/ast";
import { fromByteString } from "../../syntax/bytes";
import { withoutGroups } from "../../syntax/queries";
import { isContainerStep } from "./player-containers";

export type Step =
  | { readonly kind: "parent" }
  | { readonly kind: "service" | "ancestor"; readonly name: string }
  /** `.Name`, which may also be a property; `WaitForChild`; and `FindFirstChild`, which expects that it may fail. */
  | { readonly kind: "member" | "child" | "optional-child"; readonly name: string };

export interface InstancePath {
  readonly kind: "instance";
  readonly start: "script" | "game";
  readonly steps: readonly Step[];
  /** It passes through a cast to `any`, by which the author says that the tree does not tell all. */
  readonly isUnchecked: boolean;
}

export type RequireArgument = InstancePath | { readonly kind: "string"; readonly path: string };

const METHODS = new Map<string, Exclude<Step["kind"], "parent">>([
  ["GetService", "service"],
  ["FindService", "service"],
  ["WaitForChild", "child"],
  ["FindFirstChild", "optional-child"],
  ["FindFirstAncestor", "ancestor"],
]);

function isCastToAny(expression: Expression): boolean {
  if (expression.kind !== "Cast") return false;
  const { annotation } = expression;
  return annotation.kind === "TypeReference" && !annotation.prefix && annotation.name.text === "any";
}

function memberStep(name: string): Step {
  return name === "Parent" ? { kind: "parent" } : { kind: "member", name };
}

function methodStep({ callee, args: [name, second] }: Call): [Expression, Step] | undefined {
  if (callee.kind !== "Member" || !callee.isMethod || name?.kind !== "String") return undefined;
  const kind = METHODS.get(callee.name.text);
  const isRecursive = kind === "optional-child" && second && !(second.kind === "Boolean" && !second.value);
  return kind && !isRecursive ? [callee.object, { kind, name: fromByteString(name.value) }] : undefined;
}

/** The expression that this one starts from, and the step that it takes from there, if any. */
function unwrap(expression: Expression, bindings: Bindings): [Expression, Step?] | undefined {
  switch (expression.kind) {
    case "Group":
      return [expression.inner];
    case "Cast":
      return [expression.operand];
    case "Member":
      return [expression.object, memberStep(expression.name.text)];
    case "Index":
      if (expression.key.kind !== "String") return undefined;
      return [expression.object, memberStep(fromByteString(expression.key.value))];
    case "Call":
      return methodStep(expression);
    case "Name": {
      const facts = expression.local && bindings.locals[expression.local.index];
      return facts?.initializer && facts.lastWrite < 0 ? [facts.initializer] : undefined;
    }
    default:
      return undefined;
  }
}

function isAnnotatedPlayer(expression: Expression): boolean {
  const annotation = expression.kind === "Name" ? expression.local?.annotation : undefined;
  return annotation?.kind === "TypeReference" && !annotation.prefix && annotation.name.text === "Player";
}

/** A path from a value that only a run would tell is followed if it goes through a container that players have. */
function fromSomePlayer(start: Expression, steps: readonly Step[], isUnchecked: boolean): InstancePath | undefined {
  const index = steps.findIndex(isContainerStep);
  if (index < 0) return undefined;
  const toPlayer: Step[] = [
    { kind: "service", name: "Players" },
    { kind: "member", name: "LocalPlayer" },
  ];
  const isSure = index === 0 && isAnnotatedPlayer(start) && !isUnchecked;
  return { kind: "instance", start: "game", steps: [...toPlayer, ...steps.slice(index)], isUnchecked: !isSure };
}

/** Undefined when only running the code would tell. */
export function readArgument(call: Call, bindings: Bindings): RequireArgument | undefined {
  let expression = call.args[0];
  if (!expression || isCastToAny(withoutGroups(expression))) return undefined;
  const steps: Step[] = [];
  let isUnchecked = false;
  for (let next = unwrap(expression, bindings); next; next = unwrap(expression, bindings)) {
    if (isAnnotatedPlayer(expression) && isContainerStep(steps.at(-1))) break;
    isUnchecked ||= isCastToAny(expression);
    if (next[1]) steps.push(next[1]);
    expression = next[0];
  }
  if (expression.kind === "String" && steps.length === 0) {
    return { kind: "string", path: fromByteString(expression.value) };
  }
  if (expression.kind !== "Name" || expression.local || bindings.assignedGlobals.has(expression.name)) {
    return fromSomePlayer(expression, steps.reverse(), isUnchecked);
  }
  if (expression.name === "workspace") steps.push({ kind: "service", name: "Workspace" });
  else if (expression.name !== "script" && expression.name !== "game") return undefined;
  return {
    kind: "instance",
    start: expression.name === "script" ? "script" : "game",
    steps: steps.reverse(),
    isUnchecked,
  };
}
