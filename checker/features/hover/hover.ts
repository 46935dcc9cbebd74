/** What is under the pointer. */
import type { Reduction } from "../../inference/contract";
import type { Identifier, Node, Span } from "../../syntax/ast";
import { isInMeaning } from "../../syntax/between-tokens";
import { parametersOf, withoutTypeGroups } from "../../syntax/queries";
import { spanAt } from "../../syntax/spans";
import { pathTo } from "../../syntax/walk";
import * as make from "../../types/create";
import { printType } from "../../types/print";
import { collecting } from "../../types/problems";
import type { Analysis } from "../../workspace/analysis";
import { folderOf, relativePath } from "../../workspace/paths";
import { printedNominals } from "../documentation/display";
import { explainMember, explainType, explainValue, type Explanation, printFully } from "../documentation/explain";
import { explainDeclaration, explainKey, explainReference } from "../documentation/values";
import { isReduced } from "../reductions";

/** How one member of the tested type fared in a conditional. Both types are Luau text. */
export interface Branch {
  readonly member: string;
  readonly matches: boolean;
  readonly result: string;
}

export interface Hover extends Span, Explanation {
  /** For a use of a conditional type or a type function. */
  readonly reduction?: { readonly result: string; readonly branches: readonly Branch[] };
}

function hover({ start, end }: Span, explanation: Explanation | undefined): Hover | undefined {
  return explanation && { start, end, ...explanation };
}

function withReduction(found: Hover | undefined, reduction: Reduction | undefined): Hover | undefined {
  if (found === undefined || reduction === undefined || !isReduced(reduction)) return found;
  const { computation, args, result } = reduction;
  const steps = collecting(undefined, () => computation.trace?.(args) ?? []);
  const branches = steps.map((step) => ({ ...step, member: printType(step.member), result: printType(step.result) }));
  const nominals = [...printedNominals(result, false), ...found.nominals];
  return { ...found, nominals, reduction: { result: printFully(result, {}), branches } };
}

function hoverIdentifier(
  analysis: Analysis,
  name: Identifier,
  [parent, outer, around]: readonly Node[],
): Hover | undefined {
  const { facts } = analysis.module;
  const location = { path: analysis.path, start: name.start, end: name.end };
  if (parent === undefined || facts === undefined || name.text === "") return undefined;
  if (parent.kind === "Member") return hover(name, explainReference(analysis, parent));
  if (parent.kind === "TableEntry" && outer?.kind === "Table")
    return hover(name, explainKey(analysis, outer, parent, around));
  if (parent.kind === "Guard") {
    const func = pathTo(analysis.source.body, name.start).findLast((node) => node.kind === "Function");
    const isOwn = func?.returns?.kind === "PackList" && func.returns.guard === parent;
    const local = func && isOwn ? parametersOf(func).findLast((each) => each.name === name.text) : undefined;
    return hover(name, local && explainDeclaration(analysis, local));
  }
  if (parent.kind === "Property") {
    const type = facts.types.get(parent.annotation);
    const property = make.property(type, parent.access === "read" ? undefined : type, location);
    return hover(name, type && explainMember("", name.text, type, property));
  }
  const definition = facts.definitions.get(name) ?? facts.definitions.get(parent);
  const found = hover(name, definition && explainType(name.text, definition));
  const use = parent.kind === "TypeAlias" && !parent.nominal ? withoutTypeGroups(parent.value) : parent;
  const isUse = use.kind === "TypeReference" || use.kind === "ConditionalType";
  return withReduction(found, isUse ? facts.reductions.get(use) : undefined);
}

function hoverRequire(analysis: Analysis, argument: Node, call: Node | undefined): Hover | undefined {
  const required = call?.kind === "Call" ? analysis.requires.get(call) : undefined;
  if (required?.kind !== "module") return undefined;
  const found = explainValue({ keyword: "", name: "exports", type: required.exports.value, origins: [] });
  const file = JSON.stringify(relativePath(folderOf(analysis.path), required.path));
  return hover(argument, { ...found, code: `-- ${file}\n${found.code}` });
}

export function hoverAt(analysis: Analysis, offset: number): Hover | undefined {
  const { source, module } = analysis;
  if (spanAt(source.comments, offset) && !isInMeaning(source, offset)) return undefined;
  const [node, ...around] = pathTo(source.body, offset).reverse();
  switch (node?.kind) {
    case "Local":
      return offset <= node.end ? hover(node, explainDeclaration(analysis, node)) : undefined;
    case "Name":
      return hover(node, explainReference(analysis, node));
    case "Identifier":
      return hoverIdentifier(analysis, node, around);
    case "String":
      return hoverRequire(analysis, node, around[0]);
    case "ConditionalType": {
      const found = hover(node, { code: source.text.slice(node.start, node.end), origins: [], nominals: [] });
      const reduced = withReduction(found, module.facts?.reductions.get(node));
      return reduced?.reduction && reduced;
    }
    case "Function": {
      const type = module.facts?.types.get(node);
      const keyword = { start: node.start, end: node.start + "function".length };
      if (type === undefined || offset > keyword.end || !source.text.startsWith("function", node.start))
        return undefined;
      return hover(keyword, explainValue({ keyword: "", name: "", type, origins: [] }));
    }
    default:
      return undefined;
  }
}
