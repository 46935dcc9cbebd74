/** Literal formats and patterns that the function which they are given to would reject or misread. */
import type { Call, Expression } from "../../syntax/ast";
import { fromByteString } from "../../syntax/bytes";
import { isGlobal, withoutGroups } from "../../syntax/queries";
import { stringType } from "../../types/create";
import { isOfPrimitive } from "../../types/query";
import { hint, type Lint } from "./catalogue";
import { dateFault, formatFault, judgePattern, packFault, replacementFault } from "./format-faults";
import type { Survey } from "./survey";

const STRING_FUNCTIONS = new Set(["format", "pack", "packsize", "unpack", "match", "gmatch", "find", "gsub"]);

function judge(argument: Expression | undefined, noun: string, faultOf: (text: string) => string | undefined): Lint[] {
  const fault = argument?.kind === "String" ? faultOf(argument.value) : undefined;
  return argument && fault ? [hint(argument, "format-string", `In this ${noun}, ${fromByteString(fault)}.`)] : [];
}

/** A method's receiver is the first of `args`. */
function judgeStringCall(name: string, [first, second, third, plain]: readonly Expression[]): Lint[] {
  if (name === "format") return judge(first, "format", formatFault);
  if (name.includes("pack")) return judge(first, "format", (format) => packFault(format, name === "packsize"));
  const mayBePlain = name === "find" && plain !== undefined && (plain.kind !== "Boolean" || plain.value);
  const verdict = second?.kind === "String" && !mayBePlain ? judgePattern(second.value) : undefined;
  const captures = verdict?.fault === undefined ? verdict?.captures : undefined;
  return [
    ...judge(second, "pattern", () => verdict?.fault),
    ...(name === "gsub" ? judge(third, "replacement", (text) => replacementFault(text, captures)) : []),
  ];
}

function isString({ analysis }: Survey, node: Expression): boolean {
  const type = node.kind === "String" ? stringType : analysis.module.facts?.types.get(node);
  return type !== undefined && isOfPrimitive(type, stringType);
}

function judgeCall(survey: Survey, { callee, args }: Call): Lint[] {
  if (callee.kind !== "Member") return [];
  const [name, owner] = [callee.name.text, withoutGroups(callee.object)];
  if (name === "date" && isGlobal(owner, "os")) return judge(args[0], "format", dateFault);
  if (!STRING_FUNCTIONS.has(name)) return [];
  if (!callee.isMethod) return isGlobal(owner, "string") ? judgeStringCall(name, args) : [];
  const found = judgeStringCall(name, [owner, ...args]);
  return found.length > 0 && isString(survey, owner) ? found : [];
}

export function badFormats(survey: Survey): Lint[] {
  return survey.all("Call").flatMap((call) => judgeCall(survey, call));
}
