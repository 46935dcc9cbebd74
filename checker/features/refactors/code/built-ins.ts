/** What is known of built-in functions without running them. */
import type { Bindings } from "../../../binding/bindings";
import type { Call, Expression } from "../../../syntax/ast";

/** Their values cannot be changed, but two equal ones are different keys of a table. */
const USERDATA = "Vector2|CFrame|Color3|UDim|UDim2|Rect|NumberRange|TweenInfo";
const MAKES_USERDATA = new RegExp(`^(?:${USERDATA})\\.`);
/** Each gives one value that follows from its arguments, which are not tables, and does nothing else. */
const COMPUTES = new RegExp(
  `^(?:type|typeof|tonumber|(?:${USERDATA}|Vector3|bit32|vector)\\.\\w+|math\\.(?!random|modf|frexp)\\w+|string\\.(?:len|sub|rep|upper|lower|reverse|char))$`,
);

/** Such as `math.floor`, for a global or a chain of fields on one that the file never assigns. */
export function globalPathOf(bindings: Bindings, expression: Expression): string | undefined {
  if (expression.kind === "Name")
    return expression.local || bindings.assignedGlobals.has(expression.name) ? undefined : expression.name;
  if (expression.kind !== "Member" || expression.isMethod) return undefined;
  const object = globalPathOf(bindings, expression.object);
  return object && `${object}.${expression.name.text}`;
}

export function onlyComputes(bindings: Bindings, { callee }: Call): boolean {
  return COMPUTES.test(globalPathOf(bindings, callee) ?? "");
}

export function makesUserdata(bindings: Bindings, { callee }: Call): boolean {
  return MAKES_USERDATA.test(globalPathOf(bindings, callee) ?? "");
}

/** Whether the path lies in a library, which nothing can change, and not in an instance or a table that scripts share. */
export function isInLibrary(path: string): boolean {
  return /^(?:[A-Z]\w*|math|string|table|bit32|buffer|coroutine|debug|os|task|utf8|vector)\./.test(path);
}
