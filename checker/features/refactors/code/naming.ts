/** The name and the type to write for a new local or parameter. */
import type { Expression, Node } from "../../../syntax/ast";
import { withoutCasts } from "../../../syntax/queries";
import { pathTo } from "../../../syntax/walk";
import type { Type } from "../../../types/model";
import { couldBeAnything } from "../../../types/query";
import type { Analysis } from "../../../workspace/analysis";
import { spellerFor } from "../../casts/spell";
import { isIdentifier } from "../../imports/local-names";
import { localNamed } from "../../locals";
import { occurrencesOf } from "../../navigation/occurrences";
import { scopeAlong } from "../../scopes";

/** A longer type is more of a nuisance than a help. */
const LONGEST_TYPE = 80;

function lastNameOf(node: Expression): string | undefined {
  return node.kind === "Member" ? node.name.text : node.kind === "Name" ? node.name : undefined;
}

/** `player.Character` gives `character`, `getScore()` gives `score` and `Signal.new()` gives `signal`. */
export function nameForValue(expression: Expression, parent: Node | undefined): string {
  const value = withoutCasts(expression);
  let name = parent?.kind === "TableEntry" && parent.key?.kind === "Identifier" ? parent.key.text : lastNameOf(value);
  if (name === undefined && value.kind === "Call") {
    const [called, first] = [lastNameOf(value.callee) ?? "", value.args[0]];
    if (first?.kind === "String" && /^(?:new|Get|Find|WaitFor)/.test(called)) name = first.value;
    else if (called === "new" && value.callee.kind === "Member") name = lastNameOf(value.callee.object);
    else
      name = /^(?:get|find|create|make)([A-Z]\w*)$/.exec(called.replace(/^./, (letter) => letter.toLowerCase()))?.[1];
  }
  const lowered = name?.replace(/^_*[A-Z]*/, (start) => start.replaceAll("_", "").toLowerCase());
  return lowered !== undefined && isIdentifier(lowered) ? lowered : value.kind === "Function" ? "callback" : "value";
}

/** `wanted`, or that with a number, such that a local declared at `start` hides nothing, and nothing hides it by `end`. */
export function unusedName(analysis: Analysis, wanted: string, start: number, end: number): string {
  const used = new Set(
    occurrencesOf(analysis).flatMap((each) =>
      each.kind === "global" || (each.kind === "local" && start <= each.start && each.start < end) ? each.name : [],
    ),
  );
  const isFree = (name: string): boolean =>
    name !== "self" && !used.has(name) && !localNamed(analysis, name, start) && !analysis.environment.global(name);
  let name = wanted;
  for (let count = 2; !isFree(name); count++) name = `${wanted}${count}`;
  return name;
}

/** Such as `: number`. Empty for a type that says nothing, is long, or has no name at the offset. */
export function annotationFor(analysis: Analysis, type: Type | undefined, offset: number): string {
  const blocks = pathTo(analysis.source.body, offset).filter(({ kind }) => kind === "Block");
  const scope = scopeAlong(analysis, blocks);
  if (type === undefined || scope === undefined || (couldBeAnything(type) && type.kind !== "unknown")) return "";
  const text = spellerFor(analysis, () => true)(type, scope, offset);
  return text === undefined || text.length > LONGEST_TYPE ? "" : `: ${text}`;
}
